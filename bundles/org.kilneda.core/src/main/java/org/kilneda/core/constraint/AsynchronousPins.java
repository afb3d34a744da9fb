package org.kilneda.core.constraint;

import java.util.regex.Pattern;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;

/**
 * Recognises the asynchronous set, reset and load pins of registers, whose setup and hold checks
 * are called recovery and removal. An architecture gives those times as for any other pin and marks
 * none as asynchronous, so this goes by the port names that cell libraries use.
 */
public final class AsynchronousPins {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(a|async_?)(clr|clear|rst|reset|set|load)(_?n)?\\d*|(clr|pre|pr|preset)(_?n)?");

  private AsynchronousPins() {}

  public static boolean includes(Circuit circuit, int pin) {
    CellModel.Port port = circuit.modelPort(pin);
    return !circuit.isDriver(pin) && port.isRegistered() && NAME.matcher(port.name()).matches();
  }
}
