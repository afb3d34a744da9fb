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
import org.kilneda.flow.report.YieldFigures;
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
    table =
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
                run -> whole(run, "grid_width") + " \u00d7 " + whole(run, "grid_height"))
            .number("Tracks", "000", run -> whole(run, "channel_width"))
            .number(
                "Wirelength",
                "0000000 (+00.0 %)",
                run -> whole(run, "wirelength") + change(run, "wirelength"))
            .number(
                "Critical path (ns)",
                "00.000 (+00.0 %)",
                run -> decimal(run, "critical_path_ns", 3) + change(run, "critical_path_ns"))
            .number("Slack (ns)", "-00.000", run -> decimal(run, "worst_slack_ns", 3))
            .number(
                "Yield",
                "000.000 %",
                run -> run.figure("ssta.yield").map(YieldFigures::percent).orElse(""))
            .number("Time (s)", "000.0", run -> decimal(run, "seconds.total", 1))
            .viewer();
    table.addSelectionChangedListener(event -> table.update(shown.toArray(), null));
    return table;
  }

  private static boolean missesTiming(RunRecord run) {
    return run.figure("ssta.yield").orElse(1.0) < run.figure("ssta.target_yield").orElse(0.0)
        || run.figures().entrySet().stream()
            .anyMatch(figure -> figure.getKey().endsWith("violations") && figure.getValue() > 0);
  }

  private static String whole(RunRecord run, String key) {
    return run.figure(key).map(value -> Long.toString(value.longValue())).orElse("");
  }

  private static String decimal(RunRecord run, String key, int decimals) {
    return run.figure(key).map(value -> Decimals.of(value, decimals)).orElse("");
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
