package org.kilneda.ui.schematic.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.properties.IProperty;
import org.eclipse.elk.graph.properties.Property;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Collects boxes, pins and wires as a graph of the Eclipse Layout Kernel, and lays them out. A wire
 * joins the pins of two boxes that have one parent, or those of a box and of its parent.
 */
public final class DiagramBuilder {
  /** What a node, a port or an edge stands for. A waypoint has nothing. */
  static final IProperty<Item> ITEM = new Property<>("org.kilneda.item");

  /** Where a node inside a box is, counted from the left. */
  static final IProperty<Integer> LAYER = new Property<>("org.kilneda.layer");

  /** The edge to a waypoint, and the port by which wires leave that. */
  private record Detour(ElkEdge edge, ElkPort exit) {}

  private final ElkNode graph = ElkGraphUtil.createGraph();

  /** By the pin that they start at. */
  private final Map<ElkPort, Detour> detours = new HashMap<>();

  /** Adds a box that is in no other. */
  public ElkNode box(Item item) {
    return box(graph, item);
  }

  /** Adds a box inside another, in a column of it, below those that are there already. */
  public ElkNode box(ElkNode parent, int column, Item item) {
    ElkNode box = box(parent, item);
    // The even layers are those of waypoints.
    box.setProperty(LAYER, 2 * column + 1);
    box.setProperty(LayeredOptions.ALIGNMENT, Alignment.LEFT);
    box.setProperty(LayeredOptions.POSITION, new KVector(0, parent.getChildren().size()));
    return box;
  }

  private static ElkNode box(ElkNode parent, Item item) {
    ElkNode box = ElkGraphUtil.createNode(parent);
    box.setProperty(ITEM, item);
    return box;
  }

  /** Adds a pin to a box: an input on its left, or an output on its right. */
  public ElkPort pin(ElkNode box, boolean isOutput, Item item) {
    ElkPort pin = port(box, isOutput);
    pin.setProperty(ITEM, item);
    return pin;
  }

  private static ElkPort port(ElkNode node, boolean isOutput) {
    ElkPort port = ElkGraphUtil.createPort(node);
    port.setProperty(LayeredOptions.PORT_SIDE, isOutput ? PortSide.EAST : PortSide.WEST);
    return port;
  }

  static boolean isOutput(ElkPort port) {
    return port.getProperty(LayeredOptions.PORT_SIDE) == PortSide.EAST;
  }

  /**
   * Adds a wire, with a text beside it unless that is empty. The wires of equal items become one
   * shape.
   */
  public void wire(ElkPort from, ElkPort to, Item item, String label) {
    ElkEdge edge = edge(startOf(from, to, item), to, item);
    if (!label.isEmpty()) {
      ElkGraphUtil.createLabel(label, edge)
          .setDimensions(Shape.CHARACTER * label.length(), Shape.LINE);
    }
  }

  /**
   * Returns where the edge of a wire starts. ELK has no edges within a layer, and leads one between
   * two pins of a box around the outside, so such wires go by way of a waypoint.
   */
  private ElkPort startOf(ElkPort from, ElkPort to, Item item) {
    ElkNode source = from.getParent();
    if (source == to.getParent() && !isOutput(from)) {
      return detour(from, source, 0, item);
    }
    return layersBetween(from, to).equals(OptionalInt.of(0))
        ? detour(from, source.getParent(), source.getProperty(LAYER) - 1, item)
        : from;
  }

  /** Leads a pin to a waypoint of its own, and returns the waypoint's output. */
  private ElkPort detour(ElkPort from, ElkNode parent, int layer, Item item) {
    Detour detour =
        detours.computeIfAbsent(
            from,
            any -> {
              ElkNode waypoint = ElkGraphUtil.createNode(parent);
              waypoint.setProperty(LAYER, layer);
              waypoint.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
              return new Detour(edge(from, port(waypoint, false), item), port(waypoint, true));
            });
    if (item.isOnPath()) {
      detour.edge().setProperty(ITEM, item);
    }
    return detour.exit();
  }

  /**
   * Adds an edge. One to an earlier layer is turned round, since ELK keeps layers only without
   * cycles.
   */
  private static ElkEdge edge(ElkPort from, ElkPort to, Item item) {
    ElkEdge edge =
        layersBetween(from, to).orElse(0) < 0
            ? ElkGraphUtil.createSimpleEdge(to, from)
            : ElkGraphUtil.createSimpleEdge(from, to);
    edge.setProperty(ITEM, item);
    return edge;
  }

  /** Returns how far right one port's node is of another's, if both are inside one box. */
  private static OptionalInt layersBetween(ElkPort from, ElkPort to) {
    ElkNode source = from.getParent();
    ElkNode target = to.getParent();
    return source.getParent() == target.getParent() && source.hasProperty(LAYER)
        ? OptionalInt.of(target.getProperty(LAYER) - source.getProperty(LAYER))
        : OptionalInt.empty();
  }

  /** Returns the shapes, from the back to the front. */
  public List<Shape> layOut() {
    LayeredLayout.apply(graph);
    return ShapeReader.shapesOf(graph);
  }
}
