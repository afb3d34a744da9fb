package org.kilneda.partition;

import java.util.stream.IntStream;
import org.kilneda.core.hypergraph.Hypergraph;

/**
 * A partition of a hypergraph: the part of each vertex. Its figures, such as the cut, are computed
 * from the parts alone.
 */
public record Partition(Hypergraph graph, int parts, int[] partOf) {

  /** What a partitioner makes small. With two parts they are the same. */
  public enum Objective {
    /** The weight of the nets that span several parts. */
    CUT,
    /** The weight of each net, times the parts that it spans beyond one. */
    CONNECTIVITY
  }

  /** Returns how many parts a net has vertices in. */
  public int span(int net) {
    return (int)
        IntStream.range(graph.firstPin(net), graph.endPin(net))
            .map(pin -> partOf[graph.vertexOf(pin)])
            .distinct()
            .count();
  }

  public long cost(Objective objective) {
    long sum = 0;
    int[] lastNet = new int[parts];
    for (int net = 0; net < graph.netCount(); net++) {
      int beyondOne = -1;
      for (int pin = graph.firstPin(net); pin < graph.endPin(net); pin++) {
        int part = partOf[graph.vertexOf(pin)];
        beyondOne += lastNet[part] == net + 1 ? 0 : 1;
        lastNet[part] = net + 1;
      }
      sum +=
          beyondOne <= 0
              ? 0
              : (long) graph.netWeight(net) * (objective == Objective.CUT ? 1 : beyondOne);
    }
    return sum;
  }

  /** Returns what each part holds of a resource. */
  public long[] loads(int resource) {
    long[] loads = new long[parts];
    for (int vertex = 0; vertex < partOf.length; vertex++) {
      loads[partOf[vertex]] += graph.weight(vertex, resource);
    }
    return loads;
  }
}
