package org.kilneda.place.classic.internal;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A stable sort of indices by a key. */
public final class IndexSort {
  private IndexSort() {}

  /** Returns some items by rising key; those with equal keys keep their order. */
  public static int[] of(IntStream items, IntToDoubleFunction key) {
    return items
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
