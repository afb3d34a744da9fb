package org.kilneda.ui.views;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.PathListing;
import org.kilneda.launch.DesignState;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.timing.TimingPath;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.PathElement;

/**
 * The view of timing: the worst path to each endpoint, the histogram of their slacks, and the steps
 * of one path.
 */
public final class TimingView extends DesignView {
  public static final String ID = Icons.BUNDLE + ".timing";

  private Check check = Check.SETUP;
  private List<PathElement> all = List.of();
  private TableViewer paths;
  private TableViewer steps;
  private SlackHistogram histogram;

  @Override
  StructuredViewer createContent(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    paths =
        new Columns<>(sash, PathElement.class, SWT.MULTI | SWT.VIRTUAL)
            .text("End", 3, PathElement::end, path -> path.icon().image())
            .number(
                "Slack (ns)",
                "-00.000",
                path ->
                    path.path().slackNs().stream()
                        .mapToObj(slack -> Decimals.of(slack, 3))
                        .findFirst()
                        .orElse("none"))
            .number("Delay (ns)", "00.000", path -> Decimals.of(path.path().delayNs(), 3))
            .number("Levels", "00", path -> Integer.toString(path.levels()))
            .text("Start", 3, PathElement::start)
            .text("Clock", 2, PathElement::clocks)
            .viewer();
    paths.addSelectionChangedListener(event -> showSteps());
    CTabFolder side = new CTabFolder(sash, SWT.BOTTOM | SWT.FLAT);
    histogram = new SlackHistogram(side, this::showPaths);
    steps =
        new Columns<>(side, PathListing.Row.class, SWT.SINGLE)
            .text("Element", 2, row -> (row.element() + " " + row.position()).strip())
            .number("ns", "00.000", PathListing.Row::delay)
            .number("Total", "00.000", PathListing.Row::total)
            .text("Source", 2, row -> row.source().brief())
            .text("Detail", 3, PathListing.Row::detail)
            .viewer();
    linkStepsToSource();
    tab(side, "Slack histogram", histogram.control());
    tab(side, "Steps of the path", steps.getControl().getParent());
    side.setSelection(0);
    sash.setWeights(3, 2);
    addCheckChoice("Setup", Check.SETUP);
    addCheckChoice("Hold", Check.HOLD);
    return paths;
  }

  private void linkStepsToSource() {
    Runnable open =
        () -> sourceOfStep().ifPresent(place -> Navigation.openSource(getSite().getPage(), place));
    steps.addDoubleClickListener(event -> open.run());
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown ->
            sourceOfStep().ifPresent(any -> shown.add(Icons.SOURCE.action("Go to &Source", open))));
    steps.getControl().setMenu(menu.createContextMenu(steps.getControl()));
  }

  private Optional<Location> sourceOfStep() {
    return Optional.ofNullable((PathListing.Row) steps.getStructuredSelection().getFirstElement())
        .map(PathListing.Row::source)
        .filter(place -> place.line() > 0);
  }

  private static void tab(CTabFolder folder, String title, Control content) {
    CTabItem tab = new CTabItem(folder, SWT.NONE);
    tab.setText(title);
    tab.setControl(content);
  }

  private void addCheckChoice(String label, Check choice) {
    Action action =
        new Action(" " + label + " ", IAction.AS_RADIO_BUTTON) {
          @Override
          public void run() {
            if (isChecked()) {
              check = choice;
              showState();
            }
          }
        };
    action.setId(choice.name());
    action.setToolTipText("List the " + label.toLowerCase(Locale.ROOT) + " paths");
    action.setChecked(choice == check);
    getViewSite().getActionBars().getToolBarManager().add(action);
  }

  @Override
  void showState() {
    // Not every theme shows which button is pressed.
    paths
        .getTable()
        .getColumn(0)
        .setText("End of " + check.name().toLowerCase(Locale.ROOT) + " path");
    Optional<CheckResult> timing =
        state().flatMap(DesignState::result).map(result -> result.timing(check));
    List<TimingPath> listed =
        timing
            .map(
                some ->
                    some.endpoints().isEmpty()
                        ? some.worstPaths()
                        : some.endpoints().stream().map(EndpointSlack::path).toList())
            .orElse(List.of());
    all = listed.stream().map(path -> new PathElement(state().orElseThrow(), path)).toList();
    histogram.show(
        listed.stream().flatMapToDouble(path -> path.slackNs().stream()).toArray(),
        state().flatMap(DesignState::routing).isEmpty()
            ? "A run that routes the design\ngives its slacks."
            : "No path has a requirement. Give the\n"
                + "clocks a period, in an SDC file or\n"
                + "with the period option.");
    showPaths();
  }

  private void showPaths() {
    paths.setSelection(StructuredSelection.EMPTY);
    paths.setInput(all.stream().filter(path -> histogram.admits(path.path().slackNs())).toList());
    showSteps();
  }

  private void showSteps() {
    steps.setInput(
        paths.getStructuredSelection().getFirstElement() instanceof PathElement path
            ? new PathListing(path.state().routing().orElseThrow(), path.path()).rows()
            : List.of());
  }

  /**
   * Selects the path that is selected elsewhere, or else the worst that passes through the
   * selection.
   */
  @Override
  void follow(List<Element> elements) {
    Element first = elements.get(0);
    if (first instanceof PathElement path && path.path().check() != check) {
      check = path.path().check();
      for (IContributionItem item : getViewSite().getActionBars().getToolBarManager().getItems()) {
        ((ActionContributionItem) item).getAction().setChecked(item.getId().equals(check.name()));
      }
      showState();
    }
    BitSet atoms = first.atoms();
    Circuit circuit = first.state().circuit();
    Predicate<PathElement> matches =
        first instanceof PathElement
            ? path -> path.identity().equals(first.identity())
            : path ->
                path.path().steps().stream()
                    .anyMatch(step -> atoms.get(circuit.atomOf(step.pin())));
    paths.setSelection(
        new StructuredSelection(all.stream().filter(matches).limit(1).toList()), true);
  }
}
