package org.kilneda.flow.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kilneda.formats.yosys.YosysModule;

/**
 * Finds the variable that each flip-flop holds. Its wire may have other names too, and ends up
 * behind a gate where a reset or a level is made of logic; but the cell keeps its name.
 */
final class RegisterVariables {
  private RegisterVariables() {}

  /**
   * Returns the names of the variables by cell, with several where equal registers were merged.
   *
   * @param registers the flip-flops and the wires, before they are fitted to the architecture
   * @param variables the names of the wires that are declared as registers, and of the memories
   */
  static Map<String, List<String>> of(YosysModule registers, Set<String> variables) {
    Map<Integer, List<String>> byBit = new HashMap<>();
    for (YosysModule.Signal wire : NetNames.declaredWires(registers)) {
      // The wire of a word in a memory of flip-flops has the word's index.
      if (variables.contains(wire.name())
          || variables.contains(wire.name().replaceFirst("\\[-?\\d+]$", ""))) {
        for (int i = 0; i < wire.bits().size(); i++) {
          byBit.computeIfAbsent(wire.bits().get(i), any -> new ArrayList<>()).add(wire.nameOf(i));
        }
      }
    }
    Map<String, List<String>> byCell = new HashMap<>();
    for (YosysModule.Cell cell : registers.cells()) {
      if (byBit.containsKey(cell.bit("Q"))) {
        byCell.put(cell.name(), byBit.get(cell.bit("Q")));
      }
    }
    return byCell;
  }
}
