package org.kilneda.formats.architecture;

import org.kilneda.formats.internal.xml.XmlWriter;
import org.kilneda.model.architecture.ClockedTag;
import org.kilneda.model.architecture.ClockedTimingSpec;
import org.kilneda.model.architecture.DelayMatrixSpec;
import org.kilneda.model.architecture.DelaySpec;
import org.kilneda.model.architecture.DelayedSpec;
import org.kilneda.model.architecture.InterconnectSpec;
import org.kilneda.model.architecture.ModeSpec;
import org.kilneda.model.architecture.PackPatternSpec;
import org.kilneda.model.architecture.PbClass;
import org.kilneda.model.architecture.PbSpec;

/** Writes a {@code pb_type} with all that it holds. */
final class PbWriter extends SpecWriter {
  PbWriter(XmlWriter xml) {
    super(xml);
  }

  void pbType(PbSpec pb) {
    start("pb_type", pb).attribute("name", pb.getName());
    optional("blif_model", pb.getBlifModel());
    if (pb.eContainer() instanceof ModeSpec || pb.getCount() != 1) {
      xml.attribute("num_pb", pb.getCount());
    }
    if (pb.getPbClass() != PbClass.NONE) {
      xml.attribute("class", pb.getPbClass().getLiteral());
    }
    for (ModeSpec mode : pb.getModes()) {
      if (mode.getName() == null) {
        optional("disable_packing", mode.getDisablePacking());
      }
    }
    pb.getPorts().forEach(this::port);
    delays(pb);
    pb.getClockedTimings().forEach(this::clocked);
    pb.getModes().forEach(this::mode);
    end(pb);
  }

  private void mode(ModeSpec mode) {
    if (mode.getName() != null) {
      start("mode", mode).attribute("name", mode.getName());
      optional("disable_packing", mode.getDisablePacking());
    }
    mode.getChildren().forEach(this::pbType);
    list("interconnect", mode.getInterconnects(), this::interconnect);
    if (mode.getName() != null) {
      end(mode);
    }
  }

  private void interconnect(InterconnectSpec interconnect) {
    start(interconnect.getTag().getLiteral(), interconnect)
        .attribute("name", interconnect.getName())
        .attribute("input", interconnect.getInput())
        .attribute("output", interconnect.getOutput());
    flag("bus", interconnect.isBus());
    delays(interconnect);
    for (PackPatternSpec pattern : interconnect.getPackPatterns()) {
      start("pack_pattern", pattern).attribute("name", pattern.getName());
      ports(pattern.getInPort(), pattern.getOutPort());
      end(pattern);
    }
    end(interconnect);
  }

  private void delays(DelayedSpec owner) {
    for (DelaySpec delay : owner.getDelays()) {
      start("delay_constant", delay);
      optional("max", delay.getMax());
      optional("min", delay.getMin());
      ports(delay.getInPort(), delay.getOutPort());
      end(delay);
    }
    owner.getDelayMatrices().forEach(this::matrix);
  }

  private void matrix(DelayMatrixSpec matrix) {
    start("delay_matrix", matrix).attribute("type", matrix.isMinimum() ? "min" : "max");
    ports(matrix.getInPort(), matrix.getOutPort());
    int columns = Math.max(1, matrix.getColumns());
    for (int i = 0; i < matrix.getValues().size(); i++) {
      xml.text(i % columns == 0 ? "\n" : " ").text(matrix.getValues().get(i).toString());
    }
    xml.text("\n");
    end(matrix);
  }

  private void ports(String in, String out) {
    xml.attribute("in_port", in).attribute("out_port", out);
  }

  private void clocked(ClockedTimingSpec timing) {
    start(timing.getTag().getLiteral(), timing);
    optional(timing.getTag() == ClockedTag.CLOCK_TO_Q ? "max" : "value", timing.getMax());
    optional("min", timing.getMin());
    xml.attribute("port", timing.getPort()).attribute("clock", timing.getClock());
    end(timing);
  }
}
