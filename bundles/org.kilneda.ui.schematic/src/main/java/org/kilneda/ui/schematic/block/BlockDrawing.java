package org.kilneda.ui.schematic.block;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PbType;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.flow.report.Decimals;
import org.kilneda.ui.schematic.diagram.Cells;
import org.kilneda.ui.schematic.diagram.DiagramBuilder;
import org.kilneda.ui.schematic.diagram.Item;
import org.kilneda.ui.schematic.diagram.Shape;
import org.kilneda.ui.schematic.diagram.Tone;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.BlockElement;
import org.kilneda.ui.selection.Counts;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.NetElement;

/**
 * Draws a packed block: a box for each slot, inside the box of its parent, and the pins and edges
 * that carry a net. A LUT or a memory is one box, whatever the architecture's tree has below it.
 */
final class BlockDrawing {
  /** Of a type with more free slots than this side by side, one box stands for them all. */
  private static final int MANY_FREE = 12;

  private final DiagramBuilder builder = new DiagramBuilder();
  private final BlockElement block;
  private final Packing packing;
  private final Cluster cluster;
  private final BlockType type;
  private final Occupancy occupancy;
  private final BitSet pathPins;

  /** By pin of the block type. */
  private final Map<Integer, ElkPort> ports = new LinkedHashMap<>();

  /**
   * Draws a block as it is in a packing.
   *
   * @param pathPins the pins of its type that a timing path passes
   */
  BlockDrawing(BlockElement block, Packing packing, BitSet pathPins) {
    this.block = block;
    this.packing = packing;
    this.pathPins = pathPins;
    cluster = packing.cluster(block.block());
    type = cluster.type();
    occupancy = new Occupancy(cluster);
    fill(builder.box(itemOf(type.root())), type.root());
    ports.keySet().forEach(this::addWireInto);
  }

  List<Shape> layOut() {
    return builder.layOut();
  }

  private void fill(ElkNode box, PbNode node) {
    for (int pin : occupancy.pinsOf(node)) {
      NetElement net = netAt(pin);
      Item item =
          new Item(
              nameOf(pin),
              "",
              Tone.PLAIN,
              pathPins.get(pin),
              Optional.of(net),
              () -> tooltipOf(pin));
      ports.put(pin, builder.pin(box, type.isOutput(pin), item));
    }
    if (occupancy.isUsed(node) && node.type().role() == PbType.Role.GROUP) {
      addChildren(box, occupancy.childrenOf(node));
    }
  }

  private void addChildren(ElkNode box, List<PbNode> slots) {
    SlotColumns columns = new SlotColumns(type, slots);
    Map<String, List<PbNode>> free =
        slots.stream()
            .filter(slot -> !occupancy.isUsed(slot))
            .collect(Collectors.groupingBy(slot -> slot.type().name()));
    for (PbNode slot : slots) {
      List<PbNode> alike = free.get(slot.type().name());
      if (occupancy.isUsed(slot)) {
        fill(builder.box(box, columns.columnOf(slot), itemOf(slot)), slot);
      } else if (alike.size() <= MANY_FREE) {
        builder.box(box, columns.columnOf(slot), freeItem(slot, slot.instanceName(), "free"));
      } else if (alike.get(0) == slot) {
        builder.box(
            box,
            columns.columnOf(slot),
            freeItem(slot, slot.type().name(), alike.size() + " free"));
      }
    }
  }

  private Item freeItem(PbNode slot, String title, String note) {
    return new Item(title, note, Tone.FREE, false, Optional.empty(), () -> tooltipOf(slot));
  }

  private Item itemOf(PbNode slot) {
    BitSet atoms = occupancy.atomsIn(slot);
    String mode = occupancy.modeName(slot).map("mode "::concat).orElse("");
    boolean isGroup = slot.type().role() == PbType.Role.GROUP;
    if (slot.parent() < 0 && isGroup) {
      return new Item(
          block.name(),
          block.note() + (mode.isEmpty() ? "" : ", " + mode),
          Tone.GROUP,
          false,
          Optional.of(block),
          () -> block.name() + "\n" + tooltipOf(slot));
    }
    Optional<Element> element =
        atoms.isEmpty() ? Optional.empty() : Optional.of(new SlotElement(block, occupancy, slot));
    if (isGroup || atoms.isEmpty()) {
      return new Item(slot.instanceName(), mode, Tone.GROUP, false, element, () -> tooltipOf(slot));
    }
    AtomElement cell = new AtomElement(block.state(), atoms.nextSetBit(0));
    Tone tone = Cells.toneOf(cell);
    boolean isOnPath = Arrays.stream(occupancy.pinsOf(slot)).anyMatch(pathPins::get);
    if (slot.type().role() == PbType.Role.MEMORY) {
      String slices =
          atoms.cardinality() + " of " + Counts.of(occupancy.childrenOf(slot).size(), "slice");
      return new Item(slot.instanceName(), slices, tone, isOnPath, element, () -> tooltipOf(slot));
    }
    return new Item(
        cell.name(),
        slot.instanceName(),
        tone,
        isOnPath,
        Optional.of(cell),
        () ->
            Cells.describe(cell, pin -> nameOf(drawnPin(packing.primitivePin(pin))))
                + "\n"
                + tooltipOf(slot));
  }

  /** Returns the pin on show that a primitive's input is reached by. */
  private int drawnPin(int pin) {
    return ports.containsKey(pin) ? pin : drawnPin(type.edge(cluster.edgeInto(pin)).from());
  }

  private void addWireInto(int pin) {
    int edge = cluster.edgeInto(pin);
    ElkPort from = edge < 0 ? null : ports.get(type.edge(edge).from());
    if (from != null) {
      builder.wire(from, ports.get(pin), Item.of(netAt(pin), pathPins.get(pin)), "");
    }
  }

  private NetElement netAt(int pin) {
    return new NetElement(block.state(), cluster.netAt(pin));
  }

  private String nameOf(int pin) {
    return Cells.pinName(type.portOf(pin).name(), type.portOf(pin).width(), type.bitOf(pin));
  }

  private String tooltipOf(int pin) {
    String text = type.pinName(pin) + "\non net " + netAt(pin).name();
    if (cluster.edgeInto(pin) < 0) {
      return text;
    }
    PbEdge edge = type.edge(cluster.edgeInto(pin));
    return text
        + "\nfrom "
        + type.pinName(edge.from())
        + " by "
        + edge.interconnect()
        + ", at most "
        + Decimals.of(edge.maxDelayNs(), 3)
        + " ns";
  }

  private String tooltipOf(PbNode slot) {
    List<String> modes = slot.type().modes();
    return occupancy.pathOf(slot)
        + "\n"
        + occupancy.pinsOf(slot).length
        + " of "
        + Counts.of(slot.type().pinCount(), "pin")
        + " in use"
        + (modes.size() > 1 ? "\nModes: " + String.join(", ", modes) : "");
  }
}
