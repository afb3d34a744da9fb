package org.kilneda.formats.architecture;

import java.util.List;
import java.util.stream.Collectors;
import org.kilneda.formats.internal.xml.XmlWriter;
import org.kilneda.model.architecture.ClockNetworksSpec;
import org.kilneda.model.architecture.ClockTapSpec;
import org.kilneda.model.architecture.ClockWireSpec;
import org.kilneda.model.architecture.CustomSwitchBlockSpec;
import org.kilneda.model.architecture.MetalLayerSpec;
import org.kilneda.model.architecture.SwitchBlockAreaSpec;
import org.kilneda.model.architecture.SwitchBlockCellSpec;
import org.kilneda.model.architecture.SwitchBlockLocationsSpec;
import org.kilneda.model.architecture.SwitchFunctionSpec;
import org.kilneda.model.architecture.SwitchPointsSpec;
import org.kilneda.model.architecture.WireConnectionSpec;

/** Writes custom switch blocks, their locations in tiles, and clock networks. */
final class TopologyWriter extends SpecWriter {
  TopologyWriter(XmlWriter xml) {
    super(xml);
  }

  void locations(SwitchBlockLocationsSpec locations) {
    start("switchblock_locations", locations)
        .attribute("pattern", locations.getPattern().getLiteral());
    optional("internal_switch", locations.getInternalSwitch());
    for (SwitchBlockCellSpec cell : locations.getCells()) {
      start("sb_loc", cell)
          .attribute("type", cell.getCrossing().getLiteral())
          .attribute("xoffset", cell.getOffsetX())
          .attribute("yoffset", cell.getOffsetY());
      optional("switch_override", cell.getSwitchName());
      end(cell);
    }
    end(locations);
  }

  void switchBlock(CustomSwitchBlockSpec block) {
    start("switchblock", block)
        .attribute("name", block.getName())
        .attribute("type", block.isBidirectional() ? "bidir" : "unidir");
    area(block.getLocation());
    list("switchfuncs", block.getFunctions(), this::function);
    block.getConnections().forEach(this::connection);
    end(block);
  }

  private void area(SwitchBlockAreaSpec area) {
    start("switchblock_location", area).attribute("type", area.getArea().getLiteral());
    optional("x", area.getX());
    optional("y", area.getY());
    optional("startx", area.getStartX());
    optional("endx", area.getEndX());
    optional("repeatx", area.getRepeatX());
    optional("incrx", area.getIncrX());
    optional("starty", area.getStartY());
    optional("endy", area.getEndY());
    optional("repeaty", area.getRepeatY());
    optional("incry", area.getIncrY());

    end(area);
  }

  private void function(SwitchFunctionSpec function) {
    start("func", function)
        .attribute("type", function.getSides())
        .attribute("formula", function.getFormula());
    end(function);
  }

  private void connection(WireConnectionSpec connection) {
    start("wireconn", connection)
        .attribute("num_conns", connection.getCount())
        .attribute("from_order", connection.isSourcesShuffled() ? "shuffled" : "fixed")
        .attribute("to_order", connection.isTargetsShuffled() ? "shuffled" : "fixed");
    optional("switch_override", connection.getSwitchName());
    switchPoints("from", connection.getSources());
    switchPoints("to", connection.getTargets());
    end(connection);
  }

  private void switchPoints(String element, List<SwitchPointsSpec> sets) {
    for (SwitchPointsSpec set : sets) {
      start(element, set)
          .attribute("type", set.getSegment())
          .attribute(
              "switchpoint",
              set.getPoints().stream().map(String::valueOf).collect(Collectors.joining(",")));
      end(set);
    }
  }

  void clockNetworks(ClockNetworksSpec networks) {
    start("clocknetworks", networks);
    list("metal_layers", networks.getMetals(), this::metal);
    networks.getWires().forEach(this::clockWire);
    list("clock_routing", networks.getTaps(), this::tap);
    end(networks);
  }

  private void metal(MetalLayerSpec metal) {
    start("metal_layer", metal)
        .attribute("name", metal.getName())
        .attribute("Rmetal", metal.getResistance())
        .attribute("Cmetal", metal.getCapacitance());
    end(metal);
  }

  private void clockWire(ClockWireSpec wire) {
    String along = wire.isSpine() ? "y" : "x";
    start("clock_network", wire)
        .attribute("name", wire.getName())
        .attribute("num_inst", wire.getInstances());
    xml.start(wire.isSpine() ? "spine" : "rib")
        .attribute("metal_layer", wire.getMetal())
        .attribute(wire.isSpine() ? "x" : "y", wire.getPosition())
        .attribute("start" + along, wire.getStart())
        .attribute("end" + along, wire.getEnd());
    optional("repeatx", wire.getRepeatX());
    optional("repeaty", wire.getRepeatY());
    xml.start("switch_point")
        .attribute("type", "drive")
        .attribute("name", wire.getDriveName())
        .attribute(along + "offset", wire.getDriveOffset())
        .attribute("switch_name", wire.getDriveSwitch())
        .end();
    xml.start("switch_point")
        .attribute("type", "tap")
        .attribute("name", wire.getTapName())
        .attribute(along + "offset", wire.getTapOffset())
        .attribute(along + "incr", wire.getTapIncrement())
        .end();
    xml.end();
    end(wire);
  }

  private void tap(ClockTapSpec tap) {
    start("tap", tap)
        .attribute("from", tap.getFrom())
        .attribute("to", tap.getTo())
        .attribute("switch", tap.getSwitchName())
        .attribute("fc_val", tap.getFc());
    optional("locationx", tap.getX());
    optional("locationy", tap.getY());
    end(tap);
  }
}
