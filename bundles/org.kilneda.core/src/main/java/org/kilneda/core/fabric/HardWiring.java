package org.kilneda.core.fabric;

import java.util.List;

/**
 * A strategy that chooses where hard-wired junctions replace the programmable switches of switch
 * boxes.
 */
@FunctionalInterface
public interface HardWiring {
  /**
   * Where four wires of one track end in a switch box.
   *
   * @param length that of the track's wires, and so the distance to its next points
   * @param wires the graph's nodes, by {@link Side}
   */
  record Point(int x, int y, int track, int length, int[] wires) {}

  /**
   * Returns a junction for each of a device's points, which come row by row. They must close no
   * loop.
   */
  Junction[] choose(List<Point> points);
}
