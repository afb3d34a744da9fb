package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.core.hypergraph.HypergraphBuilder;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.partition.PartitionOptions;
import org.kilneda.flow.partition.PartitionRequest;
import org.kilneda.flow.partition.PartitionResult;
import org.kilneda.flow.partition.Partitioning;
import org.kilneda.partition.Balance;
import org.kilneda.partition.Bisector;
import org.kilneda.partition.Coarsening;
import org.kilneda.partition.Partition;
import org.kilneda.partition.Partitioner;
import org.kilneda.partition.Search;

/** Measures the partitioner: its cuts, how its time scales, and its timing weights. */
public final class Partitions {
  private static final String USAGE =
      """
      Usage: benchmarks/run partition --data DIR --measure cuts|scaling|timing [OPTIONS]

        --data DIR         Holds data/ispd98 and data/iscas.
        --measure NAME     cuts: runs ./kiln on each .hgr at imbalance 2, and recounts its file.
                           scaling: times meshes with random nets, each ten times the last.
                           timing: cuts each ISCAS89 circuit in 16 under the three weightings.
        --circuits A,B     Only these.
        --effort NAME      Default: default.
        --seeds N          Default: 5.
      """;

  private static final int TIMING_PARTS = 16;

  private final Map<String, String> flags;
  private final Options options;
  private final int seeds;

  private Partitions(Map<String, String> flags) {
    this.flags = flags;
    options =
        Options.DEFAULTS.withText(
            CommonOptions.EFFORT, flags.getOrDefault("--effort", "default"), Location.NONE);
    seeds =
        Math.max(1, CommonOptions.SEED.parse(flags.getOrDefault("--seeds", "5"), Location.NONE));
  }

  public static void main(String[] args) throws InterruptedException {
    Tool.run(
        "partition",
        USAGE,
        args,
        flags -> {
          switch (Tool.required(flags, "--measure")) {
            case "cuts" -> new Partitions(flags).cuts();
            case "scaling" -> new Partitions(flags).scaling();
            case "timing" -> new Partitions(flags).timing();
            default -> throw new BenchmarkFailure("there is no such measure");
          }
        });
  }

  private List<Path> files(String folder, String pattern) throws IOException, BenchmarkFailure {
    try (Stream<Path> all =
        Files.list(Path.of(Tool.required(flags, "--data"), "data", folder).toAbsolutePath())) {
      return all.filter(file -> file.getFileName().toString().matches(pattern))
          .filter(
              file ->
                  !flags.containsKey("--circuits")
                      || List.of(flags.get("--circuits").split(","))
                          .contains(RunRequest.nameOf(file)))
          .sorted()
          .toList();
    }
  }

  private void cuts() throws IOException, BenchmarkFailure, InterruptedException {
    Path root = Path.of(System.getProperty("kiln.root", ".")).toAbsolutePath();
    Path folder = root.resolve("benchmarks/target/partition");
    String kiln = root.resolve("kiln").toString();
    Stopwatch stopwatch = new Stopwatch(Optional.empty());
    stopwatch.run(List.of(kiln, "--version"), folder);
    Tool.print("graph", "", List.of("mean cut", "best cut", "longest s"));
    for (Path file : files("ispd98", ".*\\.hgr")) {
      DoubleSummaryStatistics cuts = new DoubleSummaryStatistics();
      double longest = 0;
      for (int seed = 1; seed <= seeds; seed++) {
        long start = System.nanoTime();
        stopwatch.run(
            List.of(
                kiln,
                "partition",
                file.toString(),
                "--imbalance",
                "2",
                "--effort",
                flags.getOrDefault("--effort", "default"),
                "--seed",
                "" + seed,
                "--out",
                "parts"),
            folder);
        longest = Math.max(longest, (System.nanoTime() - start) / 1e9);
        cuts.accept(recount(file, Files.readAllLines(folder.resolve("parts"))));
      }
      Tool.print(RunRequest.nameOf(file), "", cuts.getAverage(), cuts.getMin(), longest);
    }
  }

  /** Counts from the text of a file without weights, and with none of Kiln's code. */
  private static long recount(Path graph, List<String> parts) throws IOException, BenchmarkFailure {
    double share = (double) Collections.frequency(parts, "0") / parts.size();
    if (share < 0.48 || share > 0.52 || !Set.copyOf(parts).equals(Set.of("0", "1"))) {
      throw new BenchmarkFailure("the partition of " + graph + " is out of balance");
    }
    return Files.readAllLines(graph).stream()
        .skip(1)
        .filter(
            net ->
                Arrays.stream(net.strip().split("\\s+"))
                        .map(vertex -> parts.get(Integer.parseInt(vertex) - 1))
                        .distinct()
                        .count()
                    > 1)
        .count();
  }

  private void scaling() {
    Tool.print("pins", "", List.of("seconds", "growth"));
    secondsFor(meshOf(100));
    double before = Double.NaN;
    for (int side : new int[] {71, 224, 707}) {
      Hypergraph graph = meshOf(side);
      double seconds = secondsFor(graph);
      Tool.print(
          Integer.toString(graph.pinCount()),
          "",
          Double.isNaN(before) ? new double[] {seconds} : new double[] {seconds, seconds / before});
      before = seconds;
    }
  }

  /** Each vertex of a square drives three others, most of them near. */
  private static Hypergraph meshOf(int side) {
    SplittableRandom random = new SplittableRandom(side);
    HypergraphBuilder builder = new HypergraphBuilder(side * side, 1);
    for (int vertex = 0; vertex < side * side; vertex++) {
      builder.addWeight(vertex, 0, 1);
      builder.addPin(vertex);
      while (builder.pendingPins() < 4) {
        int reach = 1 + (int) Math.pow(1 - random.nextDouble(), -0.5);
        builder.addPin(
            Math.floorMod(
                vertex
                    + side * random.nextInt(-reach, reach + 1)
                    + random.nextInt(-reach, reach + 1),
                side * side));
      }
      builder.endNet(1);
    }
    return builder.build();
  }

  private double secondsFor(Hypergraph graph) {
    int[] free = IntStream.range(0, graph.vertexCount()).map(vertex -> Partitioner.FREE).toArray();
    Bisector bisector =
        new Bisector(
            Search.of(options.get(CommonOptions.EFFORT), Coarsening.FIRST_CHOICE),
            Workers.of(options, Progress.SILENT));
    long start = System.nanoTime();
    new Partitioner(bisector, new Balance(2, 0.02), Partition.Objective.CUT)
        .partition(graph, free, Partitioner.Steering.NONE, 1);
    return (System.nanoTime() - start) / 1e9;
  }

  private void timing() throws IOException, BenchmarkFailure {
    Tool.print("circuit", "weights", List.of("delay", "cut", "seconds", "half hot %", "spots %"));
    Map<PartitionOptions.Weights, List<double[]>> rows =
        new EnumMap<>(PartitionOptions.Weights.class);
    for (Path file : files("iscas", "s\\d{3,}\\.bench")) {
      for (PartitionOptions.Weights weights : PartitionOptions.Weights.values()) {
        Options given =
            options
                .with(PartitionOptions.PARTS, TIMING_PARTS)
                .with(PartitionOptions.IMBALANCE, 2.0)
                .with(PartitionOptions.WEIGHTS, weights);
        double[] means =
            Tool.geometricMeans(
                IntStream.rangeClosed(1, seeds)
                    .mapToObj(seed -> timingOf(file, given.with(CommonOptions.SEED, seed)))
                    .toList());
        rows.computeIfAbsent(weights, first -> new ArrayList<>()).add(means);
        Tool.print(RunRequest.nameOf(file), weights.name().toLowerCase(Locale.ROOT), means);
      }
    }
    rows.forEach(
        (weights, all) ->
            Tool.print(
                "geometric mean",
                weights.name().toLowerCase(Locale.ROOT),
                Tool.geometricMeans(all)));
    rows.forEach(
        (weights, all) ->
            Tool.print(
                "over none",
                weights.name().toLowerCase(Locale.ROOT),
                Tool.ratios(
                    Tool.geometricMeans(all),
                    Tool.geometricMeans(rows.get(PartitionOptions.Weights.NONE)))));
  }

  /** Under heat it gives the hot delay in percent of the cool one, which is never 0. */
  private static double[] timingOf(Path file, Options options) {
    PartitionResult result =
        Partitioning.run(
            PartitionRequest.of(file, options), Progress.SILENT, DiagnosticSink.IGNORE);
    PartitionResult.Delays delays = result.timing().orElseThrow();
    return new double[] {
      delays.meanNs(),
      result.cut(),
      result.seconds(),
      100 * (1 + delays.halfHot()),
      100 * (1 + delays.hotSpots())
    };
  }
}
