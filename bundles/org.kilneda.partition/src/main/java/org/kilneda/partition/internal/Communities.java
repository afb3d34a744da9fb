package org.kilneda.partition.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.hypergraph.Hypergraph;

/**
 * Densely connected groups of vertices, by the Louvain method. Coarsening that stays within them
 * does not bury the natural cuts between them (Heuer and Schlag, 2017).
 */
final class Communities {
  private static final int SWEEPS = 3;
  private static final double LEAST_SHRINKAGE = 0.9;

  private Communities() {}

  /** Returns the community of each vertex. A greater resolution gives smaller ones. */
  static int[] of(Hypergraph graph, double resolution, SplittableRandom random) {
    double[] volumes = new double[graph.vertexCount()];
    for (int vertex = 0; vertex < volumes.length; vertex++) {
      for (int at = graph.firstNet(vertex); at < graph.endNet(vertex); at++) {
        volumes[vertex] += graph.netWeight(graph.netAt(at));
      }
    }
    return of(graph, volumes, resolution / Math.max(1, Arrays.stream(volumes).sum()), random);
  }

  private static int[] of(
      Hypergraph graph, double[] volumes, double expectation, SplittableRandom random) {
    Contraction level = Contraction.of(graph, sweep(graph, volumes, expectation, random));
    int[] communities = level.coarseOf();
    if (level.graph().vertexCount() < LEAST_SHRINKAGE * graph.vertexCount()) {
      double[] merged = new double[level.graph().vertexCount()];
      for (int vertex = 0; vertex < volumes.length; vertex++) {
        merged[communities[vertex]] += volumes[vertex];
      }
      int[] above = of(level.graph(), merged, expectation, random);
      Arrays.setAll(communities, vertex -> above[communities[vertex]]);
    }
    return communities;
  }

  /** Moves each vertex to the community that it is most tied to beyond what chance would give. */
  private static int[] sweep(
      Hypergraph graph, double[] volumes, double expectation, SplittableRandom random) {
    int[] communities = IntStream.range(0, volumes.length).toArray();
    double[] held = volumes.clone();
    Affinities affinities = new Affinities(graph);
    int[] order = Shuffle.of(volumes.length, random);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int vertex : order) {
        IntList around = affinities.around(vertex, communities);
        double price = expectation * volumes[vertex];
        int best = communities[vertex];
        held[best] -= volumes[vertex];
        for (int i = 0; i < around.size(); i++) {
          int other = around.get(i);
          best =
              affinities.to(other) - price * held[other] > affinities.to(best) - price * held[best]
                  ? other
                  : best;
        }
        communities[vertex] = best;
        held[best] += volumes[vertex];
      }
    }
    return communities;
  }
}
