package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.kilneda.core.circuit.Circuit;

/**
 * The {@code _reg} by which synthesis tools name the flip-flop of a variable, as in {@code
 * count_reg[3]}. A flip-flop here has the name of its net. Where that is not the variable's, an
 * alias of the net with this suffix keeps the variable's name.
 */
public final class RegisterNames {
  /** The last {@code _reg} that ends a name or a pattern, but for bits and wildcards. */
  private static final Pattern SUFFIX = Pattern.compile("_reg(?=[*?]*+(\\\\*+\\[[^./|]*+)?$)");

  private static final Pattern BITS = Pattern.compile("(\\[-?\\d+])*+$");

  private RegisterNames() {}

  public static String withSuffix(String variable) {
    return BITS.matcher(variable).replaceFirst("_reg$0");
  }

  static String withoutSuffix(String written) {
    return SUFFIX.matcher(written).replaceFirst("");
  }

  /** Returns, by flip-flop, the variables that aliases say it holds. */
  static Map<Integer, List<String>> declaredIn(Circuit circuit) {
    Map<Integer, List<String>> declared = new HashMap<>();
    circuit
        .netAliases()
        .forEach(
            (alias, net) -> {
              int atom = circuit.atomOf(circuit.driver(net));
              if (circuit.model(atom).isFlipFlop() && SUFFIX.matcher(alias).find()) {
                declared.computeIfAbsent(atom, any -> new ArrayList<>()).add(withoutSuffix(alias));
              }
            });
    return declared;
  }
}
