package org.kilneda.flow.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kilneda.flow.internal.blocks.HardBlocks;
import org.kilneda.flow.internal.blocks.RamModel;
import org.kilneda.formats.yosys.YosysModule;
import org.kilneda.formats.yosys.YosysModule.Cell;

/** Cuts each instance of a RAM of one-bit cells into a cell for each bit that is read. */
final class RamSlices {
  private RamSlices() {}

  static YosysModule of(YosysModule design, HardBlocks blocks) {
    Map<String, RamModel> rams = new HashMap<>();
    blocks.rams().forEach(ram -> rams.put(ram.model().name(), ram));
    List<Cell> cells = new ArrayList<>();
    for (Cell cell : design.cells()) {
      RamModel ram = rams.get(cell.type());
      int width =
          ram != null && ram.isSliced() ? RamInstances.widest(cell, cell.outputs().stream()) : 1;
      for (int bit = 0; bit < width; bit++) {
        cells.add(width == 1 ? cell : sliceOf(cell, ram, bit));
      }
    }
    return new YosysModule(design.name(), design.location(), design.ports(), design.wires(), cells);
  }

  private static Cell sliceOf(Cell whole, RamModel ram, int bit) {
    Map<String, List<Integer>> connections = new LinkedHashMap<>(whole.connections());
    ram.ports().stream()
        .flatMap(port -> Stream.concat(port.writeData().stream(), port.readData().stream()))
        .forEach(
            pin ->
                connections.computeIfPresent(
                    ram.model().port(pin.port()).name(),
                    (port, bits) -> bit < bits.size() ? List.of(bits.get(bit)) : null));
    return whole.rewired(whole.name() + "[" + bit + "]", connections);
  }
}
