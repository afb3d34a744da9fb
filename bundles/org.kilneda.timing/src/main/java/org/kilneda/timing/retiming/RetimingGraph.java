package org.kilneda.timing.retiming;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A circuit as Leiserson and Saxe (Algorithmica, 1991) see it: vertices with delays, and edges with
 * registers. Each vertex belongs to a <em>unit</em>, and a retiming gives each unit a <em>lag</em>:
 * the number of registers that move from its outputs to its inputs.
 *
 * @param unit by vertex; all that must stay put is in {@link #HOST}
 */
record RetimingGraph(int[] unit, int unitCount, int[] from, int[] to, int[] registers) {
  static final int HOST = 0;

  int vertexCount() {
    return unit.length;
  }

  int edgeCount() {
    return from.length;
  }

  int registersOn(int edge, int[] lags) {
    return registers[edge] + lags[unit[to[edge]]] - lags[unit[from[edge]]];
  }

  /**
   * Returns the graph with every edge turned round. Its retimings are those of this one, negated.
   */
  RetimingGraph reversed() {
    return new RetimingGraph(unit, unitCount, to, from, registers);
  }

  /**
   * Returns the graph with an idle vertex more, which keeps the lag of some vertices' units down.
   */
  RetimingGraph withCeilings(Map<Integer, Integer> byVertex) {
    return new RetimingGraph(
        Arrays.copyOf(unit, unit.length + 1),
        unitCount,
        IntStream.concat(Arrays.stream(from), byVertex.keySet().stream().mapToInt(vertex -> vertex))
            .toArray(),
        IntStream.concat(
                Arrays.stream(to), byVertex.keySet().stream().mapToInt(vertex -> unit.length))
            .toArray(),
        IntStream.concat(Arrays.stream(registers), byVertex.values().stream().mapToInt(lag -> lag))
            .toArray());
  }
}
