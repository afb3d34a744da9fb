package org.kilneda.ui.schematic.logic;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.launch.DesignState;
import org.kilneda.timing.TimingPath;
import org.kilneda.ui.schematic.diagram.Cells;
import org.kilneda.ui.schematic.diagram.DiagramBuilder;
import org.kilneda.ui.schematic.diagram.Item;
import org.kilneda.ui.schematic.diagram.Shape;
import org.kilneda.ui.schematic.diagram.Tone;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.NetElement;

/** Draws some cells, all connections among them, and the delays of a path through them. */
final class SchematicDrawing {
  /** On a cell with more pins than this, the bits of a port that have no wire share one pin. */
  private static final int MANY_PINS = 16;

  private final DiagramBuilder builder = new DiagramBuilder();
  private final DesignState state;
  private final Circuit circuit;
  private final PathDelays delays;
  private final BitSet shown = new BitSet();

  /** By pin of the circuit, for those that have a pin of their own. */
  private final Map<Integer, ElkPort> ports = new LinkedHashMap<>();

  SchematicDrawing(DesignState state, List<Integer> atoms, Optional<TimingPath> path) {
    this.state = state;
    circuit = state.circuit();
    delays = new PathDelays(path);
    atoms.forEach(shown::set);
    atoms.forEach(this::addCell);
    ports.keySet().stream()
        .filter(pin -> !circuit.isDriver(pin) && hasWire(pin))
        .forEach(this::addWire);
  }

  List<Shape> layOut() {
    return builder.layOut();
  }

  private void addCell(int atom) {
    AtomElement cell = new AtomElement(state, atom);
    CellModel model = circuit.model(atom);
    List<Integer> pins = Expansion.pinsOf(circuit, atom).boxed().toList();
    String kind =
        model.kind() == CellModel.Kind.LUT ? "LUT" + (pins.size() - 1) : AtomElement.kindOf(model);
    String note =
        delays.within(circuit, atom).stream()
            .map(", "::concat)
            .collect(Collectors.joining("", kind, ""));
    ElkNode box =
        builder.box(
            new Item(
                cell.name(),
                note,
                Cells.toneOf(cell),
                pins.stream().anyMatch(delays::passes),
                Optional.of(cell),
                () -> Cells.describe(cell, pin -> new PinElement(state, List.of(pin)).label())));
    // A negative key stands for a whole port.
    pins.stream()
        .sorted(Comparator.comparingInt(circuit::portOf).thenComparingInt(circuit::bitOf))
        .collect(
            Collectors.groupingBy(
                pin -> pins.size() <= MANY_PINS || hasWire(pin) ? pin : ~circuit.portOf(pin),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(group -> addPin(box, new PinElement(state, group)));
  }

  private void addPin(ElkNode box, PinElement element) {
    int first = element.pins().get(0);
    boolean hasMore =
        element.pins().stream()
            .anyMatch(pin -> !Expansion.farEnds(circuit, pin).allMatch(this::isShown));
    Item item =
        new Item(
            element.label(),
            "",
            hasMore ? Tone.EXPANDABLE : Tone.PLAIN,
            delays.passes(first),
            Optional.of(element),
            () ->
                element.name()
                    + "\n"
                    + element.note()
                    + delays.arrivalAt(first)
                    + (hasMore ? "\nA double click shows more." : ""));
    ports.put(first, builder.pin(box, element.isOutput(), item));
  }

  private boolean isShown(int pin) {
    return shown.get(circuit.atomOf(pin));
  }

  private boolean hasWire(int pin) {
    return Expansion.farEnds(circuit, pin).anyMatch(this::isShown);
  }

  private void addWire(int sink) {
    NetElement net = new NetElement(state, circuit.netOf(sink));
    int driver = circuit.driver(net.net());
    boolean isOnPath = delays.passes(driver) && delays.passes(sink);
    builder.wire(
        ports.get(driver),
        ports.get(sink),
        Item.of(net, isOnPath),
        isOnPath ? delays.into(sink) : "");
  }
}
