package org.kilneda.place.kernel;

import java.util.Arrays;
import org.kilneda.core.device.Sites;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.place.DelayTable;

/**
 * The sum over connections of weight times estimated delay, in picoseconds over {@value #UNIT}.
 *
 * <p>Weights are rounded to integers, and a connection whose weight rounds to zero is left out.
 * Once criticalities are raised to a high power, that is most of them.
 */
public final class DelayCost implements CostTerm {
  /** What a weight of 1 is rounded to. */
  public static final int UNIT = 512;

  private final Connectivity netlist;

  /** The delay table for both signs of dx and dy: the index is a difference of two offsets. */
  private final int[] delayPs;

  private final int center;
  private final int[] siteOffset;
  private final int[] blockOffset;

  /** By block, pairs of a neighbour and a weight, from {@code firstLink} to {@code endLink}. */
  private final int[] links;

  private final int[] firstLink;
  private final int[] endLink;
  private long total;
  private long lastDelta;

  /** Starts from a device on which every block is placed, with all weights zero. */
  public DelayCost(Occupancy occupancy, DelayTable table) {
    netlist = occupancy.nets();
    Sites sites = occupancy.sites();
    int width = sites.device().width();
    int height = sites.device().height();
    int pitch = 2 * height - 1;
    center = (width - 1) * pitch + height - 1;
    delayPs = new int[2 * center + 1];
    for (int dx = 1 - width; dx < width; dx++) {
      for (int dy = 1 - height; dy < height; dy++) {
        delayPs[center + dx * pitch + dy] = Math.round(1000 * table.delayNs(dx, dy));
      }
    }
    siteOffset = new int[sites.count()];
    Arrays.setAll(siteOffset, site -> sites.x(site) * pitch + sites.y(site));
    blockOffset = new int[netlist.blockCount()];
    Arrays.setAll(blockOffset, block -> siteOffset[occupancy.siteOf(block)]);

    firstLink = new int[netlist.blockCount() + 1];
    for (int terminal = 0; terminal < netlist.terminalCount(); terminal++) {
      int net = netlist.netOf(terminal);
      int connections = terminal == netlist.driver(net) ? netlist.sinkCount(net) : 1;
      firstLink[netlist.blockOf(terminal) + 1] += 2 * connections;
    }
    for (int block = 0; block < netlist.blockCount(); block++) {
      firstLink[block + 1] += firstLink[block];
    }
    endLink = firstLink.clone();
    links = new int[firstLink[netlist.blockCount()]];
  }

  private DelayCost(DelayCost other) {
    netlist = other.netlist;
    delayPs = other.delayPs;
    center = other.center;
    siteOffset = other.siteOffset;
    blockOffset = other.blockOffset.clone();
    links = other.links;
    firstLink = other.firstLink;
    endLink = other.endLink;
    total = other.total;
  }

  /** The fork shares the weights, and is void once they change. */
  @Override
  public DelayCost fork() {
    return new DelayCost(this);
  }

  @Override
  public void resync(Occupancy occupancy) {
    Arrays.setAll(blockOffset, block -> siteOffset[occupancy.siteOf(block)]);
    long twice = 0;
    for (int block = 0; block < blockOffset.length; block++) {
      for (int i = firstLink[block]; i < endLink[block]; i += 2) {
        twice += (long) links[i + 1] * delayPs[center + blockOffset[block] - blockOffset[links[i]]];
      }
    }
    total = twice / 2;
  }

  /** Returns the block at the far end of the heavier of two of a block's connections, or -1. */
  int criticalNeighbour(int block, long bits) {
    int count = (endLink[block] - firstLink[block]) / 2;
    int one = firstLink[block] + 2 * RandomFields.below(bits, count);
    int other = firstLink[block] + 2 * RandomFields.below(bits >>> RandomFields.USED, count);
    return count == 0 ? -1 : links[links[one + 1] >= links[other + 1] ? one : other];
  }

  /** Sets the weight of the connection to each terminal, from 0 to 1. */
  public void reweigh(float[] weights) {
    System.arraycopy(firstLink, 0, endLink, 0, endLink.length);
    total = 0;
    for (int net = 0; net < netlist.netCount(); net++) {
      if (!netlist.isGlobal(net)) {
        linkNet(net, weights);
      }
    }
  }

  private void linkNet(int net, float[] weights) {
    int from = netlist.blockOf(netlist.driver(net));
    for (int sink = netlist.driver(net) + 1; sink < netlist.endTerminal(net); sink++) {
      int weight = (int) (UNIT * weights[sink] + 0.5f);
      int to = netlist.blockOf(sink);
      if (weight > 0 && to != from && !netlist.isIdeal(sink)) {
        link(from, to, weight);
        link(to, from, weight);
        total += (long) weight * delayPs[center + blockOffset[from] - blockOffset[to]];
      }
    }
  }

  private void link(int block, int neighbour, int weight) {
    links[endLink[block]++] = neighbour;
    links[endLink[block]++] = weight;
  }

  @Override
  public long total() {
    return total;
  }

  /** The blocks go one after another, so a connection between two of them telescopes. */
  @Override
  public long delta(Move move) {
    long delta = 0;
    for (int i = 0; i < move.size(); i++) {
      delta += shift(move.block(i), siteOffset[move.to(i)]);
    }
    for (int i = 0; i < move.size(); i++) {
      blockOffset[move.block(i)] = siteOffset[move.from(i)];
    }
    lastDelta = delta;
    return delta;
  }

  private long shift(int block, int offset) {
    int before = center + blockOffset[block];
    int after = center + offset;
    long delta = 0;
    for (int i = firstLink[block], end = endLink[block]; i < end; i += 2) {
      int other = blockOffset[links[i]];
      delta += (long) links[i + 1] * (delayPs[after - other] - delayPs[before - other]);
    }
    blockOffset[block] = offset;
    return delta;
  }

  @Override
  public void commit(Move move) {
    total += lastDelta;
    for (int i = 0; i < move.size(); i++) {
      blockOffset[move.block(i)] = siteOffset[move.to(i)];
    }
  }
}
