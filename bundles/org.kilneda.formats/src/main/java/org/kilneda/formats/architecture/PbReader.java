package org.kilneda.formats.architecture;

import java.util.List;
import org.kilneda.formats.internal.xml.XmlCursor;
import org.kilneda.model.architecture.InterconnectSpec;
import org.kilneda.model.architecture.InterconnectTag;
import org.kilneda.model.architecture.ModeSpec;
import org.kilneda.model.architecture.PackPatternSpec;
import org.kilneda.model.architecture.PbClass;
import org.kilneda.model.architecture.PbSpec;

/** Reads {@code <complexblocklist>}. The cursor's limit on nesting bounds the recursion. */
final class PbReader extends SpecReader {
  private static final List<PbClass> CLASSES =
      List.of(PbClass.LUT, PbClass.FLIPFLOP, PbClass.MEMORY);

  private final TimingReader timing;

  PbReader(XmlCursor xml) {
    super(xml);
    timing = new TimingReader(xml);
  }

  void blocks(List<PbSpec> blocks) {
    while (xml.nextChild("pb_type")) {
      blocks.add(pbType());
    }
  }

  private PbSpec pbType() {
    PbSpec pb = here(FACTORY.createPbSpec());
    pb.setName(xml.string("name"));
    pb.setCount(xml.integer("num_pb", 1));
    pb.setBlifModel(xml.string("blif_model", null));
    pb.setPbClass(xml.choice("class", CLASSES, PbClass.NONE));
    ModeSpec implicit = mode(null);
    boolean hasContents = false;
    while (xml.nextChild()) {
      if (modeChild(implicit)) {
        hasContents = true;
      } else if (!timing.delay(pb)) {
        otherChild(pb);
      }
    }
    boolean isEmpty = implicit.getChildren().isEmpty() && implicit.getInterconnects().isEmpty();
    // An empty <interconnect> makes a mode only where there is no other.
    if (!isEmpty
        || implicit.getDisablePacking() != null
        || (hasContents && pb.getModes().isEmpty())) {
      pb.getModes().add(implicit);
    }
    return pb;
  }

  private void otherChild(PbSpec pb) {
    switch (xml.name()) {
      case "input", "output", "clock" -> pb.getPorts().add(port());
      case "mode" -> pb.getModes().add(namedMode());
      case "T_setup", "T_hold", "T_clock_to_Q" -> pb.getClockedTimings().add(timing.clocked());
      // The last three describe a tile. VPR passes over those that older files have here.
      case "power", "metadata", "fc", "pinlocations", "switchblock_locations" -> keepElement(pb);
      default ->
          throw xml.unexpected(
              "input",
              "output",
              "clock",
              "mode",
              "pb_type",
              "interconnect",
              "delay_constant",
              "delay_matrix",
              "T_setup",
              "T_hold",
              "T_clock_to_Q");
    }
  }

  private ModeSpec mode(String name) {
    ModeSpec mode = here(FACTORY.createModeSpec());
    mode.setName(name);
    if (xml.has("disable_packing")) {
      mode.setDisablePacking(xml.flag("disable_packing", false));
    }
    return mode;
  }

  private ModeSpec namedMode() {
    ModeSpec mode = mode(xml.string("name"));
    while (xml.nextChild()) {
      if (xml.name().equals("metadata") || xml.name().equals("power")) {
        keepElement(mode);
      } else if (!modeChild(mode)) {
        throw xml.unexpected("pb_type", "interconnect", "metadata");
      }
    }
    return mode;
  }

  /** Reads the current element if it is one that makes up a mode. */
  private boolean modeChild(ModeSpec mode) {
    if (xml.name().equals("pb_type")) {
      mode.getChildren().add(pbType());
      return true;
    }
    if (xml.name().equals("interconnect")) {
      while (xml.nextChild()) {
        mode.getInterconnects().add(interconnect());
      }
      return true;
    }
    return false;
  }

  private InterconnectSpec interconnect() {
    InterconnectTag tag = InterconnectTag.get(xml.name());
    if (tag == null) {
      throw xml.unexpected("direct", "mux", "complete");
    }
    InterconnectSpec interconnect = here(FACTORY.createInterconnectSpec());
    interconnect.setTag(tag);
    interconnect.setName(xml.string("name"));
    interconnect.setInput(xml.string("input"));
    interconnect.setOutput(xml.string("output"));
    interconnect.setBus(tag == InterconnectTag.MUX && xml.flag("bus", false));
    while (xml.nextChild()) {
      if (xml.name().equals("pack_pattern")) {
        interconnect.getPackPatterns().add(packPattern());
      } else if (xml.name().equals("metadata")) {
        keepElement(interconnect);
      } else if (!timing.delay(interconnect)) {
        throw xml.unexpected("delay_constant", "delay_matrix", "pack_pattern", "metadata");
      }
    }
    return interconnect;
  }

  private PackPatternSpec packPattern() {
    PackPatternSpec pattern = here(FACTORY.createPackPatternSpec());
    pattern.setName(xml.string("name"));
    pattern.setInPort(xml.string("in_port"));
    pattern.setOutPort(xml.string("out_port"));
    xml.end();
    return pattern;
  }
}
