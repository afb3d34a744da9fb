package org.kilneda.core.lowering.netlist;

import java.util.Collection;
import java.util.Locale;

/**
 * Advice, for error messages, on how to map away a cell that the architecture lacks. It knows
 * Yosys's cells by name.
 */
final class MappingAdvice {
  private MappingAdvice() {}

  static String forCell(String type, int lutSize, Collection<String> offered) {
    String toLuts = "\"abc -lut " + lutSize + "\"";
    if (!type.startsWith("$")) {
      return "Add a .model with its logic, or choose an architecture that has it. This one has "
          + (offered.isEmpty()
              ? "only LUTs and flip-flops."
              : "LUTs, flip-flops and " + String.join(", ", offered) + ".");
    }
    String lowerCase = type.toLowerCase(Locale.ROOT);
    if (lowerCase.contains("dff")) {
      return "Map it to a plain .latch and logic: in Yosys, run \"techmap; async2sync; dffunmap\""
          + " before "
          + toLuts
          + ".";
    }
    if (lowerCase.contains("latch")) {
      return "It is a level-sensitive latch, which often comes from a branch that does not assign"
          + " a signal. Assign it in every branch, or use a flip-flop.";
    }
    return "Map it to LUTs: in Yosys, run \"synth -flatten\" and "
        + toLuts
        + " before \"write_blif\".";
  }
}
