package org.kilneda.core.lowering.netlist;

import java.util.BitSet;
import java.util.List;
import org.kilneda.core.circuit.CellModel;

/**
 * Removes each LUT that copies its one input, and merges the nets on its two sides.
 *
 * <p>The merged net keeps the name on the input side, unless only the output side touches a pad.
 * When buffers lead to several outputs, the first in the file therefore gives the name; the order
 * is VPR's and must not change.
 */
final class BufferAbsorber {
  private BufferAbsorber() {}

  /** Returns how many buffers were removed. */
  static int absorb(DraftCircuit draft) {
    BitSet touchesPad = netsOnPads(draft);
    int absorbed = 0;
    for (int atom = 0; atom < draft.atomCount(); atom++) {
      if (!isBuffer(draft, atom)) {
        continue;
      }
      int input = draft.netOf(draft.firstPin(atom));
      int output = draft.netOf(draft.firstPin(atom) + 1);
      // Absorbing these would leave the net on the output side without a driver.
      if (draft.driver(input) == DraftCircuit.NONE || input == output) {
        continue;
      }
      draft.removeAtom(atom);
      if (touchesPad.get(output) && !touchesPad.get(input)) {
        draft.merge(output, input);
      } else {
        draft.merge(input, output);
      }
      absorbed++;
    }
    return absorbed;
  }

  private static BitSet netsOnPads(DraftCircuit draft) {
    BitSet nets = new BitSet(draft.netCount());
    for (int atom = 0; atom < draft.atomCount(); atom++) {
      if (draft.is(atom, CellModel.Kind.INPUT_PAD) || draft.is(atom, CellModel.Kind.OUTPUT_PAD)) {
        nets.set(draft.netOf(draft.firstPin(atom)));
      }
    }
    return nets;
  }

  private static boolean isBuffer(DraftCircuit draft, int atom) {
    List<String> cover = draft.cover(atom);
    for (String row : cover) {
      if (!row.equals("1 1") && !row.equals("0 0")) {
        return false;
      }
    }
    return !cover.isEmpty();
  }
}
