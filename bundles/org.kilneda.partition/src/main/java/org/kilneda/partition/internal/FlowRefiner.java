package org.kilneda.partition.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.partition.BisectionProblem;

/**
 * Looks for a smaller cut in a band around the present one, by maximum flows on Lawler's network
 * (Heuer, Sanders and Schlag, 2018). While the minimum cut is out of balance, the lighter side is
 * made to take more vertices, as in FlowCutter (Hamann and Strasser, 2018).
 */
final class FlowRefiner {
  /** The band takes up to this share of each side. */
  private static final double LEAST_BAND = 0.1;

  private static final double MOST_BAND = 0.6;

  /** Where every further vertex raises the flow, a side takes this share of the band at once. */
  private static final double STRIDE = 0.004;

  /** What is outside the band on a side is one node, which has the side's number. */
  private static final int TERMINALS = 2;

  private final Bisection bisection;
  private final BisectionProblem problem;
  private final Hypergraph graph;
  private final int[] nodeOf;

  /** The vertex of each node after the terminals; those of a side are in order of distance. */
  private final IntList band = new IntList();

  private final int[] bandStart = new int[3];
  private final long[][] outside;
  private final FlowNetwork network;
  private final Reach[] reaches = new Reach[2];

  FlowRefiner(Bisection bisection, SplittableRandom random) {
    this.bisection = bisection;
    problem = bisection.problem();
    graph = problem.graph();
    nodeOf = new int[graph.vertexCount()];
    Arrays.setAll(nodeOf, bisection::side);
    outside = new long[2][graph.resourceCount()];
    double share = random.nextDouble(LEAST_BAND, MOST_BAND);
    for (int side = 0; side < 2; side++) {
      growBand(side, share, random);
      bandStart[side + 1] = band.size();
    }
    network = buildNetwork();
  }

  private void growBand(int side, double share, SplittableRandom random) {
    Arrays.setAll(outside[side], resource -> bisection.load(side, resource));
    long room =
        (long)
            (share
                * IntStream.range(0, nodeOf.length)
                    .filter(vertex -> nodeOf[vertex] == side)
                    .count());
    boolean[] isWalked = new boolean[graph.netCount()];
    for (int net : Shuffle.of(graph.netCount(), random)) {
      if (bisection.isCut(net)) {
        enter(net, side, room, isWalked);
      }
    }
    for (int i = bandStart[side]; i < band.size(); i++) {
      for (int at = graph.firstNet(band.get(i)); at < graph.endNet(band.get(i)); at++) {
        enter(graph.netAt(at), side, room, isWalked);
      }
    }
  }

  private void enter(int net, int side, long room, boolean[] isWalked) {
    for (int pin = graph.firstPin(net); !isWalked[net] && pin < graph.endPin(net); pin++) {
      int vertex = graph.vertexOf(pin);
      if (nodeOf[vertex] == side
          && problem.fixed()[vertex] == BisectionProblem.FREE
          && band.size() - bandStart[side] < room) {
        nodeOf[vertex] = TERMINALS + band.size();
        band.add(vertex);
        for (int resource = 0; resource < graph.resourceCount(); resource++) {
          outside[side][resource] -= graph.weight(vertex, resource);
        }
      }
    }
    isWalked[net] = true;
  }

  /** Each net is an edge of its weight, which its pins enter at one end and leave at the other. */
  private FlowNetwork buildNetwork() {
    int[] nets = IntStream.range(0, graph.netCount()).filter(this::canBeCut).toArray();
    int entry = TERMINALS + band.size();
    FlowNetwork built = new FlowNetwork(entry + 2 * nets.length);
    for (int net : nets) {
      built.connect(entry, entry + 1, graph.netWeight(net));
      for (int pin = graph.firstPin(net); pin < graph.endPin(net); pin++) {
        built.connect(nodeOf[graph.vertexOf(pin)], entry, FlowNetwork.UNLIMITED);
        built.connect(entry + 1, nodeOf[graph.vertexOf(pin)], FlowNetwork.UNLIMITED);
      }
      entry += 2;
    }
    built.pin(0, 0);
    built.pin(1, 1);

    return built;
  }

  private boolean canBeCut(int net) {
    for (int pin = graph.firstPin(net) + 1; pin < graph.endPin(net); pin++) {
      if (nodeOf[graph.vertexOf(pin)] != nodeOf[graph.vertexOf(pin - 1)]) {
        return true;
      }
    }
    return false;
  }

  /** Changes the bisection to one with a smaller cut within the capacities, if it finds one. */
  boolean improve() {
    long flow = network.augment();
    while (flow < bisection.cut()) {
      Arrays.setAll(reaches, Reach::new);
      Reach lighter;
      do {
        for (Reach reach : reaches) {
          if (reach.isBalanced()) {
            reach.apply();
            return true;
          }
        }
        lighter = reaches[0].fill() <= reaches[1].fill() ? reaches[0] : reaches[1];
      } while (lighter.growForFree());
      if (!lighter.growAtACost()) {
        return false;
      }
      flow += network.augment();
    }
    return false;
  }

  /** What one side reaches in the residual network: its part of one of the minimum cuts. */
  private final class Reach {
    private final int side;
    private final boolean[] isReached = new boolean[network.nodeCount()];
    private final IntList nodes = new IntList();
    private final long[] loads;
    private int weighed;
    private int nextFree;

    Reach(int side) {
      this.side = side;
      loads = outside[side].clone();
      network.spreadAll(side, isReached, nodes);
      weigh();
    }

    private void weigh() {
      for (; weighed < nodes.size(); weighed++) {
        int index = nodes.get(weighed) - TERMINALS;
        for (int resource = 0;
            index >= 0 && index < band.size() && resource < loads.length;
            resource++) {
          loads[resource] += graph.weight(band.get(index), resource);
        }
      }
    }

    boolean isBalanced() {
      for (int resource = 0; resource < loads.length; resource++) {
        if (loads[resource] > problem.capacity(side, resource)
            || graph.totalWeight(resource) - loads[resource]
                > problem.capacity(1 - side, resource)) {
          return false;
        }
      }
      return true;
    }

    double fill() {
      return IntStream.range(0, loads.length)
          .mapToDouble(
              resource -> (double) loads[resource] / Math.max(1, problem.capacity(side, resource)))
          .max()
          .orElse(0);
    }

    /** Returns the band's nodes from this side's far edge, across the cut, to the other edge. */
    private int nodeAt(int rank) {
      int own = bandStart[side + 1] - bandStart[side];
      return TERMINALS
          + (rank < own ? bandStart[side + 1] - 1 - rank : bandStart[1 - side] + rank - own);
    }

    /** Takes a vertex that neither side reaches, which leaves the flow as it is. */
    boolean growForFree() {
      for (; nextFree < band.size(); nextFree++) {
        int node = nodeAt(nextFree);
        if (!isReached[node] && !reaches[1 - side].isReached[node]) {
          network.pin(node, side);
          network.spread(node, side, isReached, nodes);
          weigh();
          return true;
        }
      }
      return false;
    }

    /** Keeps all that it has, and takes some vertices from the other side. */
    boolean growAtACost() {
      for (int i = 0; i < nodes.size(); i++) {
        if (nodes.get(i) < TERMINALS + band.size()) {
          network.pin(nodes.get(i), side);
        }
      }
      int taken = 0;
      for (int rank = 0; rank < band.size() && taken <= STRIDE * band.size(); rank++) {
        if (!network.isPinned(nodeAt(rank))) {
          network.pin(nodeAt(rank), side);
          taken++;
        }
      }
      return taken > 0;
    }

    void apply() {
      for (int index = 0; index < band.size(); index++) {
        if (bisection.side(band.get(index)) != (isReached[TERMINALS + index] ? side : 1 - side)) {
          bisection.move(band.get(index));
        }
      }
    }
  }
}
