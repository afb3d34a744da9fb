package org.kilneda.ui.schematic.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;

/** Turns a graph that has been laid out into shapes, with coordinates from its top left corner. */
final class ShapeReader {
  private final List<Shape> boxes = new ArrayList<>();
  private final List<Shape> pins = new ArrayList<>();
  private final Map<Item, Shape.Wire> wires = new LinkedHashMap<>();

  private ShapeReader() {}

  /** Returns the boxes, each before those in it, then the wires, the path's last, then the pins. */
  static List<Shape> shapesOf(ElkNode graph) {
    ShapeReader reader = new ShapeReader();
    reader.read(graph, new KVector());
    List<Shape> shapes = new ArrayList<>(reader.boxes);
    reader.wires.values().stream()
        .sorted(Comparator.comparing(wire -> wire.item().isOnPath()))
        .forEach(shapes::add);
    shapes.addAll(reader.pins);
    return shapes;
  }

  private void read(ElkNode node, KVector corner) {
    if (node.hasProperty(DiagramBuilder.ITEM)) {
      readBox(node, corner);
    }
    node.getContainedEdges().forEach(edge -> readWire(edge, corner));
    node.getChildren()
        .forEach(child -> read(child, corner.clone().add(child.getX(), child.getY())));
  }

  private void readBox(ElkNode box, KVector corner) {
    Rectangle bounds = new Rectangle(at(corner, 0, 0), at(corner, box.getWidth(), box.getHeight()));
    boxes.add(new Shape.Box(box.getProperty(DiagramBuilder.ITEM), bounds, box.isHierarchical()));
    for (ElkPort pin : box.getPorts()) {
      boolean isOutput = DiagramBuilder.isOutput(pin);
      pins.add(
          new Shape.Pin(
              pin.getProperty(DiagramBuilder.ITEM),
              at(corner, isOutput ? box.getWidth() : 0, pin.getY()),
              isOutput,
              box.isHierarchical()));
    }
  }

  private void readWire(ElkEdge edge, KVector corner) {
    Shape.Wire wire =
        wires.computeIfAbsent(
            edge.getProperty(DiagramBuilder.ITEM),
            item -> new Shape.Wire(item, new ArrayList<>(), new ArrayList<>(), new HashMap<>()));
    PointList route = new PointList();
    ElkUtil.createVectorChain(edge.getSections().get(0))
        .forEach(bend -> route.addPoint(at(corner, bend.x, bend.y)));
    wire.routes().add(route);
    edge.getProperty(LayeredOptions.JUNCTION_POINTS)
        .forEach(junction -> wire.junctions().add(at(corner, junction.x, junction.y)));
    edge.getLabels()
        .forEach(
            label -> wire.labels().put(at(corner, label.getX(), label.getY()), label.getText()));
  }

  private static Point at(KVector corner, double x, double y) {
    return new Point((int) Math.round(corner.x + x), (int) Math.round(corner.y + y));
  }
}
