package org.kilneda.formats.sdc;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
   * Returns whether synthesis has added the suffix to a flip-flop's name. It does so if the
   * variable is a port, whose name goes to the logic that the same statement has put behind the
   * flip-flop.
   */
  static boolean hasAddedSuffix(Circuit circuit, int atom) {
    String name = circuit.atomName(atom);
    if (!circuit.isSynthesized() || !circuit.model(atom).isFlipFlop() || !name.contains("_reg")) {
      return false;
    }
    String variable = withoutSuffix(name);
    return IntStream.range(circuit.firstPin(atom), circuit.endPin(atom))
        .filter(circuit::isDriver)
        .map(circuit::netOf)
        .flatMap(
            net ->
                IntStream.range(0, circuit.sinkCount(net))
                    .map(i -> circuit.atomOf(circuit.sink(net, i))))
        .anyMatch(
            gate ->
                gate != atom
                    && circuit.atomName(gate).equals(variable)
                    && circuit.location(gate).equals(circuit.location(atom)));
  }
}
