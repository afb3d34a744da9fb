package org.kilneda.benchmarks.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.logic.Combinational;
import org.kilneda.core.logic.Cover;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.progress.Progress;
import org.kilneda.explore.fabric.Island;
import org.kilneda.explore.model.Prediction;
import org.kilneda.explore.model.Routability;
import org.kilneda.explore.model.Traits;
import org.kilneda.flow.Estimation;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.report.Summary;
import org.kilneda.flow.sweep.Exploration;
import org.kilneda.flow.sweep.SweepPlan;

/** Holds the analytical models, and the searches, against the real flow. */
final class ModelStudies {
  private ModelStudies() {}

  private static Traits traitsOf(RunRequest circuit) {
    return Estimation.traitsOf(circuit.circuits().get(0), Progress.SILENT, DiagnosticSink.IGNORE);
  }

  static void models(List<RunRequest> circuits) {
    List<Traits> traits = circuits.stream().map(ModelStudies::traitsOf).toList();
    IntStream.range(0, traits.size())
        .forEach(
            i ->
                Tool.print(
                    circuits.get(i).name(),
                    "gates, depth, Rent",
                    traits.get(i).gates(),
                    traits.get(i).depth(),
                    traits.get(i).rent()));
    Tool.print(
        "",
        "",
        List.of(
            "LUTs",
            "clusters",
            "inputs",
            "net length",
            "least width",
            "kilobits",
            "LUT depth",
            "delay",
            "routable"));
    List<String> points = new ArrayList<>();
    IntStream.of(3, 4, 5, 6, 7).forEach(k -> points.add("arch.k=" + k));
    IntStream.of(4, 12, 20).forEach(n -> points.add("arch.k=4 arch.n=" + n));
    IntStream.of(8, 12, 24, 32).forEach(i -> points.add("arch.k=4 arch.i=" + i));
    for (String point : points) {
      List<double[]> predicted = new ArrayList<>();
      List<double[]> measured = new ArrayList<>();
      for (int i = 0; i < circuits.size(); i++) {
        RunResult result =
            FabricStudies.run(circuits.get(i), point + " channel-width=min route.margin=1.2");
        predicted.add(
            figuresOf(
                Prediction.of(traits.get(i), Island.of(Variants.optionsOf(point))),
                result.minimumChannelWidth().orElseThrow()));
        measured.add(figuresOf(result));
      }
      Tool.print(point, "model", Tool.geometricMeans(predicted));
      Tool.print(point, "measured", Tool.geometricMeans(measured));
      Tool.print(
          point,
          "mean error of depth",
          IntStream.range(0, circuits.size())
              .mapToDouble(i -> Math.abs(predicted.get(i)[6] / measured.get(i)[6] - 1))
              .average()
              .orElseThrow());
    }
  }

  private static double[] figuresOf(Prediction model, int width) {
    return new double[] {
      model.density().luts(),
      model.density().clusters(),
      model.density().usedInputs(),
      model.netLength(),
      model.leastWidth(),
      model.bits() / 1e3,
      model.mappedDepth(),
      model.delayNs(),
      model.routability(width).share(Routability.Paths.ANY, 100)
    };
  }

  private static double[] figuresOf(RunResult result) {
    BlockNetlist netlist = result.netlist();
    Map<String, Double> numbers = Summary.of(result).numbers();
    long inputs =
        IntStream.range(0, netlist.terminalCount())
            .filter(
                terminal ->
                    !netlist.isIdeal(terminal)
                        && netlist.driver(netlist.netOf(terminal)) != terminal
                        && !netlist.typeOf(netlist.blockOf(terminal)).holdsPads())
            .count();
    List<Cover> luts = Combinational.of(result.circuit()).covers();
    int[] levels = new int[result.circuit().netCount()];
    luts.forEach(
        lut ->
            levels[lut.output()] =
                1 + Arrays.stream(lut.inputs()).map(net -> levels[net]).max().orElse(0));
    return new double[] {
      luts.size(),
      numbers.get("blocks.clb"),
      inputs / numbers.get("blocks.clb"),
      numbers.get("wirelength") / netlist.routedNetCount(),
      numbers.get("min_channel_width"),
      numbers.get("area.bits") / 1e3,
      Arrays.stream(levels).max().orElseThrow(),
      numbers.get("critical_path_ns"),
      1
    };
  }

  /** Makes the runs of the searches in this process, each once. */
  static void searches(List<RunRequest> circuits) {
    SweepPlan plan =
        new SweepPlan(
            circuits.stream().map(circuit -> circuit.circuits().get(0)).toList(),
            List.of(),
            1,
            Map.of(),
            Options.DEFAULTS,
            Map.of());
    Map<SweepPlan.Variant, List<Map<String, Double>>> known = new HashMap<>();
    for (Exploration.Goal goal : Exploration.Goal.values()) {
      Map<Exploration.Search, Double> winners = new EnumMap<>(Exploration.Search.class);
      for (Exploration.Search search : Exploration.Search.values()) {
        Exploration exploration =
            new Exploration(
                plan,
                Options.DEFAULTS.with(Exploration.GOAL, goal).with(Exploration.SEARCH, search));
        AtomicBoolean isFirst = new AtomicBoolean(true);
        long start = System.nanoTime();
        List<Map.Entry<SweepPlan.Variant, Double>> ranking =
            exploration.search(
                variants -> {
                  if (search == Exploration.Search.MODEL && isFirst.getAndSet(false)) {
                    Study.atMost(
                        "seconds to measure the circuits and score 19,440 points",
                        (System.nanoTime() - start) / 1e9,
                        10);
                  }
                  variants.forEach(
                      variant ->
                          known.computeIfAbsent(
                              variant,
                              any ->
                                  circuits.stream()
                                      .map(
                                          circuit ->
                                              numbersOf(
                                                  circuit.withOptions(
                                                      exploration.plan().optionsOf(variant))))
                                      .toList()));
                  return variants.stream()
                      .collect(
                          Collectors.toMap(
                              variant -> variant,
                              variant -> meanOf(known.get(variant), goal.key())));
                },
                Progress.SILENT,
                DiagnosticSink.IGNORE);
        winners.put(search, ranking.get(0).getValue());
        print(goal + " by " + search, ranking);
      }
      Study.atMost(
          goal + ": the models' winner over the better other",
          winners.get(Exploration.Search.MODEL)
              / Math.min(
                  winners.get(Exploration.Search.SEQUENTIAL),
                  winners.get(Exploration.Search.EXPERIMENTS)),
          1.03);
    }
  }

  private static void print(String title, List<Map.Entry<SweepPlan.Variant, Double>> ranking) {
    System.out.println(title + ": " + ranking.size() + " architectures");
    ranking.stream()
        .limit(3)
        .forEach(trial -> Tool.print("", trial.getKey().label(), trial.getValue()));
  }

  private static double meanOf(List<Map<String, Double>> runs, String key) {
    return Math.exp(
        runs.stream()
                .mapToDouble(run -> Math.log(run.getOrDefault(key, Double.POSITIVE_INFINITY)))
                .sum()
            / runs.size());
  }

  private static Map<String, Double> numbersOf(RunRequest request) {
    try {
      return Summary.of(FabricStudies.run(request, "")).numbers();
    } catch (InfeasibleException unroutable) {
      return Map.of();
    }
  }
}
