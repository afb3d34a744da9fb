package org.kilneda.ui.schematic.logic;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;
import org.kilneda.ui.schematic.diagram.Cells;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.Counts;
import org.kilneda.ui.selection.Element;

/** A pin of a cell as a selectable element, or several pins of one port. */
record PinElement(DesignState state, List<Integer> pins) implements Element {
  private int first() {
    return pins.get(0);
  }

  AtomElement cell() {
    return new AtomElement(state, state.circuit().atomOf(first()));
  }

  boolean isOutput() {
    return state.circuit().isDriver(first());
  }

  /** Returns its name within its cell, such as {@code in[2]}, or {@code addr (12)} of several. */
  String label() {
    CellModel.Port port = state.circuit().modelPort(first());
    return pins.size() > 1
        ? port.name() + " (" + pins.size() + ")"
        : Cells.pinName(port.name(), port.width(), state.circuit().bitOf(first()));
  }

  @Override
  public String name() {
    return pins.size() > 1 ? cell().name() + "." + label() : state.circuit().pinName(first());
  }

  @Override
  public String note() {
    Circuit circuit = state.circuit();
    int net = circuit.netOf(first());
    return pins.size() > 1
        ? Counts.of(pins.size(), "pin")
        : "on net " + circuit.netName(net) + ", " + Counts.of(circuit.sinkCount(net), "sink");
  }

  @Override
  public Icons icon() {
    return Icons.PORT;
  }

  @Override
  public BitSet atoms() {
    return cell().atoms();
  }

  @Override
  public Map<String, String> facts() {
    Circuit circuit = state.circuit();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Name", name());
    facts.put("Kind", circuit.kindOf(first()).name().toLowerCase(Locale.ROOT) + " pin");
    facts.put("Cell", cell().name());
    pins.forEach(
        pin ->
            facts.put(
                "Net on " + new PinElement(state, List.of(pin)).label(),
                circuit.netName(circuit.netOf(pin))));
    return facts;
  }

  @Override
  public Optional<Location> source() {
    return cell().source();
  }
}
