package org.kilneda.explore.heat;

import java.util.List;
import org.kilneda.core.option.Condition;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Work;
import org.kilneda.formats.figures.HotSpotFiles;

/** The options of thermal simulation. */
public final class ThermalOptions {
  /** How temperatures are followed over time. */
  public enum Method {
    MOMENTS,
    BACKWARD_EULER
  }

  public static final Option<Method> METHOD =
      Option.of(
          "method",
          new OptionType.Choice<>(List.of(Method.values())),
          Method.MOMENTS,
          "Match moments, or take the small steps of the reference.");
  private static final Condition BY_MOMENTS =
      Condition.when(
          options -> options.get(METHOD) == Method.MOMENTS,
          "no moments are matched",
          "Give --method moments");

  private static final Condition BY_SMALL_STEPS =
      Condition.when(
          options -> options.get(METHOD) == Method.BACKWARD_EULER,
          "moment matching takes no small steps",
          "Give --method backward-euler");

  public static final Option<Double> INTERVAL =
      Option.of(
          "interval",
          new OptionType.Real(1e-9, 1e4),
          0.1,
          "The seconds that a line of the trace lasts.");
  public static final Option<Double> STEP =
      Option.of(
              "thermal.step",
              new OptionType.Real(1e-9, 1e4),
              1e-5,
              "The seconds of a step of the reference. Unless set, an interval takes from 50 to"
                  + " 10,000 steps.")
          .onlyWith(BY_SMALL_STEPS);
  public static final Option<Integer> POLES =
      Option.of(
              "thermal.poles",
              new OptionType.WholeNumber(1, 8),
              8,
              "The time constants of each response. The published method has one.")
          .onlyWith(BY_MOMENTS);
  public static final Option<Integer> NEIGHBOURS =
      Option.optional(
              "thermal.neighbours",
              new OptionType.WholeNumber(1, HotSpotFiles.MAX_BLOCKS),
              "The most blocks whose power each block follows one by one. Unless set, all.")
          .onlyWith(BY_MOMENTS);
  public static final Option<Double> LEAKAGE =
      Option.of(
          "thermal.leakage",
          new OptionType.Real(0, 100),
          0.0,
          "Leakage beyond the trace, in W for each square millimetre at 85 degrees.");
  public static final Option<Double> AMBIENT =
      Option.of(
              "thermal.ambient",
              new OptionType.Real(-100, 200),
              45.0,
              "The temperature of the air, in degrees Celsius.")
          .labelled("Air temperature (\u00b0C)")
          .onlyWith(Work.POWER_ANALYSIS);
  public static final Option<Double> CONVECTION =
      Option.optional(
              "thermal.convection",
              new OptionType.Real(0.001, 1e4),
              "The resistance from the heat sink to the air, in K/W. Unless set, 0.1 for a HotSpot"
                  + " floorplan and 20 for a design.")
          .labelled("Convection resistance (K/W)")
          .onlyWith(Work.POWER_ANALYSIS);

  /** Those that a run obeys too. */
  public static final List<Option<?>> OF_PACKAGE = List.of(AMBIENT, CONVECTION);

  public static final List<Option<?>> OF_TRACE =
      List.of(METHOD, INTERVAL, STEP, POLES, NEIGHBOURS, LEAKAGE);

  private ThermalOptions() {}
}
