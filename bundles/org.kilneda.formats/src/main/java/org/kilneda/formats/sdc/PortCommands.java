package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.PortDelay;
import org.kilneda.core.constraint.Transition;
import org.kilneda.formats.internal.tcl.TclValue;
import org.kilneda.formats.sdc.DesignObject.Kind;

/** {@code set_input_delay} and {@code set_output_delay}. */
final class PortCommands {
  /** A delay for data that rises, or for data that falls. */
  private record Given(PortDelay delay, boolean falls, SdcCommand command) {}

  private final Design design;
  private final Circuit circuit;
  private final Map<Integer, List<Given>> byPin = new TreeMap<>();

  PortCommands(Design design) {
    this.design = design;
    circuit = design.circuit();
  }

  /** Returns the strictest delay of each port for each check and clock edge. */
  List<PortDelay> delays(ClockNumbering numbering) {
    Map<List<Object>, PortDelay> strictest = new LinkedHashMap<>();
    byPin.values().stream()
        .flatMap(List::stream)
        .flatMap(given -> settle(given, numbering).stream())
        .forEach(
            delay ->
                strictest.merge(
                    List.of(delay.pin(), delay.check(), delay.clock(), delay.fallingEdge()),
                    delay,
                    (one, other) -> isStricter(other, one) ? other : one));
    return List.copyOf(strictest.values());
  }

  private Optional<PortDelay> settle(Given given, ClockNumbering numbering) {
    PortDelay delay = given.delay();
    return numbering
        .positionOf(delay.clock())
        .map(
            clock ->
                new PortDelay(
                    delay.pin(),
                    delay.check(),
                    clock,
                    delay.fallingEdge(),
                    delay.delayNs() - includedNs(given, numbering.clocks().get(clock)),
                    delay.location()));
  }

  /** Returns the part of a delay that the analysis will count again as its clock's latency. */
  private double includedNs(Given given, Clock clock) {
    if (!given.command().has("-source_latency_included")) {
      return 0;
    }
    if (clock.derivation().isPresent()) {
      given
          .command()
          .refuse(
              "A generated clock's latency is computed. Leave it out of the delay.",
              "-source_latency_included");
    }
    boolean isInput = circuit.isDriver(given.delay().pin());
    boolean isLate = isInput == (given.delay().check() == Check.SETUP);
    return (isInput ? 1 : -1) * (isLate ? clock.lateLatencyNs() : clock.earlyLatencyNs());
  }

  /**
   * Sets the delay of some ports. {@code -network_latency_included} changes nothing, as no latency
   * inside the device is ever added to a port's delay.
   */
  void setDelay(SdcCommand command, boolean input) {
    command.parse(
        "-max -min -rise -fall -clock_fall -add_delay -source_latency_included"
            + " -network_latency_included -level_sensitive",
        "-clock -reference_pin");
    command.refuse(
        "Give the delay from an edge of a clock, which may be generated on a port.",
        "-reference_pin",
        "-level_sensitive");

    double delayNs = command.takeTimeNs("delay");
    List<Integer> ports = design.ids(command, command.targets("ports"), Kind.PORT);
    List<Integer> pins = ports.stream().filter(pin -> circuit.isDriver(pin) == input).toList();
    if (pins.isEmpty() && !ports.isEmpty()) {
      command.warn(
          "sdc.wrong-direction",
          "names only " + (input ? "outputs" : "inputs"),
          "Use " + (input ? "set_output_delay" : "set_input_delay") + " for those.");
    }
    if (!command.has("-clock")) {
      design
          .omissions()
          .warnOfNoModel(command, "without -clock", "Name a clock, which may be virtual.");
      return;
    }
    boolean falling = command.has("-clock_fall");
    Transition data = command.transition();
    design.budget().step(pins.size());
    for (int clock : oneClock(command, command.one("-clock"))) {
      for (Check check : command.checks("-max", "-min")) {
        for (int pin : pins) {
          PortDelay delay = new PortDelay(pin, check, clock, falling, delayNs, command.location());
          Stream.of(false, true)
              .filter(data::includes)
              .forEach(falls -> add(new Given(delay, falls, command)));
        }
      }
    }
  }

  /**
   * Returns the clock of {@code -clock}, or none if it is not found. As in VPR, a star is the
   * circuit's one clock even if there are virtual clocks too.
   */
  private List<Integer> oneClock(SdcCommand command, TclValue name) {
    List<Integer> found = new ArrayList<>(design.requiredClocks(command, "-clock", name));
    int matches = found.size();
    if (matches > 1 && name.text().equals("*")) {
      found.removeIf(clock -> design.clocks().get(clock).pins().isEmpty());
    }
    if (matches > 1 && found.size() != 1) {
      throw command.error(
          "sdc.ambiguous-clock", "has a -clock that matches " + matches + " clocks", "Name one.");
    }
    return found;
  }

  /**
   * Keeps a delay. Without {@code -add_delay} it replaces the earlier ones for its check and edge
   * of the data.
   */
  private void add(Given given) {
    List<Given> known = byPin.computeIfAbsent(given.delay().pin(), unused -> new ArrayList<>());
    int before = known.size();
    if (!given.command().has("-add_delay")) {
      known.removeIf(
          old -> old.delay().check() == given.delay().check() && old.falls() == given.falls());
    }
    known.add(given);
    design.budget().hold(8L * (known.size() - before));
  }

  private static boolean isStricter(PortDelay delay, PortDelay than) {
    return delay.delayNs() >= than.delayNs() == (delay.check() == Check.SETUP);
  }
}
