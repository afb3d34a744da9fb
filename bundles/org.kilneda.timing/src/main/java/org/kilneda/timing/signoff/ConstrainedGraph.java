package org.kilneda.timing.signoff;

import java.util.List;
import java.util.Optional;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.ConstraintAudit;
import org.kilneda.timing.HoldBudgets;
import org.kilneda.timing.TimingGraph;

/** A circuit's timing graph, and the checks that its constraints ask for. */
public record ConstrainedGraph(TimingGraph graph, CheckPlan setup, CheckPlan hold) {

  /**
   * Plans the checks of a circuit that has no file of constraints.
   *
   * @param periodNs that of each clock without one
   */
  public static ConstrainedGraph byDefault(
      Circuit circuit, ClockRules rules, Optional<Double> periodNs, DiagnosticSink diagnostics) {
    TimingConstraints defaults = TimingConstraints.defaults(circuit);
    TimingConstraints ruled =
        new TimingConstraints(
            defaults.clocks(),
            defaults.portDelays(),
            defaults.exceptions(),
            List.of(),
            List.of(),
            rules);
    return plan(circuit, periodNs.map(ruled::withDefaultPeriod).orElse(ruled), diagnostics);
  }

  /** Plans the checks of a file, and warns of all in it that may not do what was meant. */
  public static ConstrainedGraph of(
      Circuit circuit,
      TimingConstraints given,
      Location file,
      Optional<Double> periodNs,
      DiagnosticSink diagnostics) {

    if (periodNs.isPresent() && given.clocks().stream().allMatch(Clock::hasPeriod)) {
      diagnostics.report(
          Diagnostic.warning(
              "timing.unused-period",
              file,
              "every clock has a period of its own, so the period option has no effect",
              "Leave the option out, or create a clock with -period 0."));
    }
    ConstrainedGraph planned =
        plan(circuit, periodNs.map(given::withDefaultPeriod).orElse(given), diagnostics);
    List<CheckPlan> plans = List.of(planned.setup, planned.hold);
    new ConstraintAudit(planned.graph, plans, diagnostics).run(file);
    return planned;
  }

  public HoldBudgets holdBudgets(BlockDelays delays) {
    return new HoldBudgets(delays.of(Check.SETUP), setup, delays.of(Check.HOLD), hold);
  }

  /** See {@link CheckPlan#hasClockSpread}. */
  public boolean hasClockSpread() {
    return setup.hasClockSpread();
  }

  private static ConstrainedGraph plan(
      Circuit circuit, TimingConstraints constraints, DiagnosticSink diagnostics) {
    TimingGraph graph = TimingGraph.of(circuit, constraints, diagnostics);
    return new ConstrainedGraph(
        graph,
        new CheckPlan(graph, constraints, Check.SETUP),
        new CheckPlan(graph, constraints, Check.HOLD));
  }
}
