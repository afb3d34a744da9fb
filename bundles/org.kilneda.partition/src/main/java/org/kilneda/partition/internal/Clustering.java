package org.kilneda.partition.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.partition.Coarsening;

/**
 * One level of {@link Coarsening}, after Karypis and others (1997, 1999). A cluster goes by one of
 * its vertices, and stays within one group and under a weight.
 */
final class Clustering {
  /** A level keeps at least this share of the vertices, so that refinement gets many levels. */
  private static final double LEAST_KEPT = 0.5;

  private final Hypergraph graph;
  private final int[] groups;
  private final long[] heaviest;
  private final SplittableRandom random;
  private final int[] clusterOf;
  private final boolean[] isJoined;
  private final long[] weights;
  private final int resources;
  private int joinsLeft;

  /** Takes the most that a cluster may weigh in each resource. */
  Clustering(Hypergraph graph, int[] groups, long[] heaviest, SplittableRandom random) {
    this.graph = graph;
    this.groups = groups;
    this.heaviest = heaviest;
    this.random = random;
    resources = graph.resourceCount();
    clusterOf = IntStream.range(0, graph.vertexCount()).toArray();
    isJoined = new boolean[clusterOf.length];
    weights = new long[clusterOf.length * resources];
    Arrays.setAll(weights, at -> graph.weight(at / resources, at % resources));
    joinsLeft = (int) (clusterOf.length * (1 - LEAST_KEPT));
  }

  /** Returns the cluster of each vertex. */
  int[] by(Coarsening scheme) {
    if (scheme == Coarsening.HYPEREDGE) {
      contractNets();
    } else {
      joinNeighbours(scheme == Coarsening.HEAVY_EDGE);
    }
    return clusterOf;
  }

  private void joinNeighbours(boolean inPairs) {
    Affinities affinities = new Affinities(graph);
    // Vertices with no neighbour would otherwise never merge, and stall the coarsening.
    int loners = -1;
    for (int vertex : Shuffle.of(clusterOf.length, random)) {
      if (isJoined[vertex] || joinsLeft == 0) {
        continue;
      }
      IntList around = affinities.around(vertex, clusterOf);
      int best = around.isEmpty() && loners >= 0 && fits(vertex, loners) ? loners : -1;
      float bestRating = 0;
      for (int i = 0; i < around.size(); i++) {
        int cluster = around.get(i);
        float rating = affinities.to(cluster) / bulkOf(cluster);
        if (rating > bestRating && !(inPairs && isJoined[cluster]) && fits(vertex, cluster)) {
          best = cluster;
          bestRating = rating;
        }
      }
      if (best >= 0) {
        join(vertex, best);
      } else if (around.isEmpty()) {
        loners = vertex;
      }
    }
  }

  /** Rating against this keeps a few clusters from swallowing their surroundings. */
  private float bulkOf(int cluster) {
    long sum = 0;
    for (int resource = 0; resource < resources; resource++) {
      sum += weights[cluster * resources + resource];
    }
    return (float) Math.sqrt(Math.max(1, sum));
  }

  /** First whole nets, then what is still single of the others. */
  private void contractNets() {
    int[] shuffled = Shuffle.of(graph.netCount(), random);
    long[] ranked = new long[shuffled.length];
    Arrays.setAll(ranked, at -> rankOf(shuffled[at]) << Integer.SIZE | at);
    Arrays.sort(ranked);
    for (boolean wholeOnly : new boolean[] {true, false}) {
      for (int i = 0; i < ranked.length && joinsLeft > 0; i++) {
        int net = shuffled[(int) ranked[i]];
        if (!wholeOnly || isUntouched(net)) {
          contract(net);
        }
      }
    }
  }

  /** Heavier nets come first, and among equals the smaller. */
  private long rankOf(int net) {
    return -Float.floatToIntBits(graph.netWeight(net) + 1f / graph.size(net));
  }

  private boolean isUntouched(int net) {
    for (int pin = graph.firstPin(net); pin < graph.endPin(net); pin++) {
      if (isJoined[graph.vertexOf(pin)]) {
        return false;
      }
    }
    return true;
  }

  private void contract(int net) {
    int cluster = -1;
    for (int pin = graph.firstPin(net); pin < graph.endPin(net); pin++) {
      int vertex = graph.vertexOf(pin);
      if (!isJoined[vertex] && cluster < 0) {
        cluster = vertex;
      } else if (!isJoined[vertex] && fits(vertex, cluster)) {
        join(vertex, cluster);
      }
    }
  }

  private boolean fits(int vertex, int cluster) {
    for (int resource = 0; resource < resources; resource++) {
      int weight = graph.weight(vertex, resource);
      long held = weights[cluster * resources + resource];
      if (weight > 0 && held > 0 && weight + held > heaviest[resource]) {
        return false;
      }
    }
    return groups[vertex] == groups[cluster];
  }

  private void join(int vertex, int cluster) {
    clusterOf[vertex] = cluster;
    isJoined[vertex] = true;
    isJoined[cluster] = true;
    joinsLeft--;
    for (int resource = 0; resource < resources; resource++) {
      weights[cluster * resources + resource] += graph.weight(vertex, resource);
    }
  }
}
