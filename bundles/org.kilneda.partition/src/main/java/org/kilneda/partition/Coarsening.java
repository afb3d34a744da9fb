package org.kilneda.partition;

/** The coarsening schemes of multilevel partitioning: how vertices are merged into clusters. */
public enum Coarsening {
  /** Each vertex joins the cluster that it shares the heaviest and smallest nets with. */
  FIRST_CHOICE,
  /**
   * Each vertex pairs up with the one vertex that it shares the heaviest and smallest nets with.
   */
  HEAVY_EDGE,
  /** Whole nets are contracted, the heaviest first, so that heavy nets are never cut. */
  HYPEREDGE
}
