package org.kilneda.place.anneal;

import java.util.Arrays;
import org.kilneda.core.placement.DirectConnection;
import org.kilneda.place.DelayEstimate;

/** Keeps the weight of each connection in step with the timing of a placement as it changes. */
public final class TimingWeights {

  private static final int STEPS = 1024;

  private final DelayEstimate timing;
  private final Schedule.Weighting weighting;
  private final float[] criticality;
  private final float[] weights;
  private final float[] powers = new float[STEPS + 1];
  private double exponent;
  private float memory;

  public TimingWeights(DelayEstimate timing, int terminals, Schedule.Weighting weighting) {
    this.timing = timing;
    this.weighting = weighting;
    criticality = new float[terminals];
    weights = new float[terminals];
  }

  /**
   * Analyses a placement, and returns the live weights by terminal, from 0 to 1.
   *
   * @param delayNs by terminal; those of direct connections are put right
   * @param done from 0 to 1, how near the placement is to its end
   */
  public float[] refresh(float[] delayNs, double done) {
    exponent = weighting.firstExponent() * (1 - done) + weighting.lastExponent() * done;
    for (DirectConnection direct : timing.directs()) {
      delayNs[direct.terminal()] = direct.delayNs();
    }
    timing.weights().update(delayNs, criticality);
    Arrays.fill(powers, Float.NaN);
    timing.workers().overRange(weights.length, this::blend);
    memory = (float) weighting.memory();
    for (DirectConnection direct : timing.directs()) {
      weights[direct.terminal()] = 0;
    }
    return weights;
  }

  private void blend(int from, int to) {
    for (int terminal = from; terminal < to; terminal++) {
      float fresh = powerOf((int) (criticality[terminal] * STEPS));
      weights[terminal] = memory * weights[terminal] + (1 - memory) * fresh;
    }
  }

  /** A small circuit needs few of the powers. Threads that race here store the same value. */
  private float powerOf(int step) {
    if (Float.isNaN(powers[step])) {
      powers[step] = (float) StrictMath.pow((double) step / STEPS, exponent);
    }
    return powers[step];
  }
}
