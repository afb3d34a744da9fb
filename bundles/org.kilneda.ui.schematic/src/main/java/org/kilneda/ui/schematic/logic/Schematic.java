package org.kilneda.ui.schematic.logic;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.ui.IMemento;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.schematic.diagram.Diagram;
import org.kilneda.ui.schematic.diagram.NamedPath;
import org.kilneda.ui.schematic.diagram.Subject;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.Counts;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.NetElement;
import org.kilneda.ui.selection.PathElement;

/**
 * The cells of a schematic: those of a timing path, if it has one, as the user has changed them.
 *
 * @param added the names of further cells
 * @param removed the names of cells that are left out, even if the path passes through them
 */
record Schematic(Optional<NamedPath> path, Set<String> added, Set<String> removed)
    implements Subject {
  /** More could not be read, and would take seconds to lay out. */
  static final int MAX_CELLS = 300;

  private static final String ADDED = "added";
  private static final String REMOVED = "removed";

  /** Returns the schematic of one cell's cone, or else of the cells of some elements. */
  static Schematic of(List<Element> elements) {
    Element first = elements.get(0);
    Circuit circuit = first.state().circuit();
    Optional<NamedPath> path =
        first instanceof PathElement timed ? Optional.of(new NamedPath(timed)) : Optional.empty();
    Set<Integer> atoms = new LinkedHashSet<>();
    if (first instanceof NetElement net) {
      atoms.add(circuit.atomOf(circuit.driver(net.net())));
    }
    elements.stream()
        .skip(path.isPresent() ? 1 : 0)
        .limit(MAX_CELLS)
        .forEach(element -> element.atoms().stream().limit(MAX_CELLS).forEach(atoms::add));
    if (atoms.size() == 1 && path.isEmpty()) {
      List<Element> cell = List.of(new AtomElement(first.state(), atoms.iterator().next()));
      Set<Integer> cone = Expansion.CONE_IN.from(cell);
      atoms.addAll(cone.isEmpty() ? Expansion.FAN_OUT.from(cell) : cone);
    }
    return new Schematic(path, Set.of(), Set.of())
        .with(atoms.stream().limit(MAX_CELLS).map(circuit::atomName).toList());
  }

  /** Returns whether an element is the path on show. */
  boolean isOf(Element element) {
    return element instanceof PathElement timed
        && path.filter(named -> named.is(timed)).isPresent();
  }

  Schematic with(List<String> cells) {
    return new Schematic(path, union(added, cells), difference(removed, cells));
  }

  Schematic without(List<String> cells) {
    return new Schematic(path, difference(added, cells), union(removed, cells));
  }

  private static Set<String> union(Set<String> some, List<String> more) {
    return Stream.concat(some.stream(), more.stream()).collect(Collectors.toUnmodifiableSet());
  }

  private static Set<String> difference(Set<String> some, List<String> less) {
    return some.stream()
        .filter(name -> !less.contains(name))
        .collect(Collectors.toUnmodifiableSet());
  }

  @Override
  public Diagram draw(DesignState state) {
    Circuit circuit = state.circuit();
    Optional<PathElement> found = path.flatMap(named -> named.in(state));
    List<Integer> named =
        IntStream.range(0, circuit.atomCount())
            .filter(atom -> added.contains(circuit.atomName(atom)))
            .boxed()
            .toList();
    List<Integer> atoms =
        Stream.concat(
                found.stream().flatMap(timed -> timed.path().atoms(circuit).stream()),
                named.stream())
            .filter(atom -> !removed.contains(circuit.atomName(atom)))
            .distinct()
            .limit(MAX_CELLS)
            .toList();
    int lost = added.size() - named.size();
    String caption =
        Counts.of(atoms.size(), "cell")
            + (atoms.size() == MAX_CELLS ? ": that is the limit, and any more are left out." : ".")
            + (lost > 0 ? " The circuit no longer has " + Counts.of(lost, "cell") + " of it." : "")
            + path.map(some -> " " + some.describe(found)).orElse("");
    return new Diagram(
        caption, found, new SchematicDrawing(state, atoms, found.map(PathElement::path)).layOut());
  }

  @Override
  public void save(IMemento memento) {
    path.ifPresent(named -> named.save(memento));
    added.forEach(name -> memento.createChild(ADDED, name));
    removed.forEach(name -> memento.createChild(REMOVED, name));
  }

  static Schematic restore(IMemento memento) {
    return new Schematic(
        NamedPath.restore(memento), namesIn(memento, ADDED), namesIn(memento, REMOVED));
  }

  private static Set<String> namesIn(IMemento memento, String type) {
    return Stream.of(memento.getChildren(type))
        .map(IMemento::getID)
        .collect(Collectors.toUnmodifiableSet());
  }
}
