package org.kilneda.flow.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kilneda.formats.yosys.YosysModule;

/**
 * Finds the variable that each flip-flop of a mapped design holds.
 *
 * <p>A register with an asynchronous reset becomes a flip-flop with a multiplexer behind it, and
 * the variable's wire is then the multiplexer's. So the script first names each such flip-flop
 * after its wire, and afterwards its new output after the flip-flop.
 */
final class RegisterVariables {
  /** Is in the name of each wire that the script has named. */
  static final String MARK = "$held";

  private RegisterVariables() {}

  /**
   * Returns the variables by the bit of the mapped design that holds them.
   *
   * @param words the design before mapping
   * @param registers the names of the wires that are declared as registers
   */
  static Map<Integer, List<String>> of(YosysModule words, YosysModule bits, Set<String> registers) {
    Map<Integer, List<String>> declared = declaredIn(words, registers);
    Map<String, List<String>> byMarkedWire = new HashMap<>();
    for (YosysModule.Signal wire : words.wires()) {
      for (int i = 0; i < wire.bits().size(); i++) {
        String bit = wire.bits().size() == 1 ? "" : "[" + i + "]";
        byMarkedWire.put(
            wire.name() + bit + MARK + "_Q", declared.getOrDefault(wire.bits().get(i), List.of()));
      }
    }
    Map<Integer, List<String>> variables = declaredIn(bits, registers);
    for (YosysModule.Signal wire : bits.wires()) {
      for (String variable : byMarkedWire.getOrDefault(wire.name(), List.of())) {
        variables.computeIfAbsent(wire.bits().get(0), any -> new ArrayList<>()).add(variable);
      }
    }
    return variables;
  }

  private static Map<Integer, List<String>> declaredIn(YosysModule design, Set<String> registers) {
    Map<Integer, List<String>> byBit = new LinkedHashMap<>();
    for (YosysModule.Signal wire : design.wires()) {
      for (int i = 0; registers.contains(wire.name()) && i < wire.bits().size(); i++) {
        byBit.computeIfAbsent(wire.bits().get(i), any -> new ArrayList<>()).add(wire.nameOf(i));
      }
    }
    return byBit;
  }
}
