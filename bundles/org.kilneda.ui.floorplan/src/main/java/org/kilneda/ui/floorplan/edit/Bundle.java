package org.kilneda.ui.floorplan.edit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.model.floorplan.Directive;

/** The nets that run between the logic of two regions, in either direction. Clocks are left out. */
public record Bundle(Directive one, Directive other, int nets) {
  /**
   * Returns the bundles between some regions, the thickest first. An atom of several regions counts
   * to the one with the least logic.
   *
   * @param regions the atoms of each
   */
  static List<Bundle> between(Map<Directive, int[]> regions, Circuit circuit) {
    List<Directive> largestFirst =
        regions.keySet().stream()
            .sorted(Comparator.comparingInt(region -> -regions.get(region).length))
            .toList();
    int[] regionOf = new int[circuit.atomCount()];
    Arrays.fill(regionOf, -1);
    for (int region = 0; region < largestFirst.size(); region++) {
      for (int atom : regions.get(largestFirst.get(region))) {
        regionOf[atom] = region;
      }
    }
    Map<List<Integer>, Integer> counts = new LinkedHashMap<>();
    for (int net = 0; net < circuit.netCount(); net++) {
      int from = regionOf[circuit.atomOf(circuit.driver(net))];
      BitSet reached = new BitSet();
      for (int i = 0; from >= 0 && i < circuit.sinkCount(net); i++) {
        int pin = circuit.sink(net, i);
        int to = regionOf[circuit.atomOf(pin)];
        if (to >= 0 && to != from && circuit.kindOf(pin) != PortKind.CLOCK) {
          reached.set(to);
        }
      }
      reached.stream()
          .forEach(
              to -> counts.merge(List.of(Math.min(from, to), Math.max(from, to)), 1, Integer::sum));
    }
    return counts.entrySet().stream()
        .map(
            pair ->
                new Bundle(
                    largestFirst.get(pair.getKey().get(0)),
                    largestFirst.get(pair.getKey().get(1)),
                    pair.getValue()))
        .sorted(Comparator.comparingInt(bundle -> -bundle.nets))
        .toList();
  }
}
