package org.kilneda.core.bookshelf;

/**
 * The packing rules of a {@link Slice}, precomputed for a design: which LUTs can pair, and which
 * flip-flops have compatible control sets.
 *
 * @param inputs by LUT: its distinct input nets
 * @param sizes by LUT: its inputs, connected or not
 * @param controls by flip-flop
 * @param lutBefore by flip-flop: the LUT that drives it, or {@link CellDesign#NONE}
 */
public record SliceRules(
    CellDesign design, int[][] inputs, int[] sizes, Controls[] controls, int[] lutBefore) {
  /**
   * The nets that control a flip-flop, each {@link CellDesign#NONE} if there is none, and its
   * modes.
   */
  public record Controls(
      int clock, int reset, int enable, boolean isAsynchronous, boolean isLatch) {}

  public static SliceRules of(CellDesign design) {
    int cells = design.cells().size();
    SliceRules rules =
        new SliceRules(
            design, new int[cells][], new int[cells], new Controls[cells], new int[cells]);
    for (int cell = 0; cell < cells; cell++) {
      CellKind kind = design.cells().get(cell).kind();
      rules.lutBefore[cell] = design.lutBefore(cell);
      if (design.isLut(cell)) {
        rules.inputs[cell] = design.netsOn(cell, CellKind.Role.INPUT);
        rules.sizes[cell] = kind.inputCount();
      } else if (design.isFlipFlop(cell)) {
        rules.controls[cell] =
            new Controls(
                design.netOn(cell, CellKind.Role.CLOCK),
                design.netOn(cell, CellKind.Role.RESET),
                design.netOn(cell, CellKind.Role.ENABLE),
                kind.isAsynchronous(),
                kind.isLatch());
      }
    }
    return rules;
  }

  public boolean isLut(int cell) {
    return inputs[cell] != null;
  }

  /** Returns whether two LUTs can have the two slots of a pair. */
  boolean canPair(int one, int other) {
    if (Math.max(sizes[one], sizes[other]) > 5) {
      return false;
    }
    int distinct = inputs[one].length + inputs[other].length;
    for (int net : inputs[one]) {
      for (int same : inputs[other]) {
        distinct -= net == same ? 1 : 0;
      }
    }
    return distinct <= 5 || Math.max(sizes[one], sizes[other]) <= 3;
  }

  /** Returns whether two flip-flops can be in one half, with or without the same enable. */
  boolean canShareHalf(int one, int other, boolean shareEnable) {
    Controls own = controls[one];
    Controls theirs = controls[other];
    if (shareEnable) {
      return own.equals(theirs);
    }
    return own.clock == theirs.clock
        && own.isAsynchronous == theirs.isAsynchronous
        && own.isLatch == theirs.isLatch
        && (own.reset == theirs.reset
            || own.reset == CellDesign.NONE
            || theirs.reset == CellDesign.NONE);
  }
}
