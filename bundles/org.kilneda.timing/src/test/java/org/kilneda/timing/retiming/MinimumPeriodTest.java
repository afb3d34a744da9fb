package org.kilneda.timing.retiming;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The period is that of Leiserson and Saxe's first algorithm, with its matrices of all paths. */
class MinimumPeriodTest {
  private static final int FAR = 1 << 20;
  private static final int VERTICES = 12;
  private static final int UNITS = 9;

  /** Only edges to a later vertex may lack a register, so every cycle has one. */
  private static RetimingGraph randomGraph(Random random) {
    int[] from = random.ints(20, 0, VERTICES).toArray();
    int[] to = random.ints(from.length, 0, VERTICES).toArray();
    int[] registers =
        IntStream.range(0, from.length)
            .map(edge -> from[edge] >= to[edge] ? 1 + random.nextInt(2) : random.nextInt(4) / 3)
            .toArray();
    return new RetimingGraph(
        IntStream.range(0, VERTICES)
            .map(vertex -> vertex < UNITS ? vertex : random.nextInt(2))
            .toArray(),
        UNITS,
        from,
        to,
        registers);
  }

  /** A path's cost is its registers, less a small multiple of its delay up to its last vertex. */
  private static long[][] cheapestPaths(RetimingGraph graph, float[] delayNs) {
    long[][] cost = new long[VERTICES][VERTICES];
    for (int vertex = 0; vertex < VERTICES; vertex++) {
      Arrays.fill(cost[vertex], (long) FAR * FAR);
      cost[vertex][vertex] = 0;
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      long[] row = cost[graph.from()[edge]];
      row[graph.to()[edge]] =
          Math.min(
              row[graph.to()[edge]],
              (long) graph.registers()[edge] * FAR - (long) delayNs[graph.from()[edge]]);
    }
    for (int via = 0; via < VERTICES; via++) {
      for (long[] row : cost) {
        for (int to = 0; to < VERTICES; to++) {
          row[to] = Math.min(row[to], row[via] + cost[via][to]);
        }
      }
    }
    return cost;
  }

  /** Solves the difference constraints by Bellman and Ford. */
  private static boolean canMeet(RetimingGraph graph, float[] delayNs, int periodNs) {
    long[][] cost = cheapestPaths(graph, delayNs);
    long[] lags = new long[UNITS];
    boolean changed = true;
    for (int pass = 0; changed && pass <= UNITS; pass++) {
      changed = false;
      for (int pair = 0; pair < VERTICES * VERTICES; pair++) {
        int from = pair / VERTICES;
        int to = pair % VERTICES;
        long registers = Math.floorDiv(cost[from][to] + FAR - 1, FAR);
        long pathNs = registers * FAR - cost[from][to] + (long) delayNs[to];
        long most = lags[graph.unit()[to]] + registers - (pathNs > periodNs ? 1 : 0);
        changed |= lags[graph.unit()[from]] > most;
        lags[graph.unit()[from]] = Math.min(lags[graph.unit()[from]], most);
      }
    }
    return !changed;
  }

  @Test
  void findsTheShortestPeriodAndMovesNothingInVain() {
    Random random = new Random(1);
    int improved = 0;
    for (int round = 0; round < 400; round++) {
      RetimingGraph graph = randomGraph(random);
      float[] delayNs = new float[VERTICES];
      IntStream.range(0, VERTICES).forEach(vertex -> delayNs[vertex] = random.nextInt(10));
      int leastNs =
          IntStream.range(0, FAR)
              .filter(ns -> canMeet(graph, delayNs, ns))
              .findFirst()
              .orElseThrow();

      MinimumPeriod search = new MinimumPeriod(graph, delayNs);
      int[] lags = search.solve(new int[UNITS], 0.01);

      assertThat(search.periodNs(lags)).isEqualTo(leastNs);
      assertThat(lags[RetimingGraph.HOST]).isZero();
      assertThat(IntStream.range(0, graph.edgeCount()))
          .allMatch(edge -> graph.registersOn(edge, lags) >= 0);
      boolean isBetter = leastNs < search.periodNs(new int[UNITS]);
      assertThat(Arrays.stream(lags).anyMatch(lag -> lag != 0)).isEqualTo(isBetter);
      improved += isBetter ? 1 : 0;
    }
    assertThat(improved).isGreaterThan(200);
  }
}
