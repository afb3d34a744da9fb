package org.kilneda.place.kernel;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Sites;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.core.placement.BoundingBoxCost;

/**
 * The {@link BoundingBoxCost} of a placement, in units of 1 / {@value #UNIT}.
 *
 * <p>Each net keeps its bounding box and the <em>runner-up</em> on each of the four sides. The box
 * without any one block follows from those two, so a move is priced in a few instructions a net,
 * whatever the net's size, with no branch and no look at its other blocks. Only a move that is made
 * walks a net, and only if the block was among the two outermost.
 */
public final class WirelengthCost implements CostTerm {
  /** The cost of one tile of a net whose crossing factor is 1. */
  public static final int UNIT = 1 << 10;

  // A net's record, which fills half a cache line.
  private static final int STRIDE = 4;
  private static final int BOX = 0;
  private static final int RUNNER_UP = 1;
  private static final int WEIGHT = 2;

  /**
   * The move that last met the net, above the change in half-perimeter that it counted or, in a
   * move of many blocks, how many more than one are on the net.
   */
  private static final int VISIT = 3;

  /** From this many blocks on, looking for a tie is likely to be quicker than a whole walk. */
  private static final int LARGE_NET = 48;

  private final long[] records;
  private final Rows blockNets;
  private final Rows netBlocks;
  private final long[] siteCorners;
  private final long[] blockCorners;

  // For a move of many blocks: its nets, and by net the boxes of where they were and where they go.
  private final IntList groupNets = new IntList();
  private long[] vacated;
  private long[] entered;

  private long total;
  private int visit;
  private long lastDelta;

  /** Starts from a device on which every block is placed. */
  public WirelengthCost(Occupancy occupancy) {
    this(occupancy, occupancy.nets()::costFactor);
  }

  /**
   * Takes each net's crossing factor from elsewhere than its number of terminals. Nets with none
   * cost no time.
   */
  public WirelengthCost(Occupancy occupancy, IntToDoubleFunction crossingFactor) {
    Connectivity netlist = occupancy.nets();
    Sites sites = occupancy.sites();
    siteCorners = new long[sites.count()];
    Arrays.setAll(siteCorners, site -> PackedBoxes.of(sites.x(site), sites.y(site)));
    blockCorners = new long[netlist.blockCount()];

    records = new long[STRIDE * netlist.netCount()];

    for (int net = 0; net < netlist.netCount(); net++) {
      if (!netlist.isGlobal(net)) {
        records[STRIDE * net + WEIGHT] = Math.round(UNIT * crossingFactor.applyAsDouble(net));
      }
    }
    Incidence incidence = Incidence.of(netlist, net -> records[STRIDE * net + WEIGHT] > 0);
    blockNets = incidence.blockNets();
    netBlocks = incidence.netBlocks();
    resync(occupancy);
  }

  private WirelengthCost(WirelengthCost other) {
    records = other.records.clone();
    blockNets = other.blockNets;
    netBlocks = other.netBlocks;
    siteCorners = other.siteCorners;
    blockCorners = other.blockCorners.clone();
    total = other.total;
    visit = other.visit;
  }

  @Override
  public WirelengthCost fork() {
    return new WirelengthCost(this);
  }

  @Override
  public void resync(Occupancy occupancy) {
    Arrays.setAll(blockCorners, block -> siteCorners[occupancy.siteOf(block)]);
    total = 0;
    for (int net = 0; net < netBlocks.rowCount(); net++) {
      recompute(net);
      total +=
          records[STRIDE * net + WEIGHT] * PackedBoxes.halfPerimeter(records[STRIDE * net + BOX]);
    }
  }

  @Override
  public long total() {
    return total;
  }

  @Override
  public long delta(Move move) {
    visit++;
    if (visit == 0) {
      for (int at = VISIT; at < records.length; at += STRIDE) {
        records[at] = 0;
      }
      visit++;
    }
    lastDelta = move.size() == 1 || move.isSwap() ? simpleDelta(move) : groupDelta(move);
    return lastDelta;
  }

  private long simpleDelta(Move move) {
    long delta = 0;
    for (int i = 0; i < move.size(); i++) {
      delta += blockDelta(move.block(i), siteCorners[move.to(i)]);
    }
    return delta;
  }

  private long blockDelta(int block, long to) {
    long from = blockCorners[block];
    long[] nets = records;
    long stamp = (long) visit << 32;
    long delta = 0;
    for (int i = blockNets.start(block), end = blockNets.end(block); i < end; i++) {
      int at = STRIDE * blockNets.item(i);
      long box = nets[at + BOX];
      long without = PackedBoxes.select(PackedBoxes.atLeast(from, box), nets[at + RUNNER_UP], box);
      int change =
          PackedBoxes.halfPerimeter(PackedBoxes.max(without, to)) - PackedBoxes.halfPerimeter(box);
      // A net on both blocks of a swap keeps its box: take back what the first block counted.
      long seen = nets[at + VISIT];
      int shared = (int) (((seen ^ stamp) >>> 32) - 1 >> 63);
      change ^= (change ^ -(int) seen) & shared;
      nets[at + VISIT] = stamp | change & 0xFFFF_FFFFL;
      delta += nets[at + WEIGHT] * change;
    }
    return delta;
  }

  /** Prices a move of many blocks: gathers what each net loses and gains, then sizes it once. */
  private long groupDelta(Move move) {
    if (vacated == null) {
      vacated = new long[netBlocks.rowCount()];
      entered = new long[netBlocks.rowCount()];
    }
    for (int i = 0; i < move.size(); i++) {
      int block = move.block(i);
      long to = siteCorners[move.to(i)];
      for (int at = blockNets.start(block); at < blockNets.end(block); at++) {
        gather(blockNets.item(at), blockCorners[block], to);
      }
      blockCorners[block] = to;
    }
    long delta = 0;
    while (!groupNets.isEmpty()) {
      int net = groupNets.removeLast();
      long box = records[STRIDE * net + BOX];
      int change = PackedBoxes.halfPerimeter(groupBox(net, box)) - PackedBoxes.halfPerimeter(box);
      delta += records[STRIDE * net + WEIGHT] * change;
    }
    for (int i = 0; i < move.size(); i++) {
      blockCorners[move.block(i)] = siteCorners[move.from(i)];
    }
    return delta;
  }

  private void gather(int net, long from, long to) {
    int at = STRIDE * net + VISIT;
    if ((int) (records[at] >>> 32) != visit) {
      records[at] = (long) visit << 32;
      groupNets.add(net);
      vacated[net] = from;
      entered[net] = to;
    } else {
      records[at]++;
      vacated[net] = PackedBoxes.max(vacated[net], from);
      entered[net] = PackedBoxes.max(entered[net], to);
    }
  }

  private long groupBox(int net, long box) {
    long shrinking =
        PackedBoxes.atLeast(vacated[net], box) & ~PackedBoxes.atLeast(entered[net], box);
    boolean oneBlockMoves = (int) records[STRIDE * net + VISIT] == 0;
    if (shrinking == 0 || oneBlockMoves) {
      long without = PackedBoxes.select(shrinking, records[STRIDE * net + RUNNER_UP], box);
      return PackedBoxes.max(without, entered[net]);
    }
    long found = PackedBoxes.select(shrinking, 0, PackedBoxes.max(box, entered[net]));
    for (int i = netBlocks.start(net), end = netBlocks.end(net); i < end; i++) {
      found = PackedBoxes.max(found, blockCorners[netBlocks.item(i)]);
      if ((shrinking & ~PackedBoxes.atLeast(found, box)) == 0) {
        break;
      }
    }
    return found;
  }

  @Override
  public void commit(Move move) {
    total += lastDelta;
    for (int i = 0; i < move.size(); i++) {
      moveBlock(move.block(i), siteCorners[move.to(i)]);
    }
  }

  private void moveBlock(int block, long to) {
    long from = blockCorners[block];
    blockCorners[block] = to;
    for (int i = blockNets.start(block), end = blockNets.end(block); i < end; i++) {
      int net = blockNets.item(i);
      long box = records[STRIDE * net + BOX];
      long runnerUp = records[STRIDE * net + RUNNER_UP];
      // The third block on a side matters only if this one drops behind the runner-up there.
      long doubtful = PackedBoxes.atLeast(from, runnerUp) & ~PackedBoxes.atLeast(to, runnerUp);
      if (doubtful != 0 && (netBlocks.size(net) < LARGE_NET || !isTied(net, runnerUp, doubtful))) {
        recompute(net);
      } else {
        long without = PackedBoxes.select(PackedBoxes.atLeast(from, box), runnerUp, box);
        long leading = PackedBoxes.atLeast(to, without);
        records[STRIDE * net + BOX] = PackedBoxes.select(leading, to, without);
        records[STRIDE * net + RUNNER_UP] =
            PackedBoxes.max(runnerUp, PackedBoxes.select(leading, without, to));
      }
    }
  }

  /**
   * Returns whether two blocks still reach a line on each of some sides, as is usual at the rim.
   */
  private boolean isTied(int net, long line, long sides) {
    long once = 0;
    long twice = 0;
    for (int i = netBlocks.start(net), end = netBlocks.end(net); i < end && twice != sides; i++) {
      long reached = PackedBoxes.atLeast(blockCorners[netBlocks.item(i)], line) & sides;
      twice |= once & reached;
      once |= reached;
    }
    return twice == sides;
  }

  private void recompute(int net) {
    long box = 0;
    long runnerUp = 0;
    for (int i = netBlocks.start(net), end = netBlocks.end(net); i < end; i++) {
      long corners = blockCorners[netBlocks.item(i)];
      long leading = PackedBoxes.atLeast(corners, box);
      runnerUp = PackedBoxes.max(runnerUp, PackedBoxes.select(leading, box, corners));
      box = PackedBoxes.select(leading, corners, box);
    }
    records[STRIDE * net + BOX] = box;
    records[STRIDE * net + RUNNER_UP] = runnerUp;
  }
}
