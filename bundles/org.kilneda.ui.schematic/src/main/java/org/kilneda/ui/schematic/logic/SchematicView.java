package org.kilneda.ui.schematic.logic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.ui.Icons;
import org.kilneda.ui.schematic.canvas.DiagramIcons;
import org.kilneda.ui.schematic.canvas.DiagramView;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.NetElement;

/**
 * The Schematic view: a timing path or a cell's cone, to which the user adds cells or removes them.
 */
public final class SchematicView extends DiagramView<Schematic> {
  public static final String ID = "org.kilneda.ui.schematic.logic";

  private static final int MAX_UNDO = 50;

  /** What was on show before each change, latest first. */
  private final Deque<Schematic> earlier = new ArrayDeque<>();

  private final Map<Expansion, Action> expansions = new EnumMap<>(Expansion.class);
  private final Action remove =
      Icons.REMOVE.action("Re&move from Schematic", this::removeSelection);
  private final Action undo = Icons.REMOVE.action("&Undo", () -> change(earlier.pop()));

  public SchematicView() {
    super("Select a timing path, a cell or a net in another view, and choose Show Schematic (F4).");
    for (Expansion way : Expansion.values()) {
      DiagramIcons icon = way.isForward() ? DiagramIcons.FAN_OUT : DiagramIcons.FAN_IN;
      expansions.put(way, icon.action(way.label(), () -> expand(List.of(way))));
    }
    undo.setImageDescriptor(
        PlatformUI.getWorkbench()
            .getSharedImages()
            .getImageDescriptor(ISharedImages.IMG_TOOL_UNDO));
  }

  @Override
  protected Schematic restore(IMemento memento) {
    return Schematic.restore(memento);
  }

  @Override
  public void open(List<Element> elements) {
    Element first = elements.get(0);
    subjectOf(first).ifPresentOrElse(this::remember, earlier::clear);
    show(
        first.state().session(),
        Schematic.of(elements),
        first instanceof AtomElement || first instanceof NetElement ? elements : List.of());
  }

  private void remember(Schematic schematic) {
    earlier.push(schematic);
    if (earlier.size() > MAX_UNDO) {
      earlier.removeLast();
    }
  }

  @Override
  protected void follow(List<Element> elements) {
    subjectOf(elements.get(0))
        .ifPresent(schematic -> reveal(schematic.isOf(elements.get(0)) ? List.of() : elements));
  }

  @Override
  protected void frame() {
    viewer().camera().fit();
  }

  private Stream<AtomElement> cells() {
    return cellsIn(
        viewer().diagram().shapes().stream().flatMap(shape -> shape.item().element().stream()));
  }

  private static Stream<AtomElement> cellsIn(Stream<Element> elements) {
    return elements.filter(AtomElement.class::isInstance).map(AtomElement.class::cast);
  }

  @Override
  protected void openSelection() {
    expand(List.of(Expansion.FAN_IN, Expansion.FAN_OUT));
  }

  private void expand(List<Expansion> ways) {
    List<Element> selection = selection();
    if (!selection.isEmpty()) {
      Circuit circuit = selection.get(0).state().circuit();
      Set<String> shown = cells().map(Element::name).collect(Collectors.toSet());
      edit(
          Schematic::with,
          ways.stream()
              .flatMap(way -> way.from(selection).stream())
              .distinct()
              .map(circuit::atomName)
              .filter(name -> !shown.contains(name))
              .limit(Schematic.MAX_CELLS - shown.size())
              .toList());
    }
  }

  private void removeSelection() {
    edit(Schematic::without, cellsIn(selection().stream()).map(Element::name).toList());
  }

  private void edit(BiFunction<Schematic, List<String>, Schematic> how, List<String> cells) {
    if (!cells.isEmpty()) {
      Schematic before = subject().orElseThrow();
      remember(before);
      change(how.apply(before, cells));
    }
  }

  @Override
  protected void addTools(IActionBars bars) {
    List.of(expansions.get(Expansion.FAN_IN), expansions.get(Expansion.FAN_OUT), remove, undo)
        .forEach(bars.getToolBarManager()::add);
    bars.setGlobalActionHandler(ActionFactory.DELETE.getId(), remove);
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
  }

  @Override
  protected void addActions(IMenuManager menu) {
    expansions.values().forEach(menu::add);
    menu.add(remove);
    menu.add(undo);
  }

  @Override
  protected void updateActions() {
    List<Element> selection = selection();
    expansions.forEach(
        (way, action) ->
            action.setEnabled(
                selection.stream().anyMatch(element -> !way.startsOf(element).isEmpty())));
    remove.setEnabled(cellsIn(selection.stream()).findAny().isPresent());
    undo.setEnabled(!earlier.isEmpty() && state().isPresent());
  }
}
