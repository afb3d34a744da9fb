package org.kilneda.ui.floorplan.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.timing.TimingPath;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.NetElement;
import org.kilneda.ui.selection.PathElement;

/**
 * A selection as the painters need it.
 *
 * @param connections sink pins of the circuit, at most {@link #MAX_CONNECTIONS}
 * @param routes nets of the block netlist, at most {@link #MAX_ROUTES}
 * @param isCut whether either has been cut short
 */
record Highlight(
    BitSet atoms,
    BitSet blocks,
    List<TimingPath> paths,
    int[] connections,
    int[] routes,
    boolean isCut) {
  static final Highlight NONE =
      new Highlight(new BitSet(), new BitSet(), List.of(), new int[0], new int[0], false);

  private static final int MAX_CONNECTIONS = 1500;
  private static final int MAX_ROUTES = 100;
  private static final int MAX_PATHS = 20;

  static Highlight of(Scene scene, List<Element> selection) {
    if (!scene.isPlaced() || selection.isEmpty()) {
      return NONE;
    }
    BitSet atoms = new BitSet();
    BitSet wired = new BitSet();
    BitSet nets = new BitSet();
    List<TimingPath> paths = new ArrayList<>();
    for (Element element : selection) {
      BitSet own = element.atoms();
      atoms.or(own);
      if (element instanceof PathElement path) {
        paths.add(path.path());
      } else if (element instanceof NetElement net) {
        nets.set(net.net());
      } else {
        wired.or(own);
      }
    }
    BitSet blocks = new BitSet();
    atoms.stream().forEach(atom -> blocks.set(scene.packing().blockOf(atom)));
    BlockNetlist netlist = scene.placement().orElseThrow().netlist();
    int[] connections = connectionsOf(netlist, wired, nets).limit(MAX_CONNECTIONS + 1).toArray();
    boolean isOneBlock = blocks.cardinality() == 1;
    Circuit circuit = scene.state().circuit();
    int[] routes =
        IntStream.range(0, netlist.netCount())
            .filter(
                net ->
                    nets.get(netlist.circuitNet(net))
                        || isOneBlock
                            && wired.get(circuit.atomOf(circuit.driver(netlist.circuitNet(net)))))
            .limit(MAX_ROUTES + 1)
            .toArray();
    return new Highlight(
        atoms,
        blocks,
        paths.stream().limit(MAX_PATHS).toList(),
        Arrays.copyOf(connections, Math.min(MAX_CONNECTIONS, connections.length)),
        Arrays.copyOf(routes, Math.min(MAX_ROUTES, routes.length)),
        connections.length > MAX_CONNECTIONS
            || routes.length > MAX_ROUTES
            || paths.size() > MAX_PATHS);
  }

  /**
   * Returns the connections of some nets, and those that enter or leave some atoms, apart from
   * clocks.
   */
  private static IntStream connectionsOf(BlockNetlist netlist, BitSet atoms, BitSet nets) {
    Circuit circuit = netlist.packing().circuit();
    BitSet global = new BitSet();
    IntStream.range(0, netlist.netCount())
        .filter(netlist::isGlobal)
        .forEach(net -> global.set(netlist.circuitNet(net)));
    return IntStream.range(0, circuit.pinCount())
        .filter(pin -> !circuit.isDriver(pin))
        .filter(
            pin -> {
              int net = circuit.netOf(pin);
              return nets.get(net)
                  || !global.get(net)
                      && circuit.kindOf(pin) != PortKind.CLOCK
                      && atoms.get(circuit.atomOf(pin))
                          != atoms.get(circuit.atomOf(circuit.driver(net)));
            });
  }

  /** Returns whether the rest fades, which one block does not need. */
  boolean dimsTheRest() {
    return blocks.cardinality() > 1;
  }
}
