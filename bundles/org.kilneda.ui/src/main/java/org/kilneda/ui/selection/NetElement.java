package org.kilneda.ui.selection;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.RunResult;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;

/** A net of the circuit as a selectable element. */
public record NetElement(DesignState state, int net) implements Element {
  @Override
  public String name() {
    return state.circuit().netName(net);
  }

  @Override
  public String note() {
    return "net, " + Counts.of(state.circuit().sinkCount(net), "sink");
  }

  @Override
  public Icons icon() {
    return Icons.NET;
  }

  @Override
  public BitSet atoms() {
    Circuit circuit = state.circuit();
    BitSet atoms = new BitSet();
    atoms.set(circuit.atomOf(circuit.driver(net)));
    for (int sink = 0; sink < circuit.sinkCount(net); sink++) {
      atoms.set(circuit.atomOf(circuit.sink(net, sink)));
    }
    return atoms;
  }

  /**
   * Returns this net's number among the nets between blocks, if it is packed and leaves its block.
   */
  public OptionalInt blockNet() {
    return state
        .result()
        .map(RunResult::netlist)
        .map(
            netlist ->
                IntStream.range(0, netlist.netCount())
                    .filter(one -> netlist.circuitNet(one) == net)
                    .findFirst())
        .orElse(OptionalInt.empty());
  }

  @Override
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Name", name());
    facts.put("Driver", state.circuit().pinName(state.circuit().driver(net)));
    facts.put("Sinks", Integer.toString(state.circuit().sinkCount(net)));
    state.routing().ifPresent(routing -> facts.put("Route", describeRoute(routing)));
    return facts;
  }

  private String describeRoute(Routing routing) {
    OptionalInt routed = blockNet();
    if (routed.isEmpty()) {
      return "within one block";
    }
    BlockNetlist netlist = routing.placement().netlist();
    if (netlist.isGlobal(routed.getAsInt())) {
      return "global, not routed";
    }
    IntSummaryStatistics wires =
        Arrays.stream(routing.trees().get(routed.getAsInt()).nodes())
            .filter(routing.graph()::isWire)
            .map(routing.graph()::length)
            .summaryStatistics();
    int ideal = netlist.sinkCount(routed.getAsInt()) - netlist.routedSinkCount(routed.getAsInt());
    return Counts.of((int) wires.getCount(), "wire")
        + ", "
        + Counts.of((int) wires.getSum(), "tile")
        + (ideal == 0 ? "" : "; " + Counts.of(ideal, "global pin") + " not routed");
  }

  @Override
  public Optional<Location> source() {
    return Optional.of(
        state.circuit().location(state.circuit().atomOf(state.circuit().driver(net))));
  }
}
