package org.kilneda.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.Figure;
import org.kilneda.flow.report.RunFigures;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.EngineJob;
import org.kilneda.launch.RunStore;
import org.kilneda.launch.run.RunHistory.Choice;
import org.kilneda.launch.run.RunRecord;
import org.kilneda.ui.DesignActions;
import org.kilneda.ui.Failures;
import org.kilneda.ui.Icons;
import org.kilneda.ui.UiTask;
import org.kilneda.ui.selection.Element;

/** The latest runs of the design. Any can be opened, and any two compared. */
public final class RunsView extends DesignView {
  public static final String ID = Icons.BUNDLE + ".runs";

  private TableViewer table;
  private List<RunRecord> shown = List.of();
  private Optional<RunRecord> onShow = Optional.empty();

  @Override
  StructuredViewer createContent(Composite parent) {
    Columns<RunRecord> columns =
        new Columns<>(parent, RunRecord.class, SWT.MULTI)
            .text(
                "Run and its overrides",
                1,
                run -> (run.name() + "  " + run.settings().describe()).strip(),
                run -> (missesTiming(run) ? Icons.VIOLATION : Icons.RUN).image())
            .number("Started", "00-00 00:00:00", run -> RunRecord.when(run.startMillis()))
            .number("Files", "not kept", this::filesOf)
            .number("Device", "00x00 (vs 00x0)", run -> changed(run, FabricChanges::deviceOf))
            .number("Channel width", "000 (vs 000)", run -> changed(run, FabricChanges::widthOf));
    add(columns, RunFigures.WIRELENGTH, "0000000 (+00.0 %)", true);
    add(columns, RunFigures.CRITICAL_PATH, "00.000 (+00.0 %)", true);
    add(columns, RunFigures.SETUP_SLACK, "-00.000", false);
    add(columns, RunFigures.YIELD, "000.000", false);
    add(columns, RunFigures.TOTAL_TIME, "000.00", false);
    table = columns.viewer();
    table.addSelectionChangedListener(event -> table.update(shown.toArray(), null));
    table.addDoubleClickListener(event -> selected().stream().findFirst().ifPresent(this::open));
    IActionBars bars = getViewSite().getActionBars();
    bars.getToolBarManager()
        .add(
            Icons.RUNS.action(
                "Show the Latest Run", () -> design().ifPresent(one -> one.choose(Choice.LATEST))));
    bars.getMenuManager().add(Icons.OPTIONS.action("&Disk Budget...", this::askForBudget));
    return table;
  }

  private String filesOf(RunRecord run) {
    if (onShow.equals(Optional.of(run))) {
      return "on show";
    }
    return run.isKept() ? "kept" : "not kept";
  }

  /** Returns a setting of a run, and what its base had if that differs. */
  private String changed(RunRecord run, Function<RunRecord, Optional<String>> setting) {
    Optional<String> own = setting.apply(run);
    return own.orElse("")
        + baseOf(run)
            .flatMap(setting)
            .filter(other -> !own.orElse(other).equals(other))
            .map(other -> " (vs " + other + ")")
            .orElse("");
  }

  static String titleOf(Figure figure) {
    String unit = figure.unit().symbol();
    return figure.title() + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  private void add(Columns<RunRecord> columns, Figure figure, String sample, boolean isCompared) {
    columns.number(
        titleOf(figure),
        sample,
        run -> text(run, figure) + (isCompared ? change(run, figure.key()) : ""));
  }

  private static boolean missesTiming(RunRecord run) {
    return run.figure(RunFigures.YIELD.key()).orElse(1.0)
            < run.figure(RunFigures.TARGET_YIELD.key()).orElse(0.0)
        || run.figures().entrySet().stream()
            .anyMatch(figure -> figure.getKey().endsWith("violations") && figure.getValue() > 0);
  }

  static String text(RunRecord run, Figure figure) {
    return run.figure(figure.key()).map(figure.unit()::digitsOf).orElse("");
  }

  /** Returns what a run is set against: the selected run, or else the one before it. */
  private Optional<RunRecord> baseOf(RunRecord run) {
    return table.getStructuredSelection().getFirstElement() instanceof RunRecord selected
        ? Optional.of(selected).filter(one -> one != run)
        : shown.stream().skip(shown.indexOf(run) + 1L).findFirst();
  }

  private String change(RunRecord run, String key) {
    return baseOf(run)
        .flatMap(one -> one.figure(key))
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
    onShow =
        design()
            .filter(any -> state().flatMap(DesignState::result).isPresent())
            .flatMap(DesignSession::runOnShow);
    if (runs.equals(shown)) {
      table.update(shown.toArray(), null);
    } else {
      shown = runs;
      table.setInput(runs);
    }
  }

  /** Returns the selected runs, the latest first. */
  private List<RunRecord> selected() {
    return shown.stream().filter(table.getStructuredSelection().toList()::contains).toList();
  }

  private void open(RunRecord run) {
    design().ifPresent(one -> one.choose(new Choice(run.startMillis(), 0)));
  }

  private void compare(RunRecord run, RunRecord base) {
    design().ifPresent(one -> one.choose(new Choice(run.startMillis(), base.startMillis())));
    Failures.attempt("Compare", () -> getSite().getPage().showView(ComparisonView.ID));
  }

  private void askForBudget() {
    InputDialog dialog =
        new InputDialog(
            getSite().getShell(),
            "Disk Budget",
            "MiB for the kept runs of this workspace. The oldest make way first:",
            Integer.toString(RunStore.budgetMib()),
            text ->
                text.strip().matches("\\d{1,9}")
                    ? null
                    : "Give a whole number. With 0, no run is kept.");
    if (dialog.open() == Window.OK) {
      int mib = Integer.parseInt(dialog.getValue().strip());
      UiTask refresh = new UiTask(table.getControl(), this::showSession);
      EngineJob.of(
              "Dropping kept runs",
              RunStore.class,
              progress -> {
                RunStore.setBudgetMib(mib);
                refresh.request();
              })
          .schedule();
    }
  }

  @Override
  void follow(List<Element> elements) {
    // An element is part of the run on show only, so there is nothing to choose.
  }

  @Override
  void addActions(IMenuManager menu, IStructuredSelection selection) {
    List<RunRecord> runs = selected();
    if (runs.isEmpty()) {
      return;
    }
    RunRecord run = runs.get(0);
    Action open = Icons.RUN.action("&Open", () -> open(run));
    open.setEnabled(runs.size() == 1 && run.isKept());
    menu.add(open);
    Optional<RunRecord> base =
        (runs.size() > 1 ? runs : shown).stream().dropWhile(one -> one != run).skip(1).findFirst();
    Action compare =
        Icons.RUNS.action(
            runs.size() > 1 ? "&Compare" : "&Compare with the Run Before",
            () -> compare(run, base.orElseThrow()));
    compare.setEnabled(
        runs.size() <= 2 && run.isKept() && base.filter(RunRecord::isKept).isPresent());
    menu.add(compare);
    menu.add(
        Icons.COPY.action(
            "Copy Command &Line", () -> DesignActions.copyCommandLine(run.settings())));
    Action remove =
        Icons.RUNS.action("&Remove from List", () -> design().orElseThrow().forget(runs));
    remove.setImageDescriptor(
        PlatformUI.getWorkbench()
            .getSharedImages()
            .getImageDescriptor(ISharedImages.IMG_ELCL_REMOVE));
    menu.add(remove);
  }
}
