package org.kilneda.core.collect;

import java.util.Arrays;

/** A growable list of {@code float}s. */
public final class FloatList {
  private float[] items;
  private int size;

  public FloatList() {
    this(16);
  }

  public FloatList(int capacity) {
    items = new float[Math.max(capacity, 4)];
  }

  public int size() {
    return size;
  }

  /** Returns an item; {@code index} must be below {@link #size()}. */
  public float get(int index) {
    assert index < size;
    return items[index];
  }

  public void set(int index, float value) {
    assert index < size;
    items[index] = value;
  }

  public void add(float value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size++] = value;
  }

  public float[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
