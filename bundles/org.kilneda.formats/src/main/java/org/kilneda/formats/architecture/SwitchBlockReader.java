package org.kilneda.formats.architecture;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kilneda.formats.internal.xml.XmlCursor;
import org.kilneda.model.architecture.CustomSwitchBlockSpec;
import org.kilneda.model.architecture.SwitchBlockArea;
import org.kilneda.model.architecture.SwitchBlockAreaSpec;
import org.kilneda.model.architecture.SwitchFunctionSpec;
import org.kilneda.model.architecture.SwitchPointsSpec;
import org.kilneda.model.architecture.WireConnectionSpec;

/** Reads {@code <switchblocklist>}. */
final class SwitchBlockReader extends SpecReader {
  SwitchBlockReader(XmlCursor xml) {
    super(xml);
  }

  void list(List<CustomSwitchBlockSpec> blocks) {
    while (xml.nextChild("switchblock")) {
      blocks.add(switchBlock());
    }
  }

  private CustomSwitchBlockSpec switchBlock() {
    CustomSwitchBlockSpec block = here(FACTORY.createCustomSwitchBlockSpec());
    block.setName(xml.string("name"));
    block.setBidirectional(xml.choice("type", List.of("unidir", "bidir")).equals("bidir"));
    Set<String> seen = new HashSet<>();
    while (xml.nextChild()) {
      if (xml.name().equals("wireconn")) {
        block.getConnections().add(connection());
        continue;
      }
      once(seen);
      switch (xml.name()) {
        case "switchblock_location" -> block.setLocation(location());
        case "switchfuncs" -> functions(block.getFunctions());
        default -> throw xml.unexpected("switchblock_location", "switchfuncs", "wireconn");
      }
    }
    require(seen, "switchblock_location", block, "switchblock");
    require(seen, "switchfuncs", block, "switchblock");
    return block;
  }

  private SwitchBlockAreaSpec location() {
    SwitchBlockAreaSpec location = here(FACTORY.createSwitchBlockAreaSpec());
    location.setArea(xml.choice("type", SwitchBlockArea.VALUES));
    if (location.getArea() == SwitchBlockArea.XY_SPECIFIED) {
      location.setX(xml.string("x", null));
      location.setY(xml.string("y", null));
      location.setStartX(xml.string("startx", null));
      location.setEndX(xml.string("endx", null));
      location.setRepeatX(xml.string("repeatx", null));
      location.setIncrX(xml.string("incrx", null));
      location.setStartY(xml.string("starty", null));
      location.setEndY(xml.string("endy", null));
      location.setRepeatY(xml.string("repeaty", null));
      location.setIncrY(xml.string("incry", null));
    }
    xml.end();
    return location;
  }

  private void functions(List<SwitchFunctionSpec> functions) {
    while (xml.nextChild("func")) {
      SwitchFunctionSpec function = here(FACTORY.createSwitchFunctionSpec());
      function.setSides(xml.string("type"));
      function.setFormula(xml.string("formula"));
      xml.end();
      functions.add(function);
    }
  }

  /** The two sets of wires are given either by attributes or by children. */
  private WireConnectionSpec connection() {
    WireConnectionSpec connection = here(FACTORY.createWireConnectionSpec());
    connection.setCount(xml.string("num_conns"));
    connection.setSourcesShuffled(isShuffled("from_order"));
    connection.setTargetsShuffled(isShuffled("to_order"));
    connection.setSwitchName(xml.string("switch_override", null));
    if (xml.has("from_type") || xml.has("to_type")) {
      switchPoints("from_type", "from_switchpoint", connection.getSources());
      switchPoints("to_type", "to_switchpoint", connection.getTargets());
    }
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "from" -> switchPoints("type", "switchpoint", connection.getSources());
        case "to" -> switchPoints("type", "switchpoint", connection.getTargets());
        default -> throw xml.unexpected("from", "to");
      }
      xml.end();
    }
    return connection;
  }

  private boolean isShuffled(String attribute) {
    return xml.choice(attribute, List.of("fixed", "shuffled"), "shuffled").equals("shuffled");
  }

  private void switchPoints(
      String typesAttribute, String pointsAttribute, List<SwitchPointsSpec> sets) {
    List<Integer> points = new ArrayList<>();
    try {
      items(pointsAttribute).forEach(point -> points.add(Integer.valueOf(point)));
    } catch (NumberFormatException e) {
      throw xml.invalid(pointsAttribute, "whole numbers with commas between them");
    }
    for (String segment : items(typesAttribute)) {
      SwitchPointsSpec set = here(FACTORY.createSwitchPointsSpec());
      set.setSegment(segment);
      set.getPoints().addAll(points);
      sets.add(set);
    }
  }

  private List<String> items(String attribute) {
    return words(xml.string(attribute).replace(',', ' '));
  }
}
