package org.kilneda.partition.internal;

import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.partition.BisectionProblem;

/** A bisection that is being worked on, with its cut and loads kept current. */
final class Bisection {
  private final BisectionProblem problem;
  private final Hypergraph graph;
  private final int resources;
  private final byte[] sides;

  /** At {@code 2 * net + side}. */
  private final int[] pinCounts;

  private final long[] loads;
  private long cut;

  /** Takes over an array of sides. */
  Bisection(BisectionProblem problem, byte[] sides) {
    this.problem = problem;
    this.sides = sides;
    graph = problem.graph();
    resources = graph.resourceCount();
    pinCounts = new int[2 * graph.netCount()];
    loads = new long[2 * resources];
    for (int vertex = 0; vertex < sides.length; vertex++) {
      for (int resource = 0; resource < resources; resource++) {
        loads[sides[vertex] * resources + resource] += graph.weight(vertex, resource);
      }
    }
    for (int net = 0; net < graph.netCount(); net++) {
      int ones = 0;
      for (int pin = graph.firstPin(net); pin < graph.endPin(net); pin++) {
        ones += sides[graph.vertexOf(pin)];
      }
      pinCounts[2 * net] = graph.size(net) - ones;
      pinCounts[2 * net + 1] = ones;
      cut += isCut(net) ? graph.netWeight(net) : 0;
    }
  }

  BisectionProblem problem() {
    return problem;
  }

  int side(int vertex) {
    return sides[vertex];
  }

  int pinsOn(int net, int side) {
    return pinCounts[2 * net + side];
  }

  boolean isCut(int net) {
    return pinCounts[2 * net] > 0 && pinCounts[2 * net + 1] > 0;
  }

  long cut() {
    return cut;
  }

  long load(int side, int resource) {
    return loads[side * resources + resource];
  }

  /** Returns by how much moving a vertex would lower the cut. */
  int gain(int vertex) {
    int from = sides[vertex];
    int gain = 0;
    for (int at = graph.firstNet(vertex); at < graph.endNet(vertex); at++) {
      int net = graph.netAt(at);
      gain +=
          graph.netWeight(net)
              * ((pinsOn(net, from) == 1 ? 1 : 0) - (pinsOn(net, 1 - from) == 0 ? 1 : 0));
    }
    return gain;
  }

  void move(int vertex) {
    int from = sides[vertex];
    int to = 1 - from;
    sides[vertex] = (byte) to;
    for (int resource = 0; resource < resources; resource++) {
      loads[from * resources + resource] -= graph.weight(vertex, resource);
      loads[to * resources + resource] += graph.weight(vertex, resource);
    }
    for (int at = graph.firstNet(vertex); at < graph.endNet(vertex); at++) {
      int net = graph.netAt(at);
      int left = --pinCounts[2 * net + from];
      int met = pinCounts[2 * net + to]++;
      cut += graph.netWeight(net) * ((met == 0 ? 1 : 0) - (left == 0 ? 1 : 0));
    }
  }

  /** Returns the sum of what is over a capacity, each as a share of its resource. */
  double excess() {
    double sum = 0;
    for (int store = 0; store < loads.length; store++) {
      sum += Math.max(0, overshoot(store));
    }
    return sum;
  }

  /** Returns the {@code side * resources + resource} that is fullest against its capacity. */
  int fullest() {
    int fullest = 0;
    for (int store = 1; store < loads.length; store++) {
      fullest = overshoot(store) > overshoot(fullest) ? store : fullest;
    }
    return fullest;
  }

  /**
   * Returns how far a store, which is one resource on one side, is over its capacity; negative if
   * it has room.
   */
  double overshoot(int store) {
    return (double) (loads[store] - problem.capacities()[store])
        / Math.max(1, graph.totalWeight(store % resources));
  }

  /** Returns the result, which shares the array of sides. */
  Candidate finish() {
    return new Candidate(sides, excess(), cut);
  }
}
