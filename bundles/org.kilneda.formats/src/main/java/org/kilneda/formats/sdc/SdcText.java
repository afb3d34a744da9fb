package org.kilneda.formats.sdc;

import org.kilneda.core.circuit.Circuit;

/** Writes commands that {@link SdcReader} takes back to exactly the same objects. */
public final class SdcText {
  private SdcText() {}

  /** Returns the line that drops all paths from one startpoint to one endpoint, and no others. */
  public static String falsePath(Circuit circuit, int startPin, int endPin) {
    return "set_false_path -from " + query(circuit, startPin) + " -to " + query(circuit, endPin);
  }

  /** Returns the query for one clock, and no other. */
  public static String clock(String name) {
    return "[get_clocks {" + NamePattern.escape(name) + "}]";
  }

  private static String query(Circuit circuit, int pin) {
    return ObjectNames.isPort(circuit, pin)
        ? "[get_ports {" + NamePattern.escape(ObjectNames.portName(circuit, pin)) + "}]"
        : "[get_pins {" + NamePattern.escape(circuit.pinName(pin)) + "}]";
  }
}
