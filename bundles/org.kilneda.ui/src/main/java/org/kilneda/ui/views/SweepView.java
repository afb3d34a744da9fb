package org.kilneda.ui.views;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.report.Figure;
import org.kilneda.flow.report.RunFigures;
import org.kilneda.flow.sweep.Comparison;
import org.kilneda.flow.sweep.Row;
import org.kilneda.flow.sweep.Sweep;
import org.kilneda.launch.run.Latest;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.UiTask;

/** The view of the latest sweep: its variants side by side, and its runs. */
public final class SweepView extends ViewPart {
  public static final String ID = Icons.BUNDLE + ".sweep";

  private static final int COLUMN_GAP = 16;
  private static final String FOLDER = "folder";
  private static final String VARIANT = "variant";
  private static final String RUN = "run";

  private Table variants;
  private TableViewer runs;
  private Action openPage;

  private Shown shown = new Shown("", List.of(), List.of());

  /**
   * A sweep as it is listed, which outlasts a restart.
   *
   * @param runs for each the cells of its row, and then the file that it opens
   */
  private record Shown(String folder, List<List<String>> variants, List<List<String>> runs) {}

  private record Line(List<String> cells) {
    String file() {
      return cells.get(cells.size() - 1);
    }

    Image icon() {
      return (file().endsWith(ResultFolder.HTML_REPORT) ? Icons.RUN : Icons.VIOLATION).image();
    }
  }

  @Override
  public void init(IViewSite site, IMemento memento) throws PartInitException {
    super.init(site, memento);
    if (memento != null && memento.getString(FOLDER) != null) {
      shown =
          new Shown(
              memento.getString(FOLDER),
              SavedTables.restore(memento, VARIANT),
              SavedTables.restore(memento, RUN));
    }
  }

  @Override
  public void saveState(IMemento memento) {
    memento.putString(FOLDER, shown.folder);
    SavedTables.save(memento, VARIANT, shown.variants);
    SavedTables.save(memento, RUN, shown.runs);
  }

  @Override
  public void createPartControl(Composite parent) {
    SashForm halves = new SashForm(parent, SWT.VERTICAL);
    variants = new Table(halves, SWT.FULL_SELECTION);
    variants.setHeaderVisible(true);
    runs =
        new Columns<>(halves, Line.class, SWT.SINGLE)
            .text("Circuit", 1, cell(0), Line::icon)
            .text("Variant", 2, cell(1))
            .number("Seed", "000", cell(2))
            .number("Tracks", "000", cell(3))
            .number("Wirelength", "0000000", cell(4))
            .number("Critical path (ns)", "00.000", cell(5))
            .number("Area", "000000000", cell(6))
            .text("Cause of failure", 2, cell(7))
            .viewer();
    runs.addDoubleClickListener(
        event -> {
          if (runs.getStructuredSelection().getFirstElement() instanceof Line line) {
            open(line.file());
          }
        });
    openPage = Icons.UTILISATION.action("Open the Page with the Plots", () -> open(Sweep.PAGE));
    getViewSite().getActionBars().getToolBarManager().add(openPage);
    Runnable leave = Latest.SWEEP.follow(new UiTask(halves, this::show)::request);
    halves.addDisposeListener(event -> leave.run());
    show();
  }

  private static Function<Line, String> cell(int index) {
    return line -> line.cells.get(index);
  }

  private static Shown listOf(Latest.Swept swept) {
    Comparison comparison = new Comparison(swept.rows());
    return new Shown(
        swept.folder().toString(),
        swept.rows().stream().anyMatch(Row::isDone) ? comparison.table(true) : List.of(),
        swept.rows().stream()
            .map(
                row ->
                    List.of(
                        row.run().name(),
                        comparison.labelOf(row.run().variant()),
                        Integer.toString(row.run().seed()),
                        figure(row, RunFigures.CHANNEL_WIDTH),
                        figure(row, RunFigures.WIRELENGTH),
                        figure(row, RunFigures.CRITICAL_PATH),
                        areaOf(row),
                        row.cause(),
                        row.folder() + "/" + (row.isDone() ? ResultFolder.HTML_REPORT : "run.log")))
            .toList());
  }

  private static String figure(Row row, Figure figure) {
    return Optional.ofNullable(row.figures().get(figure.key()))
        .map(figure.unit()::digitsOf)
        .orElse("");
  }

  private static String areaOf(Row row) {
    return Optional.ofNullable(row.figures().get("area.total"))
        .map(area -> Long.toString(Math.round(area)))
        .orElse("");
  }

  private void open(String name) {
    Path file = Path.of(shown.folder, name);
    if (!name.endsWith(".html") || !Program.launch(file.toString())) {
      Navigation.openSource(getSite().getPage(), Location.of(file));
    }
  }

  private void show() {
    shown = Latest.SWEEP.get().map(SweepView::listOf).orElse(shown);
    setContentDescription(
        shown.runs.isEmpty()
            ? "Choose Run As > Kiln Sweep on a design or a circuit."
            : Path.of(shown.folder).getFileName()
                + ": ratios of geometric means, with their 95 % intervals");
    openPage.setEnabled(!shown.runs.isEmpty());
    runs.setInput(shown.runs.stream().map(Line::new).toList());
    variants.removeAll();
    Arrays.stream(variants.getColumns()).forEach(TableColumn::dispose);
    List<List<String>> table = shown.variants;
    if (!table.isEmpty()) {
      table.get(0).forEach(title -> new TableColumn(variants, SWT.LEFT).setText(title));
      table.stream()
          .skip(1)
          .forEach(line -> new TableItem(variants, SWT.NONE).setText(line.toArray(String[]::new)));
      for (TableColumn column : variants.getColumns()) {
        column.pack();
        column.setWidth(column.getWidth() + COLUMN_GAP);
      }
    }
  }

  @Override
  public void setFocus() {
    runs.getControl().setFocus();
  }
}
