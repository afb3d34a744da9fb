package org.kilneda.partition;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.core.hypergraph.HypergraphBuilder;

/**
 * A hypergraph made of a subset of another's vertices, with the mapping back to the original.
 *
 * @param vertices the original of each
 * @param nets the original of each
 */
public record Subgraph(Hypergraph graph, int[] vertices, int[] nets) {

  public static Subgraph whole(Hypergraph graph) {
    return new Subgraph(
        graph,
        IntStream.range(0, graph.vertexCount()).toArray(),
        IntStream.range(0, graph.netCount()).toArray());
  }

  /**
   * Returns one side of a bisection of this graph.
   *
   * @param keepsCutNets whether what is left of a cut net stays, to be paid for if it is cut again
   */
  public Subgraph side(byte[] sides, int side, boolean keepsCutNets) {
    int[] kept = IntStream.range(0, sides.length).filter(vertex -> sides[vertex] == side).toArray();
    int[] numbers = new int[sides.length];
    HypergraphBuilder builder = new HypergraphBuilder(kept.length, graph.resourceCount());
    for (int number = 0; number < kept.length; number++) {
      numbers[kept[number]] = number;
      for (int resource = 0; resource < graph.resourceCount(); resource++) {
        builder.addWeight(number, resource, graph.weight(kept[number], resource));
      }
    }
    IntList keptNets = new IntList();
    for (int net = 0; net < graph.netCount(); net++) {
      for (int pin = graph.firstPin(net); pin < graph.endPin(net); pin++) {
        if (sides[graph.vertexOf(pin)] == side) {
          builder.addPin(numbers[graph.vertexOf(pin)]);
        }
      }
      if (builder.pendingPins() > 1 && (keepsCutNets || builder.pendingPins() == graph.size(net))) {
        builder.endNet(graph.netWeight(net));
        keptNets.add(nets[net]);
      } else {
        builder.dropNet();
      }
    }
    return new Subgraph(
        builder.build(),
        Arrays.stream(kept).map(vertex -> vertices[vertex]).toArray(),
        keptNets.toArray());
  }
}
