package org.kilneda.formats.sdc;

import java.util.regex.Pattern;
import org.kilneda.core.circuit.AtomAlias;
import org.kilneda.core.circuit.Circuit;

/**
 * The {@code _reg} by which synthesis tools name the flip-flop of a variable, as in {@code
 * count_reg[3]}. A flip-flop here has the name of its variable, without the suffix.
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

  /**
   * Returns whether synthesis has added the suffix to a cell's name, as a port has that without.
   */
  static boolean hasAddedSuffix(Circuit circuit, int atom) {
    String name = circuit.atomName(atom);
    String variable = withoutSuffix(name);
    return !variable.equals(name)
        && circuit.model(atom).isFlipFlop()
        && circuit.netAliases().containsKey(variable + AtomAlias.REGISTER_MARK);
  }
}
