package org.kilneda.explore.patterns;

import java.util.List;
import java.util.Optional;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.HardWiring;
import org.kilneda.core.option.Condition;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.core.option.Shares;
import org.kilneda.core.option.Work;

/** The options of hard-wired patterns. */
public final class PatternOptions {
  /** How junctions are laid out. */
  public enum Layout {
    SCATTERED,
    TILED
  }

  public static final Option<Double> SHARE =
      Option.of(
              "harp.share",
              new OptionType.Real(0, 0.7),
              0.0,
              "The share of the points where four wires end in a switch box that fixed metal"
                  + " joins.")
          .onlyWith(Work.GENERATED_GRAPH);
  private static final Condition HARD_WIRED =
      Condition.when(options -> options.get(SHARE) > 0, "nothing is hard-wired", "Set harp.share")
          .and(Work.GENERATED_GRAPH);

  public static final Option<Layout> LAYOUT =
      Option.of(
              "harp.layout",
              new OptionType.Choice<>(List.of(Layout.values())),
              Layout.SCATTERED,
              "Scatter the hard-wired points, or repeat a block of four switch boxes.")
          .onlyWith(HARD_WIRED);

  private static final Shares.Type SHAPES =
      new Shares.Type(
          "straight|corner|tee",
          "straight, corner and tee with weights, such as straight:1+corner:1");

  public static final Option<Shares> MIX =
      Option.of(
              "harp.mix",
              SHAPES,
              SHAPES.parse("straight:41+corner:42+tee:17").orElseThrow(),
              "The shapes of the hard-wired points.")
          .onlyWith(HARD_WIRED);
  public static final Option<Boolean> CENSUS =
      Option.of(
              "report.patterns",
              new OptionType.Toggle(),
              false,
              "Whether to count the shapes in which routes pass through switch boxes.")
          .onlyWith(Work.HAS_ROUTING);

  /** Those that change the fabric. */
  public static final List<Option<?>> OF_FABRIC = List.of(SHARE, LAYOUT, MIX);

  private PatternOptions() {}

  /**
   * Returns the hard-wiring that some options ask for.
   *
   * @throws InputException if the fabric cannot have it
   */
  public static Optional<HardWiring> hardWiringOf(Options options, Fabric fabric) {
    double share = options.get(SHARE);
    if (share == 0) {
      return Optional.empty();
    }
    if (fabric.isUnidirectional() || fabric.switchBox() != Fabric.SwitchBox.SUBSET) {
      throw new InputException(
          "harp.fabric",
          fabric.source().at(0),
          "hard-wired patterns need bidirectional wires and subset switch boxes",
          "Use such an architecture: classic, or island with arch.bidirectional=on.");
    }
    if (options.get(LAYOUT) == Layout.TILED && share > 0.5) {
      throw new InputException(
          "harp.share",
          Location.NONE,
          "a tiled layout can hard-wire half of the points at most",
          "Lower harp.share, or set harp.layout=scattered.");
    }
    return Optional.of(
        options.get(LAYOUT) == Layout.TILED
            ? new TiledPatterns(share, options.get(MIX))
            : new ScatteredPatterns(share, options.get(MIX)));
  }
}
