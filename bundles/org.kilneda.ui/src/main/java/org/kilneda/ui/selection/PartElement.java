package org.kilneda.ui.selection;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;

/** One part of the latest partition of a design. */
public record PartElement(DesignState state, int part, BitSet members) implements Element {

  /** Returns the parts that have an atom of a design, given each atom's part by its name. */
  public static List<PartElement> allOf(DesignState state, Map<String, Integer> partsByName) {
    Map<Integer, BitSet> byPart = new TreeMap<>();
    for (int atom = 0; !partsByName.isEmpty() && atom < state.circuit().atomCount(); atom++) {
      Integer part = partsByName.get(state.circuit().atomName(atom));
      if (part != null) {
        byPart.computeIfAbsent(part, first -> new BitSet()).set(atom);
      }
    }
    return byPart.entrySet().stream()
        .map(part -> new PartElement(state, part.getKey(), part.getValue()))
        .toList();
  }

  @Override
  public String name() {
    return "Part " + part;
  }

  @Override
  public String note() {
    return Counts.of(members.cardinality(), "atom");
  }

  @Override
  public Icons icon() {
    return Icons.PART;
  }

  @Override
  public BitSet atoms() {
    return (BitSet) members.clone();
  }

  @Override
  public Map<String, String> facts() {
    return Counts.byKind(state.circuit(), members);
  }
}
