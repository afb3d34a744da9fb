package org.kilneda.benchmarks.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.report.Decimals;
import org.kilneda.place.classic.macro.Routability;

/** Figures of the classic architecture that the literature has too: costs and channel widths. */
final class ClassicFabricStudies {
  /** VPR 4.30, as Du (MSc thesis, Guelph 2004) ran it. */
  private static final Map<String, Integer> PUBLISHED_COSTS =
      Map.of("tseng", 9394, "ex5p", 16227, "alu4", 19161, "seq", 24736, "clma", 140391);

  private static final int CHALLENGE_TRACKS = 177;
  private static final String WIDTH = "channel_width";

  private ClassicFabricStudies() {}

  static void calibration(Study study) {
    study.forEachCase("flow=textbook effort=high" + Study.WIRE, one -> one.run("anneal", ""));
    double[] costs = study.means("anneal", Study.COST);
    for (int i = 0; i < costs.length; i++) {
      String name = study.circuits().get(i).name();
      if (PUBLISHED_COSTS.containsKey(name)) {
        Study.atMost(
            name + ": " + Math.round(costs[i]) + ", off the published cost by",
            Math.abs(costs[i] / PUBLISHED_COSTS.get(name) - 1),
            0.03);
      }
    }
  }

  /** These are whole runs, as a user would make them. */
  static void challenge(Study study) {
    int tracks = 0;
    for (RunRequest circuit : study.circuits()) {
      RunResult result =
          Judged.run(
              circuit.withOptions(
                  Variants.optionsOf("effort=high threads=1" + Study.WIRE + Study.ROUTED)));
      tracks += result.minimumChannelWidth().orElseThrow();
      Tool.print(
          circuit.name(),
          "tracks, seconds",
          result.minimumChannelWidth().orElseThrow(),
          result.totalSeconds());
    }
    Study.atMost("tracks in all", tracks, CHALLENGE_TRACKS - 1);
  }

  static void congestion(Study study) {
    study.forEachCase(
        "flow=textbook" + Study.WIRE,
        one -> {
          one.run("anneal", Study.ROUTED);
          one.run("anneal, powers 1 to 3", Study.ROUTED + "place.congestion=1,3");
        });
    study.printRatios("anneal", Study.COST, Study.SECONDS, WIDTH);
  }

  /**
   * Floorplans are routed at their least width, and then all at 1.3 times that of the flat anneal.
   */
  static void macro(Study study) {
    study.forEachCase(
        "",
        one -> {
          int tracks =
              (int)
                  Math.ceil(
                      1.3 * one.run("bins, least width", Study.ROUTED + "placer=bins").get(WIDTH));
          one.run("macro, least width", Study.ROUTED + "placer=macro");
          for (String placer : List.of("vplace", "anneal", "macro")) {
            one.run(
                placer,
                "stop-after=route channel-width="
                    + tracks
                    + " placer.target-period=0.001 placer="
                    + placer);
          }
        });
    study.printRatios("vplace", Study.COST, Study.SECONDS, Study.BOTH_SECONDS, "critical_path_ns");
    Study.atMost(
        "time of placement over vplace", study.ratio("macro", "vplace", Study.SECONDS), 0.2);
    Study.atMost("with routing", study.ratio("macro", "vplace", Study.BOTH_SECONDS), 1);
    Study.atMost("routed delay", study.ratio("macro", "vplace", "critical_path_ns"), 1.05);
    Study.atMost(
        "least width, refined over floorplan",
        study.ratio("macro, least width", "bins, least width", WIDTH),
        1);
    predictor(study, "macro, least width");
  }

  /** Finds the use of tracks on every other circuit, and tries it on the rest. */
  private static void predictor(Study study, String label) {
    double[] costs = study.means(label, Study.COST);
    double[] widths = study.means(label, WIDTH);
    int[] sites =
        Arrays.stream(study.means(label, "grid_width"))
            .mapToInt(side -> (int) ((side - 2) * (side - 2)))
            .toArray();
    double use =
        Averages.geometricMean(
            IntStream.range(0, costs.length)
                .filter(i -> i % 2 == 0)
                .mapToDouble(i -> costs[i] / (2 * sites[i] * widths[i]))
                .toArray());
    System.out.println("use of the tracks: " + Decimals.of(use, 3));
    for (int i = 1; i < costs.length; i += 2) {
      int estimate = Routability.estimatedWidth(costs[i], sites[i], use);
      Study.atMost(
          study.circuits().get(i).name() + ": estimated " + estimate + " tracks, off by",
          Math.abs(estimate / widths[i] - 1),
          0.15);
    }
  }
}
