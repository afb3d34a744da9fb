package org.kilneda.timing.statistical;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.ChipTimer;
import org.kilneda.timing.ConnectionWeights;
import org.kilneda.timing.DelayModel;

/**
 * Weights for timing yield. A connection counts by its chance of being critical, or by its slack on
 * the chip that decides the yield, whichever is more.
 *
 * <p>The chance alone, as Lin and He use it, is zero for a path with a little slack, which an
 * optimiser then stretches until it is the worst. The deciding chip is the likeliest of those that
 * just miss the period or, with no period, of those at the target yield.
 */
public final class YieldWeights implements ConnectionWeights {
  /** An optimiser raises a weight to about the power 24, and should see this power of a chance. */
  private static final double EXPONENT = 0.5 / 24;

  private static final double MOST_SIGMAS = 6;

  /**
   * Statistical analysis takes many times as long as static, and is renewed at every so many
   * updates.
   */
  private static final int UPDATES_PER_ANALYSIS = 4;

  private final StatisticalTimer chances;
  private final ChipTimer slacks;
  private final double targetYield;
  private IntToDoubleFunction slowdownOfTile;
  private float[] byChance;
  private int updates;

  /** The period at the target yield over the one on the deciding chip, at the last analysis. */
  private double periodRatio;

  /** Takes the tile of each atom, which is asked for again at every update. */
  public YieldWeights(
      DelayModel delays,
      CheckPlan plan,
      VariationField field,
      IntUnaryOperator tileOfAtom,
      double targetYield) {
    this.targetYield = targetYield;
    chances =
        new StatisticalTimer(
            delayNs -> DelayElements.lumped(delays, delayNs, tileOfAtom),
            plan,
            field,
            EXPONENT,
            targetYield);
    slacks =
        new ChipTimer(
            delays, plan, atom -> slowdownOfTile.applyAsDouble(tileOfAtom.applyAsInt(atom)));
  }

  /** Returns the period at the target yield. */
  @Override
  public double update(float[] delayNs, float[] criticality) {
    double periodNs;
    if (updates++ % UPDATES_PER_ANALYSIS == 0) {
      byChance = new float[criticality.length];
      StatisticalAnalysis analysis = chances.analyse(delayNs, byChance);
      double sigmas =
          analysis.worstSlack().map(Gaussian::sigmasMet).orElse(Normal.quantile(targetYield));
      slowdownOfTile = analysis.slowdownsOfChipAt(Math.max(0, Math.min(MOST_SIGMAS, sigmas)));
      periodNs = analysis.criticalDelay().quantileNs(targetYield);
      periodRatio = periodNs / Math.max(Float.MIN_NORMAL, slacks.update(delayNs, criticality));
    } else {
      periodNs = periodRatio * slacks.update(delayNs, criticality);
    }
    for (int connection = 0; connection < criticality.length; connection++) {
      criticality[connection] = Math.max(criticality[connection], byChance[connection]);
    }
    return periodNs;
  }
}
