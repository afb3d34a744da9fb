package org.kilneda.explore.fabric;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.core.option.Shares;
import org.kilneda.core.option.Work;

/**
 * The parameters of a generated architecture.
 *
 * @param k the inputs of a LUT
 * @param n the LUTs of a cluster
 * @param i the inputs of a cluster
 * @param wires by length, or {@code long}
 */
public record Island(
    int k,
    int n,
    int i,
    double fcIn,
    double fcOut,
    int fs,
    Shares wires,
    boolean isBidirectional,
    Fabric.SwitchBox switchBox,
    int pads) {
  /** What the architecture is called where one is chosen. */
  public static final String NAME = "island";

  public static final Option<Integer> K =
      Option.of(
              "arch.k",
              new OptionType.WholeNumber(2, 12),
              6,
              "The inputs of a LUT. Any arch option chooses the island architecture in place of the"
                  + " default.")
          .labelled("LUT inputs (K)")
          .onlyWith(Work.GENERATED_ARCHITECTURE);
  public static final Option<Integer> N =
      Option.of(
              "arch.n",
              new OptionType.WholeNumber(1, 64),
              8,
              "The LUTs of a cluster, each with a flip-flop and an output.")
          .labelled("Cluster size (N)")
          .onlyWith(Work.GENERATED_ARCHITECTURE);
  public static final Option<Integer> I =
      Option.optional(
              "arch.i",
              new OptionType.WholeNumber(2, 768),
              "The inputs of a cluster. Unless set, K (N + 1) / 2.")
          .labelled("Cluster inputs (I)")
          .onlyWith(Work.GENERATED_ARCHITECTURE);
  public static final Option<Double> FC_IN =
      Option.of(
              "arch.fc-in",
              new OptionType.Real(0.01, 1),
              0.25,
              "The share of a channel's tracks that an input pin meets.")
          .labelled("Input flexibility (Fc in)")
          .onlyWith(Work.GENERATED_ARCHITECTURE);
  public static final Option<Double> FC_OUT =
      Option.of(
              "arch.fc-out",
              new OptionType.Real(0.01, 1),
              0.25,
              "The share of a channel's tracks that an output pin meets.")
          .labelled("Output flexibility (Fc out)")
          .onlyWith(Work.GENERATED_ARCHITECTURE);
  public static final Option<Integer> FS =
      Option.of(
              "arch.fs",
              new OptionType.WholeNumber(3, 30),
              3,
              "The wires that one can drive where it ends: a multiple of 3, and 3 if they are"
                  + " bidirectional.")
          .labelled("Switch flexibility (Fs)")
          .onlyWith(Work.GENERATED_ARCHITECTURE);
  public static final Option<Shares> WIRES =
      Option.of(
              "arch.wires",
              new Shares.Type(
                  "[1-9][0-9]?|long", "lengths with weights, such as 4 or 1:8+2:20+6:60+long:12"),
              new Shares(Map.of("1", 1.0)),
              "The lengths of the wires, in tiles.")
          .onlyWith(Work.GENERATED_ARCHITECTURE);
  public static final Option<Boolean> BIDIRECTIONAL =
      Option.of(
              "arch.bidirectional",
              new OptionType.Toggle(),
              false,
              "Whether wires have three-state drivers at both ends, rather than one multiplexer.")
          .onlyWith(Work.GENERATED_ARCHITECTURE);
  public static final Option<Fabric.SwitchBox> SWITCH_BOX =
      Option.optional(
              "arch.switch-box",
              new OptionType.Choice<>(List.of(Fabric.SwitchBox.values())),
              "The pattern of the switch boxes. Unless set, subset for bidirectional wires and"
                  + " otherwise wilton.")
          .onlyWith(Work.GENERATED_ARCHITECTURE);
  public static final Option<Integer> PADS =
      Option.of("arch.pads", new OptionType.WholeNumber(1, 64), 8, "The pads of a site on the rim.")
          .onlyWith(Work.GENERATED_ARCHITECTURE);
  public static final Option<Boolean> MAP =
      Option.of(
              "arch.map",
              new OptionType.Toggle(),
              true,
              "Whether a netlist's logic is mapped afresh to LUTs of K inputs.")
          .labelled("Map to LUTs afresh")
          .onlyWith(Work.GENERATED_ARCHITECTURE);

  /** The options that the XML follows from. */
  public static final List<Option<?>> PARAMETERS =
      List.of(K, N, I, FC_IN, FC_OUT, FS, WIRES, BIDIRECTIONAL, SWITCH_BOX, PADS);

  public static final List<Option<?>> ALL =
      Stream.<Option<?>>concat(PARAMETERS.stream(), Stream.of(MAP)).toList();

  static final String LONG = "long";

  /**
   * Returns the architecture that some options describe.
   *
   * @throws InputException if they contradict each other
   */
  public static Island of(Options options) {
    int k = options.get(K);
    int n = options.get(N);
    boolean bidirectional = options.get(BIDIRECTIONAL);
    Island island =
        new Island(
            k,
            n,
            options.find(I).orElse((k * (n + 1) + 1) / 2),
            options.get(FC_IN),
            options.get(FC_OUT),
            options.get(FS),
            options.get(WIRES),
            bidirectional,
            options
                .find(SWITCH_BOX)
                .orElse(bidirectional ? Fabric.SwitchBox.SUBSET : Fabric.SwitchBox.WILTON),
            options.get(PADS));
    require(
        island.i >= k,
        "a cluster of " + island.i + " inputs cannot feed a LUT of " + k,
        "Raise arch.i, or lower arch.k.");
    require(
        island.fs % 3 == 0 && (island.fs == 3 || !bidirectional),
        "Fs cannot be " + island.fs,
        "Give a multiple of 3 as arch.fs, and 3 for bidirectional wires.");
    require(
        bidirectional || !island.wires.weights().containsKey(LONG),
        "a long line cannot be unidirectional",
        "Set arch.bidirectional=on, or give it a length.");
    return island;
  }

  private static void require(boolean holds, String cause, String remedy) {
    if (!holds) {
      throw new InputException("architecture.parameters", Location.NONE, cause, remedy);
    }
  }

  /** Returns the mean length of a track's wires, a long line counting as 16 tiles. */
  public double meanWireLength() {
    return wires.weights().keySet().stream()
        .mapToDouble(
            length -> wires.of(length) * (length.equals(LONG) ? 16 : Integer.parseInt(length)))
        .sum();
  }
}
