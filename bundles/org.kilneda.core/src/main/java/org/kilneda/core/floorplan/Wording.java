package org.kilneda.core.floorplan;

import java.util.List;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.InfeasibleException;

/** Phrases that the messages about directives share. */
public final class Wording {
  private Wording() {}

  /** Names one or two atoms, or counts more. */
  public static String atoms(Circuit circuit, int[] atoms) {
    String first = '"' + circuit.atomName(atoms[0]) + '"';
    return switch (atoms.length) {
      case 1 -> "atom " + first;
      case 2 -> "atoms " + first + " and \"" + circuit.atomName(atoms[1]) + '"';
      default -> atoms.length + " atoms (" + first + " and others)";
    };
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  static String size(Device device) {
    return "the " + device.width() + "x" + device.height() + " device";
  }

  static InfeasibleException tooSmall(
      List<Origin> origins, String supply, String need, Device device) {
    return tooSmall(
        origins,
        supply,
        need,
        device,
        origins.isEmpty()
            ? "Give a larger device with --grid."
            : "Enlarge or move the region, take atoms out of it, or reserve less.");
  }

  static InfeasibleException tooSmall(
      List<Origin> origins, String supply, String need, Device device, String remedy) {
    String cause =
        origins.isEmpty()
            ? size(device) + " has " + supply
            : Origin.list(origins)
                + (origins.size() == 1 ? " leaves " : " leave ")
                + supply
                + " on "
                + size(device);
    return new InfeasibleException(
        Origin.error(RoomCheck.TOO_SMALL, origins, cause + ", but " + need, remedy));
  }
}
