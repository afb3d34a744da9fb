package org.kilneda.benchmarks.compare;

import java.util.List;
import java.util.Optional;

/**
 * What was found for one circuit.
 *
 * @param vpr measured if VPR was run, and otherwise from the reference table
 * @param failures what went wrong, each as a clause
 */
record Comparison(
    Reference reference,
    Figures kiln,
    Figures vpr,
    Optional<Judgement> judgement,
    List<String> failures) {

  double ratio(Metric metric) {
    return kiln.get(metric) / vpr.get(metric);
  }
}
