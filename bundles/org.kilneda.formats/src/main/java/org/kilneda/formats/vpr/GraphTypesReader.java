package org.kilneda.formats.vpr;

import static org.kilneda.formats.vpr.GraphErrors.bounded;
import static org.kilneda.formats.vpr.GraphErrors.invalid;
import static org.kilneda.formats.vpr.GraphErrors.mismatch;
import static org.kilneda.formats.vpr.GraphErrors.quantity;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.fabric.SwitchType;
import org.kilneda.core.graph.RoutingGraphBuilder;
import org.kilneda.formats.internal.xml.XmlCursor;

/** Reads the sections of a routing graph that describe its wires and switches. */
final class GraphTypesReader {
  private static final double NANOSECONDS_PER_SECOND = 1e9;

  private final XmlCursor xml;
  private final Fabric fabric;
  private final Map<Integer, SwitchType> switches = new TreeMap<>();
  private final Map<Integer, Integer> segments = new HashMap<>();
  private final Map<String, Integer> segmentsByName = new HashMap<>();
  private int channelWidth;

  GraphTypesReader(XmlCursor xml, Fabric fabric) {
    this.xml = xml;
    this.fabric = fabric;
    fabric.segments().forEach(segment -> segmentsByName.put(segment.name(), segmentsByName.size()));
  }

  int channelWidth() {
    return channelWidth;
  }

  List<SwitchType> switches() {
    return List.copyOf(switches.values());
  }

  /** Returns the position in the fabric of the segment type with an id of this file, or -1. */
  int segment(int id) {
    return segments.getOrDefault(id, -1);
  }

  void readChannels() {
    Location start = xml.location();
    while (xml.nextChild()) {
      // The widths of single channels follow from the wires in them.
      switch (xml.name()) {
        case "channel" -> {
          channelWidth = bounded(xml, "chan_width_max", 1, Short.MAX_VALUE);
          xml.ignore("x_min", "y_min", "x_max", "y_max");
        }
        case "x_list", "y_list" -> xml.ignore("index", "info");
        default -> throw xml.unexpected("channel", "x_list", "y_list");
      }
      xml.end();
    }
    if (channelWidth == 0) {
      throw invalid(start, "<channels> lacks its <channel>");
    }
  }

  void readSwitches() {
    Location start = xml.location();
    while (xml.nextChild("switch")) {
      int id = bounded(xml, "id", 0, RoutingGraphBuilder.MAX_TYPES - 1);
      if (switches.containsKey(id)) {
        throw invalid(xml.location(), "two switches have the id " + id);
      }
      switches.put(id, readSwitch());
    }
    for (int id = 0; id < switches.size(); id++) {
      if (!switches.containsKey(id)) {
        throw invalid(start, "no switch has the id " + id + ", although higher ones are used");
      }
    }
  }

  private SwitchType readSwitch() {
    String name = xml.string("name");
    SwitchType.Kind kind = readSwitchKind();
    xml.ignore("template_id");
    float resistance = 0;
    float input = 0;
    float output = 0;
    float internal = 0;
    float delayNs = 0;
    float muxSize = 0;
    float bufferSize = 0;
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "timing" -> {
          resistance = (float) quantity(xml, "R");
          input = (float) quantity(xml, "Cin");
          output = (float) quantity(xml, "Cout");
          internal = (float) quantity(xml, "Cinternal");
          delayNs = (float) (quantity(xml, "Tdel") * NANOSECONDS_PER_SECOND);
        }
        case "sizing" -> {
          muxSize = (float) quantity(xml, "mux_trans_size");
          bufferSize =
              xml.string("buf_size", "auto").equals("auto") ? 0 : (float) quantity(xml, "buf_size");
        }
        default -> throw xml.unexpected("timing", "sizing");
      }
      xml.end();
    }
    return new SwitchType(
        name, kind, resistance, input, output, internal, delayNs, muxSize, bufferSize);
  }

  private SwitchType.Kind readSwitchKind() {

    List<String> names = GraphVocabulary.SWITCH_KINDS;
    return SwitchType.Kind.values()[names.indexOf(xml.choice("type", names, "mux"))];
  }

  void readSegments() {
    while (xml.nextChild("segment")) {
      int id = xml.integer("id");
      if (segments.put(id, segmentNamed(xml.string("name"))) != null) {
        throw invalid(xml.location(), "two segments have the id " + id);
      }
      if (xml.string("res_type", "GENERAL").equals("GCLK")
          && fabric.segments().get(segment(id)).use() != SegmentType.Use.CLOCK) {
        throw mismatch(
            xml.location(), "the architecture's segment of this name lacks res_type=\"GCLK\"");
      }
      // Each wire states its own extent, resistance and capacitance.
      xml.ignore("length");
      while (xml.nextChild("timing")) {
        xml.skip();
      }
    }
  }

  private int segmentNamed(String name) {
    Integer segment = segmentsByName.get(name);
    if (segment != null) {
      return segment;
    }
    if (fabric.topology().clockTree().stream()
        .flatMap(tree -> tree.wires().stream())
        .anyMatch(wire -> name.startsWith(wire.name() + "_"))) {
      throw new InputException(
          "graph.other-architecture",
          xml.location(),
          "the graph has a clock network, but this run's clocks take none",
          "Give --clock-model dedicated.");
    }
    throw mismatch(xml.location(), "the architecture has no segment \"" + name + "\"");
  }
}
