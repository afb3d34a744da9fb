package org.kilneda.ui.views;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Preparation;
import org.kilneda.ui.selection.Counts;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.PathElement;
import org.kilneda.ui.selection.PathFixes;

/**
 * The timing browser: the paths that a filter finds and, beside them, the histogram of their
 * slacks, the steps of one, their sums by instance, the clock crossings and what is unconstrained.
 */
public final class TimingView extends DesignView {
  public static final String ID = Icons.BUNDLE + ".timing";

  private static final int TYPING_PAUSE_MILLIS = 200;
  private static final String TAB = "tab";
  private static final String BAR = "bar";

  private final Map<Check, Action> checkButtons = new EnumMap<>(Check.class);
  private final Map<DesignSession, PathFilter> filterByDesign = new WeakHashMap<>();
  private Optional<DesignSession> filtered = Optional.empty();
  private Check check = Check.SETUP;
  private PathFinder.Answer answer = PathFinder.Answer.NONE;

  /** What is to be done once the paths that are being found are shown. */
  private final List<Runnable> waiting = new ArrayList<>();

  private final PathFinder finder = new PathFinder();
  private Preparation search;
  private PathFilterBar filters;
  private PathTable paths;
  private CLabel status;
  private CTabFolder side;
  private SlackHistogram histogram;
  private TableViewer instances;
  private CrossingTable crossings;
  private TableViewer unchecked;

  @Override
  StructuredViewer createContent(Composite parent) {
    search = new Preparation(parent, "Finding timing paths");
    filters = new PathFilterBar(parent, () -> ask(TYPING_PAUSE_MILLIS));
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    Composite left = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
    paths = new PathTable(left, () -> ask(0));
    status = new CLabel(left, SWT.NONE);
    status.setMargins(4, 2, 4, 2);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(status);
    createTabs(sash);
    sash.setWeights(5, 3);
    sash.setSashWidth(8);
    addCheckButton("Setup", Check.SETUP);
    addCheckButton("Hold", Check.HOLD);
    Action clear = Icons.REMOVE.action("Clear the Filters", this::clearFilters);
    clear.setImageDescriptor(
        PlatformUI.getWorkbench()
            .getSharedImages()
            .getImageDescriptor(ISharedImages.IMG_ETOOL_CLEAR));
    getViewSite().getActionBars().getToolBarManager().add(clear);
    return paths.viewer();
  }

  private void createTabs(Composite parent) {
    side = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT | SWT.BORDER);
    histogram = new SlackHistogram(side, this::narrow);
    StepTable steps = new StepTable(side, getSite().getPage());
    paths.viewer().addSelectionChangedListener(event -> steps.show(event.getStructuredSelection()));
    instances = InstanceSlack.table(side);
    instances.addSelectionChangedListener(event -> narrow());
    link(instances);
    crossings = new CrossingTable(side, filters::choose);
    unchecked = UncheckedPin.table(side);
    link(unchecked);
    addTab("Histogram", histogram.control());
    addTab("Steps", steps.control());
    addTab("Instances", instances.getControl().getParent());
    addTab("Crossings", crossings.control());
    addTab("Unconstrained", unchecked.getControl().getParent());
    side.setSelection(0);
  }

  private void addTab(String title, Control content) {
    CTabItem tab = new CTabItem(side, SWT.NONE);
    tab.setText(title);
    tab.setControl(content);
  }

  private void addCheckButton(String label, Check choice) {
    Action action =
        new Action(" " + label + " ", IAction.AS_RADIO_BUTTON) {
          @Override
          public void run() {
            if (isChecked()) {
              setCheck(choice);
            }
          }
        };
    action.setId(choice.name());
    action.setToolTipText("List the " + label.toLowerCase(Locale.ROOT) + " paths");
    action.setChecked(choice == check);
    checkButtons.put(choice, action);
    getViewSite().getActionBars().getToolBarManager().add(action);
  }

  private void setCheck(Check choice) {
    check = choice;
    checkButtons.forEach((one, button) -> button.setChecked(one == check));
    ask(0);
  }

  private void clearFilters() {
    histogram.choose(SlackHistogram.NO_BAR);
    instances.setSelection(StructuredSelection.EMPTY);
    filters.show(PathFilter.none(check));
  }

  private Optional<DesignState> routed() {
    return state().filter(shown -> shown.routing().isPresent());
  }

  @Override
  void showState() {
    List<UncheckedPin> pins = state().map(UncheckedPin::allOf).orElse(List.of());
    unchecked.setInput(Columns.capped(pins).toArray());
    Columns.entitle(unchecked, "Pin", pins.size());
    side.getItem(side.getItemCount() - 1)
        .setText("Unconstrained" + (pins.isEmpty() ? "" : " (" + pins.size() + ")"));
    Optional<DesignSession> present = design().filter(session -> session.file().exists());
    if (!present.equals(filtered)) {
      turnTo(present);
    }
    ask(0);
  }

  /** Shows the design's own filter, since the names in another's mean nothing in it. */
  private void turnTo(Optional<DesignSession> next) {
    filtered.ifPresent(left -> filterByDesign.put(left, filters.filter(check)));
    filterByDesign.keySet().removeIf(session -> !session.file().exists());
    filtered = next;
    instances.setSelection(StructuredSelection.EMPTY);
    show(PathFinder.Answer.NONE);
    filters.show(filtered.map(filterByDesign::get).orElse(PathFilter.none(check)));
  }

  private void ask(int delayMillis) {
    if (routed().isPresent()) {
      DesignState state = routed().get();
      PathFilter filter = filters.filter(check);
      PathTable.Order order = paths.order();
      search.requestAfter(delayMillis, () -> finder.answer(state, filter, order), this::show);
      say("Finding the paths\u2026", false);
    } else {
      search.cancel();
      finder.forget();
      show(PathFinder.Answer.NONE);
    }
  }

  private void show(PathFinder.Answer found) {
    answer = found;
    filters.offer(found.crossings().stream().map(CrossingTable::nameOf).toList());
    crossings.show(
        state().flatMap(DesignState::result), found.crossings(), filters.filter(check).clocks());
    histogram.show(
        found.paths().stream().flatMapToDouble(path -> path.path().slackNs().stream()).toArray(),
        whyNoSlack());
    instances.setInput(found.instances().toArray());
    narrow();
    // One of them may ask anew, and leave work for that answer.
    List<Runnable> due = List.copyOf(waiting);
    waiting.clear();
    due.forEach(Runnable::run);
  }

  private String whyNoSlack() {
    return answer.paths().isEmpty()
        ? ""
        : "These paths have no requirement. Give\n"
            + "the clocks a period, in an SDC file or\n"
            + "with the period option.";
  }

  /** Lists those of the paths that are in the chosen bar and instance. */
  private void narrow() {
    Optional<InstanceSlack> instance =
        Optional.ofNullable((InstanceSlack) instances.getStructuredSelection().getFirstElement());
    List<PathElement> listed =
        answer.paths().stream()
            .filter(path -> histogram.admits(path.path().slackNs()))
            .filter(path -> instance.isEmpty() || instance.get().holds(path))
            .toList();
    paths.show(Columns.capped(listed));
    if (!search.isPending()) {
      boolean isError = !answer.error().isEmpty();
      say(isError ? answer.error() : describe(listed, instance), isError);
    }
  }

  /** Names the check too, since not every theme shows which button is pressed. */
  private String describe(List<PathElement> listed, Optional<InstanceSlack> instance) {
    String kind = check.name().toLowerCase(Locale.ROOT);
    if (routed().isEmpty()) {
      return "A run that routes the design gives its paths.";
    }
    if (answer.paths().isEmpty()) {
      return "No such path has a " + kind + " check. There is none, or it is cut or unconstrained.";
    }
    return (listed.size() < answer.paths().size() ? listed.size() + " of " : "")
        + Counts.of(answer.paths().size(), kind + " path")
        + instance.map(one -> ", ending in " + one.name()).orElse("")
        + histogram.chosenRange().map(range -> ", with a slack " + range).orElse("")
        + "; "
        + listed.stream().filter(PathElement::isViolated).count()
        + " failing. "
        + (listed.size() > Columns.MAX_ROWS
            ? "The first " + Columns.MAX_ROWS + " are listed."
            : "Times are in ns.")
        + (answer.isCapped() ? " Those with more slack are left out." : "");
  }

  private void say(String text, boolean isError) {
    status.setText(LegacyActionTools.escapeMnemonics(text));
    status.setImage(isError ? Icons.VIOLATION.image() : null);
  }

  private void whenShown(Runnable work) {
    if (search.isPending()) {
      waiting.add(work);
    } else {
      work.run();
    }
  }

  /**
   * Selects the path that is selected elsewhere, or else the first that passes through the
   * selection.
   */
  @Override
  void follow(List<Element> elements) {
    Element first = elements.get(0);
    if (first instanceof PathElement wanted) {
      if (wanted.path().check() != check) {
        setCheck(wanted.path().check());
      }
      Object identity = wanted.identity();
      whenShown(() -> paths.select(path -> path.identity().equals(identity), 1));
    } else {
      BitSet atoms = first.atoms();
      Circuit circuit = first.state().circuit();
      whenShown(
          () ->
              paths.select(
                  path ->
                      path.state().circuit() == circuit
                          && path.path().steps().stream()
                              .anyMatch(step -> atoms.get(circuit.atomOf(step.pin()))),
                  1));
    }
  }

  @Override
  void addActions(IMenuManager menu, IStructuredSelection selection) {
    List<PathElement> chosen =
        selection.stream()
            .filter(PathElement.class::isInstance)
            .map(PathElement.class::cast)
            .toList();
    if (!chosen.isEmpty()) {
      menu.add(new Separator());
      PathFixes.actionsFor(chosen).forEach(menu::add);
    }
  }

  @Override
  void save(IMemento memento) {
    filters.filter(check).save(memento);
    paths.save(memento);
    memento.putInteger(TAB, side.getSelectionIndex());
    memento.putInteger(BAR, histogram.chosen());
  }

  @Override
  void restore(IMemento memento) {
    PathFilter filter = PathFilter.restore(memento);
    filters.show(filter);
    paths.restore(memento);
    side.setSelection(Objects.requireNonNullElse(memento.getInteger(TAB), 0));
    setCheck(filter.check());
    whenShown(
        () ->
            histogram.choose(
                Objects.requireNonNullElse(memento.getInteger(BAR), SlackHistogram.NO_BAR)));
    whenShown(this::restoreRows);
  }

  @Override
  boolean isFilling() {
    return search.isPending();
  }
}
