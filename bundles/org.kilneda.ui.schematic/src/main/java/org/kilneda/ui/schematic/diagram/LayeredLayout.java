package org.kilneda.ui.schematic.diagram;

import java.util.EnumSet;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.WrappingStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.SizeConstraint;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Sizes the boxes of a graph for their texts, and has ELK Layered place them from left to right and
 * route their wires at right angles, each level of the hierarchy on its own. See Schulze, Sponemann
 * and von Hanxleden, "Drawing layered graphs with port constraints", 2014.
 */
final class LayeredLayout {
  private static final double BOX_GAP = 14;
  private static final double WIRE_GAP = 6;

  /** More than any box is wide. */
  private static final double LAYER_PITCH = 1e6;

  private static final int LOGIC_PRIORITY = 10;
  private static final int PATH_PRIORITY = 1000;

  /** A path with more wires than this is continued in further rows. */
  private static final int LONG_PATH = 8;

  /** With more edges than this, one sweep against crossings has to do. */
  private static final int MANY_EDGES = 300;

  static {
    // Under OSGi, ELK's service loader does not see its algorithms.
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private LayeredLayout() {}

  /** Is synchronized because ELK pools its algorithms without a lock. */
  static synchronized void apply(ElkNode graph) {
    prepareInside(graph);
    if (graph.getContainedEdges().stream()
            .filter(edge -> edge.getProperty(DiagramBuilder.ITEM).isOnPath())
            .count()
        > LONG_PATH) {
      graph.setProperty(LayeredOptions.WRAPPING_STRATEGY, WrappingStrategy.MULTI_EDGE);
    }
    new RecursiveGraphLayoutEngine().layout(graph, new BasicProgressMonitor());
  }

  private static void prepareInside(ElkNode parent) {
    parent.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    parent.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    parent.setProperty(LayeredOptions.SPACING_NODE_NODE, BOX_GAP);
    parent.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, BOX_GAP);
    parent.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, WIRE_GAP + 2);
    parent.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, WIRE_GAP);
    parent.setProperty(LayeredOptions.SPACING_EDGE_EDGE, WIRE_GAP);
    parent.setProperty(LayeredOptions.SPACING_EDGE_NODE, WIRE_GAP + 2);
    if (parent.getContainedEdges().size() > MANY_EDGES) {
      parent.setProperty(LayeredOptions.THOROUGHNESS, 1);
    }
    parent.getContainedEdges().forEach(LayeredLayout::prioritise);
    for (ElkNode box : parent.getChildren()) {
      if (box.isHierarchical()) {
        prepareOpen(box);
      } else if (box.hasProperty(DiagramBuilder.ITEM)) {
        sizeClosed(box);
      }
    }
  }

  /** The path is to run straight and to the right, and a loop to turn back after a register. */
  private static void prioritise(ElkEdge edge) {
    Item source = ElkGraphUtil.getSourceNode(edge).getProperty(DiagramBuilder.ITEM);
    if (edge.getProperty(DiagramBuilder.ITEM).isOnPath()) {
      edge.setProperty(LayeredOptions.PRIORITY_DIRECTION, PATH_PRIORITY);
      edge.setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS, PATH_PRIORITY);
    } else if (source == null || source.tone() != Tone.REGISTER) {
      edge.setProperty(LayeredOptions.PRIORITY_DIRECTION, LOGIC_PRIORITY);
    }
  }

  /** Keeps room for the texts of a box around what is in it, and lets ELK order its pins. */
  private static void prepareOpen(ElkNode box) {
    Item item = box.getProperty(DiagramBuilder.ITEM);
    box.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_SIDE);
    box.setProperty(LayeredOptions.SPACING_PORT_PORT, (double) Shape.LINE);
    box.setProperty(
        LayeredOptions.PADDING,
        new ElkPadding(
            Shape.OPEN_HEADER + Shape.LINE,
            namesWidth(box, true),
            WIRE_GAP,
            namesWidth(box, false)));
    box.setProperty(LayeredOptions.NODE_SIZE_CONSTRAINTS, EnumSet.of(SizeConstraint.MINIMUM_SIZE));
    box.setProperty(
        LayeredOptions.NODE_SIZE_MINIMUM,
        new KVector(
            widthOf(item.shortTitle().length() + 1 + item.note().length()), Shape.OPEN_HEADER));
    box.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    // This strategy takes the layers from where the nodes are.
    box.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.INTERACTIVE);
    box.getChildren()
        .forEach(child -> child.setX(LAYER_PITCH * child.getProperty(DiagramBuilder.LAYER)));
    box.setProperty(LayeredOptions.CROSSING_MINIMIZATION_SEMI_INTERACTIVE, true);
    prepareInside(box);
  }

  /** Sizes a box that has nothing inside, and puts its pins below its title, in their order. */
  private static void sizeClosed(ElkNode box) {
    Item item = box.getProperty(DiagramBuilder.ITEM);
    int width =
        Math.max(
            widthOf(Math.max(item.shortTitle().length(), item.note().length())),
            namesWidth(box, false) + namesWidth(box, true));
    int[] rows = new int[2];
    for (ElkPort pin : box.getPorts()) {
      boolean isOutput = DiagramBuilder.isOutput(pin);
      pin.setDimensions(Shape.STUB, 0);
      pin.setLocation(
          isOutput ? width : -Shape.STUB,
          Shape.HEADER + Shape.LINE * (rows[isOutput ? 1 : 0]++ + 0.5));
    }
    box.setDimensions(width, Shape.HEADER + Shape.LINE * Math.max(rows[0], rows[1]) + 2);
    box.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
  }

  /** Returns the width of the names of a box's inputs, or of its outputs. */
  private static int namesWidth(ElkNode box, boolean ofOutputs) {
    return widthOf(
        box.getPorts().stream()
            .filter(pin -> DiagramBuilder.isOutput(pin) == ofOutputs)
            .mapToInt(pin -> pin.getProperty(DiagramBuilder.ITEM).shortTitle().length())
            .max()
            .orElse(0));
  }

  private static int widthOf(int characters) {
    return Shape.CHARACTER * characters + 2 * Shape.INSET;
  }
}
