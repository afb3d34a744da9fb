package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.PortDelay;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.formats.sdc.DesignObject.Kind;

/** {@code set_input_delay} and {@code set_output_delay}. */
final class PortCommands {
  private final Circuit circuit;
  private final ObjectQueries queries;
  private final List<Clock> clocks;
  private final DiagnosticSink diagnostics;
  private final Map<Integer, List<PortDelay>> byPin = new TreeMap<>();

  /** Takes the live list of the clocks that are defined so far. */
  PortCommands(
      Circuit circuit, ObjectQueries queries, List<Clock> clocks, DiagnosticSink diagnostics) {
    this.circuit = circuit;
    this.queries = queries;
    this.clocks = clocks;
    this.diagnostics = diagnostics;
  }

  List<PortDelay> delays() {
    return byPin.values().stream().flatMap(List::stream).toList();
  }

  void setDelay(TclCommand command, boolean input) {
    command.parse(List.of("-max", "-min", "-clock_fall", "-add_delay"), List.of("-clock"));
    TclValue clockName = command.one("-clock");
    double delayNs = command.takeNumber("delay");
    List<Integer> ports = queries.ids(command, command.targets("ports"), Kind.PORT);
    List<Integer> pins = ports.stream().filter(pin -> circuit.isDriver(pin) == input).toList();
    if (pins.isEmpty() && !ports.isEmpty()) {
      diagnostics.report(
          Diagnostic.warning(
              "sdc.wrong-direction",
              command.location(),
              command.name() + " names only " + (input ? "outputs" : "inputs"),
              "Use " + (input ? "set_output_delay" : "set_input_delay") + " for those."));
    }
    boolean falling = command.has("-clock_fall");
    for (int clock : oneClock(command, clockName)) {
      for (Check check : command.checks("-max", "-min")) {
        for (int pin : pins) {
          PortDelay delay = new PortDelay(pin, check, clock, falling, delayNs, command.location());
          add(delay, command.has("-add_delay"));
        }
      }
    }
  }

  /** As in VPR, a star is the circuit's one clock even if there are virtual clocks too. */
  private List<Integer> oneClock(TclCommand command, TclValue name) {
    List<Integer> found = new ArrayList<>(queries.ids(command, name, Kind.CLOCK));
    int matches = found.size();
    if (matches > 1 && name.text().equals("*")) {
      found.removeIf(clock -> clocks.get(clock).sourcePins().isEmpty());
    }
    if (matches > 1 && found.size() != 1) {
      throw command.error(
          "sdc.ambiguous-clock", "has a -clock that matches " + matches + " clocks", "Name one.");
    }
    return found;
  }

  /** A delay replaces the earlier ones; if added, only a laxer one on the same clock edge. */
  private void add(PortDelay delay, boolean keepsOthers) {
    List<PortDelay> known = byPin.computeIfAbsent(delay.pin(), unused -> new ArrayList<>());
    PortDelay kept = delay;
    for (PortDelay other : List.copyOf(known)) {
      boolean sameEdge =
          other.clock() == delay.clock() && other.fallingEdge() == delay.fallingEdge();
      if (other.check() == delay.check() && (sameEdge || !keepsOthers)) {
        known.remove(other);
        boolean isStricter = other.delayNs() > delay.delayNs() == (delay.check() == Check.SETUP);
        kept = keepsOthers && isStricter ? other : delay;
      }
    }
    known.add(kept);
  }
}
