package org.kilneda.benchmarks.compare;

/** What is compared. Ratios are Kiln's figure over VPR's. */
enum Metric {
  WALL("wall_s", "wall"),
  CPU("cpu_s", "cpu"),
  MEMORY("peak_mib", "memory"),
  MOVE_RATE("moves_per_s", "moves/s"),
  WIRELENGTH("wirelength", "wirelen"),
  CRITICAL_PATH("critical_path_ns", "path"),
  CLUSTERS("clusters", "clusters"),
  /** The device's width in tiles, rim included. */
  GRID("grid", "grid"),
  MIN_WIDTH("min_width", "min W"),
  /** When VPR routes the placement on a graph of its own. */
  REROUTED_WIRELENGTH("rerouted_wirelength", "rerouted");

  private final String column;
  private final String heading;

  Metric(String column, String heading) {
    this.column = column;
    this.heading = heading;
  }

  /** Returns the name in the reference table and in the results. */
  String column() {
    return column;
  }

  String heading() {
    return heading;
  }

  /** Returns whether the figure depends on the machine, so that only a run here can be compared. */
  boolean dependsOnMachine() {
    return compareTo(MOVE_RATE) <= 0;
  }
}
