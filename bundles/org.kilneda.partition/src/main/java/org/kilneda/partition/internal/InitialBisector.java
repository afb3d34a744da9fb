package org.kilneda.partition.internal;

import java.util.SplittableRandom;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.partition.BisectionProblem;

/**
 * The initial partitioning of the coarsest hypergraph: it tries a portfolio of methods, and refines
 * each result.
 */
final class InitialBisector {
  private final BisectionProblem problem;
  private final Hypergraph graph;
  private final SplittableRandom random;

  private enum Start {
    /**
     * Starts with one vertex on its own, to which refinement adds the best until the sides balance.
     */
    GREEDY,
    BREADTH_FIRST,
    RANDOM
  }

  InitialBisector(BisectionProblem problem, SplittableRandom random) {
    this.problem = problem;
    this.random = random;
    graph = problem.graph();
  }

  Candidate best(int tries) {
    FmRefiner refiner = new FmRefiner(problem, random);
    Candidate best = null;
    for (int attempt = 0; attempt < tries; attempt++) {
      Bisection bisection =
          new Bisection(problem, sidesOf(Start.values()[attempt % Start.values().length]));
      refiner.refine(bisection);
      Candidate found = bisection.finish();
      best = best == null || found.compareTo(best) < 0 ? found : best;
    }
    return best;
  }

  private byte[] sidesOf(Start start) {
    int grown = random.nextInt(2);
    byte[] sides = problem.fixed().clone();
    long[] loads = new long[graph.resourceCount()];
    for (int vertex = 0; vertex < sides.length; vertex++) {
      if (sides[vertex] == grown) {
        addLoad(vertex, loads);
      }
    }
    int[] order = start == Start.BREADTH_FIRST ? breadthFirst() : Shuffle.of(sides.length, random);
    int wanted = start == Start.GREEDY ? 1 : sides.length;
    for (int vertex : order) {
      if (sides[vertex] == BisectionProblem.FREE) {
        boolean joins = wanted > 0 && hasRoom(vertex, grown, loads);
        sides[vertex] = (byte) (joins ? grown : 1 - grown);
        if (joins) {
          wanted--;
          addLoad(vertex, loads);
        }
      }
    }
    return sides;
  }

  private void addLoad(int vertex, long[] loads) {
    for (int resource = 0; resource < loads.length; resource++) {
      loads[resource] += graph.weight(vertex, resource);
    }
  }

  private boolean hasRoom(int vertex, int side, long[] loads) {
    for (int resource = 0; resource < loads.length; resource++) {
      if (loads[resource] + graph.weight(vertex, resource) > problem.capacity(side, resource)) {
        return false;
      }
    }
    return true;
  }

  private int[] breadthFirst() {
    IntList order = new IntList(graph.vertexCount());
    boolean[] isListed = new boolean[graph.vertexCount()];
    boolean[] isWalked = new boolean[graph.netCount()];
    int next = 0;
    for (int root : Shuffle.of(graph.vertexCount(), random)) {
      list(root, isListed, order);
      for (; next < order.size(); next++) {
        for (int at = graph.firstNet(order.get(next)); at < graph.endNet(order.get(next)); at++) {
          int net = graph.netAt(at);
          for (int pin = graph.firstPin(net); !isWalked[net] && pin < graph.endPin(net); pin++) {
            list(graph.vertexOf(pin), isListed, order);
          }
          isWalked[net] = true;
        }
      }
    }
    return order.toArray();
  }

  private static void list(int vertex, boolean[] isListed, IntList order) {
    if (!isListed[vertex]) {
      isListed[vertex] = true;
      order.add(vertex);
    }
  }
}
