package org.kilneda.place.kernel;

import java.util.SplittableRandom;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.place.PlaceOptions;

/**
 * Aims moves where a block's connections want it, after Vorwerk, Kennings and Greene (FPL 2007): at
 * the median or the centroid of its neighbours, at one neighbour, or along a critical connection.
 *
 * <p>Median and centroid are those of three neighbours drawn at random. That costs the same for a
 * block with any number of pins, and gives the variety that a repeated move would lack.
 */
public final class DirectedMoves {

  /** Stands for a move that is not aimed. */
  static final int NOWHERE = -1;

  /** The blocks of a larger net say little about where one of them belongs. */
  private static final int MAX_SINKS = 10;

  /** The shares of all moves that are of each kind; the rest are not aimed. */
  public record Mix(double median, double centroid, double neighbour, double critical) {

    public static final Mix NONE = new Mix(0, 0, 0, 0);

    public Mix unlessOff(Options options) {
      return options.get(PlaceOptions.DIRECTED_MOVES) ? this : NONE;
    }
  }

  private final Mix mix;
  private final DelayCost delay;

  /** By block: the driver of each of its inputs, and the sinks of each of its outputs. */
  private final Rows neighbours;

  /** Takes the critical connections from a term, which is {@code null} if timing is ignored. */
  public DirectedMoves(Connectivity nets, DelayCost delay, Mix mix) {
    this.mix = mix;
    this.delay = delay;
    IntList from = new IntList();
    IntList to = new IntList();
    for (int net = 0; net < nets.netCount(); net++) {
      int driver = nets.driver(net);
      int sinks = nets.routedSinkCount(net) > MAX_SINKS ? 0 : nets.sinkCount(net);
      for (int sink = driver + 1; sink <= driver + sinks; sink++) {
        if (nets.isIdeal(sink)) {
          continue;
        }
        from.add(nets.blockOf(sink));
        to.add(nets.blockOf(driver));
        from.add(nets.blockOf(driver));
        to.add(nets.blockOf(sink));
      }
    }
    neighbours = Rows.of(from, to, nets.blockCount());
  }

  static int x(int aim) {
    return aim >>> 16;
  }

  static int y(int aim) {
    return aim & 0xFFFF;
  }

  /** Returns a position to try a block near, or {@link #NOWHERE}. */
  int aim(int block, Occupancy occupancy, SplittableRandom random) {
    double draw = random.nextDouble() - mix.critical;
    if (draw < 0) {
      int other = delay == null ? -1 : delay.criticalNeighbour(block, random.nextLong());
      return other < 0 ? NOWHERE : positionOf(other, occupancy);
    }
    if (draw >= mix.neighbour + mix.median + mix.centroid || neighbours.size(block) == 0) {
      return NOWHERE;
    }
    long bits = random.nextLong();
    int a = positionOf(neighbour(block, bits), occupancy);
    if (draw < mix.neighbour) {
      return a;
    }
    int b = positionOf(neighbour(block, bits >>> RandomFields.USED), occupancy);
    int c = positionOf(neighbour(block, bits >>> 2 * RandomFields.USED), occupancy);
    return draw < mix.neighbour + mix.median
        ? median(x(a), x(b), x(c)) << 16 | median(y(a), y(b), y(c))
        : (x(a) + x(b) + x(c) + 1) / 3 << 16 | (y(a) + y(b) + y(c) + 1) / 3;
  }

  private int neighbour(int block, long bits) {
    return neighbours.item(
        neighbours.start(block) + RandomFields.below(bits, neighbours.size(block)));
  }

  private static int positionOf(int block, Occupancy occupancy) {
    return occupancy.x(block) << 16 | occupancy.y(block);
  }

  private static int median(int a, int b, int c) {
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }
}
