package org.kilneda.formats.architecture;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.xml.XmlCursor;
import org.kilneda.model.architecture.DirectSpec;
import org.kilneda.model.architecture.SegmentSpec;
import org.kilneda.model.architecture.SideSpec;
import org.kilneda.model.architecture.SwitchCircuit;
import org.kilneda.model.architecture.SwitchSpec;

/** Reads {@code <switchlist>}, {@code <segmentlist>} and {@code <directlist>}. */
final class WiringReader extends SpecReader {
  WiringReader(XmlCursor xml) {
    super(xml);
  }

  void switches(List<SwitchSpec> switches) {
    while (xml.nextChild("switch")) {
      SwitchSpec spec = here(FACTORY.createSwitchSpec());
      spec.setName(xml.string("name"));
      spec.setCircuit(xml.choice("type", SwitchCircuit.VALUES));
      spec.setResistance(xml.number("R"));
      spec.setInputCapacitance(xml.number("Cin", 0));
      spec.setOutputCapacitance(xml.number("Cout", 0));
      spec.setInternalCapacitance(xml.number("Cinternal", 0));
      boolean hasDelay = xml.has("Tdel");
      spec.setDelay(xml.number("Tdel", 0));
      spec.setMuxTransistorSize(xml.number("mux_trans_size", 1));
      if (!xml.string("buf_size", "auto").equals("auto")) {
        spec.setBufferSize(xml.number("buf_size"));
      }
      keepAttribute(spec, "power_buf_size");
      if (xml.nextChild("Tdel")) {
        throw unsupported(
            "a <Tdel> that depends on the fan-in", "Give the switch one Tdel attribute.");
      }
      if (!hasDelay) {
        throw new InputException(
            "xml.missing-attribute",
            at(spec),
            "<switch> lacks the attribute Tdel",
            "Add its delay in seconds.");
      }
      switches.add(spec);
    }
  }

  void segments(List<SegmentSpec> segments) {
    while (xml.nextChild("segment")) {
      SegmentSpec segment = here(FACTORY.createSegmentSpec());
      segmentAttributes(segment);
      segmentChildren(segment);
      segments.add(segment);
    }
  }

  private void segmentAttributes(SegmentSpec segment) {
    segment.setName(xml.string("name", null));
    segment.setLongline(xml.string("length", "").equals("longline"));
    if (!segment.isLongline()) {
      segment.setLength(xml.integer("length", 1));
    }
    segment.setFrequency(xml.number("freq", 1));
    segment.setResistance(xml.number("Rmetal"));
    segment.setCapacitance(xml.number("Cmetal"));
    segment.setBidirectional(xml.choice("type", List.of("unidir", "bidir")).equals("bidir"));
    if (xml.has("axis")) {
      throw unsupported("a <segment> for one axis", "Remove axis, so that x and y are alike.");
    }
    if (!xml.string("res_type", "GENERAL").equals("GENERAL")) {
      throw unsupported("a <segment> of a clock network", "Remove the segment.");
    }
    keepAttribute(segment, "res_type");
  }

  private void segmentChildren(SegmentSpec segment) {
    Set<String> seen = new HashSet<>();
    while (xml.nextChild()) {
      once(seen);
      switch (xml.name()) {
        case "sb" -> segment.setSwitchBlockPattern(pattern());
        case "cb" -> segment.setConnectionBlockPattern(pattern());
        default -> {
          if (segment.isBidirectional()) {
            bidirectionalSwitch(segment);
          } else {
            unidirectionalSwitch(segment);
          }
        }
      }
    }
    if (segment.isBidirectional()) {
      require(seen, "wire_switch", segment, "segment");
      require(seen, "opin_switch", segment, "segment");
    } else if (!seen.contains("mux_inc") && !seen.contains("mux_dec")) {
      require(seen, "mux", segment, "segment");
    } else if (seen.contains("mux")) {
      throw new InputException(
          "architecture.bad-segment",
          at(segment),
          "<segment> has both a <mux> and a mux for one direction",
          "Give either <mux>, or <mux_inc> and <mux_dec>.");
    } else {
      require(seen, "mux_inc", segment, "segment");
      require(seen, "mux_dec", segment, "segment");
    }
  }

  private void bidirectionalSwitch(SegmentSpec segment) {
    switch (xml.name()) {
      case "wire_switch" -> segment.setWireSwitch(xml.string("name"));
      case "opin_switch" -> segment.setOutputPinSwitch(xml.string("name"));
      default -> throw xml.unexpected("wire_switch", "opin_switch", "sb", "cb");
    }
    xml.end();
  }

  private void unidirectionalSwitch(SegmentSpec segment) {
    switch (xml.name()) {
      case "mux", "mux_inc" -> segment.setWireSwitch(xml.string("name"));
      case "mux_dec" -> segment.setDecreasingSwitch(xml.string("name"));
      case "mux_inter_die" -> throw unsupported("<mux_inter_die>", "Describe a single die.");
      default -> throw xml.unexpected("mux", "mux_inc", "mux_dec", "sb", "cb");
    }
    xml.end();
  }

  private String pattern() {
    xml.choice("type", List.of("pattern"));
    return String.join(" ", words(xml.text()));
  }

  void directs(List<DirectSpec> directs) {
    while (xml.nextChild("direct")) {
      DirectSpec direct = here(FACTORY.createDirectSpec());
      direct.setName(xml.string("name"));
      direct.setFromPins(xml.string("from_pin"));
      direct.setToPins(xml.string("to_pin"));
      direct.setOffsetX(xml.integer("x_offset"));
      direct.setOffsetY(xml.integer("y_offset"));
      direct.setOffsetZ(xml.integer("z_offset"));
      direct.setSwitchName(xml.string("switch_name", null));
      direct.setFromSide(side("from_side"));
      direct.setToSide(side("to_side"));
      xml.end();
      directs.add(direct);
    }
  }

  private String side(String attribute) {
    return xml.has(attribute) ? xml.choice(attribute, SideSpec.VALUES).getLiteral() : null;
  }
}
