package org.kilneda.place.kernel;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kilneda.core.packing.Connectivity;

/**
 * The delay that one chip's slow sites add to the {@link DelayCost}, in that cost's unit: for each
 * block, the weighted delay that is spent in and around it, times the slowdown of its site.
 */
public final class SlownessCost implements CostTerm {
  /** A slowdown of 1 is rounded to this power of two. */
  private static final int BITS = 14;

  private final Occupancy occupancy;
  private final int[] slowdown;
  private final long[] load;
  private long total;
  private long lastDelta;

  /** Takes the relative extra delay of each site, and starts with all weights zero. */
  public SlownessCost(Occupancy occupancy, IntToDoubleFunction slowdownOfSite) {
    this(
        occupancy,
        IntStream.range(0, occupancy.sites().count())
            .map(site -> (int) Math.round(Math.scalb(slowdownOfSite.applyAsDouble(site), BITS)))
            .toArray(),
        new long[occupancy.blockCount()]);
  }

  private SlownessCost(Occupancy occupancy, int[] slowdown, long[] load) {
    this.occupancy = occupancy;
    this.slowdown = slowdown;
    this.load = load;
  }

  /**
   * Gives each end of a connection half of its weighted delay.
   *
   * @param logicNs the delay within blocks that comes with each connection
   */
  public void reweigh(float[] weights, float[] delayNs, float logicNs) {
    Connectivity nets = occupancy.nets();
    Arrays.fill(load, 0);
    for (int terminal = 0; terminal < weights.length; terminal++) {
      long half =
          Math.round(DelayCost.UNIT * weights[terminal] * 1000 * (delayNs[terminal] + logicNs) / 2);
      load[nets.blockOf(terminal)] += half;
      load[nets.blockOf(nets.driver(nets.netOf(terminal)))] += half;
    }
    resync(occupancy);
  }

  /** The fork shares the weights, and is void once they change. */
  @Override
  public SlownessCost fork() {
    SlownessCost fork = new SlownessCost(occupancy, slowdown, load);
    fork.total = total;
    return fork;
  }

  @Override
  public void resync(Occupancy now) {
    total =
        IntStream.range(0, load.length).mapToLong(block -> priceAt(block, now.siteOf(block))).sum();
  }

  private long priceAt(int block, int site) {
    return load[block] * slowdown[site] >> BITS;
  }

  @Override
  public long total() {
    return total;
  }

  @Override
  public long delta(Move move) {
    lastDelta = 0;
    for (int i = 0; i < move.size(); i++) {
      lastDelta += priceAt(move.block(i), move.to(i)) - priceAt(move.block(i), move.from(i));
    }
    return lastDelta;
  }

  @Override
  public void commit(Move move) {
    total += lastDelta;
  }
}
