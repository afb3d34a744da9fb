package org.kilneda.flow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.timing.Requirement;
import org.kilneda.timing.TimingPath;
import org.kilneda.timing.statistical.Criticality;
import org.kilneda.timing.statistical.DelayRange;
import org.kilneda.timing.statistical.Estimate;
import org.kilneda.timing.statistical.Gaussian;
import org.kilneda.timing.statistical.PathSpread;
import org.kilneda.timing.statistical.SampledChips;
import org.kilneda.timing.statistical.VarianceShare;
import org.kilneda.timing.statistical.VariedGraph;

/**
 * The timing of a design under process variation, as far as the run has taken it.
 *
 * @param nominalPaths the worst setup paths of the nominal chip, with the same delays
 * @param criticalDelay see {@link VariedGraph} for its meaning with several clocks
 * @param worstSlacks for each check that has a requirement
 * @param share of the chips that meet every setup and hold requirement, if there is one
 * @param endpoints all that have a requirement, in either check, the least often met first
 * @param binPeriodsNs the rising periods that divide the speed bins
 * @param spreadNs three sigma of the nominal critical path by {@link PathSpread}, once it is placed
 */
public record YieldResult(
    VariationModel model,
    List<TimingPath> nominalPaths,
    Gaussian criticalDelay,
    Map<Check, WorstSlack> worstSlacks,
    OptionalDouble share,
    double target,
    List<EndpointYield> endpoints,
    List<Double> binPeriodsNs,
    List<VarianceShare> varianceShares,
    Criticality criticality,
    Optional<Sampled> monteCarlo,
    Optional<DelayRange> affineRange,
    OptionalDouble spreadNs) {

  /** The least slack of a chip in one check, and the share of chips that pass the check. */
  public record WorstSlack(Gaussian slack, double share) {}

  /**
   * What Monte Carlo found.
   *
   * @param setup the critical delays
   * @param share of the chips that meet every requirement, if there is one
   */
  public record Sampled(SampledChips setup, Optional<Estimate> share) {}

  /** Returns the critical path without any variation; 0 if there is no path to time. */
  public double nominalNs() {
    return nominalPaths.isEmpty() ? 0 : nominalPaths.get(0).periodNs();
  }

  /** Returns the period that the nominal critical path is held to, if it has one. */
  public OptionalDouble requiredPeriodNs() {
    return nominalPaths.stream()
        .limit(1)
        .map(TimingPath::requirement)
        .filter(Requirement::isBinding)
        .mapToDouble(requirement -> requirement.allowanceNs() / requirement.periods())
        .findFirst();
  }

  /** Returns the least period at which the target share of chips meets setup. */
  public double periodAtTargetNs() {
    return criticalDelay.quantileNs(target);
  }

  /** Returns the analysed yield, or the sampled one if that is surely below it and the target. */
  public OptionalDouble judgedShare() {
    return monteCarlo
        .flatMap(Sampled::share)
        .filter(sampled -> sampled.high() < Math.min(target, share.orElseThrow()))
        .map(sampled -> OptionalDouble.of(sampled.value()))
        .orElse(share);
  }

  public boolean missesTarget() {
    return judgedShare().orElse(1) < target;
  }

  /** Returns the endpoints that each miss the target although their nominal slack is met. */
  public List<EndpointYield> atRisk() {
    return endpoints.stream()
        .takeWhile(endpoint -> endpoint.share() < target)
        .filter(endpoint -> !endpoint.nominal().isViolated())
        .toList();
  }
}
