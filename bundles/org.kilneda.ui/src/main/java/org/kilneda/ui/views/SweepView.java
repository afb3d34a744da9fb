package org.kilneda.ui.views;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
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

  private Table variants;
  private TableViewer runs;
  private Action openPage;

  /** Of the rows that are shown; {@code null} while there are none. */
  private Comparison comparison;

  @Override
  public void createPartControl(Composite parent) {
    SashForm halves = new SashForm(parent, SWT.VERTICAL);
    variants = new Table(halves, SWT.FULL_SELECTION);
    variants.setHeaderVisible(true);
    runs =
        new Columns<>(halves, Row.class, SWT.SINGLE)
            .text(
                "Circuit",
                1,
                row -> row.run().name(),
                row -> (row.isDone() ? Icons.RUN : Icons.VIOLATION).image())
            .text("Variant", 2, row -> comparison.labelOf(row.run().variant()))
            .number("Seed", "000", row -> Integer.toString(row.run().seed()))
            .number("Tracks", "000", row -> figure(row, RunFigures.CHANNEL_WIDTH))
            .number("Wirelength", "0000000", row -> figure(row, RunFigures.WIRELENGTH))
            .number("Critical path (ns)", "00.000", row -> figure(row, RunFigures.CRITICAL_PATH))
            .number("Area", "000000000", SweepView::areaOf)
            .text("Cause of failure", 2, Row::cause)
            .viewer();
    runs.addDoubleClickListener(
        event -> {
          if (runs.getStructuredSelection().getFirstElement() instanceof Row row) {
            open(row.folder() + "/" + (row.isDone() ? ResultFolder.HTML_REPORT : "run.log"));
          }
        });
    openPage = Icons.UTILISATION.action("Open the Page with the Plots", () -> open(Sweep.PAGE));
    getViewSite().getActionBars().getToolBarManager().add(openPage);
    Runnable leave = Latest.SWEEP.follow(new UiTask(halves, this::show)::request);
    halves.addDisposeListener(event -> leave.run());
    show();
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
    Path file = Latest.SWEEP.get().orElseThrow().folder().resolve(name);
    if (!name.endsWith(".html") || !Program.launch(file.toString())) {
      Navigation.openSource(getSite().getPage(), Location.of(file));
    }
  }

  private void show() {
    List<Row> rows = Latest.SWEEP.get().map(Latest.Swept::rows).orElse(List.of());
    setContentDescription(
        Latest.SWEEP
            .get()
            .map(
                swept ->
                    swept.folder().getFileName()
                        + ": ratios of geometric means, with their 95 % intervals")
            .orElse("Choose Run As > Kiln Sweep on a design or a circuit."));
    openPage.setEnabled(!rows.isEmpty());
    comparison = rows.isEmpty() ? null : new Comparison(rows);
    runs.setInput(rows);
    variants.removeAll();
    Arrays.stream(variants.getColumns()).forEach(TableColumn::dispose);
    if (rows.stream().anyMatch(Row::isDone)) {
      List<List<String>> table = comparison.table(true);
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
