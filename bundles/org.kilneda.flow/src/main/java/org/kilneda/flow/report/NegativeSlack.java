package org.kilneda.flow.report;

import java.util.OptionalDouble;
import org.kilneda.core.constraint.Check;
import org.kilneda.flow.RunResult;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.timing.TimingPath;

/**
 * By how much a check is missed, counted as VPR counts it: a clock with no period allows no time.
 * Both figures are zero or less.
 *
 * @param totalNs the sum over endpoints; empty if a clock has no period, since its endpoints then
 *     have no slack
 */
public record NegativeSlack(double worstNs, OptionalDouble totalNs) {
  public static NegativeSlack of(RunResult result, Check check) {
    CheckResult timing = result.timing(check);
    double worstNs = 0;
    boolean complete = true;
    for (TimingPath path : timing.clockPairs()) {
      worstNs = Math.min(worstNs, path.marginNs());
      complete &= path.requirement().isBinding();
    }
    double totalNs = 0;
    for (EndpointSlack endpoint : timing.endpoints()) {
      totalNs += Math.min(0, endpoint.slackNs());
    }
    boolean known = complete || worstNs == 0;
    return new NegativeSlack(worstNs, known ? OptionalDouble.of(totalNs) : OptionalDouble.empty());
  }
}
