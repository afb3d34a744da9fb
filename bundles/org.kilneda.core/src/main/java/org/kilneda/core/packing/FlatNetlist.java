package org.kilneda.core.packing;

import java.util.Arrays;
import org.kilneda.core.device.Region;

/**
 * A circuit whose logic is not yet in blocks, as it is placed to guide packing.
 *
 * @param type by group: the block type that it will be in
 * @param area by group: how many such blocks it will probably fill
 * @param bounds by group: the box that directives keep it in, or {@code null} if there is none
 * @param room the part of the device that is not reserved to stay empty
 */
public record FlatNetlist(
    Grouping groups, int[] type, float[] area, Region.Rectangle[] bounds, Region room) {

  /** Makes a netlist whose groups may be anywhere. */
  public FlatNetlist(Grouping groups, int[] type, float[] area) {
    this(groups, type, area, new Region.Rectangle[type.length], Region.EVERYWHERE);
  }

  /** Returns about how many blocks of each of some types there will be. */
  public int[] blocksByType(int types) {
    double[] sums = new double[types];
    for (int group = 0; group < type.length; group++) {
      sums[type[group]] += area[group];
    }
    return Arrays.stream(sums).mapToInt(sum -> (int) Math.ceil(sum)).toArray();
  }
}
