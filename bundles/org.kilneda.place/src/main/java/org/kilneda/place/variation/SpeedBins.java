package org.kilneda.place.variation;

import java.util.Arrays;
import java.util.List;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.variation.SpeedMap;

/** The tiles of a device, sorted by their speed into bins, of which 0 is the fastest. */
public final class SpeedBins {
  /** The thesis's prices for three bins. */
  private static final double[][] PUBLISHED = {{0, 0.2, 0.5}, {0.2, 0.45, 0.7}, {0.5, 0.7, 1}};

  private final int height;
  private final int count;
  private final int[] bins;

  /**
   * Takes the rising cuts between bins, on a scale from 0 at the fastest tile to 1 at the slowest.
   */
  public SpeedBins(SpeedMap map, int width, int height, List<Double> cuts) {
    this.height = height;
    count = cuts.size() + 1;
    double[] slowdowns = map.slowdowns(width, height);
    double least = Arrays.stream(slowdowns).min().orElseThrow();
    double span = Arrays.stream(slowdowns).max().orElseThrow() - least;
    bins =
        Arrays.stream(slowdowns)
            .mapToInt(
                slowdown ->
                    (int) cuts.stream().filter(cut -> slowdown - least > cut * span).count())
            .toArray();
  }

  public int count() {
    return count;
  }

  public int at(int x, int y) {
    return bins[x * height + y];
  }

  /** Returns the price of a connection between two bins, from 0 to 1. */
  public double price(int one, int other) {
    return count == PUBLISHED.length ? PUBLISHED[one][other] : (one + other) / (2.0 * (count - 1));
  }

  /** Returns how many of a placement's blocks are in each bin, pads aside. */
  public int[] occupancy(Placement placement) {
    int[] blocks = new int[count];
    for (int block = 0; block < placement.netlist().blockCount(); block++) {
      blocks[at(placement.x(block), placement.y(block))] +=
          placement.netlist().typeOf(block).holdsPads() ? 0 : 1;
    }
    return blocks;
  }
}
