package org.kilneda.formats.architecture;

import org.kilneda.formats.internal.xml.XmlWriter;
import org.kilneda.model.architecture.ChannelWidthSpec;
import org.kilneda.model.architecture.DeviceSpec;
import org.kilneda.model.architecture.DirectSpec;
import org.kilneda.model.architecture.FanInDelaySpec;
import org.kilneda.model.architecture.SegmentSpec;
import org.kilneda.model.architecture.SwitchSpec;

/** Writes the device, the switches, the segments and the direct connections. */
final class WiringWriter extends SpecWriter {
  WiringWriter(XmlWriter xml) {
    super(xml);
  }

  void device(DeviceSpec device) {
    start("device", device);
    if (device.getHorizontalWidths() != null || device.getVerticalWidths() != null) {
      xml.start("chan_width_distr");
      widths("x", device.getHorizontalWidths());
      widths("y", device.getVerticalWidths());
      xml.end();
    }
    xml.start("switch_block")
        .attribute(
            "type", device.isCustomSwitchBlocks() ? "custom" : device.getSwitchBlock().getLiteral())
        .attribute("fs", device.getFs());
    optional("sub_type", device.getSubSwitchBlock());
    unless(0, "sub_fs", device.getSubFs());
    xml.end();
    xml.start("connection_block").attribute("input_switch_name", device.getInputSwitch()).end();
    fc("default_fc", device.getDefaultFc());
    end(device);
  }

  private void widths(String axis, ChannelWidthSpec widths) {
    if (widths != null) {
      start(axis, widths)
          .attribute("distr", widths.getDistribution().getLiteral())
          .attribute("peak", widths.getPeak())
          .attribute("width", widths.getWidth())
          .attribute("xpeak", widths.getCenter())
          .attribute("dc", widths.getFloor());
      end(widths);
    }
  }

  void routingSwitch(SwitchSpec spec) {
    start("switch", spec)
        .attribute("name", spec.getName())
        .attribute("type", spec.getCircuit().getLiteral())
        .attribute("R", spec.getResistance())
        .attribute("Cin", spec.getInputCapacitance())
        .attribute("Cout", spec.getOutputCapacitance());
    if (spec.getFanInDelays().isEmpty()) {
      xml.attribute("Tdel", spec.getDelay());
    }
    unless(0, "Cinternal", spec.getInternalCapacitance());
    unless(1, "mux_trans_size", spec.getMuxTransistorSize());
    unless(0, "buf_size", spec.getBufferSize());
    for (FanInDelaySpec delay : spec.getFanInDelays()) {
      start("Tdel", delay)
          .attribute("num_inputs", delay.getInputs())
          .attribute("delay", delay.getDelay());
      end(delay);
    }
    end(spec);
  }

  void segment(SegmentSpec segment) {
    start("segment", segment);
    optional("name", segment.getName());
    optional("axis", segment.getAxis());
    optional("res_type", segment.isClockResource() ? "GCLK" : null);
    xml.attribute("type", segment.isBidirectional() ? "bidir" : "unidir")
        .attribute(
            "length", segment.isLongline() ? "longline" : String.valueOf(segment.getLength()))
        .attribute("freq", segment.getFrequency())
        .attribute("Rmetal", segment.getResistance())
        .attribute("Cmetal", segment.getCapacitance());
    if (segment.isBidirectional()) {
      xml.start("wire_switch").attribute("name", segment.getWireSwitch()).end();
      xml.start("opin_switch").attribute("name", segment.getOutputPinSwitch()).end();
    } else if (segment.getDecreasingSwitch() != null) {
      xml.start("mux_inc").attribute("name", segment.getWireSwitch()).end();
      xml.start("mux_dec").attribute("name", segment.getDecreasingSwitch()).end();
    } else {
      xml.start("mux").attribute("name", segment.getWireSwitch()).end();
    }
    pattern("sb", segment.getSwitchBlockPattern());
    pattern("cb", segment.getConnectionBlockPattern());
    end(segment);
  }

  private void pattern(String element, String pattern) {
    if (pattern != null) {
      xml.start(element).attribute("type", "pattern").text(pattern).end();
    }
  }

  void direct(DirectSpec direct) {
    start("direct", direct)
        .attribute("name", direct.getName())
        .attribute("from_pin", direct.getFromPins())
        .attribute("to_pin", direct.getToPins())
        .attribute("x_offset", direct.getOffsetX())
        .attribute("y_offset", direct.getOffsetY())
        .attribute("z_offset", direct.getOffsetZ());
    optional("switch_name", direct.getSwitchName());
    optional("from_side", direct.getFromSide());
    optional("to_side", direct.getToSide());
    end(direct);
  }
}
