package org.kilneda.place.kernel;

import java.util.Arrays;

/**
 * One move of a placer: blocks that change sites together. One instance is filled again for every
 * move.
 */
public final class Move {
  private int[] entries = new int[6];
  private int size;

  public void clear() {
    size = 0;
  }

  public void add(int block, int from, int to) {
    if (3 * size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * entries.length);
    }
    entries[3 * size] = block;
    entries[3 * size + 1] = from;
    entries[3 * size + 2] = to;
    size++;
  }

  /** Becomes a copy of another. */
  public void set(Move other) {
    clear();
    for (int i = 0; i < other.size; i++) {
      add(other.block(i), other.from(i), other.to(i));
    }
  }

  public int size() {
    return size;
  }

  public int block(int i) {
    return entries[3 * i];
  }

  public int from(int i) {
    return entries[3 * i + 1];
  }

  public int to(int i) {
    return entries[3 * i + 2];
  }

  /** Returns whether two blocks trade places. */
  public boolean isSwap() {
    return size == 2 && from(0) == to(1) && from(1) == to(0);
  }
}
