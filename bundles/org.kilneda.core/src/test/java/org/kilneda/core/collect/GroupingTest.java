package org.kilneda.core.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compressed rows and disjoint sets agree with the obvious ways to do the same. */
class GroupingTest {
  private final Random random = new Random(1);

  @Test
  void aRowHoldsTheIndicesWithItsKeyInOrder() {
    int[] keys = random.ints(60, -1, 30).toArray();
    Rows rows = Rows.groupBy(keys, 30);
    for (int row = 0; row < 30; row++) {
      int key = row;
      assertThat(rows.row(row))
          .isEqualTo(IntStream.range(0, keys.length).filter(i -> keys[i] == key).toArray());
    }
  }

  @Test
  void aSetIsNamedByItsSmallestMember() {
    int[] names = IntStream.range(0, 80).toArray();
    DisjointSets sets = new DisjointSets(names.length);
    for (int union = 0; union < 100; union++) {
      int a = random.nextInt(names.length);
      int b = random.nextInt(names.length);
      sets.union(a, b);
      int kept = Math.min(names[a], names[b]);
      int dropped = Math.max(names[a], names[b]);
      Arrays.setAll(names, i -> names[i] == dropped ? kept : names[i]);
      assertThat(IntStream.range(0, names.length).map(sets::find).toArray()).isEqualTo(names);
    }
  }
}
