package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.sdc.DesignObject.Kind;

/** Finds a circuit's clocks, ports, cells, pins and nets by name, and warns when it finds none. */
final class ObjectQueries {
  private static final String OUTPUT_PREFIX = "out:";

  private final Circuit circuit;
  private final DiagnosticSink diagnostics;
  private final Map<Kind, NameIndex> indices = new EnumMap<>(Kind.class);

  /** Clocks by the names of their nets, which count only where no clock's own name matches. */
  private final NameIndex clocksByNet = new NameIndex();

  /** By net: the name by which it was last asked for, of the several that buffers may leave it. */
  private final Map<Integer, String> writtenNames = new HashMap<>();

  private final List<Location> misses = new ArrayList<>();
  private final List<Location> missedClocks = new ArrayList<>();

  ObjectQueries(Circuit circuit, DiagnosticSink diagnostics) {
    this.circuit = circuit;
    this.diagnostics = diagnostics;
  }

  void addClock(int id, Clock clock) {
    indexOf(Kind.CLOCK).add(clock.name(), id);
  }

  /** Returns a net's name as the constraints have written it. */
  String nameOfNet(int net) {
    return writtenNames.getOrDefault(net, circuit.netName(net));
  }

  /** Makes a clock known by the names of a net that it is on, but for those of output ports. */
  void addClockAliases(int id, int net) {
    Stream.concat(
            Stream.of(circuit.netName(net)),
            circuit.netAliases().keySet().stream()
                .filter(alias -> circuit.netAliases().get(alias) == net))
        .filter(name -> Arrays.stream(indexOf(Kind.PORT).exactly(name)).allMatch(circuit::isDriver))
        .forEach(name -> clocksByNet.add(name, id));
  }

  /** Records every name that has matched nothing since a command began as an unmatched clock. */
  void blameMissesOnClock(TclCommand command) {
    misses.stream()
        .filter(miss -> miss.line() >= command.location().line())
        .forEach(missedClocks::add);
  }

  /** Returns where a clock, or the net that one is to be created on, is named and not found. */
  List<Location> unmatchedClocks() {
    return missedClocks.stream().distinct().toList();
  }

  /** Runs a command such as {@code get_ports}. With no pattern, it finds all. */
  TclValue get(TclCommand command, Kind kind) {
    command.parse(List.of("-hierarchical"), List.of());
    TclValue patterns =
        command.operands().isEmpty() ? TclValue.of("*") : TclValue.join(command.operands());
    return TclValue.of(resolve(command, patterns, kind));
  }

  /** Runs {@code all_inputs} or {@code all_outputs}. */
  TclValue allPorts(TclCommand command, boolean inputs) {
    command.parse(List.of(), List.of());
    command.requireNoOperands();
    List<DesignObject> ports = new ArrayList<>();
    for (int pin : indexOf(Kind.PORT).find(new NamePattern("*"))) {
      if (circuit.isDriver(pin) == inputs) {
        ports.add(new DesignObject(Kind.PORT, pin));
      }
    }
    return TclValue.of(ports);
  }

  /** Returns the numbers of a value's objects, which must all be of one kind. */
  List<Integer> ids(TclCommand command, TclValue value, Kind kind) {
    return resolve(command, value, kind).stream().map(DesignObject::id).distinct().toList();
  }

  /** Returns a value's objects. A bare name is looked up as each kind in turn until it is found. */
  List<DesignObject> resolve(TclCommand command, TclValue value, Kind... kinds) {
    List<String> nouns = Arrays.stream(kinds).map(Kind::noun).toList();
    List<DesignObject> found = new ArrayList<>(value.objects());
    for (DesignObject object : found) {
      if (!nouns.contains(object.kind().noun())) {
        throw command.error(
            "sdc.wrong-object",
            "is given a " + object.kind().noun() + " where it takes a " + either(nouns),
            "Use get_" + nouns.get(0) + "s.");
      }
    }
    for (String name : value.elements()) {
      List<DesignObject> named = lookUp(kinds, kind -> find(kind, name));
      if (named.isEmpty()) {
        named = lookUp(kinds, kind -> findByExpression(kind, name));
      }
      if (named.isEmpty()) {
        warnOfNoMatch(command, new NamePattern(name), either(nouns));
      }
      found.addAll(named);
    }
    return found;
  }

  private static List<DesignObject> lookUp(Kind[] kinds, Function<Kind, List<Integer>> search) {
    for (Kind kind : kinds) {
      List<Integer> ids = search.apply(kind);
      if (!ids.isEmpty()) {
        return ids.stream().map(id -> new DesignObject(kind, id)).toList();
      }
    }
    return List.of();
  }

  private static String either(List<String> nouns) {
    int last = nouns.size() - 1;
    return (last > 0 ? String.join(", ", nouns.subList(0, last)) + " or " : "") + nouns.get(last);
  }

  List<Integer> find(Kind kind, String written) {
    NamePattern pattern = new NamePattern(written);
    List<Integer> named =
        kind == Kind.PIN && !pattern.hasWildcard() ? pinsNamed(pattern.text()) : List.of();
    List<Integer> found = named.isEmpty() ? indexOf(kind).find(pattern) : named;
    if (kind == Kind.NET && indexOf(kind).exactly(pattern.text()).length == 1) {
      writtenNames.put(indexOf(kind).exactly(pattern.text())[0], pattern.text());
    }
    if (found.isEmpty() && kind == Kind.CLOCK) {
      found = clocksByNet.find(pattern);
    }
    return found.isEmpty() && written.contains("\\")
        ? indexOf(kind).find(NamePattern.withDoubledEscapes(written))
        : found;
  }

  /**
   * Reads a name that {@link #find} has nothing for, and that is no removed port's, as VPR does.
   */
  List<Integer> findByExpression(Kind kind, String written) {
    return sweptPort(new NamePattern(written)).isPresent()
        ? List.of()
        : indexOf(kind).findByExpression(written);
  }

  private Optional<String> sweptPort(NamePattern pattern) {
    return circuit.sweptPorts().stream()
        .map(ObjectQueries::portName)
        .filter(port -> pattern.matches(port) || pattern.includesBit(port))
        .findFirst();
  }

  /** Finds a cell's pin by its full name, which spares most files the index of all pins. */
  private List<Integer> pinsNamed(String name) {
    int cut = Math.max(name.lastIndexOf('.'), name.lastIndexOf('/'));
    if (cut < 0) {
      return List.of();
    }
    String dotted = name.substring(0, cut) + "." + name.substring(cut + 1);
    return Arrays.stream(indexOf(Kind.CELL).exactly(name.substring(0, cut)))
        .flatMap(atom -> IntStream.range(circuit.firstPin(atom), circuit.endPin(atom)))
        .filter(pin -> circuit.pinName(pin).equals(dotted))
        .boxed()
        .toList();
  }

  void warnOfNoMatch(TclCommand command, NamePattern pattern, String noun) {
    Optional<String> port = sweptPort(pattern);
    if (port.isPresent()) {
      diagnostics.report(
          Diagnostic.warning(
                  "sdc.swept-port",
                  command.location(),
                  "port \"" + port.get() + "\" was removed, as no logic is connected to it",
                  "The constraint has no effect on it. Connect the port, or drop the constraint.")
              .about(port.get()));
      return;
    }
    diagnostics.report(
        Diagnostic.warning(
                "sdc.no-match",
                command.location(),
                "\"" + pattern.text() + "\" matches no " + noun,
                noun.startsWith(Kind.CLOCK.noun())
                    ? "Check the spelling, and create each clock before it is used. A clock that is"
                        + " given a -name goes by that alone."
                    : "Check the spelling; unused logic and buffers have been removed.")
            .about(pattern.text()));
    (noun.equals(Kind.CLOCK.noun()) ? missedClocks : misses).add(command.location());
  }

  /** Returns the pins of a port, a pin or a cell, or the driver of a net. */
  List<Integer> pinsOf(DesignObject object) {
    int id = object.id();
    return switch (object.kind()) {
      case CELL -> IntStream.range(circuit.firstPin(id), circuit.endPin(id)).boxed().toList();
      case NET -> List.of(circuit.driver(id));
      case PORT, PIN -> List.of(id);
      case CLOCK -> List.of();
    };
  }

  private NameIndex indexOf(Kind kind) {
    return indices.computeIfAbsent(kind, this::newIndex);
  }

  private NameIndex newIndex(Kind kind) {
    NameIndex index = new NameIndex();
    for (int pin = 0; kind != Kind.CLOCK && pin < circuit.pinCount(); pin++) {
      int atom = circuit.atomOf(pin);
      boolean isPad = isPort(circuit, pin);
      String name = circuit.atomName(atom);
      if (kind == Kind.PIN) {
        index.add(circuit.pinName(pin), pin);
        index.add(name + "/" + circuit.modelPort(pin).name() + "[" + circuit.bitOf(pin) + "]", pin);
      } else if (kind == Kind.PORT && isPad) {
        index.add(portName(circuit, pin), pin);
      } else if (kind == Kind.CELL && !isPad && pin == circuit.firstPin(atom)) {
        index.add(name, atom);
      } else if (kind == Kind.NET && circuit.isDriver(pin)) {
        index.add(circuit.netName(circuit.netOf(pin)), circuit.netOf(pin));
      }
    }
    if (kind == Kind.NET) {
      circuit.netAliases().forEach(index::add);
    }
    return index;
  }

  static boolean isPort(Circuit circuit, int pin) {
    CellModel.Kind kind = circuit.model(circuit.atomOf(pin)).kind();
    return kind == CellModel.Kind.INPUT_PAD || kind == CellModel.Kind.OUTPUT_PAD;
  }

  static String portName(Circuit circuit, int pin) {
    String pad = circuit.atomName(circuit.atomOf(pin));
    return circuit.isDriver(pin) ? pad : portName(pad);
  }

  private static String portName(String pad) {
    return pad.startsWith(OUTPUT_PREFIX) ? pad.substring(OUTPUT_PREFIX.length()) : pad;
  }
}
