package org.kilneda.core.lowering.floorplan;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.kilneda.core.constraint.RegularExpression;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.ClockModel;
import org.kilneda.core.fabric.Clocking;
import org.kilneda.model.floorplan.Floorplan;
import org.kilneda.model.floorplan.GlobalSignal;

/** Lowers the routing constraints of a floorplan, which choose how some nets get to their sinks. */
public final class GlobalSignalLowering {
  /** The words for the {@link ClockModel}s. */
  private static final List<String> MODELS = List.of("ideal", "route", "dedicated_network");

  private GlobalSignalLowering() {}

  /**
   * Returns the rules in the order of the file.
   *
   * @throws InputException if one is malformed
   */
  public static List<Clocking.Rule> lower(Floorplan floorplan) {
    return floorplan.getSections().stream()
        .flatMap(section -> section.getDirectives().stream())
        .filter(GlobalSignal.class::isInstance)
        .map(
            signal ->
                lower(
                    (GlobalSignal) signal,
                    new Location(
                        Objects.requireNonNullElse(floorplan.getFileName(), ""), signal.getLine())))
        .toList();
  }

  static Clocking.Rule lower(GlobalSignal signal, Location location) {
    int model = MODELS.indexOf(String.valueOf(signal.getRouteModel()));
    if (model < 0) {
      throw new InputException(
          "directive.malformed",
          location,
          "\"" + signal.getRouteModel() + "\" is not a route_model",
          "Write one of: " + String.join(", ", MODELS) + ".");
    }
    try {
      return new Clocking.Rule(
          new RegularExpression(String.valueOf(signal.getName())),
          ClockModel.values()[model],
          Optional.ofNullable(signal.getNetworkName()));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "directive.bad-pattern",
          location,
          "the name is not a usable regular expression: " + e.getMessage(),
          "Use RE2's syntax.");
    }
  }
}
