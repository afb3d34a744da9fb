package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Flow;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Sources;
import org.kilneda.flow.Stage;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.Summary;

/**
 * Runs variants of placement on the same packings, one after another on one thread, and keeps each
 * figure of each run under a label.
 */
final class Study {
  static final String COST = "bounding_box_cost";

  /** The processor time of placement, and that of placement and routing. */
  static final String SECONDS = "cpu.place";

  static final String BOTH_SECONDS = "cpu.both";

  /** Statistical timing under no variation is the placement's estimated critical path. */
  static final String DELAY = "ssta.mean_ns";

  static final String TIMED = " ssta=on ssta.model=0,0,0 ";
  static final String WIRE = " objective=wirelength ";
  static final String ROUTED = " stop-after=route channel-width=min ";

  private final List<RunRequest> circuits;
  private final int seeds;
  private final Path scratch;

  /** By label and circuit: the summary of each seed. */
  private final Map<String, Map<String, List<Map<String, Double>>>> runs = new LinkedHashMap<>();

  /** One circuit, packed, with one seed. */
  final class Case {
    private final Sources sources;
    private RunRequest request;
    private StageClock clock;

    private Case(RunRequest request, Sources sources) {
      this.request = request;
      this.sources = sources;
    }

    /** Runs with some options, prints the main figures, and returns all. */
    Map<String, Double> run(String label, String options) {
      return keep(label, resultOf(options));
    }

    RunResult resultOf(String options) {
      clock = new StageClock();
      RunResult result =
          Flow.run(
              request.withOptions(Variants.optionsOf(options)),
              sources,
              clock,
              DiagnosticSink.IGNORE,
              null);
      clock.begin("");
      return result;
    }

    /** Keeps the figures of the last result. */
    Map<String, Double> keep(String label, RunResult result) {
      Map<String, Double> figures = Summary.of(result).numbers();
      figures.put(SECONDS, clock.seconds.get(Stage.PLACE.key()));
      figures.put(
          BOTH_SECONDS, figures.get(SECONDS) + clock.seconds.getOrDefault(Stage.ROUTE.key(), 0.0));
      runs.computeIfAbsent(label, any -> new LinkedHashMap<>())
          .computeIfAbsent(request.name(), any -> new ArrayList<>())
          .add(figures);
      System.out.printf(
          Locale.ROOT,
          "%-14s %-44s%s%n",
          request.name(),
          label,
          Stream.of(COST, SECONDS, DELAY, "channel_width")
              .map(
                  key ->
                      "%12s"
                          .formatted(
                              figures.containsKey(key) ? Decimals.upTo(figures.get(key), 2) : ""))
              .collect(Collectors.joining()));
      return figures;
    }

    /** Keeps the pads of later runs where a result has them. */
    void fixPadsOf(RunResult result) {
      Placement at = result.placement().orElseThrow();
      Stream<String> lines =
          IntStream.range(0, at.netlist().blockCount())
              .filter(block -> at.netlist().typeOf(block).holdsPads())
              .mapToObj(
                  block ->
                      at.netlist().blockName(block)
                          + " "
                          + at.x(block)
                          + " "
                          + at.y(block)
                          + " "
                          + at.slot(block));
      try {
        request =
            request.withInput(
                InputRole.FIXED_CLUSTERS,
                Files.write(scratch.resolve("pads.place"), lines.toList()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /**
   * Counts this thread's processor time by stage, which other programs disturb less than the
   * clock's.
   */
  private static final class StageClock implements Progress {
    private final Map<String, Double> seconds = new HashMap<>();
    private String stage = "";
    private long since;

    @Override
    public void begin(String next) {
      long now = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      seconds.merge(stage, (now - since) / 1e9, Double::sum);
      stage = next;
      since = now;
    }
  }

  Study(List<RunRequest> circuits, int seeds, Path scratch) {
    this.circuits = circuits;
    this.seeds = seeds;
    this.scratch = scratch;
  }

  /**
   * Packs each circuit under some options, which the runs keep, and then visits it with each seed.
   */
  void forEachCase(String options, Consumer<Case> body) {
    System.out.printf("%-59s%12s%12s%12s%12s%n", "", "cost", "seconds", "delay", "tracks");
    for (RunRequest circuit : circuits) {
      RunRequest packing = circuit.withOptions(Variants.optionsOf(options + " stop-after=pack"));
      Sources sources = Sources.load(packing, Progress.SILENT, DiagnosticSink.IGNORE);
      ResultFolder.prepare(scratch, packing)
          .write(Flow.run(packing, sources, Progress.SILENT, DiagnosticSink.IGNORE, null));
      RunRequest packed =
          packing.withInput(InputRole.PACKING, ResultFolder.fileOf(scratch, packing, Stage.PACK));
      for (int seed = 1; seed <= seeds; seed++) {
        body.accept(
            new Case(
                packed.withOptions(Variants.optionsOf("threads=1 stop-after=place seed=" + seed)),
                sources));
      }
    }
  }

  List<RunRequest> circuits() {
    return circuits;
  }

  /** Returns a figure's mean over the seeds, for each circuit. */
  double[] means(String label, String key) {
    return runs.get(label).values().stream()
        .mapToDouble(all -> all.stream().mapToDouble(run -> run.get(key)).average().orElseThrow())
        .toArray();
  }

  /** Returns the geometric mean, over the circuits, of a figure's ratio between two labels. */
  double ratio(String label, String base, String key) {
    return Averages.geometricMean(Tool.ratios(means(label, key), means(base, key)));
  }

  /** Returns the geometric mean of the ratios between two figures of one label. */
  double ratioOfKeys(String label, String key, String baseKey) {
    return Averages.geometricMean(Tool.ratios(means(label, key), means(label, baseKey)));
  }

  /** Prints each label's figures over those of one of them. */
  void printRatios(String base, String... keys) {
    System.out.println("\ngeometric means over " + base + ": " + String.join(", ", keys));
    runs.forEach(
        (label, byCircuit) ->
            System.out.printf(
                "%-59s%s%n",
                label,
                Arrays.stream(keys)
                    .map(
                        key ->
                            "%12s"
                                .formatted(
                                    byCircuit.values().iterator().next().get(0).containsKey(key)
                                        ? Decimals.of(ratio(label, base, key), 3)
                                        : ""))
                    .collect(Collectors.joining())));
  }

  /** Prints a figure, and whether it is no more than a limit. */
  static void atMost(String claim, double figure, double limit) {
    System.out.printf(
        "%-71s%12s  at most %-7s%s%n",
        claim,
        Decimals.of(figure, 3),
        Decimals.upTo(limit, 3),
        figure <= limit ? "holds" : "DOES NOT HOLD");
  }
}
