package org.kilneda.place.classic.construct;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Region;
import org.kilneda.place.kernel.CostTerm;
import org.kilneda.place.kernel.Incidence;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.Occupancy;

/**
 * How many of the nets of some blocks have pins on both sides of a line. Only those blocks may
 * move.
 */
final class CutCost implements CostTerm {
  private final Occupancy occupancy;
  private final Rows netBlocks;
  private final Rows blockNets;

  /** By block: the part of the device that it is known to lie in. */
  private final Region.Rectangle[] bounds;

  /** By net, for each side: its pins there. */
  private final int[] pins;

  private int[] blocks = {};
  private boolean inX;
  private int line;
  private long total;

  /** Starts with the logic anywhere, and all else where it is. */
  CutCost(Occupancy occupancy, Incidence incidence) {
    this.occupancy = occupancy;
    netBlocks = incidence.netBlocks();
    blockNets = incidence.blockNets();
    pins = new int[2 * netBlocks.rowCount()];
    bounds = new Region.Rectangle[occupancy.blockCount()];
    Arrays.setAll(bounds, block -> occupancy.sites().around(IntStream.of(occupancy.siteOf(block))));
  }

  void confine(int[] some, Region.Rectangle box) {
    Arrays.stream(some).forEach(block -> bounds[block] = box);
  }

  /** Turns to other blocks, and to the line above a column or a row. */
  void aim(int[] moving, boolean isVertical, int lastBelow) {
    blocks = moving;
    inX = isVertical;
    line = lastBelow;
    confine(moving, Region.EVERYWHERE.rectangles().get(0));
    resync(occupancy);
  }

  int sideOf(int site) {
    return (inX ? occupancy.sites().x(site) : occupancy.sites().y(site)) > line ? 1 : 0;
  }

  @Override
  public void resync(Occupancy ignored) {
    int[] nets =
        Arrays.stream(blocks)
            .flatMap(block -> Arrays.stream(blockNets.row(block)))
            .distinct()
            .toArray();
    total = 0;
    for (int net : nets) {
      pins[2 * net] = 0;
      pins[2 * net + 1] = 0;
      for (int i = netBlocks.start(net); i < netBlocks.end(net); i++) {
        Region.Rectangle box = bounds[netBlocks.item(i)];
        pins[2 * net] += (inX ? box.highX() : box.highY()) <= line ? 1 : 0;
        pins[2 * net + 1] += (inX ? box.lowX() : box.lowY()) > line ? 1 : 0;
      }
      total += cuts(net);
    }
    Arrays.stream(blocks).forEach(block -> count(block, occupancy.siteOf(block), 1));
  }

  private int cuts(int net) {
    return pins[2 * net] > 0 && pins[2 * net + 1] > 0 ? 1 : 0;
  }

  private void count(int block, int site, int change) {
    int side = sideOf(site);
    for (int i = blockNets.start(block); i < blockNets.end(block); i++) {
      int net = blockNets.item(i);
      total -= cuts(net);
      pins[2 * net + side] += change;
      total += cuts(net);
    }
  }

  @Override
  public long total() {
    return total;
  }

  @Override
  public long delta(Move move) {
    commit(move);
    long after = total;
    for (int i = 0; i < move.size(); i++) {
      count(move.block(i), move.to(i), -1);
      count(move.block(i), move.from(i), 1);
    }
    return after - total;
  }

  @Override
  public void commit(Move move) {
    for (int i = 0; i < move.size(); i++) {
      count(move.block(i), move.from(i), -1);
      count(move.block(i), move.to(i), 1);
    }
  }

  @Override
  public CostTerm fork() {
    throw new UnsupportedOperationException("a bisection is made on one thread");
  }
}
