package org.kilneda.formats.variation;

import java.util.List;
import java.util.Optional;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.model.variation.Element;
import org.kilneda.model.variation.Falloff;

/** The sections and keys of a variation file, declared once for its reader and its editor. */
public final class VariationKeys {
  public static final String MAP_SECTION = "[speed-map]";

  private static final String SOURCE_PREFIX = "[source ";

  /** A greater sigma would make negative delays common. */
  static final OptionType<Double> SIGMA = new OptionType.Real(0, 0.5);

  static final OptionType.Choice<Element> KINDS = new OptionType.Choice<>(Element.VALUES);
  static final String SENSITIVITY_PREFIX = "sensitivity.";

  static final Option<Integer> CELL =
      Option.of(
          "cell",
          new OptionType.WholeNumber(1, 10_000),
          5,
          "The side of a cell of the correlation grid, in tiles.");

  static final Option<Double> GLOBAL =
      Option.of("global", SIGMA, 0.0, "The relative sigma that a whole chip shares.");
  static final Option<Double> SPATIAL =
      Option.of("spatial", SIGMA, 0.0, "The relative sigma that neighbours share.");
  static final Option<Double> LOCAL =
      Option.of("local", SIGMA, 0.0, "The relative sigma that each element has to itself.");
  static final Option<Falloff> CORRELATION =
      Option.of(
          "correlation",
          new OptionType.Choice<>(Falloff.VALUES),
          Falloff.EXPONENTIAL,
          "How the correlation of the spatial part falls with distance.");
  static final Option<Double> LENGTH =
      Option.of(
          "length",
          new OptionType.Real(0.001, 1e6),
          8.686,
          "The distance in tiles at which it has fallen to 1/e, or linearly to the floor.");
  static final Option<Double> FLOOR =
      Option.of("floor", new OptionType.Real(0, 1), 0.0, "The correlation that is left far away.");

  static final Option<String> FILE =
      Option.optional(
          "file", new OptionType.Name(), "A table of x, y and slowdown, in place of the profile.");
  static final Option<Double> SLOWDOWN =
      Option.of(
          "slowdown",
          new OptionType.Real(-0.9, 0.9),
          0.1,
          "The relative extra delay at the peak of the profile.");
  static final Option<Double> WEIGHT =
      Option.of(
          "x-weight",
          new OptionType.Real(0, 1),
          0.5,
          "The share of the profile that depends on x.");
  static final Option<Integer> X_POWER =
      Option.of("x-power", new OptionType.WholeNumber(1, 16), 4, "The exponent of x.");
  static final Option<Integer> Y_POWER =
      Option.of("y-power", new OptionType.WholeNumber(1, 16), 4, "The exponent of y.");

  private VariationKeys() {}

  /** Returns the heading of a source's section. */
  public static String sectionOf(String source) {
    return SOURCE_PREFIX + source + "]";
  }

  /** Returns the name of the source that a heading starts, if it starts one. */
  public static Optional<String> sourceOf(String section) {
    return section.startsWith(SOURCE_PREFIX) && section.endsWith("]")
        ? Optional.of(section.substring(SOURCE_PREFIX.length(), section.length() - 1).strip())
            .filter(name -> !name.isEmpty())
        : Optional.empty();
  }

  /** Returns the keys above the first section, but for the version. */
  public static List<Option<?>> ofGrid() {
    return List.of(CELL);
  }

  /** Returns the keys of a source, but for its sensitivities. */
  public static List<Option<?>> ofSource() {
    return List.of(GLOBAL, SPATIAL, LOCAL, CORRELATION, LENGTH, FLOOR);
  }

  public static List<Option<?>> sensitivities() {
    return Element.VALUES.stream().<Option<?>>map(VariationKeys::sensitivityOf).toList();
  }

  public static List<Option<?>> ofMap() {
    return List.of(FILE, SLOWDOWN, WEIGHT, X_POWER, Y_POWER);
  }

  static Option<Double> sensitivityOf(Element kind) {
    return Option.of(
        SENSITIVITY_PREFIX + KINDS.format(kind),
        new OptionType.Real(-10, 10),
        1.0,
        "The relative change of such a delay for a relative change of the source.");
  }
}
