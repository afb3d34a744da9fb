package org.kilneda.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.ClockModel;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Condition;
import org.kilneda.core.option.IdleReason;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.core.option.RunPlan;
import org.kilneda.core.option.Work;
import org.kilneda.explore.fabric.Island;
import org.kilneda.explore.heat.ThermalOptions;
import org.kilneda.explore.patterns.PatternOptions;
import org.kilneda.explore.power.PowerOptions;
import org.kilneda.flow.synthesis.Synthesis;
import org.kilneda.formats.vpr.Dialect;
import org.kilneda.pack.PackOptions;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.route.RouteOptions;

/** The options that shape a run as a whole, and the catalogue of all options. */
public final class FlowOptions {
  public static final Option<GridSize> GRID =
      Option.optional(
              "grid",
              GridSize.TYPE,
              "The device's size in tiles, rim included. Unless set, it is the smallest that fits.")
          .labelled("Device size");

  public static final Option<String> LAYOUT =
      Option.optional(
              "layout", new OptionType.Name(), "The fixed layout of the architecture to use.")
          .labelled("Fixed layout");

  public static final Option<ChannelWidth> CHANNEL_WIDTH =
      Option.optional(
              "channel-width",
              ChannelWidth.TYPE,
              "Tracks in each channel, or the fewest found to route. Unless set, a width with room"
                  + " to spare is picked.")
          .onlyWith(FlowOptions::whyWidthIsIdle);

  public static final Option<ClockModel> CLOCK_MODEL =
      Option.of(
          "clock-model",
          new OptionType.Choice<>(List.of(ClockModel.values())),
          ClockModel.IDEAL,
          "Whether clocks reach the blocks without wires, on general routing, or on the"
              + " architecture's clock network.");

  /** A file that a run writes only on request. */
  public enum Output {
    FASM,
    POST_ROUTE
  }

  public static final Option<List<Output>> WRITE =
      Option.optional(
              "write",
              new OptionType.Choices<>(new OptionType.Choice<>(List.of(Output.values()))),
              "Further files to write: fasm is the configuration, as NAME.fasm; post-route is the"
                  + " netlist with its delays, constraints and cells, as NAME.post_route.v, .sdf,"
                  + " .sdc and .lib.")
          .labelled("Further files")
          .onlyWith(Work.HAS_ROUTING);

  public static final Option<Boolean> ROUTE_CONSTANTS =
      Option.optional(
              "route.constants",
              new OptionType.Toggle(),
              "Whether constant nets get wires. Unless set, they do only if FASM is written.")
          .labelled("Route constant nets");

  public static final Option<Stage> STOP_AFTER =
      Option.of(
          "stop-after",
          new OptionType.Choice<>(List.of(Stage.values())),
          Stage.ROUTE,
          "The last stage to run.");

  public static final Option<Double> PERIOD =
      Option.optional(
              "period",
              new OptionType.Real(0.001, 1e6),
              "The period, in ns, of every clock that has none. Unless set, those run as fast as"
                  + " they can.")
          .labelled("Clock period (ns)");

  public static final Option<ClockRules> CLOCK_RULES =
      Option.of(
          "timing.rules",
          new OptionType.Choice<>(List.of(ClockRules.values())),
          ClockRules.STANDARD,
          "Whether timing constraints mean what they mean to other timers, or to VPR 9.");

  /** What it means for a run that an endpoint is not timed. */
  public enum UnconstrainedPolicy {
    WARN,
    FAIL
  }

  public static final Option<UnconstrainedPolicy> UNCONSTRAINED =
      Option.of(
              "timing.unconstrained",
              new OptionType.Choice<>(List.of(UnconstrainedPolicy.values())),
              UnconstrainedPolicy.WARN,
              "Whether an endpoint whose setup is not checked draws a warning, or also fails"
                  + " --fail-on-timing.")
          .labelled("Unconstrained endpoints");

  public static final Option<Integer> REPORTED_PATHS =
      Option.of(
              "report.paths",
              new OptionType.WholeNumber(1, 10_000),
              20,
              "How many of the worst paths the timing report lists.")
          .labelled("Paths listed")
          .onlyWith(Work.HAS_ROUTING.or(Work.STATISTICAL_TIMING));

  public static final Option<Boolean> DISTURBANCE =
      Option.of(
              "report.disturbance",
              new OptionType.Toggle(),
              false,
              "Whether to find how far noise and heat move the critical delay of the placed or"
                  + " routed design.")
          .onlyWith(Work.HAS_PLACEMENT);

  public static final Option<Double> WIDTH_MARGIN =
      Option.of(
              "route.margin",
              new OptionType.Real(1, 4),
              1.0,
              "Once the least channel width is found, route again at so many times that.")
          .labelled("Width margin")
          .onlyWith(Work.ROUTING)
          .onlyWith(
              Condition.is(
                  CHANNEL_WIDTH, ChannelWidth.MINIMUM, "the least width is not searched for"))
          .onlyWith(Work.GENERATED_GRAPH);

  private FlowOptions() {}

  /** Returns the channel width, if the options give it as a number. */
  public static OptionalInt tracksIn(Options options) {
    return options.find(CHANNEL_WIDTH).filter(width -> !width.isMinimum()).stream()
        .mapToInt(ChannelWidth::tracks)
        .findAny();
  }

  /** A number is also checked against a routing that is read, and some placers plan for it. */
  private static Optional<IdleReason> whyWidthIsIdle(RunPlan plan) {
    return tracksIn(plan.options()).isPresent()
        ? Work.HAS_ROUTING.or(ClassicOptions.TRACKS.condition()).whyNot(plan)
        : Work.ROUTING.and(Work.GENERATED_GRAPH).whyNot(plan);
  }

  /** Returns the options that change the fabric, which results can be read back only with. */
  public static List<Option<?>> ofFabric() {
    return Stream.of(List.of(CLOCK_MODEL, ROUTE_CONSTANTS), Island.ALL, PatternOptions.OF_FABRIC)
        .<Option<?>>flatMap(List::stream)
        .toList();
  }

  /** Returns whether some options ask for a further file. */
  public static boolean writes(Options options, Output output) {
    return options.find(WRITE).filter(outputs -> outputs.contains(output)).isPresent();
  }

  /** Returns the options of power and heat. */
  public static List<Option<?>> ofPower() {
    return Stream.concat(PowerOptions.ALL.stream(), ThermalOptions.OF_PACKAGE.stream()).toList();
  }

  /** Returns every option of every stage. */
  public static List<Option<?>> all() {
    List<Option<?>> all = new ArrayList<>(List.of(GRID, LAYOUT, CHANNEL_WIDTH, STOP_AFTER, WRITE));
    all.add(Synthesis.TOP);
    all.addAll(Synthesis.ASSIGNMENTS);
    all.add(PERIOD);
    all.addAll(CommonOptions.ALL);
    all.addAll(PackOptions.ALL);
    all.addAll(PlaceOptions.ALL);
    all.addAll(ClassicOptions.ALL);
    all.addAll(RouteOptions.ALL);
    all.add(WIDTH_MARGIN);
    all.addAll(YieldOptions.ALL);
    all.addAll(ClockOptions.ALL);
    all.add(CLOCK_RULES);
    all.add(UNCONSTRAINED);
    all.add(REPORTED_PATHS);
    all.add(DISTURBANCE);
    all.add(Dialect.OPTION);
    all.add(PatternOptions.CENSUS);
    all.addAll(ofFabric());
    all.addAll(ofPower());
    return all;
  }

  /** Returns the options that are set, each as {@code KEY=VALUE}. */
  public static List<String> settingsOf(Options options) {
    return settingsOf(all(), options);
  }

  static List<String> settingsOf(List<Option<?>> among, Options options) {
    return among.stream().filter(options::isSet).map(option -> settingOf(option, options)).toList();
  }

  private static <T> String settingOf(Option<T> option, Options options) {
    return option.key() + "=" + option.type().format(options.get(option));
  }

  /**
   * Returns options with one more set from a user's text.
   *
   * @throws InputException if there is no such option, or the value does not suit it
   */
  public static Options set(Options options, String key, String value, Location where) {
    return options.withText(all(), key, value, where);
  }
}
