package org.kilneda.timing.signoff;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.Criticalities;
import org.kilneda.timing.TimingPath;
import org.kilneda.timing.Unconstrained;
import org.kilneda.timing.WorstPaths;

/**
 * The static timing of a routed design.
 *
 * @param checks the constraints, as planned
 * @param slacks by check
 * @param tracers by check: what finds the worst path to any endpoint
 * @param missingChecks the error for a gate on timing, if too much is unconstrained
 * @param holdObstacles by the pin of each endpoint that misses hold: why it is not repaired
 */
public record RoutedTiming(
    ConstrainedGraph checks,
    Map<Check, CheckResult> slacks,
    Map<Check, WorstPaths> tracers,
    Criticalities criticalities,
    Unconstrained unconstrained,
    Optional<Diagnostic> missingChecks,
    Map<Integer, String> holdObstacles) {
  /** Returns the delay of the path with the least setup slack; 0 if there is no path to time. */
  public double criticalPathNs() {
    List<TimingPath> paths = slacks.get(Check.SETUP).worstPaths();
    return paths.isEmpty() ? 0 : paths.get(0).periodNs();
  }
}
