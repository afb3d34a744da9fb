package org.kilneda.flow.internal.steps;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.Stage;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.route.RouteOptions;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.Criticalities;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.Unconstrained;
import org.kilneda.timing.WorstPaths;
import org.kilneda.timing.signoff.BlockDelays;
import org.kilneda.timing.signoff.ConstrainedGraph;
import org.kilneda.timing.signoff.HoldObstacles;
import org.kilneda.timing.signoff.MissingChecks;
import org.kilneda.timing.signoff.RoutedTiming;
import org.kilneda.timing.signoff.ViolationWarnings;

/** Checks setup and hold on the routing, and warns of violations and of checks that are missing. */
final class SignOff extends Step {
  SignOff() {
    super(
        plan -> plan.reaches(Stage.ROUTE),
        Set.of(Keys.PLAN, Keys.TIMING, Keys.BLOCK_DELAYS, Keys.WIRING),
        Set.of(Keys.ROUTED_TIMING));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    ConstrainedGraph checks = state.get(Keys.TIMING).checks();
    BlockDelays delays = state.get(Keys.BLOCK_DELAYS);
    float[] delayNs = state.get(Keys.WIRING).get().terminalNs();
    DelayModel slowest = delays.of(Check.SETUP);
    Supplier<Criticalities> criticalities =
        monitor
            .workers(state.options())
            .ahead(() -> new Criticalities(slowest, checks.setup(), delayNs));
    Supplier<Unconstrained> unconstrained =
        monitor
            .workers(state.options())
            .ahead(() -> Unconstrained.of(checks.setup(), checks.hold()));
    Map<Check, CheckResult> slacks = state.get(Keys.TIMING).slacks(delays, delayNs);
    boolean wasRepaired =
        !state.get(Keys.PLAN).has(InputRole.ROUTING)
            && state.options().get(RouteOptions.HOLD) == RouteOptions.Hold.REPAIR;
    Map<Integer, String> obstacles =
        HoldObstacles.of(slacks.get(Check.HOLD).violations(), checks, delays, delayNs, wasRepaired);
    Map<Check, WorstPaths> tracers = new EnumMap<>(Check.class);
    for (CheckPlan plan : List.of(checks.setup(), checks.hold())) {
      ViolationWarnings.report(slacks.get(plan.check()), obstacles, monitor.diagnostics());
      tracers.put(plan.check(), new WorstPaths(delays.of(plan.check()), plan, delayNs));
    }
    Unconstrained left = unconstrained.get();
    MissingChecks missing =
        new MissingChecks(
            state.get(Keys.PLAN).input(InputRole.SDC).map(Location::of),
            checks.graph().circuit(),
            slacks.values(),
            left);
    missing.warn(monitor.diagnostics());
    boolean isStrict =
        state.options().get(FlowOptions.UNCONSTRAINED) == FlowOptions.UnconstrainedPolicy.FAIL;
    Optional<Diagnostic> failure = missing.failure(state.get(Keys.TIMING).unmetLines(), isStrict);
    return state.with(
        Keys.ROUTED_TIMING,
        new RoutedTiming(checks, slacks, tracers, criticalities.get(), left, failure, obstacles));
  }
}
