package org.kilneda.core.collect;

import java.util.Arrays;

/** Items grouped by key, in compressed rows. Items keep their order within a row. */
public final class Rows {
  private final int[] start;
  private final int[] items;

  private Rows(int[] start, int[] items) {
    this.start = start;
    this.items = items;
  }

  /** Puts each index {@code i} into row {@code keys[i]}, leaving out those with negative keys. */
  public static Rows groupBy(int[] keys, int rowCount) {
    int[] start = new int[rowCount + 1];
    for (int key : keys) {
      if (key >= 0) {
        start[key + 1]++;
      }
    }
    for (int row = 0; row < rowCount; row++) {
      start[row + 1] += start[row];
    }
    int[] next = Arrays.copyOf(start, rowCount);
    int[] items = new int[start[rowCount]];
    for (int i = 0; i < keys.length; i++) {
      if (keys[i] >= 0) {
        items[next[keys[i]]++] = i;
      }
    }
    return new Rows(start, items);
  }

  /** Puts each {@code values[i]} into row {@code keys[i]}. */
  public static Rows of(IntList keys, IntList values, int rowCount) {
    Rows rows = groupBy(keys.toArray(), rowCount);
    for (int i = 0; i < rows.items.length; i++) {
      rows.items[i] = values.get(rows.items[i]);
    }
    return rows;
  }

  public int rowCount() {
    return start.length - 1;
  }

  public int start(int row) {
    return start[row];
  }

  public int end(int row) {
    return start[row + 1];
  }

  public int size(int row) {
    return start[row + 1] - start[row];
  }

  /** Returns the item at a position between a row's {@link #start} and {@link #end}. */
  public int item(int position) {
    return items[position];
  }

  public int[] row(int row) {
    return Arrays.copyOfRange(items, start[row], start[row + 1]);
  }
}
