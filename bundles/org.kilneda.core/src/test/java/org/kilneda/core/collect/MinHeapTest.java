package org.kilneda.core.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The heap agrees with the JDK's, ties included. */
class MinHeapTest {
  private record Entry(float key, int item) {}

  @ParameterizedTest
  @ValueSource(ints = {3, 1_000_000})
  void popsWhatAPriorityQueuePops(int distinctKeys) {
    Random random = new Random(distinctKeys);
    MinHeap heap = new MinHeap();
    PriorityQueue<Entry> oracle =
        new PriorityQueue<>(Comparator.comparingDouble(Entry::key).thenComparingInt(Entry::item));
    for (int step = 0; step < 40_000; step++) {
      boolean growing = step % 10_000 < 4_000;
      if (step == 22_000) {
        heap.clear();
        oracle.clear();
      } else if (oracle.isEmpty() || random.nextInt(4) < (growing ? 3 : 1)) {
        Entry entry =
            new Entry(random.nextInt(distinctKeys) / 7f, random.nextInt(Integer.MAX_VALUE));
        heap.push(entry.key(), entry.item());
        oracle.add(entry);
      } else {
        assertThat(new Entry(heap.minKey(), heap.pop())).isEqualTo(oracle.remove());
      }
      assertThat(heap.isEmpty()).isEqualTo(oracle.isEmpty());
    }
  }

  @Test
  void ordersTheExtremeKeys() {
    MinHeap heap = new MinHeap();
    heap.push(Float.POSITIVE_INFINITY, 0);
    heap.push(Float.MAX_VALUE, 1);
    heap.push(0, Integer.MAX_VALUE);
    heap.push(Float.MIN_VALUE, 3);
    assertThat(List.of(heap.pop(), heap.pop(), heap.pop(), heap.pop()))
        .containsExactly(Integer.MAX_VALUE, 3, 1, 0);
  }
}
