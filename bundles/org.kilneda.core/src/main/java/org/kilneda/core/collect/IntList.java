package org.kilneda.core.collect;

import java.util.Arrays;

/** A growable list of {@code int}s. */
public final class IntList {
  private int[] items;
  private int size;

  public IntList() {
    this(16);
  }

  public IntList(int capacity) {
    items = new int[Math.max(capacity, 4)];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Returns an item; {@code index} must be below {@link #size()}. */
  public int get(int index) {
    assert index < size;
    return items[index];
  }

  public void set(int index, int value) {
    assert index < size;
    items[index] = value;
  }

  public void add(int value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size++] = value;
  }

  public int removeLast() {
    return items[--size];
  }

  /** Drops all items from {@code newSize} on. */
  public void truncate(int newSize) {
    assert newSize <= size;
    size = newSize;
  }

  public void clear() {
    size = 0;
  }

  /** Returns the first position of a value, or -1. */
  public int indexOf(int value) {
    for (int i = 0; i < size; i++) {
      if (items[i] == value) {
        return i;
      }
    }
    return -1;
  }

  public boolean contains(int value) {
    return indexOf(value) >= 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
