package org.kilneda.flow;

import java.util.List;
import org.kilneda.core.clock.ClockRibs;
import org.kilneda.core.device.Device;
import org.kilneda.core.option.Condition;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.core.option.Work;
import org.kilneda.timing.skew.SkewScheduler;

/** The options that change when registers are clocked, or where they are. */
public final class ClockOptions {
  /** Whether registers are moved, and whether the stages know of it. */
  public enum Retime {
    OFF,
    AFTER,
    AWARE
  }

  public static final Option<Retime> RETIME =
      Option.of(
          "retime",
          new OptionType.Choice<>(List.of(Retime.values())),
          Retime.OFF,
          "Write the netlist retimed for the delays that the run ends with. If aware, the stages"
              + " also aim at its period.");

  public static final Option<SkewScheduler.Method> SKEW =
      Option.optional(
              "skew.method",
              new OptionType.Choice<>(List.of(SkewScheduler.Method.values())),
              "Assign programmable clock skews after routing: for the nominal chip, for all chips"
                  + " under the variation, or for the one chip that has its speed map.")
          .onlyWith(Work.OWN_SKEWS.and(Work.HAS_ROUTING));

  private static final Condition ASSIGNS_SKEWS =
      SKEW.condition()
          .and(
              Condition.when(
                  options -> options.isSet(SKEW), "no skews are assigned", "Set skew.method"));

  public static final Option<Integer> RIBS =
      Option.of(
              "skew.ribs",
              new OptionType.WholeNumber(1, ClockRibs.MAX_PER_ROW),
              4,
              "The ribs of the clock network in each row of tiles.")
          .onlyWith(ASSIGNS_SKEWS);

  public static final Option<Integer> BLOCKS =
      Option.of(
              "skew.blocks",
              new OptionType.WholeNumber(1, ClockRibs.MAX_BLOCKS),
              3,
              "The delay blocks that a rib can use.")
          .onlyWith(ASSIGNS_SKEWS);

  public static final Option<Double> BLOCK_NS =
      Option.of("skew.block-ns", ClockRibs.BLOCK_NS, 0.15, "The delay of one block, in ns.")
          .labelled("Delay of a block (ns)")
          .onlyWith(ASSIGNS_SKEWS);

  public static final List<Option<?>> ALL = List.of(RETIME, SKEW, RIBS, BLOCKS, BLOCK_NS);

  private ClockOptions() {}

  /** Returns the clock network that some options describe. */
  public static ClockRibs ribsOf(Options options, Device device) {
    return new ClockRibs(
        device.width(),
        device.height(),
        options.get(RIBS),
        options.get(BLOCKS),
        options.get(BLOCK_NS));
  }
}
