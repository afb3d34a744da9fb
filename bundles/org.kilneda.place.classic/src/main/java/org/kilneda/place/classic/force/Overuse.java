package org.kilneda.place.classic.force;

import java.util.Arrays;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.place.kernel.Occupancy;

/**
 * Feld's estimate of congestion. Each connection takes a shortest path from tile to tile, and where
 * it has a choice, the step that fewer have taken before it. Connections go in the order of their
 * nets.
 */
public final class Overuse {
  private final int height;

  /** By tile: the connections that pass to the right of it, and those that pass above it. */
  private final int[] loads;

  public Overuse(Occupancy occupancy) {
    Connectivity nets = occupancy.nets();
    height = occupancy.sites().device().height();
    loads = new int[2 * occupancy.sites().device().width() * height];
    for (int terminal = 0; terminal < nets.terminalCount(); terminal++) {
      int source = nets.blockOf(nets.driver(nets.netOf(terminal)));
      int sink = nets.blockOf(terminal);
      if (!nets.isIdeal(terminal)) {
        trace(occupancy.x(sink), occupancy.y(sink), occupancy.x(source), occupancy.y(source));
      }
    }
  }

  private void trace(int fromX, int fromY, int toX, int toY) {
    for (int x = fromX, y = fromY; x != toX || y != toY; ) {
      int across = 2 * ((x > toX ? x - 1 : x) * height + y);
      int along = 2 * (x * height + (y > toY ? y - 1 : y)) + 1;
      if (y == toY || x != toX && loads[across] <= loads[along]) {
        loads[across]++;
        x += Integer.signum(toX - x);
      } else {
        loads[along]++;
        y += Integer.signum(toY - y);
      }
    }
  }

  /** Returns the sum of what the steps carry beyond a capacity. */
  public long above(int tracks) {
    return Arrays.stream(loads).mapToLong(load -> Math.max(0, load - tracks)).sum();
  }

  /** Returns the mean load of the steps that are taken at all, but at least 1. */
  int meanLoad() {
    return (int) Math.ceil(Arrays.stream(loads).filter(load -> load > 0).average().orElse(1));
  }
}
