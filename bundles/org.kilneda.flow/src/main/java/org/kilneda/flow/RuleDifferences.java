package org.kilneda.flow;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.flow.report.Decimals;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.Requirement;
import org.kilneda.timing.TimingGraph;

/**
 * Warns where VPR's pairing of clock edges, which applies unless another is chosen, asks something
 * else of a path than other timers would.
 */
final class RuleDifferences {
  private static final double RESOLUTION_NS = 0.0005;

  private RuleDifferences() {}

  /**
   * Reports the first difference for each check.
   *
   * @param plans made under {@link ClockRules#VPR}
   * @param standard the same constraints, read under {@link ClockRules#STANDARD}
   */
  static void report(
      TimingGraph graph,
      List<CheckPlan> plans,
      TimingConstraints standard,
      DiagnosticSink diagnostics) {
    for (CheckPlan plan : plans) {
      firstDifference(plan, new CheckPlan(graph, standard, plan.check()))
          .ifPresent(diagnostics::report);
    }
  }

  /**
   * The rules change what is asked of paths, not which are checked, so the plans match in shape.
   */
  private static Optional<Diagnostic> firstDifference(CheckPlan plan, CheckPlan standard) {
    for (int i = 0; i < plan.launches().size(); i++) {
      CheckPlan.Launch launch = plan.launches().get(i);
      for (int j = 0; j < launch.captures().size(); j++) {
        CheckPlan.Capture capture = launch.captures().get(j);
        Requirement asked = capture.requirement();
        double usualNs = standard.launches().get(i).captures().get(j).requirement().allowanceNs();
        if (asked.isBinding() && Math.abs(asked.allowanceNs() - usualNs) > RESOLUTION_NS) {
          String cause =
              "the "
                  + plan.check().name().toLowerCase(Locale.ROOT)
                  + " edge of \""
                  + plan.clockOf(capture.ends()).name()
                  + "\" is taken to be "
                  + Decimals.of(asked.allowanceNs(), 3)
                  + " ns after the launch by \""
                  + plan.clockOf(launch.starts()).name()
                  + "\", as in VPR 9; other timers take "
                  + Decimals.of(usualNs, 3)
                  + " ns";
          return Optional.of(
              Diagnostic.warning(
                  "timing.rules",
                  asked.origin(),
                  cause,
                  "Set timing.rules to standard for their pairing of edges, or to vpr to keep this"
                      + " one."));
        }
      }
    }
    return Optional.empty();
  }
}
