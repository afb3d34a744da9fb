package org.kilneda.place.anneal;

import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.place.PlaceOptions;

/**
 * How an anneal spends its moves.
 *
 * @param innerNum moves at each temperature, in units of blocks^(4/3)
 * @param startFactor the first temperature, in standard deviations of the cost over random moves,
 *     or for a refinement in units of the cost of a mean net
 * @param stopFactor the anneal ends below this temperature, in units of the cost of a mean net
 * @param targetAcceptance the share of accepted moves that the range of a move is steered to
 */
public record Schedule(
    double innerNum,
    double startFactor,
    double stopFactor,
    double targetAcceptance,
    Weighting weighting) {
  private static final double COOL_MOVES = 5;
  private static final double COOL_START = 0.2;

  // Outside the textbook method, an anneal ends sooner and makes shorter moves.
  private static final double EARLY_STOP = 0.03;
  private static final double LOW_ACCEPTANCE = 0.35;

  /**
   * How timing enters the cost.
   *
   * @param tradeoff the share of delay in the cost; the rest is wirelength
   * @param firstExponent the power of the criticalities while moves span the device
   * @param lastExponent their power once moves only reach a neighbour
   * @param memory the share of a weight that outlasts an analysis. Without it, a path that has just
   *     been shortened loses its weight under a high exponent, and is stretched again.
   */
  public record Weighting(
      double tradeoff, double firstExponent, double lastExponent, double memory) {
    private static final Weighting TEXTBOOK = new Weighting(0.5, 1, 8, 0);

    public static final Weighting DEFAULT = new Weighting(0.3, 12, 24, 0.8);

    /** For a start that has its critical connections short already. */
    private static final Weighting LIGHT = new Weighting(0.15, 12, 24, 0.8);

    /** For global placement, in which delays are still rough. */
    public static final Weighting BROAD = new Weighting(0.3, 4, 12, 0.8);

    /**
     * Returns the power to raise criticalities to: the usual one, or 1 for the textbook method's
     * statistical ones, which come raised to their own.
     */
    public static double exponentUnder(Options options, double usual) {
      boolean isRaised =
          isTextbook(options)
              && options.get(PlaceOptions.WEIGHTS) == PlaceOptions.Weights.STATISTICAL;
      return isRaised ? 1 : usual;
    }

    /** Returns this weighting, as far as the options do not say otherwise. */
    public Weighting overriddenBy(Options options) {

      boolean timed = options.get(CommonOptions.OBJECTIVE) == CommonOptions.Objective.TIMING;
      double last =
          options
              .find(PlaceOptions.CRITICALITY_EXPONENT)
              .orElse(exponentUnder(options, lastExponent));
      return new Weighting(
          timed
              ? options
                  .find(PlaceOptions.TIMING_TRADEOFF)
                  .orElse(options.get(PlaceOptions.TRADEOFF_FACTOR) * tradeoff)
              : 0,
          Math.min(firstExponent, last),
          last,
          memory);
    }
  }

  private static boolean isTextbook(Options options) {
    return options.get(PlaceOptions.METHOD) == CommonOptions.Method.TEXTBOOK;
  }

  /** Returns the schedule for a method, an effort and an objective. */
  public static Schedule of(Options options) {
    double byEffort =
        switch (options.get(CommonOptions.EFFORT)) {
          case FAST -> 0.25;
          case DEFAULT -> 1;
          case HIGH -> 10;
        };
    double innerNum = options.find(PlaceOptions.INNER_NUM).orElse(byEffort);
    return isTextbook(options)
        ? textbook(options, innerNum, Weighting.TEXTBOOK.tradeoff)
        : new Schedule(
            innerNum, 0.15, EARLY_STOP, LOW_ACCEPTANCE, Weighting.DEFAULT.overriddenBy(options));
  }

  /**
   * Returns the schedule of Betz and Rose, with a share of delay unless the options give another.
   */
  public static Schedule textbook(Options options, double innerNum, double tradeoff) {
    Weighting usual = Weighting.TEXTBOOK;
    return new Schedule(
        innerNum,
        20,
        0.005,
        0.44,
        new Weighting(tradeoff, usual.firstExponent, usual.lastExponent, usual.memory)
            .overriddenBy(options));
  }

  /** Returns the schedule for {@link Annealer#refine}, which has fewer temperatures to spend on. */
  public static Schedule cool(Options options) {
    Schedule whole = of(options);
    double innerNum = options.find(PlaceOptions.INNER_NUM).orElse(whole.innerNum * COOL_MOVES);
    return new Schedule(
        innerNum, COOL_START, EARLY_STOP, LOW_ACCEPTANCE, Weighting.LIGHT.overriddenBy(options));
  }

  /** Returns the range of the moves at the next temperature. */
  public double nextRange(double range, double acceptedShare, double maxRange) {
    return Math.max(1, Math.min(maxRange, range * (1 - targetAcceptance + acceptedShare)));
  }

  /** Returns what the temperature is multiplied by: it falls slowest where the work gets done. */
  public double cooling(double acceptedShare) {
    if (acceptedShare > 0.96) {
      return 0.5;
    }
    if (acceptedShare > 0.8) {
      return 0.9;
    }
    return acceptedShare > 0.15 ? 0.95 : 0.8;
  }
}
