package org.kilneda.partition;

/** How vertices are joined on the way down. */
public enum Coarsening {
  /** Each vertex joins the cluster that it shares the heaviest and smallest nets with. */
  FIRST_CHOICE,
  /** The same, but only in pairs. */
  HEAVY_EDGE,
  /** Whole nets are contracted, the heaviest first, so that heavy nets are never cut. */
  HYPEREDGE
}
