package org.kilneda.formats.architecture;

import java.util.HashSet;
import java.util.Set;
import org.kilneda.formats.internal.xml.XmlCursor;
import org.kilneda.model.architecture.ChannelWidthSpec;
import org.kilneda.model.architecture.DeviceSpec;
import org.kilneda.model.architecture.SwitchBlockSpec;
import org.kilneda.model.architecture.WidthDistribution;

/** Reads {@code <device>}. */
final class DeviceReader extends SpecReader {
  private final DeviceSpec device = FACTORY.createDeviceSpec();

  DeviceReader(XmlCursor xml) {
    super(xml);
  }

  DeviceSpec device() {
    here(device);
    Set<String> seen = new HashSet<>();
    while (xml.nextChild()) {
      once(seen);
      switch (xml.name()) {
        case "sizing", "area" -> keepElement(device);
        case "chan_width_distr" -> channelWidths();
        case "switch_block" -> switchBlock();
        case "connection_block" -> connectionBlock();
        case "default_fc" -> device.setDefaultFc(fc());
        default ->
            throw xml.unexpected(
                "sizing",
                "area",
                "chan_width_distr",
                "switch_block",
                "connection_block",
                "default_fc");
      }
    }
    require(seen, "switch_block", device, "device");
    require(seen, "connection_block", device, "device");
    return device;
  }

  private void channelWidths() {
    Set<String> seen = new HashSet<>();
    while (xml.nextChild()) {
      once(seen);
      switch (xml.name()) {
        case "x" -> device.setHorizontalWidths(widths());
        case "y" -> device.setVerticalWidths(widths());
        default -> throw xml.unexpected("x", "y");
      }
    }
  }

  private ChannelWidthSpec widths() {
    ChannelWidthSpec widths = here(FACTORY.createChannelWidthSpec());
    WidthDistribution shape = xml.choice("distr", WidthDistribution.VALUES);
    boolean isUniform = shape == WidthDistribution.UNIFORM;
    widths.setDistribution(shape);
    widths.setPeak(xml.number("peak"));
    widths.setWidth(
        isUniform || shape == WidthDistribution.DELTA
            ? xml.number("width", 0)
            : xml.number("width"));
    widths.setCenter(isUniform ? xml.number("xpeak", 0) : xml.number("xpeak"));
    widths.setFloor(isUniform ? xml.number("dc", 0) : xml.number("dc"));
    xml.end();
    return widths;
  }

  private void switchBlock() {
    device.setCustomSwitchBlocks(xml.string("type").equals("custom"));
    if (device.isCustomSwitchBlocks()) {
      device.setFs(xml.integer("fs", 3));
    } else {
      device.setSwitchBlock(xml.choice("type", SwitchBlockSpec.VALUES));
      device.setFs(xml.integer("fs"));
    }
    if (xml.has("sub_type")) {
      device.setSubSwitchBlock(xml.choice("sub_type", SwitchBlockSpec.VALUES).getLiteral());
    }
    device.setSubFs(xml.integer("sub_fs", 0));
    xml.end();
  }

  private void connectionBlock() {
    device.setInputSwitch(xml.string("input_switch_name"));
    xml.end();
  }
}
