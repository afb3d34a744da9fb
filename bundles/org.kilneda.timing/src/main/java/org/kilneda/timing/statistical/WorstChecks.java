package org.kilneda.timing.statistical;

import java.util.Optional;
import java.util.function.IntSupplier;

/**
 * Combines the checks of one analysis into the worst of all, the worst that has a requirement, and
 * the timing yield.
 *
 * <p>That share would follow from the worst slack, were it normal. But the worse of a short path
 * with little slack and a long one with more is far from that. Only signs matter for yield, so for
 * it each check is scaled to a sigma of 1 before it meets the others.
 */
final class WorstChecks {
  private final VariedGraph graph;
  private final CanonicalMax unbound;
  private final CanonicalMax binding;
  private final CanonicalMax scaled;
  private final CanonicalForm lateness;

  /** The yield of the worst single check, which that of all cannot exceed. */
  private double leastShare = 1;

  /**
   * The combined result of all checks.
   *
   * @param failure is above 0 on a chip that misses a requirement
   */
  record Outcome(
      CanonicalForm worst,
      Optional<CanonicalForm> worstBinding,
      CanonicalForm failure,
      double share) {}

  WorstChecks(VariedGraph graph, IntSupplier newVariable) {
    this.graph = graph;
    unbound = new CanonicalMax(newVariable);
    binding = new CanonicalMax(newVariable);
    scaled = new CanonicalMax(newVariable);
    lateness = zero();
  }

  void add(Schedule.Capture capture, CanonicalForm time) {
    if (!capture.isBinding()) {
      unbound.add(time);
      return;
    }
    binding.add(time);
    Gaussian slack = new Gaussian(graph.slackNs(time.meanNs()), time.sigmaNs());
    double share = slack.shareMet();
    leastShare = Math.min(leastShare, share);
    if (share > 0 && share < 1) {
      lateness.set(time, (float) -graph.slackNs(0));
      lateness.scale((float) (1 / slack.sigmaNs()));
      scaled.add(lateness);
    }
  }

  Outcome finish() {
    binding.result().ifPresent(unbound::add);
    CanonicalForm failure = scaled.result().orElseGet(this::zero);
    double share =
        Math.min(leastShare, new Gaussian(failure.meanNs(), failure.sigmaNs()).shareUpTo(0));
    return new Outcome(unbound.result().orElseGet(this::zero), binding.result(), failure, share);
  }

  private CanonicalForm zero() {
    return graph.field().components().zero();
  }
}
