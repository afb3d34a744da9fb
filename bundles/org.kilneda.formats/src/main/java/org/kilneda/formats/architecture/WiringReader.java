package org.kilneda.formats.architecture;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.internal.xml.XmlCursor;
import org.kilneda.model.architecture.DirectSpec;
import org.kilneda.model.architecture.FanInDelaySpec;
import org.kilneda.model.architecture.SegmentSpec;
import org.kilneda.model.architecture.SideSpec;
import org.kilneda.model.architecture.SwitchCircuit;
import org.kilneda.model.architecture.SwitchSpec;

/** Reads {@code <switchlist>}, {@code <segmentlist>} and {@code <directlist>}. */
final class WiringReader extends SpecReader {
  /** The electrical figures that the file leaves out, and where it first does so. */
  private final Set<String> missing = new LinkedHashSet<>();

  private Location firstMissing;

  WiringReader(XmlCursor xml) {
    super(xml);
  }

  /** Returns the warning that figures were taken to be 0, if any were. */
  Optional<Diagnostic> missingFigures() {
    return Optional.ofNullable(firstMissing)
        .map(
            location ->
                Diagnostic.warning(
                    "architecture.untimed",
                    location,
                    "switches or segments lack "
                        + String.join(", ", missing)
                        + ", which count as 0",
                    "Wirelength is right, but delays are too short. Add the figures to time a"
                        + " design."));
  }

  private double figure(String attribute) {
    if (!xml.has(attribute)) {
      noteMissing(attribute, xml.location());
    }
    return xml.number(attribute, 0);
  }

  private void noteMissing(String attribute, Location location) {
    missing.add(attribute);
    firstMissing = firstMissing == null ? location : firstMissing;
  }

  void switches(List<SwitchSpec> switches) {
    while (xml.nextChild("switch")) {
      SwitchSpec spec = here(FACTORY.createSwitchSpec());
      spec.setName(xml.string("name"));
      spec.setCircuit(xml.choice("type", SwitchCircuit.VALUES));
      spec.setResistance(figure("R"));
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
      while (xml.nextChild("Tdel")) {
        if (hasDelay) {
          throw xml.error(
              "architecture.duplicate",
              "this switch has a Tdel attribute already",
              "Give either that, or <Tdel> elements.");
        }
        FanInDelaySpec delay = here(FACTORY.createFanInDelaySpec());
        delay.setInputs(xml.integer("num_inputs"));
        delay.setDelay(xml.number("delay"));
        xml.end();
        spec.getFanInDelays().add(delay);
      }
      if (!hasDelay && spec.getFanInDelays().isEmpty()) {
        noteMissing("Tdel", at(spec));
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
    segment.setResistance(figure("Rmetal"));
    segment.setCapacitance(figure("Cmetal"));
    segment.setBidirectional(xml.choice("type", List.of("unidir", "bidir")).equals("bidir"));
    segment.setAxis(xml.choice("axis", List.of("x", "y"), null));
    segment.setClockResource(xml.choice("res_type", List.of("GENERAL", "GCLK"), "").equals("GCLK"));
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
