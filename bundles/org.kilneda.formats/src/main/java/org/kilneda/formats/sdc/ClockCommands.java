package org.kilneda.formats.sdc;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PadNames;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.ClockSources;
import org.kilneda.formats.internal.tcl.TclValue;
import org.kilneda.formats.sdc.DesignObject.Kind;

/** {@code create_clock} and {@code create_generated_clock}. */
final class ClockCommands {
  private final Design design;
  private final Circuit circuit;
  private final ClockRules rules;
  private final Set<Integer> netlistSources;
  private boolean isUsed;

  ClockCommands(Design design, ClockRules rules) {
    this.design = design;
    this.rules = rules;
    circuit = design.circuit();
    netlistSources = new HashSet<>(ClockSources.of(circuit));
  }

  /** Returns whether the script has set out to create a clock, with or without success. */
  boolean isUsed() {
    return isUsed;
  }

  void create(SdcCommand command) {
    isUsed = true;
    command.parse("-add", "-period -name -waveform");
    ClockDefinition.Shape shape = new ClockDefinition.Given(waveform(command), Optional.empty());
    List<TclValue> targets =
        command.has("-name") ? command.operands() : command.targets("net, and has no -name");
    List<Integer> pins = sources(command, targets);
    // A query that is quiet must not turn a real clock into a virtual one unnoticed.
    boolean isVirtual =
        command.has("-name")
            && Design.namesIn(targets).isEmpty()
            && targets.stream().noneMatch(target -> target.leaves().isEmpty());
    if (!design.omissions().blameMissesOnClock(command) && pins.isEmpty() && !isVirtual) {
      warnOfNoClock(command, "finds no net to put its clock on");
    }
    define(command, pins, shape);
  }

  private static Waveform waveform(SdcCommand command) {
    double periodNs = command.timeNs(command.one("-period").text(), "period");
    if (periodNs != 0 && periodNs < Waveform.SHORTEST_PERIOD_NS) {
      throw command.error(
          "sdc.bad-value",
          "has a period below " + Waveform.SHORTEST_PERIOD_NS + " ns",
          "Give it in nanoseconds, or 0 for a clock that is to run as fast as it can.");
    }
    if (!command.has("-waveform")) {
      return new Waveform(periodNs, 0, periodNs / 2);
    }
    double[] edgesNs =
        NamePattern.split(command.one("-waveform").text()).stream()
            .mapToDouble(edge -> command.timeNs(edge, "waveform"))
            .toArray();
    return Optional.of(edgesNs)
        .filter(edges -> edges.length == 2)
        .map(edges -> new Waveform(periodNs, edges[0], edges[1]))
        .filter(wave -> periodNs == 0 || wave.isOnePulse())
        .orElseThrow(
            () ->
                command.error(
                    "sdc.bad-value",
                    "has a waveform that is not one pulse",
                    "Give {RISE FALL}, with the fall after the rise by less than a period."));
  }

  /**
   * Returns the pins that {@code create_clock} names. A pattern picks among the circuit's own
   * clocks, and a full name may be that of any net.
   */
  private List<Integer> sources(SdcCommand command, List<TclValue> targets) {
    Set<Integer> pins = new LinkedHashSet<>();
    Set<Integer> ofPorts = new HashSet<>();
    for (DesignObject object :
        onePadEach(Design.queried(command, targets, Kind.PORT, Kind.NET, Kind.PIN), "")) {
      int pin = sourceOf(command, design.clockPinOf(object));
      pins.add(pin);
      if (object.kind() == Kind.PORT || ObjectNames.isPort(circuit, pin)) {
        ofPorts.add(pin);
      }
    }
    // A query such as [get_ports *] means the clocks among the ports.
    if (pins.size() > 1 && !Collections.disjoint(pins, netlistSources)) {
      pins.removeIf(pin -> !netlistSources.contains(pin) && ofPorts.contains(pin));
    }
    for (String name : Design.namesIn(targets)) {
      List<Integer> drivers = driversNamed(command, name);
      if (drivers.isEmpty()) {
        design.omissions().warnOfNoMatch(command, name, "net that can be a clock");
      }
      design
          .observer()
          .matched(command, name, Kind.NET.objects(drivers.stream().map(circuit::netOf).toList()));
      pins.addAll(drivers);
    }
    return List.copyOf(pins);
  }

  /**
   * Keeps one of the pads of each bidirectional port among some objects: that whose name has a
   * suffix, or else the one without any.
   */
  private List<DesignObject> onePadEach(List<DesignObject> objects, String suffix) {
    Set<String> pads =
        objects.stream()
            .filter(object -> object.kind() == Kind.PORT)
            .map(design.names()::of)
            .collect(Collectors.toSet());
    return objects.stream()
        .filter(
            object -> {
              String name = design.names().of(object);
              String port = PadNames.portOf(name);
              return object.kind() != Kind.PORT
                  || name.equals(
                      Stream.of(port + suffix, port)
                          .filter(pads::contains)
                          .findFirst()
                          .orElse(name));
            })
        .toList();
  }

  private List<Integer> driversNamed(SdcCommand command, String name) {
    ObjectNames names = design.names();
    List<Integer> nets = names.find(Kind.NET, name, NameSearch.PLAIN);
    if (!new NamePattern(name).hasWildcard()) {
      List<Integer> pins =
          nets.isEmpty()
              ? names.find(Kind.PIN, name, NameSearch.PLAIN)
              : nets.stream().map(circuit::driver).toList();
      if (!pins.isEmpty()) {
        return pins.stream().map(pin -> sourceOf(command, pin)).toList();
      }
    }
    return (nets.isEmpty() ? names.findAsInVpr(Kind.NET, name) : nets)
        .stream().map(circuit::driver).filter(netlistSources::contains).toList();
  }

  /**
   * Returns the driver that carries a clock which is created on a pin. A clock on one of several
   * inputs is refused if their net has a clock, which it would replace on all of them.
   */
  private int sourceOf(SdcCommand command, int pin) {
    boolean isTaken = !design.clocks().on(driverOf(pin)).isEmpty();
    return driverOf(isTaken && !ObjectNames.isPort(circuit, pin) ? outletOf(command, pin) : pin);
  }

  private int driverOf(int pin) {
    return circuit.driver(circuit.netOf(pin));
  }

  void generate(SdcCommand command) {
    isUsed = true;
    command.parse(
        "-add " + Generation.SWITCHES, "-name -source -master_clock " + Generation.VALUED);
    Generation rule = new Generation(command);
    if (!command.has("-master_clock")) {
      command.one("-source");
    }
    List<Integer> pins =
        onePadEach(
                design.resolve(command, command.targets("pin"), Kind.PORT, Kind.NET, Kind.PIN),
                PadNames.OUTPUT)
            .stream()
            .map(object -> outletOf(command, design.clockPinOf(object)))
            .distinct()
            .toList();
    Optional<DesignObject> source =
        single(command, "-source", Kind.PORT, Kind.NET, Kind.PIN, Kind.CLOCK);
    Optional<DesignObject> master = single(command, "-master_clock", Kind.CLOCK);
    design.omissions().blameMissesOnClock(command);
    if (pins.isEmpty() || (command.has("-master_clock") ? master : source).isEmpty()) {
      warnOfNoClock(
          command,
          "creates no clock, as its " + (pins.isEmpty() ? "pin" : "master") + " is not found");
      return;
    }
    define(
        command,
        pins,
        new ClockDefinition.Generated(
            command,
            rule,
            source.filter(object -> object.kind() != Kind.CLOCK).map(design::clockPinOf),
            master
                .or(() -> source)
                .filter(object -> object.kind() == Kind.CLOCK)
                .map(DesignObject::id)));
  }

  /** Returns the pin that carries a generated clock: a driver, or the pad of an output port. */
  private int outletOf(SdcCommand command, int pin) {
    if (circuit.isDriver(pin) || ObjectNames.isPort(circuit, pin)) {
      return pin;
    }
    if (circuit.sinkCount(circuit.netOf(pin)) > 1) {
      throw command.error(
          "sdc.unsupported",
          "is on " + circuit.pinName(pin) + ", which is one of several inputs on its net",
          "Put the clock on an output pin, a net or a port.");
    }
    return driverOf(pin);
  }

  private Optional<DesignObject> single(SdcCommand command, String option, Kind... kinds) {
    List<DesignObject> found = onePadEach(design.resolve(command, command.all(option), kinds), "");
    if (found.size() > 1) {
      throw command.error(
          "sdc.ambiguous-clock",
          "has a " + option + " that matches " + found.size() + " objects",
          "Name one.");
    }
    return found.stream().findFirst();
  }

  private void warnOfNoClock(SdcCommand command, String predicate) {
    design.omissions().markUnheeded(command);
    command.warn("sdc.clock-not-created", predicate, "Check the names in it.");
  }

  /** Defines a clock with the command's name, or else one for each pin, named after that. */
  private void define(SdcCommand command, List<Integer> pins, ClockDefinition.Shape shape) {
    if (command.has("-name")) {
      String name = command.one("-name").text().strip();
      if (name.isEmpty()) {
        throw command.error("sdc.bad-value", "has an empty name", "Give -name a plain word.");
      }
      define(command, name, pins, shape);
      return;
    }
    for (int pin : pins) {
      DesignObject namesake =
          ObjectNames.isPort(circuit, pin)
              ? new DesignObject(Kind.PORT, pin)
              : new DesignObject(Kind.NET, circuit.netOf(pin));
      define(command, design.names().of(namesake), List.of(pin), shape);
    }
  }

  private void define(
      SdcCommand command, String name, List<Integer> pins, ClockDefinition.Shape shape) {
    boolean goesByNet = !command.has("-name") || rules == ClockRules.VPR;
    List<String> netNames =
        pins.stream()
            .filter(pin -> goesByNet && circuit.isDriver(pin))
            .flatMap(pin -> design.names().ofClockNet(circuit.netOf(pin)).stream())
            .toList();
    design
        .clocks()
        .define(command, new ClockDefinition(name, netNames, pins, shape, command.location()));
  }
}
