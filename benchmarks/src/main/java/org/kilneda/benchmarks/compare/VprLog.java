package org.kilneda.benchmarks.compare;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks the figures out of what VPR 9 or its development branch prints. */
final class VprLog {
  private static final String NUMBER = "([0-9]+(?:\\.[0-9]+)?(?:e[-+]?[0-9]+)?)";

  private VprLog() {}

  /** VPR's count of swaps includes those that it gave up before pricing them. */
  static Figures parse(String log) {
    double swaps = last(log, "Placement total # of swap attempts: " + NUMBER);
    double placeSeconds =
        last(log, "# (?:Placement|SA Placement|AP Detailed Placer) took " + NUMBER + " seconds");
    return new Figures()
        .set(Metric.MOVE_RATE, swaps / placeSeconds)
        .set(Metric.WIRELENGTH, last(log, "Total wirelength: " + NUMBER))
        .set(
            Metric.CRITICAL_PATH,
            last(log, "Final critical path delay \\(least slack\\): " + NUMBER + " ns"))
        .set(Metric.CLUSTERS, last(log, "Netlist " + Suite.CLUSTER_TYPE + " blocks: " + NUMBER))
        .set(Metric.GRID, last(log, "FPGA sized to " + NUMBER + " x"));
  }

  private static double last(String log, String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(log);
    double value = Double.NaN;
    while (matcher.find()) {
      value = Double.parseDouble(matcher.group(1));
    }
    return value;
  }
}
