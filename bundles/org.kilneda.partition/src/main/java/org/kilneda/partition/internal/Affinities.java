package org.kilneda.partition.internal;

import org.kilneda.core.collect.IntList;
import org.kilneda.core.hypergraph.Hypergraph;

/**
 * The coarsening scores of one vertex: how strongly it is connected to each neighbouring cluster,
 * with every net as a clique.
 */
final class Affinities {
  /** A larger net says little about who belongs together, and costs the square of its size. */
  private static final int LARGEST_NET = 100;

  private final Hypergraph graph;
  private final float[] byCluster;
  private final IntList clusters = new IntList();

  Affinities(Hypergraph graph) {
    this.graph = graph;
    byCluster = new float[graph.vertexCount()];
  }

  /** Returns the clusters of a vertex's neighbours, in a list that the next call reuses. */
  IntList around(int vertex, int[] clusterOf) {
    while (!clusters.isEmpty()) {
      byCluster[clusters.removeLast()] = 0;
    }
    for (int at = graph.firstNet(vertex); at < graph.endNet(vertex); at++) {
      int net = graph.netAt(at);
      if (graph.size(net) > LARGEST_NET || graph.netWeight(net) == 0) {
        continue;
      }
      float tie = (float) graph.netWeight(net) / (graph.size(net) - 1);
      for (int pin = graph.firstPin(net); pin < graph.endPin(net); pin++) {
        int other = graph.vertexOf(pin);
        if (other != vertex) {
          if (byCluster[clusterOf[other]] == 0) {
            clusters.add(clusterOf[other]);
          }
          byCluster[clusterOf[other]] += tie;
        }
      }
    }
    return clusters;
  }

  float to(int cluster) {
    return byCluster[cluster];
  }
}
