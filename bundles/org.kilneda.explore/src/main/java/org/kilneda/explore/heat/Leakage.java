package org.kilneda.explore.heat;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.InfeasibleException;

/** Power that grows with the temperature T as T squared times exp(-b / T). */
public final class Leakage {
  private static final double ZERO_CELSIUS = 273.15;
  private static final double REFERENCE = ZERO_CELSIUS + 85;
  private static final double ACTIVATION = 1500;

  /** No silicon survives this rise. */
  private static final double RUNAWAY_KELVIN = 1e4;

  private static final int MOST_ROUNDS = 10_000;

  private final double[] watts;
  private final double ambient;
  private final boolean isNone;

  /** Takes the leakage of each block at 85 degrees. */
  public Leakage(double[] watts, double ambientCelsius) {
    this.watts = watts;
    ambient = ZERO_CELSIUS + ambientCelsius;
    isNone = Arrays.stream(watts).allMatch(each -> each == 0);
  }

  boolean isNone() {
    return isNone;
  }

  /**
   * Returns the leakage of a block at some kelvin above the ambient.
   *
   * @throws InfeasibleException if it has run away
   */
  double wattsAt(int block, double rise) {
    if (isNone) {
      return 0;
    }
    if (!(rise < RUNAWAY_KELVIN)) {
      throw ThermalNetwork.runaway();
    }
    double relative = (ambient + rise) / REFERENCE;
    return watts[block]
        * relative
        * relative
        * StrictMath.exp(ACTIVATION / REFERENCE * (1 - 1 / relative));
  }

  /**
   * Returns the watts of each block together with the leakage at the temperatures that they cause.
   * Each round of heating and leaking comes nearer to that, unless the temperature runs away.
   *
   * @param riseOf gives the rise of each block from its watts
   * @param guess a rise from which to start
   * @param kelvin the change at which to stop
   */
  double[] addedTo(double[] power, UnaryOperator<double[]> riseOf, double[] guess, double kelvin) {
    if (isNone) {
      return power;
    }
    double[] rise = guess;
    double[] heat = new double[watts.length];
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] before = rise;
      Arrays.setAll(heat, block -> power[block] + wattsAt(block, before[block]));
      double[] after = riseOf.apply(heat);
      if (IntStream.range(0, heat.length)
          .allMatch(block -> Math.abs(after[block] - before[block]) < kelvin)) {
        return heat;
      }
      rise = after;
    }
    throw ThermalNetwork.runaway();
  }
}
