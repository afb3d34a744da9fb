package org.kilneda.core.collect;

import java.util.Arrays;

/**
 * A priority queue of non-negative {@code int}s with non-negative {@code float} keys.
 *
 * <p>An entry is one {@code long}, key above item. Non-negative floats order like their bits, so a
 * comparison is one instruction and ties go to the lower item. The heap is four-ary, which halves
 * its depth and keeps a node's children in one cache line. There is no decrease-key: push again,
 * and skip the stale entry when it surfaces.
 */
public final class MinHeap {
  private long[] entries = new long[256];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public void push(float key, int item) {
    if (size + 4 >= entries.length) {
      entries = Arrays.copyOf(entries, entries.length * 2);
    }
    long entry = (long) Float.floatToRawIntBits(key) << 32 | item;
    long[] heap = entries;
    int hole = size++;
    while (hole > 0) {
      int parent = (hole - 1) >> 2;
      if (heap[parent] <= entry) {
        break;
      }
      heap[hole] = heap[parent];
      hole = parent;
    }
    heap[hole] = entry;
  }

  /** Returns the smallest key. The heap must not be empty. */
  public float minKey() {
    return Float.intBitsToFloat((int) (entries[0] >>> 32));
  }

  /** Removes and returns the item with the smallest key. The heap must not be empty. */
  public int pop() {
    long[] heap = entries;
    int top = (int) heap[0];
    int count = --size;
    long last = heap[count];
    // Sentinels let a node with fewer than four children be treated like any other.
    heap[count] = Long.MAX_VALUE;
    heap[count + 1] = Long.MAX_VALUE;
    heap[count + 2] = Long.MAX_VALUE;
    int hole = 0;
    for (int first = 1; first < count; first = 4 * hole + 1) {
      int left = first + (int) (heap[first + 1] - heap[first] >>> 63);
      int right = first + 2 + (int) (heap[first + 3] - heap[first + 2] >>> 63);
      int child = left + (right - left & (int) (heap[right] - heap[left] >> 63));
      if (heap[child] >= last) {
        break;
      }
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = last;
    return top;
  }
}
