package org.kilneda.place.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.kilneda.core.device.Device;
import org.kilneda.core.parallel.Workers;

/**
 * Runs a {@link MoveKernel} on several threads, after Wang (MASc thesis, UBC 2011): each region of
 * the device makes moves of its own, and takes the blocks outside it to be where they were.
 *
 * <p>The regions are strips with equally many blocks, of columns and of rows in turn, so that no
 * border lasts. Unlike in the thesis, their number follows from the design and each has its own
 * random stream. The result therefore does not depend on the threads.
 */
public final class RegionalMoves {

  private static final int MIN_STRIP_TILES = 12;
  private static final int MIN_STRIP_BLOCKS = 250;
  private static final int MAX_STRIPS = 16;

  private final MoveKernel kernel;
  private final Workers workers;
  private final SplittableRandom random;
  private final int strips;
  private boolean ofColumns;

  /** Floating regions tie distant blocks together, so with them there is one strip. */
  public RegionalMoves(MoveKernel kernel, int strips, Workers workers, SplittableRandom random) {
    this.kernel = kernel;
    this.workers = workers;
    this.random = random;
    this.strips = kernel.occupancy().floatingSpans() == null ? strips : 1;
  }

  /** Returns a number of strips that are neither too narrow nor too empty. */
  public static int stripsFor(MoveKernel kernel) {
    Device device = kernel.occupancy().sites().device();
    int byWidth = Math.min(device.width(), device.height()) / MIN_STRIP_TILES;
    int most = Math.min(MAX_STRIPS, Math.min(byWidth, kernel.movableCount() / MIN_STRIP_BLOCKS));
    return Math.max(1, Integer.highestOneBit(most));
  }

  /** Does what {@link MoveKernel#run} does. */
  public double run(long attempts, double temperature, int range) {
    if (strips == 1 || kernel.movableCount() == 0) {
      return kernel.run(attempts, temperature, range);
    }
    long evaluated = kernel.evaluated();
    long accepted = kernel.accepted();
    ofColumns = !ofColumns;
    int[] borders = borders();
    // Each thread makes its own generator, or two would share a cache line.
    long[] seeds = random.longs(strips).toArray();
    MoveKernel.Outcome[] outcomes = new MoveKernel.Outcome[strips];
    workers.run(
        strips,
        (lane, strip) -> {
          MoveKernel fork =
              kernel.fork(
                  new Strip(ofColumns, borders[strip], borders[strip + 1]),
                  new SplittableRandom(seeds[strip]));
          fork.run(attempts * fork.movableCount() / kernel.movableCount(), temperature, range);
          outcomes[strip] = fork.outcomeSince(kernel.occupancy());
        });
    kernel.join(List.of(outcomes), workers);
    return (double) (kernel.accepted() - accepted) / Math.max(1, kernel.evaluated() - evaluated);
  }

  private int[] borders() {
    Occupancy occupancy = kernel.occupancy();
    Device device = occupancy.sites().device();
    int[] blocksAt = new int[ofColumns ? device.width() : device.height()];
    for (int block : kernel.movable()) {
      blocksAt[ofColumns ? occupancy.x(block) : occupancy.y(block)]++;
    }
    int[] borders = new int[strips + 1];
    Arrays.fill(borders, 1, borders.length, blocksAt.length);
    long before = 0;
    for (int at = 0, strip = 1; at < blocksAt.length && strip < strips; at++) {
      if ((before + blocksAt[at] / 2) * strips > (long) strip * kernel.movableCount()) {
        borders[strip++] = at;
      }
      before += blocksAt[at];
    }
    return borders;
  }
}
