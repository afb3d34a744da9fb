package org.kilneda.place.classic.force;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Sites;
import org.kilneda.place.classic.internal.IndexSort;
import org.kilneda.place.classic.internal.NeighbourPlacer;
import org.kilneda.place.compose.Board;
import org.kilneda.place.construct.Targets;
import org.kilneda.place.kernel.Occupancy;

/**
 * Places the pads around the rim, on the side that their angle in the force-directed layout points
 * to. What a side has no room for goes on to the next. Each side's pads sit about its middle, in
 * the order of their neighbours.
 */
final class PadRing {
  private static final int SIDES = 4;

  private PadRing() {}

  /** Sets the targets of the pads, given those of the logic. */
  static void seat(Board board, Points layout, Targets targets) {
    Occupancy occupancy = board.occupancy();
    BitSet[] usable = occupancy.usableSites();
    for (int type = 0; type < usable.length; type++) {
      int wanted = type;
      int[] pads =
          IntStream.range(0, layout.count())
              .filter(block -> occupancy.isPad(block) && occupancy.typeOf(block) == wanted)
              .toArray();
      if (pads.length > 0) {
        seat(board, pads, usable[type].stream().toArray(), layout, targets);
      }
    }
  }

  private static void seat(Board board, int[] pads, int[] usable, Points layout, Targets targets) {
    Sites sites = board.occupancy().sites();
    double width = sites.device().width() - 1;
    double height = sites.device().height() - 1;
    Rows sides =
        Rows.groupBy(
            Arrays.stream(usable)
                .map(
                    site -> (int) turnOf(sites.x(site) / width - 0.5, sites.y(site) / height - 0.5))
                .toArray(),
            SIDES);
    double x = Arrays.stream(pads).mapToDouble(pad -> layout.x()[pad]).average().orElseThrow();
    double y = Arrays.stream(pads).mapToDouble(pad -> layout.y()[pad]).average().orElseThrow();
    IntToDoubleFunction turn = pad -> turnOf(layout.x()[pad] - x, layout.y()[pad] - y);
    int[] order = IndexSort.of(Arrays.stream(pads), turn);
    int[] loads = new int[SIDES];
    Arrays.stream(pads).forEach(pad -> loads[(int) turn.applyAsDouble(pad)]++);
    pushOverflow(loads, IntStream.range(0, SIDES).map(sides::size).toArray());
    for (int pad : pads) {
      NeighbourPlacer.follow(
          pad, board.incidence(), block -> !board.occupancy().isPad(block), targets);
    }
    for (int side = 0, first = 0; side < SIDES; first += loads[side++]) {
      float[] along = side % 2 == 0 ? targets.x() : targets.y();
      int[] own = IndexSort.of(Arrays.stream(order, first, first + loads[side]), pad -> along[pad]);
      // Sites are numbered by x and then by y, and so lie in order along any side.
      int start = sides.start(side) + (sides.size(side) - own.length) / 2;
      for (int i = 0; i < own.length; i++) {
        int site = usable[sides.item(start + i)];
        targets.x()[own[i]] = sites.x(site);
        targets.y()[own[i]] = sites.y(site);
      }
    }
  }

  /** Returns the quarter turns, clockwise from the upper left corner, to a direction. */
  private static double turnOf(double dx, double dy) {
    return (0.75 * Math.PI - StrictMath.atan2(dy, dx) + 2 * Math.PI) / (Math.PI / 2) % SIDES;
  }

  /** Pushes what is too much clockwise to the last side, and then back. */
  static void pushOverflow(int[] loads, int[] capacities) {
    for (int step = 0; step < 2 * (SIDES - 1); step++) {
      int from = step < SIDES - 1 ? step : 2 * (SIDES - 1) - step;
      int excess = Math.max(0, loads[from] - capacities[from]);
      loads[from] -= excess;
      loads[step < SIDES - 1 ? from + 1 : from - 1] += excess;
    }
  }
}
