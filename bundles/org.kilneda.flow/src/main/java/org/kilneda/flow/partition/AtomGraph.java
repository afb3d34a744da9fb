package org.kilneda.flow.partition;

import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.core.hypergraph.HypergraphBuilder;

/**
 * A circuit as a hypergraph: each atom is a vertex of weight 1. Constants and clock pins, which
 * reach everywhere whatever the partition, are left out.
 *
 * @param circuitNets the circuit's net for each of the graph's
 */
record AtomGraph(Circuit circuit, Hypergraph graph, int[] circuitNets) {

  /** With {@code byKind}, each model of the library is a resource. */
  static AtomGraph of(Circuit circuit, boolean byKind) {
    HypergraphBuilder builder =
        new HypergraphBuilder(circuit.atomCount(), byKind ? circuit.library().models().size() : 1);
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      builder.addWeight(atom, byKind ? circuit.model(atom).index() : 0, 1);
    }
    IntList nets = new IntList();
    for (int net = 0; net < circuit.netCount(); net++) {
      builder.addPin(circuit.atomOf(circuit.driver(net)));
      for (int index = 0; index < circuit.sinkCount(net); index++) {
        if (circuit.kindOf(circuit.sink(net, index)) != PortKind.CLOCK) {
          builder.addPin(circuit.atomOf(circuit.sink(net, index)));
        }
      }
      if (builder.pendingPins() < 2 || circuit.isConstant(net)) {
        builder.dropNet();
      } else {
        builder.endNet(1);
        nets.add(net);
      }
    }
    return new AtomGraph(circuit, builder.build(), nets.toArray());
  }
}
