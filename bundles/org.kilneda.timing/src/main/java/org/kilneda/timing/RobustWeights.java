package org.kilneda.timing;

import java.util.Arrays;

/**
 * The weights for predictability and robustness of Ababei and Bazargan: {@code B * (alpha * slack +
 * beta * lateness)}. A connection counts for more if it arrives late against the other inputs of
 * its sink, and if it is near the start of its paths.
 *
 * <p>The paper gives no formulas, so these are ours. Lateness runs from 0 for an atom's earliest
 * input to 1 for its latest, and is damped by criticality. {@code B} falls in a line with depth.
 */
public final class RobustWeights implements ConnectionWeights {
  /** Optimisers raise a criticality to some such power, so a weight is returned as that root. */
  private static final double EXPONENT = 8;

  private static final double LATENESS_SHARE = 0.3;
  private static final double LOSS_AT_GREATEST_DEPTH = 0.3;

  private final DelayModel delays;
  private final TimingGraph graph;
  private final StaticTimer timer;
  private final int[] levels;

  public RobustWeights(DelayModel delays, CheckPlan plan) {
    this.delays = delays;
    graph = delays.graph();
    timer = new StaticTimer(delays, plan);
    levels = new int[graph.nodeCount()];
    for (int level = 0; level < graph.levelCount(); level++) {
      Arrays.fill(levels, graph.firstNodeOf(level), graph.firstNodeOf(level + 1), level);
    }
  }

  @Override
  public double update(float[] delayNs, float[] criticality) {
    float[] bySlack = new float[criticality.length];
    double pathNs = timer.update(delayNs, bySlack);
    float[] lateness = latenessByNode(arrivalsOf(delayNs));
    Arrays.fill(criticality, 0);
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int connection = delays.arcConnection()[arc];
      if (connection >= 0) {
        double rootOfSlack = StrictMath.pow(bySlack[connection], EXPONENT / 2);
        double early = 1 - LOSS_AT_GREATEST_DEPTH * levels[graph.from(arc)] / graph.levelCount();
        double weight =
            early
                * rootOfSlack
                * ((1 - LATENESS_SHARE) * rootOfSlack + LATENESS_SHARE * lateness[graph.to(arc)]);
        criticality[connection] =
            Math.max(criticality[connection], (float) StrictMath.pow(weight, 1 / EXPONENT));
      }
    }
    return pathNs;
  }

  private float[] arrivalsOf(float[] delayNs) {
    float[] arrivalNs = new float[graph.nodeCount()];
    for (int start = 0; start < graph.startpoints().size(); start++) {
      arrivalNs[graph.startpoints().nodes()[start]] = delays.clockToOutputNs()[start];
    }
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int connection = delays.arcConnection()[arc];
      float viaArcNs =
          arrivalNs[graph.from(arc)]
              + delays.arcNs()[arc]
              + (connection < 0 ? 0 : delayNs[connection]);
      arrivalNs[graph.to(arc)] = Math.max(arrivalNs[graph.to(arc)], viaArcNs);
    }
    return arrivalNs;
  }

  /** An input with no sibling is the latest. */
  private float[] latenessByNode(float[] arrivalNs) {
    float[] lateness = new float[graph.nodeCount()];
    Arrays.fill(lateness, 1);
    for (int node = 0; node < lateness.length; node++) {
      float earliestNs = Float.POSITIVE_INFINITY;
      float latestNs = 0;
      for (int arc = graph.firstArcInto(node); arc < graph.endArcInto(node); arc++) {
        earliestNs = Math.min(earliestNs, arrivalNs[graph.from(arc)]);
        latestNs = Math.max(latestNs, arrivalNs[graph.from(arc)]);
      }
      for (int arc = graph.firstArcInto(node);
          latestNs > earliestNs && arc < graph.endArcInto(node);
          arc++) {
        lateness[graph.from(arc)] =
            (arrivalNs[graph.from(arc)] - earliestNs) / (latestNs - earliestNs);
      }
    }
    return lateness;
  }
}
