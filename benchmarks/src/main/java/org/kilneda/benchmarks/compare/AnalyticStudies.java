package org.kilneda.benchmarks.compare;

import java.util.Arrays;
import java.util.List;
import org.kilneda.flow.RunResult;

/** The claims of the placers that start from springs. */
final class AnalyticStudies {
  private static final String COST = Study.COST;
  private static final String SECONDS = Study.SECONDS;
  private static final String DELAY = Study.DELAY;

  private AnalyticStudies() {}

  /** All runs have the same random pads. */
  static void quadratic(Study study) {
    study.forEachCase(
        "flow=textbook",
        one -> {
          one.fixPadsOf(one.resultOf("placer=random"));
          double moves = one.run("vplace", Study.WIRE + "placer=vplace").get("moves");
          double own = one.run("quadratic", Study.WIRE + "placer=quadratic").get("moves");
          one.run(
              "vplace, as many moves",
              Study.WIRE + "placer=vplace place.inner-num=" + 10 * own / moves);
          one.run("expansion, no q", Study.WIRE + "placer=expansion placer.fanout-weights=off");
          one.run("vplace, timed", Study.TIMED + "placer=vplace");
          one.run("quadratic, timed", Study.TIMED + "placer=quadratic");
        });
    study.printRatios("vplace", COST, SECONDS);
    Study.atMost(
        "first mapping, with q over without",
        study.ratio("quadratic", "expansion, no q", "placer.mapped_cost"),
        0.92);
    Study.atMost(
        "one expansion",
        study.ratioOfKeys("quadratic", "placer.expanded_cost", "placer.mapped_cost"),
        0.92);
    Study.atMost(
        "one adjustment",
        study.ratioOfKeys("quadratic", "placer.adjusted_cost", "placer.expanded_cost"),
        0.92);
    Study.atMost(
        "stage 2 over the final cost",
        study.ratioOfKeys("quadratic", "placer.start_cost", COST),
        1.3);
    Study.atMost("cost", study.ratio("quadratic", "vplace", COST), 1.03);
    Study.atMost("time", study.ratio("quadratic", "vplace", SECONDS), 1 / 3.0);
    Study.atMost("timed: delay", study.ratio("quadratic, timed", "vplace, timed", DELAY), 1.02);
    Study.atMost("timed: cost", study.ratio("quadratic, timed", "vplace, timed", COST), 1.04);
    Study.atMost("timed: time", study.ratio("quadratic, timed", "vplace, timed", SECONDS), 0.5);
  }

  /** The pads are where the baseline has left them, as in the thesis. */
  static void gordian(Study study) {
    study.forEachCase(
        "flow=textbook",
        one -> {
          RunResult baseline = one.resultOf(Study.TIMED + "placer=vplace");
          one.keep("vplace", baseline);
          one.run("gordian, own pads", Study.TIMED + "placer=gordian");
          one.fixPadsOf(baseline);
          one.run("regions", Study.TIMED + "placer=regions");
          one.run("regions, no timing", Study.TIMED + Study.WIRE + "placer=regions");
          one.run("gordian", Study.TIMED + "placer=gordian");
          one.run("probed-anneal from random", Study.TIMED + "placer=probed-anneal");
          // The default router is quicker, and the same for both.
          String routed = Study.ROUTED + "flow=default place.timing-tradeoff=0.75 placer=";
          one.run("vplace, routed", routed + "vplace");
          one.run("gordian, routed", routed + "gordian");
        });
    study.printRatios("vplace", COST, SECONDS, DELAY);
    Study.atMost("before the anneal: cost", study.ratio("regions", "vplace", COST), 1.7);
    Study.atMost("before the anneal: delay", study.ratio("regions", "vplace", DELAY), 1.4);
    Study.atMost("cost", study.ratio("gordian", "vplace", COST), 1.12);
    Study.atMost("delay", study.ratio("gordian", "vplace", DELAY), 1.03);
    for (String key : List.of("critical_path_ns", "wirelength", "channel_width")) {
      Study.atMost("routed: " + key, study.ratio("gordian, routed", "vplace, routed", key), 1.06);
    }
    Study.atMost(
        "delay with timing weights over without",
        study.ratio("regions", "regions, no timing", DELAY),
        1);
    Study.atMost(
        "cost over that from a random start",
        study.ratio("gordian", "probed-anneal from random", COST),
        1);
    Study.atMost(
        "delay over that from a random start",
        study.ratio("gordian", "probed-anneal from random", DELAY),
        1);
    Study.atMost(
        "first acceptance, off 0.3 by",
        Math.abs(
            Arrays.stream(study.means("gordian", "placer.first_acceptance")).average().orElseThrow()
                - 0.3),
        0.1);
  }

  static void force(Study study) {
    study.forEachCase(
        "flow=textbook",
        one -> {
          one.run("anneal", Study.TIMED);
          one.run("force", Study.TIMED + "placer=force");
          one.run("quench from random", Study.TIMED + "placer=quench");
          for (String distribution : List.of("distance", "center", "equal")) {
            one.run(
                "springs, " + distribution,
                Study.TIMED
                    + "placer=springs placer.tracks=20 placer.distribution="
                    + distribution);
          }
        });
    study.printRatios("anneal", COST, SECONDS, DELAY);
    Study.atMost("basic: cost", study.ratio("springs, distance", "anneal", COST), 1.5);
    Study.atMost("extended: cost", study.ratio("force", "anneal", COST), 1.08);
    Study.atMost("extended: delay", study.ratio("force", "anneal", DELAY), 1.05);
    Study.atMost(
        "cost over that from a random start", study.ratio("force", "quench from random", COST), 1);
    Study.atMost(
        "cost, center over distance", study.ratio("springs, center", "springs, distance", COST), 1);
    Study.atMost(
        "cost, distance over equal", study.ratio("springs, distance", "springs, equal", COST), 1);
    Study.atMost(
        "overuse, distance over center",
        study.ratio("springs, distance", "springs, center", "placer.overuse"),
        1);
    Study.atMost(
        "overuse, equal over distance",
        study.ratio("springs, equal", "springs, distance", "placer.overuse"),
        1);
  }

  static void morphing(Study study) {
    study.forEachCase(
        "flow=textbook",
        one -> {
          one.run("force", Study.TIMED + "placer=force");
          one.run("best of ten", Study.TIMED + "placer=force placer.delay-share=1 placer.runs=10");
          one.run(
              "morphed ten", Study.TIMED + "placer=force placer.delay-share=1 placer.morphing=on");
        });
    study.printRatios("force", COST, SECONDS, DELAY);
    Study.atMost("delay, morphed over plain", study.ratio("morphed ten", "best of ten", DELAY), 1);
  }
}
