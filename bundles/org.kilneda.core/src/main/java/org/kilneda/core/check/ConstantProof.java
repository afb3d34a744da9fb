package org.kilneda.core.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.logic.Cover;

/**
 * Proves that a net never changes, by evaluating its fan-in cone. It ignores {@link
 * Circuit#isConstant} on purpose: a check must not trust the marks that the stages went by.
 */
final class ConstantProof {
  private static final int DONT_CARE = 2;

  private final Circuit circuit;
  private final BitSet entered = new BitSet();
  private final BitSet proved = new BitSet();

  /** The constants that stem from a hard block, whose function and so whose level is not known. */
  private final BitSet opaque = new BitSet();

  private final long[] levels;

  ConstantProof(Circuit circuit) {
    this.circuit = circuit;
    levels = new long[circuit.netCount()];
  }

  /** Walks the cone depth first. A net on a loop reads one that is not proved yet, and so fails. */
  boolean holdsFor(int root) {
    IntList stack = new IntList();
    stack.add(root);
    while (!stack.isEmpty()) {
      int net = stack.removeLast();
      if (net < 0) {
        conclude(~net);
      } else if (!entered.get(net)) {
        entered.set(net);
        stack.add(~net);
        Arrays.stream(inputsOf(net)).forEach(stack::add);
      }
    }
    return proved.get(root);
  }

  private void conclude(int net) {
    int[] inputs = inputsOf(net);
    if (!Arrays.stream(inputs).allMatch(proved::get)) {
      return;
    }
    opaque.set(net, Arrays.stream(inputs).anyMatch(opaque::get));
    int atom = circuit.atomOf(circuit.driver(net));
    CellModel.Kind kind = circuit.model(atom).kind();
    if (kind == CellModel.Kind.LUT) {
      levels[net] = Cover.of(circuit, atom).evaluate(levels);
      proved.set(net);
    } else if (kind == CellModel.Kind.LATCH && inputs.length == 1) {
      int initial = circuit.details(atom).initialValue();
      levels[net] = levels[inputs[0]];
      proved.set(net, initial == DONT_CARE || !opaque.get(net) && initial == (levels[net] & 1));
    } else if (kind == CellModel.Kind.BLACK_BOX) {
      opaque.set(net);
      proved.set(net, isFunctionOfInputs(circuit.driver(net)));
    }
  }

  private boolean isFunctionOfInputs(int output) {
    int atom = circuit.atomOf(output);
    return circuit.model(atom).ports().stream()
            .noneMatch(port -> port.kind() == PortKind.CLOCK || port.generatesClock())
        && dataPinsOf(atom)
            .anyMatch(
                pin ->
                    circuit.modelPort(pin).combinationalSinks().contains(circuit.portOf(output)));
  }

  private int[] inputsOf(int net) {
    int atom = circuit.atomOf(circuit.driver(net));
    return circuit.model(atom).kind() == CellModel.Kind.LUT
        ? Cover.of(circuit, atom).inputs()
        : dataPinsOf(atom).map(circuit::netOf).toArray();
  }

  private IntStream dataPinsOf(int atom) {
    return IntStream.range(circuit.firstPin(atom), circuit.endPin(atom))
        .filter(pin -> circuit.kindOf(pin) == PortKind.INPUT);
  }
}
