package org.kilneda.core.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;

/**
 * The combinational logic of a circuit in topological order: its LUTs, cut at its pads, registers
 * and hard blocks.
 *
 * @param covers each after those that it reads, apart from where a loop closes
 * @param looped a net on a combinational loop, if there is one
 */
public record Combinational(Circuit circuit, List<Cover> covers, OptionalInt looped) {
  /** Orders the LUTs depth first, which keeps the logic of each output together. */
  public static Combinational of(Circuit circuit) {
    List<Cover> covers = new ArrayList<>();
    BitSet seen = new BitSet();
    BitSet done = new BitSet();
    OptionalInt looped = OptionalInt.empty();
    IntList stack = new IntList();
    for (int root :
        IntStream.concat(Arrays.stream(endsOf(circuit)), IntStream.range(0, circuit.netCount()))
            .toArray()) {
      stack.add(root);
      while (!stack.isEmpty()) {
        int net = stack.removeLast();
        if (net < 0) {
          covers.add(Cover.of(circuit, circuit.atomOf(circuit.driver(~net))));
          done.set(~net);
        } else if (seen.get(net)) {
          looped = done.get(net) || looped.isPresent() ? looped : OptionalInt.of(net);
        } else if (isLut(circuit, circuit.driver(net))) {
          seen.set(net);
          stack.add(~net);
          int lut = circuit.atomOf(circuit.driver(net));
          IntStream.range(circuit.firstPin(lut), circuit.endPin(lut))
              .filter(pin -> !circuit.isDriver(pin))
              .forEach(pin -> stack.add(circuit.netOf(pin)));
        }
      }
    }
    return new Combinational(circuit, covers, looped);
  }

  private static boolean isLut(Circuit circuit, int pin) {
    return circuit.model(circuit.atomOf(pin)).kind() == CellModel.Kind.LUT;
  }

  private static int[] endsOf(Circuit circuit) {
    return IntStream.range(0, circuit.pinCount())
        .filter(pin -> !circuit.isDriver(pin) && !isLut(circuit, pin))
        .map(circuit::netOf)
        .distinct()
        .toArray();
  }

  /** Returns the nets that no LUT drives. */
  public int[] starts() {
    return IntStream.range(0, circuit.netCount())
        .filter(net -> !isLut(circuit, circuit.driver(net)))
        .toArray();
  }

  /** Returns the nets that something other than a LUT reads. */
  public int[] ends() {
    return endsOf(circuit);
  }

  /**
   * Returns this, for work that needs an order.
   *
   * @param remedy a further sentence, or empty
   * @throws InputException if there is a loop
   */
  public Combinational withoutLoops(String remedy) {
    if (looped.isPresent()) {
      int net = looped.getAsInt();
      throw new InputException(
          Diagnostic.error(
                  "netlist.combinational-loop",
                  circuit.location(circuit.atomOf(circuit.driver(net))),
                  "\"" + circuit.netName(net) + "\" is on a combinational loop",
                  ("Break the loop with a flip-flop. " + remedy).strip())
              .about(circuit.netName(net)));
    }
    return this;
  }
}
