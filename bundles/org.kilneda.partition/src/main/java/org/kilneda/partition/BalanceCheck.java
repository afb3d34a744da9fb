package org.kilneda.partition;

import java.util.Arrays;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.hypergraph.Hypergraph;

/** Says why a hypergraph cannot be, or has not been, partitioned within a {@link Balance}. */
final class BalanceCheck {
  private BalanceCheck() {}

  static void before(Hypergraph graph, int[] fixed, Balance balance) {
    if (balance.parts() > graph.vertexCount()) {
      throw failure(
          "there are fewer vertices, " + graph.vertexCount() + ", than parts",
          "Ask for fewer parts.");
    }
    long free = Arrays.stream(fixed).filter(part -> part == Partitioner.FREE).count();
    long open =
        balance.parts()
            - Arrays.stream(fixed).filter(part -> part != Partitioner.FREE).distinct().count();
    if (free < open) {
      throw failure(
          "a part would be empty: "
              + open
              + " have no fixed vertex, and the free vertices number "
              + free,
          "Fix fewer vertices, or ask for fewer parts.");
    }
    for (int resource = 0; resource < graph.resourceCount(); resource++) {
      long most = balance.most(graph.totalWeight(resource));
      long[] pinned = new long[balance.parts()];
      for (int vertex = 0; vertex < fixed.length; vertex++) {
        int weight = graph.weight(vertex, resource);
        if (weight > most) {
          throw failure(
              "vertex " + (vertex + 1) + " weighs " + weight + ", but a part may hold " + most,
              "Allow a greater imbalance, or ask for fewer parts.");
        }
        if (fixed[vertex] != Partitioner.FREE) {
          pinned[fixed[vertex]] += weight;
        }
      }
      for (int part = 0; part < pinned.length; part++) {
        if (pinned[part] > most) {
          throw failure(
              "the vertices fixed in part "
                  + part
                  + " weigh "
                  + pinned[part]
                  + ", but a part may hold "
                  + most,
              "Allow a greater imbalance, or fix fewer vertices there.");
        }
      }
    }
  }

  static void after(Partition partition, Balance balance) {
    for (int resource = 0; resource < partition.graph().resourceCount(); resource++) {
      long total = partition.graph().totalWeight(resource);
      for (long load : partition.loads(resource)) {
        if (load < balance.leastShare(total) || load > balance.most(total)) {
          throw failure(
              "no partition was found whose parts each weigh %d to %d; the nearest has one of %d"
                  .formatted(balance.leastShare(total), balance.most(total), load),
              "Allow a greater imbalance, or try a higher effort.");
        }
      }
    }
  }

  private static InfeasibleException failure(String cause, String remedy) {
    return new InfeasibleException(
        Diagnostic.error("partition.balance", Location.NONE, cause, remedy));
  }
}
