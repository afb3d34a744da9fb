package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.ClockSources;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.Uncertainty;
import org.kilneda.formats.sdc.DesignObject.Kind;

/** The commands that define clocks, their latency and their uncertainty. */
final class ClockCommands {
  private static final double SHORTEST_PERIOD_NS = 0.001;

  private final Circuit circuit;
  private final ObjectQueries queries;
  private final ClockRules rules;
  private final Set<Integer> netlistSources;
  private final List<Clock> clocks = new ArrayList<>();
  private final List<Uncertainty> uncertainties = new ArrayList<>();

  ClockCommands(Circuit circuit, ObjectQueries queries, ClockRules rules) {
    this.rules = rules;
    this.circuit = circuit;
    this.queries = queries;
    netlistSources = new HashSet<>(ClockSources.of(circuit));
  }

  List<Clock> clocks() {
    return clocks;
  }

  List<Uncertainty> uncertainties() {
    return uncertainties;
  }

  void create(TclCommand command) {
    command.parse(List.of(), List.of("-period", "-name", "-waveform"));
    double periodNs = command.number(command.one("-period").text(), "period");
    if (periodNs != 0 && periodNs < SHORTEST_PERIOD_NS) {
      throw command.error(
          "sdc.bad-value",
          "has a period below " + SHORTEST_PERIOD_NS + " ns",
          "Give it in nanoseconds, or 0 for a clock that is to run as fast as it can.");
    }
    double[] edgesNs = waveform(command, periodNs);
    if (command.has("-name")) {
      String name = command.one("-name").text();
      if (name.isBlank()) {
        throw command.error("sdc.bad-value", "has an empty name", "Give -name a plain word.");
      }
      define(command, name, sources(command, TclValue.join(command.operands())), periodNs, edgesNs);
      return;
    }
    for (int pin : sources(command, command.targets("net, and has no -name"))) {
      String name =
          isInput(pin)
              ? ObjectQueries.portName(circuit, pin)
              : queries.nameOfNet(circuit.netOf(pin));
      define(command, name, List.of(pin), periodNs, edgesNs);
    }
  }

  private static double[] waveform(TclCommand command, double periodNs) {
    if (!command.has("-waveform")) {
      return new double[] {0, periodNs / 2};
    }
    double[] edgesNs =
        command.one("-waveform").elements().stream()
            .mapToDouble(edge -> command.number(edge, "waveform"))
            .toArray();
    boolean valid =
        edgesNs.length == 2
            && (periodNs == 0 || (edgesNs[0] < edgesNs[1] && edgesNs[1] - edgesNs[0] < periodNs));
    if (!valid) {
      throw command.error(
          "sdc.bad-value",
          "has a waveform that is not one pulse",
          "Give {RISE FALL}, with the fall after the rise by less than a period.");
    }
    return edgesNs;
  }

  /** A pattern picks among the circuit's own clocks, and a full name may be that of any net. */
  private List<Integer> sources(TclCommand command, TclValue targets) {
    Set<Integer> pins = new LinkedHashSet<>();
    Set<Integer> ofPorts = new HashSet<>();
    TclValue queried = TclValue.of(targets.objects());
    for (DesignObject object : queries.resolve(command, queried, Kind.PORT, Kind.NET, Kind.PIN)) {
      int pin = circuit.driver(circuit.netOf(queries.pinsOf(object).get(0)));
      pins.add(pin);
      if (object.kind() == Kind.PORT || isInput(pin)) {
        ofPorts.add(pin);
      }
    }
    // A query such as [get_ports *] means the clocks among the ports.
    if (pins.size() > 1 && !Collections.disjoint(pins, netlistSources)) {
      pins.removeIf(pin -> !netlistSources.contains(pin) && ofPorts.contains(pin));
    }
    for (String name : targets.elements()) {
      NamePattern pattern = new NamePattern(name);
      List<Integer> named = queries.find(Kind.NET, name);
      boolean isFullName = !named.isEmpty() && !pattern.hasWildcard();
      List<Integer> drivers =
          (named.isEmpty() ? queries.findByExpression(Kind.NET, name) : named)
              .stream()
                  .map(circuit::driver)
                  .filter(pin -> isFullName || netlistSources.contains(pin))
                  .toList();
      if (drivers.isEmpty()) {
        queries.warnOfNoMatch(command, pattern, "net that can be a clock");
      }
      pins.addAll(drivers);
    }
    queries.blameMissesOnClock(command);
    return List.copyOf(pins);
  }

  private boolean isInput(int pin) {
    return circuit.model(circuit.atomOf(pin)).kind() == CellModel.Kind.INPUT_PAD;
  }

  private void define(
      TclCommand command, String name, List<Integer> pins, double periodNs, double[] edgesNs) {
    for (Clock other : clocks) {
      if (other.name().equals(name) || !Collections.disjoint(other.sourcePins(), pins)) {
        throw command.error(
            "sdc.duplicate-clock",
            "repeats the name or the net of clock \""
                + other.name()
                + "\" on line "
                + other.location().line(),
            "Define each clock once, and one clock on a net.");
      }
    }
    Clock clock = new Clock(name, pins, periodNs, edgesNs[0], edgesNs[1], 0, 0, command.location());
    queries.addClock(clocks.size(), clock);
    if (!command.has("-name") || rules == ClockRules.VPR) {
      pins.forEach(pin -> queries.addClockAliases(clocks.size(), circuit.netOf(pin)));
    }
    clocks.add(clock);
  }

  void setLatency(TclCommand command) {
    command.parse(List.of("-source", "-early", "-late"), List.of());
    if (!command.has("-source")) {
      throw command.error(
          "sdc.missing-argument",
          "needs -source",
          "Add it. The latency inside the device is computed, and cannot be set.");
    }
    double latencyNs = command.takeNumber("latency");
    List<Check> sides = command.checks("-late", "-early");
    for (int id : queries.ids(command, command.targets("clocks"), Kind.CLOCK)) {
      Clock clock = clocks.get(id);
      clocks.set(
          id,
          clock.withLatency(
              sides.contains(Check.HOLD) ? latencyNs : clock.earlyLatencyNs(),
              sides.contains(Check.SETUP) ? latencyNs : clock.lateLatencyNs()));
    }
  }

  void setUncertainty(TclCommand command) {
    command.parse(List.of("-setup", "-hold"), List.of("-from", "-to"));
    double marginNs = command.takeNumber("uncertainty");
    if (command.has("-to")) {
      command.requireNoOperands();
    }
    Optional<PathEnd> from = clocksAmong(command, command.all("-from"));
    Optional<PathEnd> to =
        clocksAmong(command, command.has("-to") ? command.all("-to") : command.operands());
    if (from.isPresent() && to.isPresent()) {
      for (Check check : command.checks("-setup", "-hold")) {
        uncertainties.add(
            new Uncertainty(check, from.get(), to.get(), marginNs, command.location()));
      }
    }
  }

  /** No words mean every clock, but words that match nothing mean none. */
  private Optional<PathEnd> clocksAmong(TclCommand command, List<TclValue> words) {
    List<Integer> ids = queries.ids(command, TclValue.join(words), Kind.CLOCK);
    return ids.isEmpty() && !words.isEmpty()
        ? Optional.empty()
        : Optional.of(PathEnd.onClocks(ids));
  }
}
