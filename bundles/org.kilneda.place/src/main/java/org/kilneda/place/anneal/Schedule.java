package org.kilneda.place.anneal;

import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.place.PlaceOptions;

/**
 * How an anneal spends its moves.
 *
 * @param innerNum moves at each temperature, in units of blocks^(4/3)
 * @param startFactor the first temperature, in standard deviations of the cost over random moves
 * @param stopFactor the anneal ends below this temperature, in units of the cost of a mean net
 * @param targetAcceptance the share of accepted moves that the range of a move is steered to
 * @param criticalityExponent the power of the criticalities once that range is 1
 */
public record Schedule(
    double innerNum,
    double startFactor,
    double stopFactor,
    double targetAcceptance,
    double criticalityExponent) {

  /** Returns the schedule for a flow and an effort. */
  public static Schedule of(Options options) {
    boolean textbook = options.get(CommonOptions.FLOW) == CommonOptions.Flow.TEXTBOOK;
    double byEffort =
        switch (options.get(CommonOptions.EFFORT)) {
          case FAST -> 0.25;
          case DEFAULT -> 1;
          case HIGH -> 10;
        };
    double innerNum = options.find(PlaceOptions.INNER_NUM).orElse(byEffort);
    double exponent = options.find(PlaceOptions.CRITICALITY_EXPONENT).orElse(textbook ? 8.0 : 12.0);
    return textbook
        ? new Schedule(innerNum, 20, 0.005, 0.44, exponent)
        : new Schedule(innerNum, 0.15, 0.03, 0.35, exponent);
  }

  /** Returns what the temperature is multiplied by: it falls slowest where the work gets done. */
  double cooling(double acceptedShare) {
    if (acceptedShare > 0.96) {
      return 0.5;
    }
    if (acceptedShare > 0.8) {
      return 0.9;
    }
    return acceptedShare > 0.15 ? 0.95 : 0.8;
  }
}
