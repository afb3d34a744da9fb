package org.kilneda.route;

import org.kilneda.core.collect.IntList;

/**
 * Watches the number of overused nodes fall, and gives up early on a width that will not route.
 *
 * <p>When negotiation works, overuse decays about exponentially. The rate over the later half of
 * the rounds so far therefore predicts the round in which it reaches zero.
 */
final class ConvergencePredictor {
  /** With more of the wire in use than this after the first round, detours have no room. */
  private static final double MAX_FIRST_UTILIZATION = 0.85;

  /**
   * With less of the wire in use than this, the nets contend for pins, and giving up for a wider
   * channel is no help.
   */
  private static final double MIN_UTILIZATION_TO_PREDICT = 0.1;

  private static final int MIN_ROUNDS_TO_PREDICT = 8;

  /** Below this, the count is too erratic to predict from, and rounds are cheap. */
  private static final int MIN_OVERUSE_TO_PREDICT = 30;

  /** How far beyond the last allowed round the predicted one must lie. */
  private static final double PATIENCE = 1.5;

  private final int maxRounds;
  private final IntList overused = new IntList();
  private double firstUtilization;

  ConvergencePredictor(int maxRounds) {
    this.maxRounds = maxRounds;
  }

  void record(int overusedNodes, double wireUtilization) {
    if (overused.isEmpty()) {
      firstUtilization = wireUtilization;
    }
    overused.add(overusedNodes);
  }

  int overused() {
    return overused.get(overused.size() - 1);
  }

  /** Returns the share of the way from the first round's overuse to none, on a log scale. */
  double fraction() {
    return overused.isEmpty()
        ? 0
        : 1 - Math.log(overused() + 1.0) / Math.log(overused.get(0) + 1.0);
  }

  boolean isHopeless() {
    int rounds = overused.size();
    if (rounds >= maxRounds || firstUtilization > MAX_FIRST_UTILIZATION) {
      return true;
    }
    if (rounds < MIN_ROUNDS_TO_PREDICT
        || overused() < MIN_OVERUSE_TO_PREDICT
        || firstUtilization < MIN_UTILIZATION_TO_PREDICT) {
      return false;
    }
    int window = rounds / 2;
    double decay = StrictMath.log((double) overused.get(rounds - 1 - window) / overused()) / window;
    return decay <= 0 || rounds + StrictMath.log(overused()) / decay > PATIENCE * maxRounds;
  }
}
