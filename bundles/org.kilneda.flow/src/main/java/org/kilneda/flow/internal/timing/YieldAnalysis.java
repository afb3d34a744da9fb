package org.kilneda.flow.internal.timing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.flow.EndpointYield;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.YieldResult;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.TimingPath;
import org.kilneda.timing.signoff.BlockDelays;
import org.kilneda.timing.signoff.ConstrainedGraph;
import org.kilneda.timing.statistical.AffineAnalysis;
import org.kilneda.timing.statistical.Criticality;
import org.kilneda.timing.statistical.DelayElements;
import org.kilneda.timing.statistical.Interconnect;
import org.kilneda.timing.statistical.MonteCarlo;
import org.kilneda.timing.statistical.PathSpread;
import org.kilneda.timing.statistical.SampledChips;
import org.kilneda.timing.statistical.StatisticalAnalysis;
import org.kilneda.timing.statistical.VarianceShare;
import org.kilneda.timing.statistical.VariationField;
import org.kilneda.timing.statistical.VariedGraph;

/** The statistical timing of a design, after its last stage. */
public final class YieldAnalysis {
  /** In sigmas from the nominal critical path. */
  private static final List<Integer> USUAL_BINS = List.of(-1, 0, 1, 2, 3);

  private final Options options;
  private final VariationModel model;
  private final VariationField field;
  private final Workers workers;

  /** Takes a model, and that model as it lies over the device. */
  public YieldAnalysis(
      Options options, VariationModel model, VariationField field, Workers workers) {
    this.options = options;
    this.model = model;
    this.field = field;
    this.workers = workers;
  }

  /**
   * Analyses setup and hold.
   *
   * @param nominal the static timing with the same delays
   */
  public YieldResult analyse(
      ConstrainedGraph checks,
      BlockDelays delays,
      Interconnect wiring,
      Map<Check, CheckResult> nominal,
      Optional<Placement> placement) {
    List<CheckPlan> plans =
        nominal.get(Check.HOLD).endpoints().isEmpty()
            ? List.of(checks.setup())
            : List.of(checks.setup(), checks.hold());

    Map<Check, VariedGraph> graphs = new ConcurrentSkipListMap<>();
    Map<Check, StatisticalAnalysis> analyses = new ConcurrentSkipListMap<>();
    workers.forEach(
        plans.size(),
        "",
        () ->
            index -> {
              CheckPlan plan = plans.get(index);
              Check check = plan.check();
              graphs.put(
                  check,
                  new VariedGraph(DelayElements.of(delays.of(check), check, wiring), plan, field));
              analyses.put(check, new StatisticalAnalysis(graphs.get(check)));
            });
    StatisticalAnalysis setup = analyses.get(Check.SETUP);
    List<TimingPath> paths = nominal.get(Check.SETUP).worstPaths();
    Supplier<List<EndpointYield>> endpoints =
        workers.ahead(() -> endpointsOf(checks.graph(), nominal, analyses));
    Supplier<List<VarianceShare>> shares = workers.ahead(setup::varianceShares);
    Criticality criticality =
        options.get(YieldOptions.CRITICALITY) == YieldOptions.CriticalityMethod.SAMPLING
            ? setup.criticalityBySampling(options.get(CommonOptions.SEED), workers)
            : setup.criticalityByTightness();
    return new YieldResult(
        model,
        paths,
        setup.criticalDelay(),
        worstSlacksOf(analyses),
        shareOf(setup, analyses.get(Check.HOLD)),
        options.get(YieldOptions.TARGET_YIELD),
        endpoints.get(),
        options
            .find(YieldOptions.BINS)
            .orElse(
                binsAround(graphs.get(Check.SETUP).nominalNs(), setup.criticalDelay().sigmaNs())),
        shares.get(),
        criticality,
        options.find(YieldOptions.MONTE_CARLO).map(samples -> sample(samples, graphs.values())),
        options
            .find(YieldOptions.AFFINE)
            .map(max -> AffineAnalysis.range(graphs.get(Check.SETUP), max)),
        spreadOf(paths, placement));
  }

  private static Map<Check, YieldResult.WorstSlack> worstSlacksOf(
      Map<Check, StatisticalAnalysis> analyses) {
    Map<Check, YieldResult.WorstSlack> slacks = new EnumMap<>(Check.class);
    analyses.forEach(
        (check, analysis) ->
            analysis
                .worstSlack()
                .ifPresent(
                    slack ->
                        slacks.put(check, new YieldResult.WorstSlack(slack, analysis.share()))));
    return Collections.unmodifiableMap(slacks);
  }

  /** The hold analysis is {@code null} if there is no hold requirement. */
  private static OptionalDouble shareOf(StatisticalAnalysis setup, StatisticalAnalysis hold) {
    return hold != null
        ? OptionalDouble.of(setup.shareWith(hold))
        : setup.worstSlack().stream().mapToDouble(slack -> setup.share()).findFirst();
  }

  private static List<EndpointYield> endpointsOf(
      TimingGraph graph,
      Map<Check, CheckResult> nominal,
      Map<Check, StatisticalAnalysis> analyses) {
    int[] endpointAtPin = new int[graph.circuit().pinCount()];
    for (int end = 0; end < graph.endpoints().size(); end++) {
      endpointAtPin[graph.pinOf(graph.endpoints().nodes()[end])] = end;
    }
    List<EndpointYield> endpoints = new ArrayList<>();
    analyses.forEach(
        (check, analysis) -> {
          for (EndpointSlack slack : nominal.get(check).endpoints()) {
            endpoints.add(
                new EndpointYield(
                    slack, analysis.slackAt(endpointAtPin[slack.end().pin()]).orElseThrow()));
          }
        });
    endpoints.sort(Comparator.comparingDouble(endpoint -> endpoint.slack().sigmasMet()));
    return List.copyOf(endpoints);
  }

  private static List<Double> binsAround(double nominalNs, double sigmaNs) {
    return USUAL_BINS.stream().map(sigmas -> nominalNs + sigmas * sigmaNs).distinct().toList();
  }

  private YieldResult.Sampled sample(int samples, Collection<VariedGraph> setupFirst) {
    MonteCarlo chips =
        new MonteCarlo(
            samples, options.get(CommonOptions.SEED), MonteCarlo.Draws.GAUSSIAN, workers);
    List<SampledChips> byCheck = setupFirst.stream().map(chips::run).toList();
    boolean isConstrained = setupFirst.stream().anyMatch(VariedGraph::isConstrained);
    return new YieldResult.Sampled(
        byCheck.get(0),
        isConstrained ? Optional.of(SampledChips.yieldOf(byCheck)) : Optional.empty());
  }

  private OptionalDouble spreadOf(List<TimingPath> paths, Optional<Placement> placement) {
    return paths.isEmpty() || placement.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(PathSpread.threeSigmaNs(paths.get(0), placement.get(), model));
  }
}
