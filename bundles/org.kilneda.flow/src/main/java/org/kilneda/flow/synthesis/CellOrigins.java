package org.kilneda.flow.synthesis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.yosys.YosysModule;

/**
 * Finds a line of Verilog for every cell. Yosys knows those of flip-flops and hard blocks, but ABC
 * forgets those of logic. Such a cell takes the line of the wire that it drives, else that of the
 * nearest placed cell that it feeds, else that of the top module.
 */
final class CellOrigins {
  private CellOrigins() {}

  /** Returns a location for each cell, in the order of the cells. */
  static List<Location> of(YosysModule design, List<YosysModule.Cell> memories) {
    List<YosysModule.Cell> cells = design.cells();
    Map<Integer, Integer> drivers = drivers(cells);
    Location[] origins =
        cells.stream().map(cell -> ownOrigin(cell, memories)).toArray(Location[]::new);
    for (YosysModule.Signal wire : design.wires()) {
      offer(wire.location(), wire.bits(), drivers, origins);
    }
    Deque<Integer> placed = new ArrayDeque<>();
    for (int cell = 0; cell < origins.length; cell++) {
      if (origins[cell].line() > 0) {
        placed.add(cell);
      }
    }
    while (!placed.isEmpty()) {
      int cell = placed.remove();
      for (List<Integer> bits : cells.get(cell).connections().values()) {
        placed.addAll(offer(origins[cell], bits, drivers, origins));
      }
    }
    return Arrays.stream(origins).map(at -> at.line() > 0 ? at : design.location()).toList();
  }

  private static Location ownOrigin(YosysModule.Cell cell, List<YosysModule.Cell> memories) {
    return memories.stream().filter(cell::isSliceOf).findFirst().orElse(cell).location();
  }

  private static Map<Integer, Integer> drivers(List<YosysModule.Cell> cells) {
    Map<Integer, Integer> drivers = new HashMap<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      for (String port : cells.get(cell).outputs()) {
        for (int bit : cells.get(cell).connections().get(port)) {
          drivers.put(bit, cell);
        }
      }
    }
    return drivers;
  }

  /** Gives a location to those drivers of some bits that have none, and returns them. */
  private static List<Integer> offer(
      Location location, List<Integer> bits, Map<Integer, Integer> drivers, Location[] origins) {
    List<Integer> takers = new ArrayList<>();
    for (int bit : bits) {
      Integer driver = drivers.get(bit);
      if (driver != null && origins[driver].line() == 0 && location.line() > 0) {
        origins[driver] = location;
        takers.add(driver);
      }
    }
    return takers;
  }
}
