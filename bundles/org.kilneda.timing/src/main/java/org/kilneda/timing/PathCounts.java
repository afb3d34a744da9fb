package org.kilneda.timing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kilneda.core.parallel.Workers;

/**
 * Weights by path counting (Kong, ICCAD 2002): a connection counts for the more, the more nearly
 * critical paths run through it. Each path is discounted by {@code exp(-DISCOUNT * slack /
 * period)}, which factors into one term for each arc, so the sum over all paths takes one pass each
 * way.
 *
 * <p>The counts of real circuits span dozens of powers of ten. Used as they are, they would leave a
 * lone critical path no weight, so here a root of the count multiplies the weight by slack.
 */
public final class PathCounts implements ConnectionWeights {

  /** Optimisers raise a criticality to about this power, which makes it a path's discount. */
  static final int DISCOUNT = 24;

  private static final double ROOT = 0.1;
  private static final double MOST_PATHS = 1e150;
  private static final int STEPS = 4096;
  private static final double[] DISCOUNTS = new double[STEPS + 1];

  static {
    Arrays.setAll(DISCOUNTS, step -> StrictMath.exp(-DISCOUNT * (double) step / STEPS));
  }

  private final DelayModel delays;
  private final TimingGraph graph;
  private final StaticTimer timer;
  private final float[] arcNs;
  private final float[] ofArc;
  private final float[] ofNode;

  // By node: the discounted paths to it and from it, against the worst one's 1.
  private final double[] before;
  private final double[] after;

  public PathCounts(DelayModel delays, CheckPlan plan, Workers workers) {
    this.delays = delays;
    graph = delays.graph();
    int[] each = IntStream.range(0, graph.arcCount()).toArray();
    timer =
        new StaticTimer(
            new DelayModel(graph, delays.arcNs(), each, delays.clockToOutputNs(), delays.guardNs()),
            plan,
            workers);
    arcNs = new float[each.length];
    ofArc = new float[each.length];
    ofNode = new float[graph.nodeCount()];
    before = new double[ofNode.length];
    after = new double[ofNode.length];
  }

  @Override
  public double update(float[] delayNs, float[] criticality) {
    int[] connection = delays.arcConnection();
    for (int arc = 0; arc < arcNs.length; arc++) {
      arcNs[arc] = connection[arc] < 0 ? 0 : delayNs[connection[arc]];
    }
    double pathNs = timer.update(arcNs, ofArc);
    count();
    double most = 1;
    for (int arc = 0; arc < arcNs.length; arc++) {
      most = Math.max(most, pathsThrough(arc));
    }
    Arrays.fill(criticality, 0);
    for (int arc = 0; arc < arcNs.length; arc++) {
      if (connection[arc] >= 0 && ofArc[arc] > 0) {
        double fewer = Math.max(0, log(most) - log(before[graph.from(arc)] * after[graph.to(arc)]));
        criticality[connection[arc]] =
            Math.max(
                criticality[connection[arc]], ofArc[arc] / (float) (1 + ROOT * fewer / DISCOUNT));
      }
    }
    return pathNs;
  }

  /** Returns the discounted paths through an arc, as of the last update. */
  double pathsThrough(int arc) {
    return before[graph.from(arc)] * after[graph.to(arc)] * discount(1 - ofArc[arc]);
  }

  /**
   * An arc is less critical than a node at its end by just the slack that taking it adds to a path.
   */
  private void count() {
    Arrays.fill(ofNode, 0);
    for (int arc = 0; arc < ofArc.length; arc++) {
      ofNode[graph.from(arc)] = Math.max(ofNode[graph.from(arc)], ofArc[arc]);
      ofNode[graph.to(arc)] = Math.max(ofNode[graph.to(arc)], ofArc[arc]);
    }
    Arrays.fill(before, 0);
    Arrays.fill(after, 0);
    Arrays.stream(graph.startpoints().nodes()).forEach(node -> before[node] = 1);
    Arrays.stream(graph.endpoints().nodes()).forEach(node -> after[node] = 1);
    for (int arc = 0; arc < ofArc.length; arc++) {
      int to = graph.to(arc);
      before[to] =
          Math.min(
              MOST_PATHS, before[to] + before[graph.from(arc)] * discount(ofNode[to] - ofArc[arc]));
    }
    for (int arc = ofArc.length - 1; arc >= 0; arc--) {
      int from = graph.from(arc);
      after[from] =
          Math.min(
              MOST_PATHS, after[from] + after[graph.to(arc)] * discount(ofNode[from] - ofArc[arc]));
    }
  }

  private static double discount(float slackShare) {
    return DISCOUNTS[(int) (slackShare * STEPS + 0.5f)];
  }

  /** Is off by a constant and by at most 0.06, from the bits of the number. */
  private static double log(double value) {
    return Double.doubleToRawLongBits(value) * (0.6931471805599453 / (1L << 52));
  }
}
