package org.kilneda.ui.schematic.block;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.ui.IMemento;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.packing.Packing;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.schematic.diagram.Diagram;
import org.kilneda.ui.schematic.diagram.NamedPath;
import org.kilneda.ui.schematic.diagram.Subject;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.BlockElement;
import org.kilneda.ui.selection.Counts;
import org.kilneda.ui.selection.PathElement;

/**
 * The inside of a block, and a timing path that may pass through it.
 *
 * @param atom the name of an atom in the block. Another run packs other blocks, but has the atom.
 */
record BlockInterior(String atom, Optional<NamedPath> path) implements Subject {
  private static final String ATOM = "atom";

  /** Returns the first atom of a path in each of its blocks, in the path's order. */
  static List<AtomElement> stopsOf(PathElement path) {
    Packing packing = path.state().result().orElseThrow().packing();
    Map<Integer, AtomElement> byBlock = new LinkedHashMap<>();
    path.path()
        .atoms(packing.circuit())
        .forEach(
            atom ->
                byBlock.putIfAbsent(packing.blockOf(atom), new AtomElement(path.state(), atom)));
    return List.copyOf(byBlock.values());
  }

  /** Returns which of a path's stops is in a block, or -1. */
  static int indexOf(BlockElement block, List<AtomElement> stops) {
    return stops.stream()
        .map(stop -> stop.block().orElseThrow().block())
        .toList()
        .indexOf(block.block());
  }

  Optional<BlockElement> blockIn(DesignState state) {
    Circuit circuit = state.circuit();
    return IntStream.range(0, circuit.atomCount())
        .filter(one -> circuit.atomName(one).equals(atom))
        .boxed()
        .findFirst()
        .flatMap(one -> new AtomElement(state, one).block());
  }

  @Override
  public Diagram draw(DesignState state) {
    if (state.result().isEmpty()) {
      return Diagram.empty("A run that packs the design gives its blocks.");
    }
    return blockIn(state)
        .map(this::draw)
        .orElse(Diagram.empty("The circuit no longer has " + atom + "."));
  }

  private Diagram draw(BlockElement block) {
    Packing packing = FinalPacking.of(block.state().result().orElseThrow());
    Optional<PathElement> found = path.flatMap(named -> named.in(block.state()));
    BitSet pathPins =
        found
            .map(timed -> PathTrace.pinsOf(timed.path(), packing, block.block()))
            .orElseGet(BitSet::new);
    String caption =
        block.note()
            + " with "
            + Counts.of(block.cluster().atoms().length, "atom")
            + "."
            + found.map(timed -> placeOn(stopsOf(timed), block)).orElse("")
            + path.map(named -> " " + named.describe(found)).orElse("");
    return new Diagram(caption, found, new BlockDrawing(block, packing, pathPins).layOut());
  }

  private static String placeOn(List<AtomElement> stops, BlockElement block) {
    int index = indexOf(block, stops);
    return index < 0
        ? " It is no longer on the path."
        : " Block " + (index + 1) + " of " + stops.size() + " on the path.";
  }

  @Override
  public void save(IMemento memento) {
    memento.putString(ATOM, atom);
    path.ifPresent(named -> named.save(memento));
  }

  static BlockInterior restore(IMemento memento) {
    return new BlockInterior(memento.getString(ATOM), NamedPath.restore(memento));
  }
}
