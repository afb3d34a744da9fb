package org.kilneda.core.lowering.netlist;

import java.util.BitSet;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;

/**
 * Finds the nets that VPR's {@code comb_seq} inference takes for constant. The rule is structural:
 * an output is constant once every connected input that it depends on is. A combinational output
 * depends on the ports that the architecture says reach it, a registered one on all but the clocks.
 * The only function looked into is the empty cover, and a generated clock is never constant.
 */
final class ConstantMarker {
  private final Draft draft;
  private final BitSet constant = new BitSet();
  private final int[] varyingInputs;
  private final IntList newlyConstant = new IntList();

  private ConstantMarker(Draft draft) {
    this.draft = draft;
    varyingInputs = new int[draft.netCount()];
  }

  static BitSet constantNets(Draft draft) {
    ConstantMarker marker = new ConstantMarker(draft);
    for (int pin = 0; pin < draft.pinCount(); pin++) {
      if (draft.isDriver(pin) && draft.netOf(pin) != Draft.NONE) {
        marker.countInputs(pin);
      }
    }
    if (!marker.newlyConstant.isEmpty()) {
      marker.propagate(draft.sinks());
    }
    return marker.constant;
  }

  private void countInputs(int output) {
    int atom = draft.atomOf(output);
    if (draft.is(atom, CellModel.Kind.INPUT_PAD) || portOf(output).generatesClock()) {
      return;
    }
    int net = draft.netOf(output);
    for (int pin = draft.firstPin(atom); pin < draft.endPin(atom); pin++) {
      if (dependsOn(output, pin) && draft.netOf(pin) != Draft.NONE) {
        varyingInputs[net]++;
      }
    }
    boolean alwaysZero = draft.is(atom, CellModel.Kind.LUT) && draft.cover(atom).isEmpty();
    if (alwaysZero || varyingInputs[net] == 0) {
      mark(net);
    }
  }

  private void propagate(Rows sinks) {
    while (!newlyConstant.isEmpty()) {
      int net = newlyConstant.removeLast();
      for (int i = sinks.start(net); i < sinks.end(net); i++) {
        passThrough(sinks.item(i));
      }
    }
  }

  private void passThrough(int constantInput) {
    int atom = draft.atomOf(constantInput);
    for (int pin = draft.firstPin(atom); pin < draft.endPin(atom); pin++) {
      int net = draft.isDriver(pin) ? draft.netOf(pin) : Draft.NONE;
      if (net != Draft.NONE && dependsOn(pin, constantInput) && --varyingInputs[net] == 0) {
        mark(net);
      }
    }
  }

  private void mark(int net) {
    if (!constant.get(net)) {
      constant.set(net);
      newlyConstant.add(net);
    }
  }

  private boolean dependsOn(int output, int input) {
    CellModel.Port from = portOf(input);
    CellModel.Port to = portOf(output);
    return from.kind() == PortKind.INPUT
        && !to.generatesClock()
        && (to.isRegistered() || from.combinationalSinks().contains(draft.portOf(output)));
  }

  private CellModel.Port portOf(int pin) {
    return draft.model(draft.atomOf(pin)).port(draft.portOf(pin));
  }
}
