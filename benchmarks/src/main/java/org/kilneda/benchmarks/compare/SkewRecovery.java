package org.kilneda.benchmarks.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kilneda.core.clock.ClockRibs;
import org.kilneda.core.clock.ClockSkew;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Options;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.core.variation.SpeedMap;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.flow.ClockOptions;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.formats.variation.Variations;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.skew.SkewScheduler;
import org.kilneda.timing.statistical.DelayElements;
import org.kilneda.timing.statistical.Gaussian;
import org.kilneda.timing.statistical.Interconnect;
import org.kilneda.timing.statistical.MonteCarlo;
import org.kilneda.timing.statistical.SampledChips;
import org.kilneda.timing.statistical.VariationField;
import org.kilneda.timing.statistical.VariedGraph;

/**
 * The experiments of Sivaswamy (2009) on one routed design: how many of the chips that fail at its
 * mean + 2.5 sigma each assignment of skews recovers, less those that it breaks.
 */
final class SkewRecovery {
  private static final double GUARD_SIGMAS = 2.5;
  private static final double COMBINED_SIGMAS = 1.1;
  private static final int REGIONS_ACROSS = 4;
  private static final int REGIONS_UP = 2;
  private static final int OSCILLATOR_STAGES = 11;
  private static final String ROUTER =
      "route.weights=statistical route.chance-exponent=1 route.start-critical=on";

  private final Routing routing;
  private final ClockRibs ribs;
  private final VariationModel model = Variations.builtIn(Variations.DEFAULT);
  private final VariationField field;
  private final List<CheckPlan> plans;
  private final Map<Check, DelayModel> delays = new EnumMap<>(Check.class);
  private final MonteCarlo chips =
      new MonteCarlo(
          Judged.SAMPLES,
          1,
          MonteCarlo.Draws.GAUSSIAN,
          Workers.of(Options.DEFAULTS, Progress.SILENT));
  private final SkewScheduler scheduler;

  private SkewRecovery(Judged design) {
    RunResult result = design.result();
    routing = result.routing().orElseThrow();
    ribs = ClockOptions.ribsOf(result.request().options(), result.device());
    field = VariationField.over(model, ribs.width(), ribs.height(), DiagnosticSink.IGNORE);
    TimingGraph graph = TimingGraph.of(result.circuit(), DiagnosticSink.IGNORE);
    TimingConstraints constraints =
        TimingConstraints.defaults(result.circuit()).withDefaultPeriod(design.atNs(GUARD_SIGMAS));
    plans =
        Arrays.stream(Check.values())
            .map(check -> new CheckPlan(graph, constraints, check))
            .toList();
    plans.forEach(
        plan ->
            delays.put(
                plan.check(), DelayModel.afterPacking(graph, result.netlist(), plan.check())));
    scheduler = new SkewScheduler(routing, ribs, plans, delays::get);
  }

  static void measure(List<RunRequest> circuits, Path scratch) {
    List<int[]> recovered = new ArrayList<>();
    List<RunRequest> sequential = circuits.stream().filter(Judged::isSequential).toList();
    System.out.println(
        "Chips lost of 10,000 at the baseline's mean + 1.1 sigma, and the period at 99 %:");
    MeanTable table = new MeanTable("loss", "period");
    for (RunRequest circuit : sequential) {
      Judged base = Judged.of(circuit);
      RunRequest placed = Judged.placedAs(base.result(), scratch);
      Map<String, Judged> ways = new LinkedHashMap<>(Map.of("baseline", base));
      ways.put("skew", Judged.of(Judged.variant(placed, "skew.method=statistical", 1)));
      ways.put("router", Judged.of(Judged.variant(placed, ROUTER, 1)));
      ways.put(
          "both",
          Judged.of(
              Judged.variant(ways.get("router").result().request(), "skew.method=statistical", 1)));
      ways.forEach(
          (way, run) ->
              table.add(
                  circuit.name(),
                  way,
                  run.lossAt(base.atNs(COMBINED_SIGMAS)),
                  run.chips().quantileNs(0.99).value() / base.chips().quantileNs(0.99).value()));
      recovered.add(new SkewRecovery(base).count());
    }
    table.finish();
    System.out.println(
        "\nChips of 10,000 that fail setup or hold at the baseline's mean + 2.5 sigma:");
    Tool.print("circuit", "", List.of("no skew", "nominal", "generic", "by chip"));
    for (int circuit = 0; circuit < recovered.size(); circuit++) {
      Tool.print(
          sequential.get(circuit).name(),
          "",
          Arrays.stream(recovered.get(circuit)).mapToObj(Integer::toString).toList());
    }
    double[] totals =
        IntStream.range(0, 4)
            .mapToDouble(column -> recovered.stream().mapToInt(row -> row[column]).sum())
            .toArray();
    Tool.print(
        "recovered",
        "net share",
        Arrays.stream(totals).map(failing -> 1 - failing / totals[0]).toArray());
  }

  private int[] count() {
    int[] failing = failingUnder(ClockSkew.none(ribs));
    return new int[] {
      failing.length,
      failingUnder(scheduler.assign(SkewScheduler.Method.DETERMINISTIC, model, Progress.SILENT))
          .length,
      failingUnder(scheduler.assign(SkewScheduler.Method.STATISTICAL, model, Progress.SILENT))
          .length,
      (int) Arrays.stream(failing).parallel().filter(chip -> !isRecovered(chip)).count()
    };
  }

  private List<VariedGraph> graphsUnder(ClockSkew skew) {
    Interconnect wiring = Interconnect.routed(routing, skew);
    return plans.stream()
        .map(
            plan ->
                new VariedGraph(
                    DelayElements.of(delays.get(plan.check()), plan.check(), wiring), plan, field))
        .toList();
  }

  private int[] failingUnder(ClockSkew skew) {
    List<SampledChips> checks = graphsUnder(skew).stream().map(chips::run).toList();
    return IntStream.range(0, Judged.SAMPLES)
        .filter(chip -> !checks.stream().allMatch(check -> check.passes(chip)))
        .toArray();
  }

  private boolean isRecovered(int chip) {
    VariationModel measured =
        new VariationModel(model.name(), model.cellTiles(), model.sources(), oscillatorsOf(chip));
    return graphsUnder(scheduler.assign(SkewScheduler.Method.CHIP, measured, Progress.SILENT))
        .stream()
        .allMatch(graph -> chips.passes(graph, chip));
  }

  /**
   * Gives each of eight regions the speed of a ring of LUTs at its centre, with their local
   * variation.
   */
  private SpeedMap oscillatorsOf(int chip) {
    IntToDoubleFunction slowdown = chips.slowdownsOf(field, ElementKind.LUT, chip);
    double[] noise = new Random(chip).doubles(REGIONS_ACROSS * REGIONS_UP).toArray();
    Gaussian local =
        new Gaussian(0, model.localSigma(ElementKind.LUT) / Math.sqrt(OSCILLATOR_STAGES));
    double[] byTile = new double[ribs.width() * ribs.height()];
    Arrays.setAll(
        byTile,
        tile -> {
          int column = tile / ribs.height() * REGIONS_ACROSS / ribs.width();
          int row = tile % ribs.height() * REGIONS_UP / ribs.height();
          int centre =
              (2 * column + 1) * ribs.width() / (2 * REGIONS_ACROSS) * ribs.height()
                  + (2 * row + 1) * ribs.height() / (2 * REGIONS_UP);
          return slowdown.applyAsDouble(centre)
              + local.quantileNs(noise[column * REGIONS_UP + row]);
        });
    return new SpeedMap.Table("oscillators", ribs.width(), ribs.height(), byTile, Location.NONE);
  }
}
