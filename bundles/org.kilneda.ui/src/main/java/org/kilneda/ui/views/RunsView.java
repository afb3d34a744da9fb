package org.kilneda.ui.views;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.Figure;
import org.kilneda.flow.report.RunFigures;
import org.kilneda.launch.run.RunRecord;
import org.kilneda.ui.DesignActions;
import org.kilneda.ui.Icons;
import org.kilneda.ui.selection.Element;

/** The latest runs of the design. Selecting one shows how the others differ from it. */
public final class RunsView extends DesignView {
  public static final String ID = Icons.BUNDLE + ".runs";

  private static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("MM-dd HH:mm:ss").withZone(ZoneId.systemDefault());

  private TableViewer table;
  private List<RunRecord> shown = List.of();

  @Override
  StructuredViewer createContent(Composite parent) {
    Columns<RunRecord> columns =
        new Columns<>(parent, RunRecord.class, SWT.MULTI)
            .text(
                "Run",
                1,
                run -> (run.name() + "  " + run.settings().describe()).strip(),
                run -> (missesTiming(run) ? Icons.VIOLATION : Icons.RUN).image())
            .number(
                "Started",
                "00-00 00:00:00",
                run -> WHEN.format(Instant.ofEpochMilli(run.startMillis())))
            .number(
                "Device",
                "000 x 000",
                run ->
                    text(run, RunFigures.GRID_WIDTH)
                        + " \u00d7 "
                        + text(run, RunFigures.GRID_HEIGHT));
    add(columns, RunFigures.CHANNEL_WIDTH, "000", false);
    add(columns, RunFigures.WIRELENGTH, "0000000 (+00.0 %)", true);
    add(columns, RunFigures.CRITICAL_PATH, "00.000 (+00.0 %)", true);
    add(columns, RunFigures.SETUP_SLACK, "-00.000", false);
    add(columns, RunFigures.YIELD, "000.000", false);
    add(columns, RunFigures.TOTAL_TIME, "000.00", false);
    table = columns.viewer();
    table.addSelectionChangedListener(event -> table.update(shown.toArray(), null));
    return table;
  }

  private void add(Columns<RunRecord> columns, Figure figure, String sample, boolean isCompared) {
    String unit = figure.unit().symbol();
    columns.number(
        figure.title() + (unit.isEmpty() ? "" : " (" + unit + ")"),
        sample,
        run -> text(run, figure) + (isCompared ? change(run, figure.key()) : ""));
  }

  private static boolean missesTiming(RunRecord run) {
    return run.figure(RunFigures.YIELD.key()).orElse(1.0)
            < run.figure(RunFigures.TARGET_YIELD.key()).orElse(0.0)
        || run.figures().entrySet().stream()
            .anyMatch(figure -> figure.getKey().endsWith("violations") && figure.getValue() > 0);
  }

  private static String text(RunRecord run, Figure figure) {
    return run.figure(figure.key()).map(figure.unit()::digitsOf).orElse("");
  }

  /** Compares with the selected run, or else with the one before. */
  private String change(RunRecord run, String key) {
    Optional<RunRecord> base =
        table.getStructuredSelection().getFirstElement() instanceof RunRecord selected
            ? Optional.of(selected).filter(one -> one != run)
            : shown.stream().skip(shown.indexOf(run) + 1L).findFirst();
    return base.flatMap(one -> one.figure(key))
        .filter(from -> from > 0)
        .flatMap(from -> run.figure(key).map(to -> 100 * (to / from - 1)))
        .map(percent -> " (" + (percent > 0 ? "+" : "") + Decimals.of(percent, 1) + " %)")
        .orElse("");
  }

  @Override
  void showState() {
    showSession();
  }

  @Override
  void showSession() {
    List<RunRecord> runs =
        design()
            .filter(session -> session.file().exists())
            .map(session -> session.history().runs())
            .orElse(List.of());
    if (!runs.equals(shown)) {
      shown = runs;
      table.setInput(runs);
    }
  }

  @Override
  void follow(List<Element> elements) {
    // An element is part of the latest run only, so there is nothing to choose.
  }

  @Override
  void addActions(IMenuManager menu, IStructuredSelection selection) {
    List<RunRecord> runs = selection.stream().map(RunRecord.class::cast).toList();
    if (runs.isEmpty()) {
      return;
    }
    menu.add(
        Icons.COPY.action(
            "Copy Command &Line", () -> DesignActions.copyCommandLine(runs.get(0).settings())));
    Action remove =
        Icons.RUNS.action("&Remove from List", () -> design().orElseThrow().forget(runs));
    remove.setImageDescriptor(
        PlatformUI.getWorkbench()
            .getSharedImages()
            .getImageDescriptor(ISharedImages.IMG_ELCL_REMOVE));
    menu.add(remove);
  }
}
