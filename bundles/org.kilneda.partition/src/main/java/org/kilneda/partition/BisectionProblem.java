package org.kilneda.partition;

import org.kilneda.core.hypergraph.Hypergraph;

/**
 * A hypergraph to be cut in two.
 *
 * @param fixed by vertex: its side, 0 or 1, or {@link #FREE}
 * @param capacities the most that a side may hold, at {@code side * resources + resource}
 */
public record BisectionProblem(Hypergraph graph, byte[] fixed, long[] capacities) {
  public static final byte FREE = -1;

  public long capacity(int side, int resource) {
    return capacities[side * graph.resourceCount() + resource];
  }
}
