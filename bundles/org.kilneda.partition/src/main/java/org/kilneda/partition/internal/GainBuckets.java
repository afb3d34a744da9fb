package org.kilneda.partition.internal;

import java.util.Arrays;

/**
 * Several queues of vertices by gain, last in first out within a bucket. Where weights are so large
 * that a bucket for each gain would outnumber the vertices, neighbouring gains share one.
 */
final class GainBuckets {
  static final int NONE = -1;

  private static final int LEAST_BUCKETS = 256;

  private final int shift;
  private final int middle;
  private final int bucketsPerQueue;
  private final int[] heads;
  private final int[] tops;
  private final int[] next;
  private final int[] previous;

  /** By vertex: its place in {@link #heads}, or none. */
  private final int[] buckets;

  GainBuckets(int vertices, int queues, int greatestGain) {
    int coarseness = 0;
    while (greatestGain >> coarseness > Math.max(LEAST_BUCKETS, 4 * vertices)) {
      coarseness++;
    }
    shift = coarseness;
    middle = (greatestGain >> shift) + 1;
    bucketsPerQueue = 2 * middle + 1;
    heads = new int[queues * bucketsPerQueue];
    tops = new int[queues];
    next = new int[vertices];
    previous = new int[vertices];
    buckets = new int[vertices];
    Arrays.fill(heads, NONE);
    Arrays.fill(buckets, NONE);
    Arrays.fill(tops, NONE);
  }

  boolean contains(int vertex) {
    return buckets[vertex] != NONE;
  }

  void add(int vertex, int queue, int gain) {
    int bucket = queue * bucketsPerQueue + middle + (gain >> shift);
    next[vertex] = heads[bucket];
    previous[vertex] = NONE;
    if (heads[bucket] != NONE) {
      previous[heads[bucket]] = vertex;
    }
    heads[bucket] = vertex;
    buckets[vertex] = bucket;
    tops[queue] = Math.max(tops[queue], bucket);
  }

  void remove(int vertex) {
    if (previous[vertex] == NONE) {
      heads[buckets[vertex]] = next[vertex];
    } else {
      next[previous[vertex]] = next[vertex];
    }
    if (next[vertex] != NONE) {
      previous[next[vertex]] = previous[vertex];
    }
    buckets[vertex] = NONE;
  }

  /** Returns a vertex of a queue that has its greatest gain, or none. */
  int top(int queue) {
    int first = queue * bucketsPerQueue;
    while (tops[queue] >= first && heads[tops[queue]] == NONE) {
      tops[queue]--;
    }
    return tops[queue] >= first ? heads[tops[queue]] : NONE;
  }

  /** Says that every vertex has been removed, which spares the next search its way down. */
  void reset() {
    Arrays.fill(tops, NONE);
  }
}
