package org.kilneda.core.lowering.netlist;

import java.util.BitSet;
import java.util.List;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;

/**
 * Constant propagation: finds the nets that provably keep one value from power-up on. These get no
 * wires and no timing, so a net that cannot be proved constant is left an ordinary net.
 *
 * <p>A cell is looked at once all its connected data inputs are constant. That finds no net that
 * VPR's {@code comb_seq} inference does not, which matters because VPR refuses a routing that
 * leaves out any other.
 */
final class ConstantMarker {
  /** BLIF's initial value for a flip-flop that may start in either state. */
  private static final int DONT_CARE = 2;

  /** What a constant net carries. A hard block's function is not known, so nor is its output. */
  private enum Level {
    LOW,
    HIGH,
    UNKNOWN
  }

  private final DraftCircuit draft;
  private final BitSet constant = new BitSet();
  private final Level[] levels;
  private final int[] varyingInputs;
  private final IntList newlyConstant = new IntList();

  private ConstantMarker(DraftCircuit draft) {
    this.draft = draft;
    levels = new Level[draft.netCount()];
    varyingInputs = new int[draft.atomCount()];
  }

  static BitSet constantNets(DraftCircuit draft) {
    ConstantMarker marker = new ConstantMarker(draft);
    for (int atom = 0; atom < draft.atomCount(); atom++) {
      marker.countInputs(atom);
    }
    if (!marker.newlyConstant.isEmpty()) {
      marker.propagate(draft.sinks());
    }
    return marker.constant;
  }

  private void countInputs(int atom) {
    for (int pin = draft.firstPin(atom); pin < draft.endPin(atom); pin++) {
      varyingInputs[atom] += isConnectedInput(pin) ? 1 : 0;
    }
    boolean alwaysZero = draft.is(atom, CellModel.Kind.LUT) && draft.cover(atom).isEmpty();
    if (alwaysZero || varyingInputs[atom] == 0) {
      markOutputs(atom);
    }
  }

  private void propagate(Rows sinks) {
    while (!newlyConstant.isEmpty()) {
      int net = newlyConstant.removeLast();
      for (int i = sinks.start(net); i < sinks.end(net); i++) {
        int atom = draft.atomOf(sinks.item(i));
        if (isConnectedInput(sinks.item(i)) && --varyingInputs[atom] == 0) {
          markOutputs(atom);
        }
      }
    }
  }

  private void markOutputs(int atom) {
    for (int pin = draft.firstPin(atom); pin < draft.endPin(atom); pin++) {
      int net = draft.isDriver(pin) ? draft.netOf(pin) : DraftCircuit.NONE;
      if (net != DraftCircuit.NONE && !constant.get(net)) {
        levels[net] = levelOf(pin);
        if (levels[net] != null) {
          constant.set(net);
          newlyConstant.add(net);
        }
      }
    }
  }

  /** Returns the level of an output of a cell with constant inputs, or null if it can change. */
  private Level levelOf(int output) {
    int atom = draft.atomOf(output);
    return switch (draft.model(atom).kind()) {
      case LUT -> levelOfLut(atom);
      case LATCH -> levelOfLatch(atom);
      case BLACK_BOX -> isCombinational(output) ? Level.UNKNOWN : null;
      case INPUT_PAD, OUTPUT_PAD -> null;
    };
  }

  /** An open input reads as 0. */
  private Level levelOfLut(int lut) {
    List<String> rows = draft.cover(lut);
    if (rows.isEmpty()) {
      return Level.LOW;
    }
    BitSet high = new BitSet();
    for (int pin = draft.firstPin(lut); pin < draft.endPin(lut); pin++) {
      if (isConnectedInput(pin)) {
        if (levels[draft.netOf(pin)] == Level.UNKNOWN) {
          return Level.UNKNOWN;
        }
        high.set(draft.bitOf(pin), levels[draft.netOf(pin)] == Level.HIGH);
      }
    }
    boolean matched = rows.stream().anyMatch(row -> matches(row, high));
    return matched == rows.get(0).endsWith("1") ? Level.HIGH : Level.LOW;
  }

  private static boolean matches(String row, BitSet high) {
    for (int column = 0; column < row.length() - 2; column++) {
      if (row.charAt(column) == (high.get(column) ? '0' : '1')) {
        return false;
      }
    }
    return true;
  }

  /** A flip-flop changes at its first clock edge, unless it starts at the level of its input. */
  private Level levelOfLatch(int latch) {
    for (int pin = draft.firstPin(latch); pin < draft.endPin(latch); pin++) {
      if (isConnectedInput(pin)) {
        Level input = levels[draft.netOf(pin)];
        int initial = draft.initialValue(latch);
        boolean agrees =
            initial == DONT_CARE
                || initial == 0 && input == Level.LOW
                || initial == 1 && input == Level.HIGH;
        return agrees ? input : null;
      }
    }
    return null;
  }

  /**
   * Returns whether the architecture says that a hard block's output is a function of its inputs:
   * the block has no clock, and a timing arc leads to the output from an input that is connected.
   */
  private boolean isCombinational(int output) {
    int atom = draft.atomOf(output);
    for (CellModel.Port port : draft.model(atom).ports()) {
      if (port.kind() == PortKind.CLOCK || port.generatesClock()) {
        return false;
      }
    }
    for (int pin = draft.firstPin(atom); pin < draft.endPin(atom); pin++) {
      if (isConnectedInput(pin)
          && portOf(pin).combinationalSinks().contains(draft.portOf(output))) {
        return true;
      }
    }
    return false;
  }

  private boolean isConnectedInput(int pin) {
    return portOf(pin).kind() == PortKind.INPUT && draft.netOf(pin) != DraftCircuit.NONE;
  }

  private CellModel.Port portOf(int pin) {
    return draft.model(draft.atomOf(pin)).port(draft.portOf(pin));
  }
}
