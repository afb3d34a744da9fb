package org.kilneda.core.bookshelf;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The LUTs and flip-flops of one slice, which takes only what keeps it legal. It also obeys Puget's
 * stricter rule, that a flip-flop in the slice of its LUT is beside that LUT's pair.
 */
public final class Slice {
  private static final int SLOTS = SiteMap.SLICE_SLOTS;
  private static final int HALF = SLOTS / 2;
  private static final int NONE = CellDesign.NONE;

  private final SliceRules rules;

  /** The LUTs by slot, and then the flip-flops. */
  private final int[] cells = new int[2 * SLOTS];

  public Slice(SliceRules rules) {
    this.rules = rules;
    Arrays.fill(cells, NONE);
  }

  public Slice copy() {
    Slice copy = new Slice(rules);
    System.arraycopy(cells, 0, copy.cells, 0, cells.length);
    return copy;
  }

  /** Returns the LUTs, and then the flip-flops. */
  public IntStream cells() {
    return Arrays.stream(cells).filter(cell -> cell != NONE);
  }

  /** Returns a cell's slot among those of its kind, or -1. */
  public int slotOf(int cell) {
    for (int at = 0; at < cells.length && cell != NONE; at++) {
      if (cells[at] == cell) {
        return at % SLOTS;
      }
    }
    return -1;
  }

  /** Puts a cell on a slot, whatever the rules say. */
  public void pin(int cell, int slot) {
    cells[baseOf(cell) + slot] = cell;
  }

  public void remove(int... some) {
    for (int cell : some) {
      cells[baseOf(cell) + slotOf(cell)] = NONE;
    }
  }

  /**
   * Adds a few cells, all or none, and returns whether it did. The cells that the slice has already
   * stay on their slots.
   */
  public boolean add(int... some) {
    return add(some, 0);
  }

  /** Slots beside others are tried first, to keep whole pairs and halves free. */
  private boolean add(int[] some, int next) {
    if (next == some.length) {
      return true;
    }
    int cell = some[next];
    for (int i = 0; i < 2 * SLOTS; i++) {
      int slot = rules.isLut(cell) ? i % SLOTS ^ 1 : i % SLOTS;
      int at = baseOf(cell) + slot;
      if (cells[at] == NONE && hasCompany(cell, slot) == i < SLOTS && fits(cell, slot)) {
        cells[at] = cell;
        if (add(some, next + 1)) {
          return true;
        }
        cells[at] = NONE;
      }
    }
    return false;
  }

  /**
   * Adds all cells of another slice, or none, and returns whether it did. The other stays as it is.
   */
  public boolean addAll(Slice other) {
    Slice trial = copy();
    for (int cell : other.cells) {
      boolean isLed = cell == NONE || other.slotOf(rules.lutBefore()[cell]) >= 0;
      if (!isLed
          && !trial.add(
              IntStream.concat(
                      IntStream.of(cell),
                      other.cells().filter(driven -> rules.lutBefore()[driven] == cell))
                  .toArray())) {
        return false;
      }
    }
    System.arraycopy(trial.cells, 0, cells, 0, cells.length);
    return true;
  }

  private int baseOf(int cell) {
    return rules.isLut(cell) ? 0 : SLOTS;
  }

  private boolean hasCompany(int cell, int slot) {
    if (rules.isLut(cell)) {
      return cells[slot ^ 1] != NONE;
    }
    int first = SLOTS + slot / HALF * HALF + slot % 2;
    return cells[first] != NONE
        || cells[first + 2] != NONE
        || cells[first + 4] != NONE
        || cells[first + 6] != NONE;
  }

  private boolean fits(int cell, int slot) {
    return rules.isLut(cell) ? lutFits(cell, slot) : flipFlopFits(cell, slot);
  }

  private boolean lutFits(int lut, int slot) {
    if (cells[slot ^ 1] == NONE
        ? rules.sizes()[lut] > 5 && slot % 2 == 0
        : !rules.canPair(lut, cells[slot ^ 1])) {
      return false;
    }
    for (int other = 0; other < SLOTS; other++) {
      if (cells[SLOTS + other] != NONE
          && rules.lutBefore()[cells[SLOTS + other]] == lut
          && other / 2 != slot / 2) {
        return false;
      }
    }
    return true;
  }

  private boolean flipFlopFits(int flipFlop, int slot) {
    int lutSlot = slotOf(rules.lutBefore()[flipFlop]);
    if (lutSlot >= 0 && lutSlot / 2 != slot / 2) {
      return false;
    }
    for (int other = slot / HALF * HALF; other < (slot / HALF + 1) * HALF; other++) {
      if (cells[SLOTS + other] != NONE
          && !rules.canShareHalf(flipFlop, cells[SLOTS + other], other % 2 == slot % 2)) {
        return false;
      }
    }
    return true;
  }
}
