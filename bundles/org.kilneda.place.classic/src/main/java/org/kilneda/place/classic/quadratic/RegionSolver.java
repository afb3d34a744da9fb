package org.kilneda.place.classic.quadratic;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kilneda.place.construct.Springs;

/**
 * Balances springs along one axis while groups of blocks keep to bands, by accelerated projected
 * gradients (Beck and Teboulle, 2009). Every iterate obeys the bands, so stopping early costs only
 * length.
 */
final class RegionSolver {
  private static final int MAX_ITERATIONS = 400;
  private static final double SETTLED_TILES = 2e-4;
  private static final double MEAN_TOLERANCE = 1e-9;
  private static final int MAX_PROJECTION_STEPS = 100;

  private final Springs springs;
  private final IntPredicate isPinned;

  /** Blocks that lie between two positions, with their mean halfway. */
  record Band(int[] blocks, double low, double high) {}

  /** Takes springs with no stars. */
  RegionSolver(Springs springs, IntPredicate isPinned) {
    this.springs = springs;
    this.isPinned = isPinned;
  }

  /**
   * Moves all positions but the pinned ones. Blocks in no band go where their springs draw them.
   */
  void solve(float[] positions, List<Band> bands) {
    double[] at =
        IntStream.range(0, positions.length).mapToDouble(block -> positions[block]).toArray();
    double[] found = solve(at, bands);
    for (int block = 0; block < positions.length; block++) {
      positions[block] = (float) found[block];
    }
  }

  double[] solve(double[] start, List<Band> bands) {
    // With these steps no eigenvalue of the springs exceeds 1.
    double[] steps =
        IntStream.range(0, start.length)
            .mapToDouble(
                block ->
                    isPinned.test(block)
                        ? 0
                        : 0.5 / (springs.stiffness(block) + Springs.LEAST_HOLD))
            .toArray();
    double[] at = start.clone();
    bands.forEach(band -> project(at, band, block -> 1));
    double[] ahead = at.clone();
    double[] next = new double[at.length];
    double moved = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS && moved > SETTLED_TILES; iteration++) {
      Arrays.setAll(next, block -> ahead[block] - steps[block] * springs.slope(ahead, block));
      bands.forEach(band -> project(next, band, block -> steps[block]));
      double momentum = iteration / (iteration + 3.0);
      moved = 0;
      for (int block = 0; block < at.length; block++) {
        moved = Math.max(moved, Math.abs(next[block] - at[block]));
        ahead[block] = next[block] + momentum * (next[block] - at[block]);
        at[block] = next[block];
      }
    }
    return at;
  }

  /**
   * Shifts a band's blocks, each by its step times one number, and stops them at the edges. Their
   * mean grows with that number piece by piece, so Newton's method finds it, with bisection where
   * it would leave its bracket.
   */
  private static void project(double[] at, Band band, IntToDoubleFunction stepOf) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int block : band.blocks) {
      low = Math.min(low, (band.low - at[block]) / stepOf.applyAsDouble(block));
      high = Math.max(high, (band.high - at[block]) / stepOf.applyAsDouble(block));
    }
    double shift = 0;
    for (int i = 0; i < MAX_PROJECTION_STEPS; i++) {
      double excess = 0;
      double slope = 0;
      for (int block : band.blocks) {
        double free = at[block] + shift * stepOf.applyAsDouble(block);
        excess += Math.max(band.low, Math.min(band.high, free)) - (band.low + band.high) / 2;
        slope += free > band.low && free < band.high ? stepOf.applyAsDouble(block) : 0;
      }
      if (Math.abs(excess) <= MEAN_TOLERANCE * band.blocks.length) {
        break;
      }
      low = excess < 0 ? Math.max(low, shift) : low;
      high = excess > 0 ? Math.min(high, shift) : high;
      shift -= excess / slope;
      shift = shift > low && shift < high ? shift : (low + high) / 2;
    }
    for (int block : band.blocks) {
      at[block] =
          Math.max(band.low, Math.min(band.high, at[block] + shift * stepOf.applyAsDouble(block)));
    }
  }
}
