package org.kilneda.flow.internal.steps;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kilneda.core.constraint.Check;
import org.kilneda.flow.YieldResult;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.flow.internal.timing.Timing;
import org.kilneda.flow.internal.timing.YieldAnalysis;
import org.kilneda.flow.report.YieldFigures;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.signoff.BlockDelays;
import org.kilneda.timing.signoff.RoutedTiming;
import org.kilneda.timing.statistical.Interconnect;

/** Times the design under process variation, and warns if it misses its target yield. */
final class AnalyseYield extends Step {
  AnalyseYield() {
    super(
        RequestPlan::findsYield,
        Set.of(
            Keys.TIMING,
            Keys.BLOCK_DELAYS,
            Keys.WIRING,
            Keys.ROUTED_TIMING,
            Keys.PLACEMENT,
            Keys.VARIATION,
            Keys.FIELD),
        Set.of(Keys.YIELD));
  }

  @Override
  protected Optional<String> phase() {
    return Optional.of("yield");
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    Timing timing = state.get(Keys.TIMING);
    BlockDelays delays = state.get(Keys.BLOCK_DELAYS);
    Interconnect wiring = state.get(Keys.WIRING).get();
    Map<Check, CheckResult> nominal =
        state
            .find(Keys.ROUTED_TIMING)
            .map(RoutedTiming::slacks)
            .orElseGet(() -> timing.slacks(delays, wiring.terminalNs()));
    YieldResult found =
        new YieldAnalysis(
                state.options(),
                state.get(Keys.VARIATION).model(),
                state.get(Keys.FIELD).get(),
                monitor.workers(state.options()))
            .analyse(timing.checks(), delays, wiring, nominal, state.find(Keys.PLACEMENT));
    YieldFigures.disagreementOf(found).ifPresent(monitor.diagnostics()::report);
    if (found.missesTarget()) {
      monitor.diagnostics().report(YieldFigures.shortfallOf(found));
    }
    return state.with(Keys.YIELD, found);
  }
}
