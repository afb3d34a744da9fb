package org.kilneda.timing.retiming;

import java.util.Arrays;
import java.util.BitSet;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;

/**
 * Retiming for the shortest period, which is pushed down from the one that there is, after Lin and
 * Zhou (ICCAD 2004) as Hu (2006) gives them. No matrix of paths is made.
 *
 * <p>A unit with a vertex that is too late takes a register from its outputs, and so does whatever
 * then lacks one. Each remembers the unit that forced it. Once those causes form a ring, no
 * retiming reaches the period. Lin and Zhou also let a register sit part of the way along a wire,
 * which an FPGA does not.
 */
final class MinimumPeriod {
  private static final double FIRST_STEP = 1 / 32.0;
  private static final int NONE = -1;

  private final RetimingGraph graph;
  private final Rows edgesOfVertex;
  private final Rows edgesOfUnit;
  private final float[] delayNs;
  private final double[] arrivalNs;

  /** By vertex: the unit at which its latest path starts. */
  private final int[] origin;

  private final int[] waiting;
  private final int[] ready;
  private final boolean[] isBare;

  /** Takes the delay of each vertex; any beyond the end of the array have none. */
  MinimumPeriod(RetimingGraph graph, float[] delayNs) {
    this.graph = graph;
    this.delayNs = Arrays.copyOf(delayNs, graph.vertexCount());
    edgesOfVertex = Rows.groupBy(graph.from(), graph.vertexCount());
    edgesOfUnit =
        Rows.groupBy(
            Arrays.stream(graph.from()).map(vertex -> graph.unit()[vertex]).toArray(),
            graph.unitCount());
    arrivalNs = new double[graph.vertexCount()];
    origin = new int[graph.vertexCount()];
    waiting = new int[graph.vertexCount()];
    ready = new int[graph.vertexCount()];
    isBare = new boolean[graph.edgeCount()];
  }

  /**
   * Returns lags whose period is within a tolerance of the shortest, and that move no register
   * which could stay.
   *
   * @param start any legal lags
   */
  int[] solve(int[] start, double toleranceNs) {
    int[] best = start;
    double bestNs = periodNs(best);
    for (double stepNs = Math.max(toleranceNs, FIRST_STEP * bestNs); ; ) {
      int[] lags = best.clone();
      if (raise(lags, bestNs - stepNs)) {
        best = lags;
        bestNs = periodNs(lags);
      } else if (stepNs > toleranceNs) {
        stepNs = Math.max(toleranceNs, stepNs / 4);
      } else {
        return settled(best, bestNs + toleranceNs / 2);
      }
    }
  }

  /** The lags that meet a period form a lattice, so each sign can be drawn towards zero in turn. */
  private int[] settled(int[] feasible, double periodNs) {
    int[] lags =
        Arrays.stream(feasible)
            .map(lag -> Math.min(0, lag - feasible[RetimingGraph.HOST]))
            .toArray();
    raise(lags, periodNs);
    int[] mirrored = Arrays.stream(lags).map(lag -> Math.min(0, -lag)).toArray();
    new MinimumPeriod(graph.reversed(), delayNs).raise(mirrored, periodNs);
    return Arrays.stream(mirrored).map(lag -> -lag).toArray();
  }

  /** Raises legal lags to the least that meet a period, or returns false if none do. */
  private boolean raise(int[] lags, double periodNs) {
    int[] cause = new int[lags.length];
    Arrays.fill(cause, NONE);
    while (periodNs(lags) > periodNs) {
      IntList raised = new IntList();
      BitSet isRaised = new BitSet();
      for (int vertex : ready) {
        int unit = graph.unit()[vertex];
        if (arrivalNs[vertex] > periodNs && !isRaised.get(unit)) {
          isRaised.set(unit);
          raised.add(unit);
          cause[unit] = origin[vertex];
        }
      }
      for (int next = 0; next < raised.size(); next++) {
        int unit = raised.get(next);
        lags[unit]++;
        for (int at = edgesOfUnit.start(unit); at < edgesOfUnit.end(unit); at++) {
          int edge = edgesOfUnit.item(at);
          int sink = graph.unit()[graph.to()[edge]];
          if (isBare[edge] && !isRaised.get(sink)) {
            isRaised.set(sink);
            raised.add(sink);
            cause[sink] = unit;
          }
        }
      }
      if (hasRing(cause)) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasRing(int[] cause) {
    int[] reachedFrom = new int[cause.length];
    for (int first = 0; first < cause.length; first++) {
      int unit = first;
      for (; unit != NONE && reachedFrom[unit] == 0; unit = cause[unit]) {
        reachedFrom[unit] = first + 1;
      }
      if (unit != NONE && reachedFrom[unit] == first + 1) {
        return true;
      }
    }
    return false;
  }

  /** Returns the delay of the longest path without a register. */
  double periodNs(int[] lags) {
    for (int edge = 0; edge < isBare.length; edge++) {
      isBare[edge] = graph.registersOn(edge, lags) == 0;
      waiting[graph.to()[edge]] += isBare[edge] ? 1 : 0;
    }
    int count = 0;
    for (int vertex = 0; vertex < ready.length; vertex++) {
      arrivalNs[vertex] = delayNs[vertex];
      origin[vertex] = graph.unit()[vertex];
      if (waiting[vertex] == 0) {
        ready[count++] = vertex;
      }
    }
    double longestNs = 0;
    for (int next = 0; next < count; next++) {
      int vertex = ready[next];
      longestNs = Math.max(longestNs, arrivalNs[vertex]);
      for (int at = edgesOfVertex.start(vertex); at < edgesOfVertex.end(vertex); at++) {
        int edge = edgesOfVertex.item(at);
        int sink = graph.to()[edge];
        if (isBare[edge] && arrivalNs[vertex] + delayNs[sink] > arrivalNs[sink]) {
          arrivalNs[sink] = arrivalNs[vertex] + delayNs[sink];
          origin[sink] = origin[vertex];
        }
        if (isBare[edge] && --waiting[sink] == 0) {
          ready[count++] = sink;
        }
      }
    }
    return longestNs;
  }
}
