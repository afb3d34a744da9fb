package org.kilneda.ui.selection;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;

/** Formats a count with its noun. */
public final class Counts {
  private Counts() {}

  /** Returns a text such as {@code 1 atom} or {@code 12 atoms}. */
  public static String of(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns how many of some atoms are of each kind. */
  public static Map<String, String> byKind(Circuit circuit, BitSet atoms) {
    Map<CellModel, Integer> counts = new TreeMap<>(Comparator.comparingInt(CellModel::index));
    atoms.stream().forEach(atom -> counts.merge(circuit.model(atom), 1, Integer::sum));
    Map<String, String> facts = new LinkedHashMap<>();
    Map<String, Integer> byKind = new LinkedHashMap<>();
    counts.forEach((model, count) -> byKind.merge(AtomElement.kindOf(model), count, Integer::sum));
    byKind.forEach((kind, count) -> facts.put(kind, count.toString()));
    return facts;
  }
}
