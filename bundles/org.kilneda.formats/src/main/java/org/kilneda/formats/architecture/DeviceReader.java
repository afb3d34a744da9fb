package org.kilneda.formats.architecture;

import java.util.HashSet;
import java.util.Set;
import org.kilneda.formats.internal.xml.XmlAttributes;
import org.kilneda.formats.internal.xml.XmlCursor;
import org.kilneda.model.architecture.DeviceSpec;
import org.kilneda.model.architecture.KeptElement;
import org.kilneda.model.architecture.SwitchBlockSpec;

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
    for (KeptElement axis : keepElement(device).getKeptElements()) {
      boolean uniform =
          keptValue(axis, "distr", "").equals("uniform")
              && XmlAttributes.parseNumber(keptValue(axis, "peak", "")) == 1;
      if (!uniform) {
        throw unsupported(
            at(axis),
            "a non-uniform channel width (<" + axis.getName() + "> in <chan_width_distr>)",
            "Write distr=\"uniform\" peak=\"1\" for both x and y.");
      }
    }
  }

  private void switchBlock() {
    if (xml.string("type").equals("custom")) {
      throw unsupported("a custom <switch_block>", "Use wilton, subset or universal.");
    }
    device.setSwitchBlock(xml.choice("type", SwitchBlockSpec.VALUES));
    device.setFs(xml.integer("fs"));
    if (xml.has("sub_type") || xml.has("sub_fs")) {
      throw unsupported("a tileable <switch_block>", "Remove sub_type and sub_fs.");
    }
    xml.end();
  }

  private void connectionBlock() {
    device.setInputSwitch(xml.string("input_switch_name"));
    if (xml.has("input_inter_die_switch_name")) {
      throw unsupported("input_inter_die_switch_name", "Describe a single die.");
    }
    xml.end();
  }
}
