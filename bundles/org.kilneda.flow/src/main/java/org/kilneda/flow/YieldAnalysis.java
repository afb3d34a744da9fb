package org.kilneda.flow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.flow.report.YieldFigures;
import org.kilneda.formats.variation.Variations;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.TimingPath;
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

/** The statistical timing of one run, after its last stage. */
final class YieldAnalysis {
  /** In sigmas from the nominal critical path. */
  private static final List<Integer> USUAL_BINS = List.of(-1, 0, 1, 2, 3);

  private final Options options;
  private final DiagnosticSink diagnostics;
  private final VariationModel model;
  private final List<Diagnostic> fieldWarnings = new ArrayList<>();
  private Supplier<VariationField> deviceField;

  /** Reads the request's model, so that a mistake in it costs no time. */
  YieldAnalysis(RunRequest request, DiagnosticSink diagnostics) {
    this.diagnostics = diagnostics;
    options = request.options();
    model =
        request
            .input(InputRole.VARIATION)
            .map(this::read)
            .orElseGet(() -> Variations.builtIn(options.get(YieldOptions.MODEL)));
  }

  private VariationModel read(Path file) {
    if (Files.notExists(file)) {
      throw new InputException(
          "file.missing",
          Location.of(file),
          "there is no such variation file or preset",
          "Give a file, or " + YieldOptions.MODEL.type().describe() + ".");
    }
    return Variations.read(file, diagnostics);
  }

  /** Throws an {@link InputException} if the speed map is for a device of another size. */
  void requireSuits(Device device) {
    model.speedMap().slowdowns(device.width(), device.height());
  }

  /** Starts to lay the model over a device that it suits. A placed result needs that. */
  void prepareFor(Device device) {
    deviceField =
        Workers.of(options, Progress.SILENT)
            .ahead(
                () ->
                    VariationField.over(
                        model, device.width(), device.height(), fieldWarnings::add));
  }

  /** Warns that an option which goes by the speed map has none to go by. */
  void warnIfFlat(Option<?> option, Device device) {
    if (Arrays.stream(model.speedMap().slowdowns(device.width(), device.height()))
            .distinct()
            .count()
        == 1) {
      diagnostics.report(
          Diagnostic.warning(
              "variation.no-speed-map",
              Location.NONE,
              "option "
                  + option.key()
                  + " goes by the speed map, but in the variation \""
                  + model.name()
                  + "\" all tiles are equally fast",
              "Give a file that has a [speed-map] with --variation."));
    }
  }

  VariationModel model() {
    return model;
  }

  /** Returns the model laid over the run's one device, and warns once of what that has changed. */
  VariationField fieldOver(Device device) {
    if (deviceField == null) {
      prepareFor(device);
    }
    VariationField field = deviceField.get();
    fieldWarnings.forEach(diagnostics::report);
    fieldWarnings.clear();
    return field;
  }

  /**
   * Analyses a result, and warns if it misses the target.
   *
   * @param delays those within its blocks, by check
   * @param nominal its static timing with the same delays
   */
  YieldResult analyse(
      RunResult result,
      ConstrainedGraph checks,
      Map<Check, DelayModel> delays,
      Interconnect wiring,
      Map<Check, CheckResult> nominal,
      Progress progress) {
    progress.begin("yield");
    VariationField field = fieldOf(result);
    List<CheckPlan> plans =
        nominal.get(Check.HOLD).endpoints().isEmpty()
            ? List.of(checks.setup())
            : List.of(checks.setup(), checks.hold());
    Workers workers = Workers.of(options, progress);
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
                  new VariedGraph(DelayElements.of(delays.get(check), check, wiring), plan, field));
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
    YieldResult found =
        new YieldResult(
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
                    binsAround(
                        graphs.get(Check.SETUP).nominalNs(), setup.criticalDelay().sigmaNs())),
            shares.get(),
            criticality,
            options
                .find(YieldOptions.MONTE_CARLO)
                .map(samples -> sample(samples, graphs.values(), workers)),
            options
                .find(YieldOptions.AFFINE)
                .map(max -> AffineAnalysis.range(graphs.get(Check.SETUP), max)),
            spreadOf(paths, result.placement()));
    warn(found);
    return found;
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

  VariationField fieldOf(RunResult result) {
    return result.placement().isEmpty()
        ? VariationField.beforePlacement(model)
        : fieldOver(result.device());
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

  private YieldResult.Sampled sample(
      int samples, Collection<VariedGraph> setupFirst, Workers workers) {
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

  private void warn(YieldResult found) {
    YieldFigures.disagreementOf(found).ifPresent(diagnostics::report);
    if (found.missesTarget()) {
      diagnostics.report(YieldFigures.shortfallOf(found));
    }
  }
}
