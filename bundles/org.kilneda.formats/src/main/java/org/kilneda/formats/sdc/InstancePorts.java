package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.AtomAlias;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.formats.internal.tcl.Budget;
import org.kilneda.formats.sdc.DesignObject.Kind;

/**
 * The ports of instances. In a flat netlist, all that is left of a port is a name of a net, and the
 * connections of that net which lead into the instance or out of it.
 */
final class InstancePorts {
  private final Circuit circuit;
  private final Budget budget;
  private final List<DesignObject> ports = new ArrayList<>();
  private NameIndex index;

  InstancePorts(Circuit circuit, Budget budget) {
    this.circuit = circuit;
    this.budget = budget;
  }

  /** Returns the ports that a pattern means. Wildcards match only wires that cross a boundary. */
  List<DesignObject> find(String written, NameSearch search) {
    boolean isSpeltOut = NamePattern.spellsOutBus(written) && !search.isHierarchical();
    return search.byPattern(index(), written).stream()
        .map(ports::get)
        .filter(port -> isSpeltOut || !sinksBeyond(port).isEmpty())
        .toList();
  }

  /** Returns the ports of a name without wildcards through which signals enter their instance. */
  List<DesignObject> inputsCalled(String written) {
    return NamePattern.spellsOutBus(written)
        ? find(written, NameSearch.PLAIN).stream()
            .filter(port -> isInput(port) && !sinksBeyond(port).isEmpty())
            .toList()
        : List.of();
  }

  boolean isInput(DesignObject port) {
    return !isInside(port, port.id());
  }

  /** Returns the pins that a port's signal reaches by passing through it. */
  List<Integer> sinksBeyond(DesignObject port) {
    int net = circuit.netOf(port.id());
    boolean isInput = isInput(port);
    budget.scan(circuit.sinkCount(net));
    return IntStream.range(0, circuit.sinkCount(net))
        .mapToObj(index -> circuit.sink(net, index))
        .filter(pin -> isInside(port, pin) == isInput)
        .toList();
  }

  /**
   * Returns the pin for a clock on a port. That is its net's driver, unless the port is an input
   * whose net leads elsewhere too, where the clock must not go.
   */
  int clockPinOf(DesignObject port) {
    List<Integer> sinks = sinksBeyond(port);
    boolean isBranch =
        !sinks.isEmpty() && sinks.size() < circuit.sinkCount(circuit.netOf(port.id()));
    return isInput(port) && isBranch ? sinks.get(0) : port.id();
  }

  private boolean isInside(DesignObject port, int pin) {
    return circuit
        .atomName(circuit.atomOf(pin))
        .startsWith(ScopeTree.prefixOf(port.instancePort()));
  }

  private NameIndex index() {
    if (index == null) {
      index = new NameIndex(budget);
      circuit
          .wires()
          .forEach(
              (wire, net) -> {
                // The others are names that synthesis has made up.
                if (!ScopeTree.prefixOf(wire).isEmpty()
                    && !wire.contains("~")
                    && !wire.endsWith(AtomAlias.REGISTER_MARK)) {
                  index.add(wire, ports.size());
                  ports.add(new DesignObject(Kind.PIN, circuit.driver(net), wire));
                }
              });
    }
    return index;
  }
}
