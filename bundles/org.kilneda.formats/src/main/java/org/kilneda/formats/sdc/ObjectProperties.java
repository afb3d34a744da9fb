package org.kilneda.formats.sdc;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.tcl.TclValue;
import org.kilneda.formats.sdc.DesignObject.Kind;

/**
 * The properties of objects, in Vivado's and OpenSTA's spellings. A property has a list of values
 * that all mean the same, such as {@code IN} and {@code input}, and a filter may match any.
 */
final class ObjectProperties {
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "full_name", "name",
          "orig_ref_name", "ref_name",
          "lib_pin_name", "ref_pin_name",
          "pin_direction", "direction",
          "port_direction", "direction",
          "object_class", "class",
          "is_clock_pin", "is_clock",
          "is_register_clock", "is_clock",
          "is_leaf", "is_primitive",
          "sources", "source_pins");

  /** What a property is, for the kinds of object that have it. */
  private record Property(Set<Kind> kinds, Function<DesignObject, List<String>> values) {}

  private final Design design;
  private final Circuit circuit;
  private final Map<String, Property> properties = new TreeMap<>();

  ObjectProperties(Design design, TimeScale scale) {
    this.design = design;
    circuit = design.circuit();
    ObjectNames names = design.names();
    ClockTable clocks = design.clocks();
    define("name", names::spellings, Kind.values());
    define("class", object -> List.of(object.kind().noun()), Kind.values());
    define("ref_name", object -> modelNames(atomOf(object)), Kind.CELL, Kind.PIN);
    define(
        "ref_pin_name",
        pin ->
            pin.isInstancePort()
                ? List.of(
                    pin.instancePort().substring(ScopeTree.prefixOf(pin.instancePort()).length()))
                : names.localNames(pin.id()),
        Kind.PIN);
    define("direction", this::directionOf, Kind.PORT, Kind.PIN);
    flag("is_sequential", cell -> RegisterQuery.isRegister(circuit, cell), Kind.CELL);
    flag("is_combinational", cell -> !RegisterQuery.isRegister(circuit, cell), Kind.CELL);
    flag("is_primitive", any -> true, Kind.CELL, Kind.PIN);
    flag("is_hierarchical", any -> false, Kind.CELL, Kind.PIN);
    flag("is_clock", pin -> circuit.kindOf(pin) == PortKind.CLOCK, Kind.PIN);
    flag("is_generated", id -> clocks.get(id).isGenerated(), Kind.CLOCK);
    flag("is_virtual", id -> clocks.get(id).pins().isEmpty(), Kind.CLOCK);
    flag("is_propagated", id -> !clocks.get(id).pins().isEmpty(), Kind.CLOCK);
    DoubleFunction<String> time = ns -> TclValue.of(scale.fromNs(ns)).text();
    ofClock("period", id -> time.apply(clocks.waveformOf(id).periodNs()));
    ofClock(
        "waveform",
        id ->
            time.apply(clocks.waveformOf(id).riseNs())
                + " "
                + time.apply(clocks.waveformOf(id).fallNs()));
    ofClock(
        "master_clock",
        id -> clocks.masterOf(id).map(master -> clocks.get(master).name()).orElse(""));
    ofClock("source_pins", id -> sourcesOf(id).text());
  }

  private void define(String name, Function<DesignObject, List<String>> values, Kind... kinds) {
    properties.put(name, new Property(Set.of(kinds), values));
  }

  private void flag(String name, IntPredicate holds, Kind... kinds) {
    define(
        name,
        object ->
            holds.test(object.id()) ? List.of("1", "true", "TRUE") : List.of("0", "false", "FALSE"),
        kinds);
  }

  private void ofClock(String name, IntFunction<String> value) {
    define(name, clock -> List.of(value.apply(clock.id())), Kind.CLOCK);
  }

  private int atomOf(DesignObject object) {
    return object.kind() == Kind.CELL ? object.id() : circuit.atomOf(object.id());
  }

  private List<String> modelNames(int atom) {
    CellModel model = circuit.model(atom);
    return switch (model.kind()) {
      case LUT ->
          List.of(model.name(), "LUT" + (circuit.endPin(atom) - circuit.firstPin(atom) - 1));
      default -> model.isFlipFlop() ? List.of(model.name(), "DFF", "FDRE") : List.of(model.name());
    };
  }

  /** Returns the spellings of a direction. A driver is an input if it is a port, else an output. */
  private List<String> directionOf(DesignObject object) {
    boolean isInput =
        object.isInstancePort()
            ? design.names().instancePorts().isInput(object)
            : circuit.isDriver(object.id()) == (object.kind() == Kind.PORT);
    return isInput ? List.of("input", "in", "IN") : List.of("output", "out", "OUT");
  }

  private TclValue sourcesOf(int clock) {
    return design.valueOf(
        design.clocks().get(clock).pins().stream()
            .map(
                pin ->
                    new DesignObject(ObjectNames.isPort(circuit, pin) ? Kind.PORT : Kind.PIN, pin))
            .toList());
  }

  private static String keyOf(String written) {
    String name = written.toLowerCase(Locale.ROOT);
    return SYNONYMS.getOrDefault(name, name);
  }

  static boolean isName(String property) {
    return keyOf(property).equals("name");
  }

  boolean isKnown(String name) {
    return properties.containsKey(keyOf(name));
  }

  /** Returns what reads a property, and fails on an object that lacks it. */
  Function<DesignObject, List<String>> reader(SdcCommand command, String name) {
    Property property = properties.get(keyOf(name));
    if (property == null) {
      throw unknown(command, name, "object", properties.keySet().stream());
    }
    return object -> {
      design.budget().scan(16);
      if (!property.kinds().contains(object.kind())) {
        Stream<String> known =
            properties.keySet().stream()
                .filter(key -> properties.get(key).kinds().contains(object.kind()));
        throw unknown(command, name, object.kind().noun(), known);
      }
      return property.values().apply(object);
    };
  }

  private static InputException unknown(
      SdcCommand command, String name, String noun, Stream<String> known) {
    return command.error(
        "sdc.unknown-property",
        "asks for the property " + name + ", which no " + noun + " has",
        "There are: " + known.collect(Collectors.joining(", ")) + ".");
  }

  /** Returns a property of an object, for a script to use. */
  TclValue valueOf(SdcCommand command, String name, DesignObject object) {
    String text = reader(command, name).apply(object).get(0);
    return keyOf(name).equals("source_pins") ? sourcesOf(object.id()) : TclValue.of(text);
  }
}
