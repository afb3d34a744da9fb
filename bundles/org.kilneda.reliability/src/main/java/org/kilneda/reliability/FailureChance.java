package org.kilneda.reliability;

import java.util.Locale;
import org.kilneda.reliability.ReliabilityOptions.Estimator;

/**
 * The chance that a netlist fails. Only the exact estimator resolves a tiny one: it escapes the
 * samples, and is lost in the rounding of pairwise correlations. It is then that of one gate at a
 * time.
 *
 * @param text the chance, and where it comes from if not from the estimator
 */
public record FailureChance(double chance, String text) {
  /** Fewer failed samples than this give no more than the order of magnitude. */
  private static final int FEW_FAILURES = 100;

  /** Up to this sum of risks, two faults at once are rare enough to neglect. */
  private static final double SMALL_RISK = 0.01;

  /** Below this mean fault rate, the rounding of a gate's correlations shows. */
  private static final double LEAST_PAIRWISE_RATE = 1e-12;

  public static FailureChance of(Assessment assessment) {
    Reliability found = assessment.reliability();
    GateNetlist netlist = assessment.netlist();
    double faults = netlist.gates().mapToDouble(gate -> netlist.node(gate).faultRate()).sum();
    double risk = assessment.gates().risk();
    if (faults == 0) {
      return of(0, "%.2e");
    }
    boolean isPairwise = assessment.estimator() == Estimator.PAIRWISE;
    double failed = found.failure() * found.samples();
    boolean isUnresolved =
        isPairwise
            ? faults < LEAST_PAIRWISE_RATE * netlist.gates().count()
                || found.failure() > faults * 1.01
                || found.failure() == 0
            : found.samples() > 0 && failed < FEW_FAILURES;
    // Where redundancy masks single faults, the samples show more failures than the risks do.
    boolean isRefuted = failed >= 1 && risk < (1 - found.high()) / 2;
    if (!isUnresolved || risk >= SMALL_RISK || isRefuted) {
      return of(found.failure(), "%.2e");
    }
    String reason =
        isPairwise ? "pairwise correlation cannot tell" : "too few samples fail to tell";
    return risk > 0
        ? of(risk, "%.2e, the sum of the gates' risks; " + reason)
        : of(
            Math.min(faults, 1 - found.low()),
            "at most %.2e; no single fault was seen at an output, and " + reason);
  }

  private static FailureChance of(double chance, String format) {
    return new FailureChance(chance, String.format(Locale.ROOT, format, chance));
  }
}
