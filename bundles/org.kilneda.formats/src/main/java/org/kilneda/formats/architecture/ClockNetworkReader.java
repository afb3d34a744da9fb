package org.kilneda.formats.architecture;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.xml.XmlCursor;
import org.kilneda.model.architecture.ClockNetworksSpec;
import org.kilneda.model.architecture.ClockTapSpec;
import org.kilneda.model.architecture.ClockWireSpec;
import org.kilneda.model.architecture.MetalLayerSpec;

/** Reads {@code <clocknetworks>}. */
final class ClockNetworkReader extends SpecReader {
  ClockNetworkReader(XmlCursor xml) {
    super(xml);
  }

  ClockNetworksSpec networks() {
    ClockNetworksSpec networks = here(FACTORY.createClockNetworksSpec());
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "metal_layers" -> metals(networks.getMetals());
        case "clock_network" -> networks.getWires().add(wire());
        case "clock_routing" -> taps(networks.getTaps());
        default -> throw xml.unexpected("metal_layers", "clock_network", "clock_routing");
      }
    }
    return networks;
  }

  private void metals(List<MetalLayerSpec> metals) {
    while (xml.nextChild("metal_layer")) {
      MetalLayerSpec metal = here(FACTORY.createMetalLayerSpec());
      metal.setName(xml.string("name"));
      metal.setResistance(xml.number("Rmetal"));
      metal.setCapacitance(xml.number("Cmetal"));
      xml.end();
      metals.add(metal);
    }
  }

  private ClockWireSpec wire() {
    ClockWireSpec wire = here(FACTORY.createClockWireSpec());
    wire.setName(xml.string("name"));
    wire.setInstances(xml.integer("num_inst"));
    if (!xml.nextChild() || !List.of("rib", "spine").contains(xml.name())) {
      throw missing(wire, "<rib> or <spine>");
    }
    wire.setSpine(xml.name().equals("spine"));
    String along = wire.isSpine() ? "y" : "x";
    wire.setMetal(xml.string("metal_layer"));
    wire.setPosition(xml.string(wire.isSpine() ? "x" : "y"));
    wire.setStart(xml.string("start" + along));
    wire.setEnd(xml.string("end" + along));
    wire.setRepeatX(xml.string("repeatx", "W"));
    wire.setRepeatY(xml.string("repeaty", "H"));
    Set<String> types = new HashSet<>();
    while (xml.nextChild("switch_point")) {
      if (!types.add(xml.choice("type", List.of("drive", "tap")))) {
        throw xml.invalid("type", "one switch point of each type");
      }
      switchPoint(wire, along);
    }
    if (types.size() < 2) {
      throw missing(wire, "<switch_point> to drive it and another to tap it");
    }
    xml.end();
    return wire;
  }

  private InputException missing(ClockWireSpec wire, String part) {
    return new InputException(
        "architecture.missing", at(wire), "<clock_network> needs a " + part, "Add what it lacks.");
  }

  private void switchPoint(ClockWireSpec wire, String along) {
    if (xml.string("type").equals("drive")) {
      wire.setDriveName(xml.string("name"));
      wire.setDriveOffset(xml.string(along + "offset"));
      wire.setDriveSwitch(xml.string("switch_name"));
    } else {
      wire.setTapName(xml.string("name"));
      wire.setTapOffset(xml.string(along + "offset"));
      wire.setTapIncrement(xml.string(along + "incr"));
    }
    xml.end();
  }

  private void taps(List<ClockTapSpec> taps) {
    while (xml.nextChild("tap")) {
      ClockTapSpec tap = here(FACTORY.createClockTapSpec());
      tap.setFrom(xml.string("from"));
      tap.setTo(xml.string("to"));
      tap.setSwitchName(xml.string("switch"));
      tap.setFc(xml.number("fc_val"));
      tap.setX(xml.string("locationx", null));
      tap.setY(xml.string("locationy", null));
      xml.end();
      taps.add(tap);
    }
  }
}
