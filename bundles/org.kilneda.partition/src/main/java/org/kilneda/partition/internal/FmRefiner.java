package org.kilneda.partition.internal;

import java.util.SplittableRandom;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.partition.BisectionProblem;

/**
 * The refinement of Fiduccia and Mattheyses (1982), on the boundary alone.
 *
 * <p>A move may overfill a side, and the next must then come from what is overfull. That lets
 * vertices swap under the tightest balance, and mends a bisection that starts out of balance. As in
 * the multi-constraint method of Karypis and Kumar (1998), each side has a queue for each resource,
 * and a vertex is in that of the resource which it takes the greatest share of.
 */
final class FmRefiner {
  private static final int MAX_PASSES = 12;
  private static final int LEAST_PATIENCE = 40;
  private static final int MOST_PATIENCE = 600;

  private final Hypergraph graph;
  private final byte[] fixed;
  private final SplittableRandom random;
  private final int[] mainResource;
  private final int[] gains;
  private final GainBuckets queues;
  private final IntList moves = new IntList();
  private final IntList touched = new IntList();
  private final IntList arrivals = new IntList();

  /** By vertex: the last pass that has queued it. One that has left its queue is locked. */
  private final int[] seenIn;

  /** By queue: the last pass that has given it all its vertices, on the boundary or not. */
  private final int[] filledIn;

  private int pass;
  private Bisection state;

  FmRefiner(BisectionProblem problem, SplittableRandom random) {
    this.random = random;
    graph = problem.graph();
    fixed = problem.fixed();
    int vertices = graph.vertexCount();
    mainResource = new int[vertices];
    int greatestGain = 0;
    for (int vertex = 0; vertex < vertices; vertex++) {
      int sum = 0;
      for (int at = graph.firstNet(vertex); at < graph.endNet(vertex); at++) {
        sum += graph.netWeight(graph.netAt(at));
      }
      greatestGain = Math.max(greatestGain, sum);
      for (int resource = 1; resource < graph.resourceCount(); resource++) {
        mainResource[vertex] =
            share(vertex, resource) > share(vertex, mainResource[vertex])
                ? resource
                : mainResource[vertex];
      }
    }
    gains = new int[vertices];
    seenIn = new int[vertices];
    filledIn = new int[2 * graph.resourceCount()];
    queues = new GainBuckets(vertices, filledIn.length, greatestGain);
  }

  private double share(int vertex, int resource) {
    return (double) graph.weight(vertex, resource) / Math.max(1, graph.totalWeight(resource));
  }

  void refine(Bisection bisection) {
    state = bisection;
    int passes = 0;
    while (passes < MAX_PASSES && improve()) {
      passes++;
    }
  }

  private boolean improve() {
    pass++;
    queueBoundary();
    double firstExcess = state.excess();
    long firstCut = state.cut();
    double bestExcess = firstExcess;
    long bestCut = firstCut;
    double bestFill = state.overshoot(state.fullest());
    int bestMoves = 0;
    int patience = Math.min(MOST_PATIENCE, LEAST_PATIENCE + graph.vertexCount() / 16);
    for (int vertex = choose();
        vertex != GainBuckets.NONE && moves.size() - bestMoves < patience;
        vertex = choose()) {
      move(vertex);
      double excess = state.excess();
      if (excess < bestExcess || excess == bestExcess && state.cut() <= bestCut) {
        double fill = state.overshoot(state.fullest());
        if (excess < bestExcess || state.cut() < bestCut || fill < bestFill) {
          bestExcess = excess;
          bestCut = state.cut();
          bestFill = fill;
          bestMoves = moves.size();
        }
      }
    }
    undoTo(bestMoves);
    return bestExcess < firstExcess || bestCut < firstCut;
  }

  private void undoTo(int moveCount) {
    while (moves.size() > moveCount) {
      state.move(moves.removeLast());
    }
    moves.clear();
    while (!touched.isEmpty()) {
      int vertex = touched.removeLast();
      if (queues.contains(vertex)) {
        queues.remove(vertex);
      }
    }
    queues.reset();
  }

  private void queueBoundary() {
    for (int net = 0; net < graph.netCount(); net++) {
      for (int pin = graph.firstPin(net); state.isCut(net) && pin < graph.endPin(net); pin++) {
        note(graph.vertexOf(pin));
      }
    }
    for (int i = arrivals.size() - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int vertex = arrivals.get(other);
      arrivals.set(other, arrivals.get(i));
      arrivals.set(i, vertex);
    }
    queueArrivals();
  }

  private void note(int vertex) {
    if (seenIn[vertex] != pass && fixed[vertex] == BisectionProblem.FREE) {
      seenIn[vertex] = pass;
      arrivals.add(vertex);
    }
  }

  private void queueArrivals() {
    while (!arrivals.isEmpty()) {
      int vertex = arrivals.removeLast();
      gains[vertex] = state.gain(vertex);
      queues.add(vertex, queueOf(vertex), gains[vertex]);
      touched.add(vertex);
    }
  }

  private int queueOf(int vertex) {
    return state.side(vertex) * graph.resourceCount() + mainResource[vertex];
  }

  private int choose() {
    int fullest = state.fullest();
    if (state.overshoot(fullest) > 0) {
      return relieve(fullest);
    }
    int best = queues.top(fullest);
    for (int queue = 0; queue < filledIn.length; queue++) {
      int top = queues.top(queue);
      if (top != GainBuckets.NONE && (best == GainBuckets.NONE || gains[top] > gains[best])) {
        best = top;
      }
    }
    return best;
  }

  /** Returns a vertex to take out of an overfull store, if need be one from its inside. */
  private int relieve(int store) {
    int resources = graph.resourceCount();
    if (queues.top(store) == GainBuckets.NONE && filledIn[store] != pass) {
      filledIn[store] = pass;
      for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
        if (state.side(vertex) == store / resources
            && graph.weight(vertex, store % resources) > 0) {
          note(vertex);
        }
      }
      queueArrivals();
    }
    int vertex = queues.top(store);
    for (int other = 0; vertex == GainBuckets.NONE && other < resources; other++) {
      vertex = queues.top(store / resources * resources + other);
    }
    return vertex;
  }

  private void move(int vertex) {
    int from = state.side(vertex);
    queues.remove(vertex);
    state.move(vertex);
    moves.add(vertex);
    for (int at = graph.firstNet(vertex); at < graph.endNet(vertex); at++) {
      int net = graph.netAt(at);
      int left = state.pinsOn(net, from);
      int met = state.pinsOn(net, 1 - from) - 1;
      if (left <= 1 || met <= 1) {
        int weight = graph.netWeight(net);
        int forLeft = (met == 0 ? weight : 0) + (left == 1 ? weight : 0);
        int forMet = (left == 0 ? weight : 0) + (met == 1 ? weight : 0);
        adjust(net, from, forLeft, -forMet);
      }
    }
    queueArrivals();
  }

  private void adjust(int net, int from, int changeLeft, int changeMet) {
    for (int pin = graph.firstPin(net); pin < graph.endPin(net); pin++) {
      int vertex = graph.vertexOf(pin);
      int change = state.side(vertex) == from ? changeLeft : changeMet;
      if (change != 0 && queues.contains(vertex)) {
        queues.remove(vertex);
        gains[vertex] += change;
        queues.add(vertex, queueOf(vertex), gains[vertex]);
      } else if (change > 0) {
        note(vertex);
      }
    }
  }
}
