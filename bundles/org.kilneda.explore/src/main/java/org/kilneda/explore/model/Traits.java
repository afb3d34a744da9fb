package org.kilneda.explore.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.hypergraph.HypergraphBuilder;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.parallel.Workers;
import org.kilneda.explore.logic.Gates;
import org.kilneda.partition.Bisector;
import org.kilneda.partition.Coarsening;
import org.kilneda.partition.RentExponent;
import org.kilneda.partition.Search;

/**
 * The parameters of a circuit that the analytical models use.
 *
 * @param gates of two inputs
 * @param depth in such gates
 * @param rent the exponent of Rent's rule
 */
public record Traits(double gates, double depth, double rent) {
  /**
   * Measures the logic of a circuit. Returns nothing if it is too small to have a Rent exponent.
   */
  public static Optional<Traits> of(Gates gates, Workers workers) {
    int[] used = gates.usedGates();
    IntList nets = new IntList();
    IntList vertices = new IntList();
    int[] drivers = driversOf(gates);
    for (int vertex = 0; vertex < used.length; vertex++) {
      for (int node :
          new int[] {
            used[vertex],
            drivers[gates.left(used[vertex]) >> 1],
            drivers[gates.right(used[vertex]) >> 1]
          }) {
        nets.add(node);
        vertices.add(vertex);
      }
    }
    Rows pins = Rows.of(nets, vertices, gates.nodeCount());
    HypergraphBuilder builder = new HypergraphBuilder(used.length, 1);
    IntStream.range(0, used.length).forEach(vertex -> builder.addWeight(vertex, 0, 1));
    for (int net = 0; net < pins.rowCount(); net++) {
      Arrays.stream(pins.row(net)).forEach(builder::addPin);
      if (builder.pendingPins() > 1) {
        builder.endNet(1);
      } else {
        builder.dropNet();
      }
    }
    Bisector bisector =
        new Bisector(Search.of(CommonOptions.Effort.FAST, Coarsening.FIRST_CHOICE), workers);
    return RentExponent.of(builder.build(), bisector, 1).stream()
        .filter(rent -> rent > 0)
        .mapToObj(rent -> new Traits(used.length, gates.depth(), Math.min(0.95, rent)))
        .findFirst();
  }

  /**
   * Returns each node itself, but for a flip-flop the node that feeds it: they share a logic
   * element.
   */
  private static int[] driversOf(Gates gates) {
    Circuit circuit = gates.logic().circuit();
    int[] drivers = IntStream.range(0, gates.nodeCount()).toArray();
    for (int net : gates.logic().starts()) {
      int atom = circuit.atomOf(circuit.driver(net));
      if (circuit.model(atom).kind() == CellModel.Kind.LATCH && circuit.findPin(atom, 0, 0) >= 0) {
        drivers[gates.literalOf(net) >> 1] =
            gates.literalOf(circuit.netOf(circuit.findPin(atom, 0, 0))) >> 1;
      }
    }
    return drivers;
  }
}
