package org.kilneda.core.packing;

import java.util.Arrays;

/**
 * A circuit whose logic is not yet in blocks, as it is placed to guide packing.
 *
 * @param type by group: the block type that it will be in
 * @param area by group: how many such blocks it will probably fill
 */
public record FlatNetlist(Grouping groups, int[] type, float[] area) {

  /** Returns about how many blocks of each of some types there will be. */
  public int[] blocksByType(int types) {
    double[] sums = new double[types];
    for (int group = 0; group < type.length; group++) {
      sums[type[group]] += area[group];
    }
    return Arrays.stream(sums).mapToInt(sum -> (int) Math.ceil(sum)).toArray();
  }
}
