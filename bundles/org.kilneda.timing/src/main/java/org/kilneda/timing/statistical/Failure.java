package org.kilneda.timing.statistical;

import java.util.LinkedHashMap;
import java.util.Map;
import org.kilneda.timing.EndpointSlack;

/**
 * Gathers the checks that have a requirement into one form, which is above 0 on a chip that fails.
 *
 * <p>The worst slack would do, were it normal. But the greater of a short path with little slack
 * and a long one with more is far from that. Only signs matter for yield, so the checks of each
 * allowance are scaled to a sigma of 1 before they meet those of another.
 */
final class Failure {
  private final VariedGraph graph;
  private final Map<Float, CanonicalForm> byOffset = new LinkedHashMap<>();

  Failure(VariedGraph graph) {
    this.graph = graph;
  }

  void add(Schedule.Capture capture, CanonicalForm time) {
    CanonicalForm worst = byOffset.get(capture.offsetNs());
    if (worst == null) {
      byOffset.put(capture.offsetNs(), copyOf(time, 0));
    } else {
      worst.max(time);
    }
  }

  private static CanonicalForm copyOf(CanonicalForm time, float plusNs) {
    CanonicalForm copy = new CanonicalForm(time.shared().length);
    copy.set(time, plusNs);
    return copy;
  }

  /** Returns the form, given a number for a local variable after which all are unused. */
  CanonicalForm combined(int lastVariable) {
    CanonicalForm certain = new CanonicalForm(graph.field().components().width());
    CanonicalForm all = null;
    int variable = lastVariable;
    for (CanonicalForm worst : byOffset.values()) {
      worst.nameResidual(++variable);
      CanonicalForm lateness = copyOf(worst, (float) -graph.slackNs(0));
      if (lateness.sigmaNs() > 0) {
        lateness.scale((float) (1 / lateness.sigmaNs()));
        if (all == null) {
          all = lateness;
        } else {
          all.max(lateness);
        }
      } else if (EndpointSlack.isViolation(graph.slackNs(worst.meanNs()))) {
        return copyOf(certain, 1);
      }
    }
    return all == null ? copyOf(certain, -1) : all;
  }
}
