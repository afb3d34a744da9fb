package org.kilneda.ui.schematic.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.flow.report.Decimals;
import org.kilneda.timing.TimingPath;

/**
 * The delays along a timing path, by pin of the circuit. As in a timing report, each is the
 * difference of two rounded arrival times, so that they add up.
 */
final class PathDelays {
  private record Times(long delayPs, long arrivalPs) {}

  private final Map<Integer, Times> byPin = new HashMap<>();

  private final Optional<TimingPath> path;

  PathDelays(Optional<TimingPath> path) {
    this.path = path;
    path.ifPresent(this::add);
  }

  private void add(TimingPath timed) {
    float arrivalNs = timed.launch().latencyNs() + timed.launch().portDelayNs();
    for (TimingPath.Step step : timed.steps()) {
      long departurePs = Math.round(arrivalNs * 1000.0);
      arrivalNs += step.delayNs();
      long arrivalPs = Math.round(arrivalNs * 1000.0);
      byPin.put(step.pin(), new Times(arrivalPs - departurePs, arrivalPs));
    }
  }

  boolean passes(int pin) {
    return byPin.containsKey(pin);
  }

  /** Returns the delay of the connection into a pin of the path; empty if it takes no time. */
  String into(int pin) {
    return byPin.get(pin).delayPs() == 0 ? "" : delayTo(pin);
  }

  private String delayTo(int pin) {
    return nanoseconds(byPin.get(pin).delayPs());
  }

  /** Returns what the path spends in a cell: its delay, and the endpoint's setup or hold time. */
  List<String> within(Circuit circuit, int atom) {
    List<String> times = new ArrayList<>();
    path.ifPresent(
        timed -> {
          timed.steps().stream()
              .map(TimingPath.Step::pin)
              .filter(
                  pin ->
                      circuit.atomOf(pin) == atom
                          && (circuit.isDriver(pin) || pin == timed.startPin()))
              .forEach(pin -> times.add(delayTo(pin)));
          if (circuit.atomOf(timed.endPin()) == atom && timed.guardNs() != 0) {
            times.add(timed.checkName() + " " + Decimals.of(timed.guardNs(), 3) + " ns");
          }
        });
    return times;
  }

  /** Returns a line for the tooltip of a pin; empty if it is not on the path. */
  String arrivalAt(int pin) {
    return passes(pin) ? "\nThe path arrives at " + nanoseconds(byPin.get(pin).arrivalPs()) : "";
  }

  private static String nanoseconds(long picoseconds) {
    return Decimals.of(picoseconds / 1000.0, 3) + " ns";
  }
}
