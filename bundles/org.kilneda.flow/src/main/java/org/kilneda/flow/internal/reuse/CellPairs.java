package org.kilneda.flow.internal.reuse;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.formats.state.CellGraph;
import org.kilneda.formats.state.CellMatcher;

/**
 * Guesses which pads, registers and hard blocks of two syntheses are the same: by their RTL names,
 * or else by the cells that they reach through logic. A wrong guess only makes proofs fail.
 */
final class CellPairs {
  private CellPairs() {}

  /** Returns for each pin of an earlier cell that of the later one, and -1 for any other pin. */
  static int[] pinsOf(Logic earlier, Logic later) {
    Set<String> common = namesIn(earlier);
    common.retainAll(namesIn(later));
    int[] atoms = CellMatcher.match(graphOf(earlier, common), graphOf(later, common));
    Circuit old = earlier.circuit();
    int[] pins = new int[old.pinCount()];
    Arrays.setAll(
        pins,
        pin -> {
          int atom = atoms[old.atomOf(pin)];
          return atom < 0 || !earlier.isCell(old.atomOf(pin)) || !later.isCell(atom)
              ? -1
              : later.circuit().findPin(atom, old.portOf(pin), old.bitOf(pin));
        });
    return pins;
  }

  private static Set<String> namesIn(Logic logic) {
    return IntStream.range(0, logic.circuit().atomCount())
        .filter(logic::isCell)
        .mapToObj(logic.circuit()::atomName)
        .filter(name -> !Splice.isNumbered(name))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /**
   * Links also bear the values of their pin when all cells put out 0 or 1, as no mapping alters.
   */
  private static CellGraph graphOf(Logic logic, Set<String> sure) {
    Circuit circuit = logic.circuit();
    CellGraph graph = new CellGraph();
    boolean[] isSure = new boolean[circuit.atomCount()];
    for (int atom = 0; atom < isSure.length; atom++) {
      isSure[atom] = logic.isCell(atom) && sure.contains(circuit.atomName(atom));
      graph.addCell(circuit.atomName(atom), circuit.model(atom).index(), isSure[atom]);
    }
    long[] values = new long[circuit.netCount()];
    Arrays.fill(values, 1);
    logic.covers().forEach(cover -> values[cover.output()] = cover.evaluate(values));
    int[][] inputs = new int[circuit.netCount()][];
    logic.covers().forEach(cover -> inputs[cover.output()] = cover.inputs());
    int[] seenFor = new int[circuit.netCount()];
    Arrays.fill(seenFor, -1);
    IntList waiting = new IntList();
    for (int pin : logic.endPins()) {
      int value = (int) values[circuit.netOf(pin)] & 3;
      for (waiting.add(circuit.netOf(pin)); !waiting.isEmpty(); ) {
        int net = waiting.removeLast();
        if (seenFor[net] == pin) {
          continue;
        }
        seenFor[net] = pin;
        int from = circuit.driver(net);
        if (logic.drives(net)) {
          Arrays.stream(inputs[net]).forEach(waiting::add);
        } else if (!isSure[circuit.atomOf(from)] || !isSure[circuit.atomOf(pin)]) {
          graph.addLink(
              circuit.atomOf(from),
              circuit.atomOf(pin),
              circuit.portOf(from),
              circuit.bitOf(from),
              circuit.portOf(pin),
              circuit.bitOf(pin),
              value);
        }
      }
    }
    return graph;
  }
}
