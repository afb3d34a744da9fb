package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.formats.sdc.DesignObject.Kind;

/** Finds a circuit's clocks, ports, cells, pins and nets by name, and warns when it finds none. */
final class Queries {
  private static final String OUTPUT_PREFIX = "out:";

  private final Circuit circuit;
  private final DiagnosticSink diagnostics;
  private final Map<Kind, NameIndex> indices = new EnumMap<>(Kind.class);

  Queries(Circuit circuit, DiagnosticSink diagnostics) {
    this.circuit = circuit;
    this.diagnostics = diagnostics;
  }

  /** Makes a clock known by its name, and by every name of the nets that it is defined on. */
  void addClock(int id, Clock clock) {
    NameIndex index = indexOf(Kind.CLOCK);
    index.add(clock.name(), id);
    for (int pin : clock.sourcePins()) {
      int net = circuit.netOf(pin);
      index.add(circuit.netName(net), id);
      for (Map.Entry<String, Integer> alias : circuit.netAliases().entrySet()) {
        if (alias.getValue() == net) {
          index.add(alias.getKey(), id);
        }
      }
    }
  }

  /** Runs a command such as {@code get_ports}. With no pattern, it finds all. */
  Value get(Invocation command, Kind kind) {
    command.parse(List.of("-hierarchical"), List.of());
    Value patterns = command.operands().isEmpty() ? Value.of("*") : Value.join(command.operands());
    return Value.of(resolve(command, patterns, kind));
  }

  /** Runs {@code all_inputs} or {@code all_outputs}. */
  Value allPorts(Invocation command, boolean inputs) {
    command.parse(List.of(), List.of());
    command.requireNoOperands();
    List<DesignObject> ports = new ArrayList<>();
    for (int pin : indexOf(Kind.PORT).find(new NamePattern("*"))) {
      if (circuit.isDriver(pin) == inputs) {
        ports.add(new DesignObject(Kind.PORT, pin));
      }
    }
    return Value.of(ports);
  }

  /** Returns the numbers of a value's objects, which must all be of one kind. */
  List<Integer> ids(Invocation command, Value value, Kind kind) {
    return resolve(command, value, kind).stream().map(DesignObject::id).distinct().toList();
  }

  /** Returns a value's objects. A bare name is looked up as each kind in turn until it is found. */
  List<DesignObject> resolve(Invocation command, Value value, Kind... kinds) {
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
      int before = found.size();
      for (int i = 0; i < kinds.length && found.size() == before; i++) {
        for (int id : find(kinds[i], name)) {
          found.add(new DesignObject(kinds[i], id));
        }
      }
      if (found.size() == before) {
        warnOfNoMatch(command, new NamePattern(name), either(nouns));
      }
    }
    return found;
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
    return found.isEmpty() && written.contains("\\")
        ? indexOf(kind).find(NamePattern.withDoubledEscapes(written))
        : found;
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

  void warnOfNoMatch(Invocation command, NamePattern pattern, String noun) {
    for (String pad : circuit.sweptPorts()) {
      String port = portName(pad);
      if (pattern.matches(port) || pattern.includesBit(port)) {
        diagnostics.report(
            Diagnostic.warning(
                    "sdc.swept-port",
                    command.location(),
                    "port \"" + port + "\" was removed, as no logic is connected to it",
                    "The constraint has no effect on it. Connect the port, or drop the constraint.")
                .about(port));
        return;
      }
    }
    diagnostics.report(
        Diagnostic.warning(
                "sdc.no-match",
                command.location(),
                "\"" + pattern.text() + "\" matches no " + noun,
                noun.startsWith(Kind.CLOCK.noun())
                    ? "Check the spelling, and create each clock before it is used."
                    : "Check the spelling; unused logic and buffers have been removed.")
            .about(pattern.text()));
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
