package org.kilneda.flow.synthesis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kilneda.core.circuit.AtomAlias;
import org.kilneda.formats.sdc.RegisterNames;
import org.kilneda.formats.yosys.YosysModule;

/**
 * Names the bits of a mapped module for BLIF, in which a cell is called after the first net that it
 * drives. A register has the name of its variable, and a RAM that of its memory. Other cells have
 * the name of a wire in their own instance if they drive one, and otherwise that of the nearest
 * signal with a {@code ~} and a number. All further names of a bit are its aliases.
 */
final class NetNames {
  private final Map<Integer, String> names = new HashMap<>();

  /** By name: the bit that has it in the Verilog, or is given it here. */
  private final Map<String, Integer> owners = new LinkedHashMap<>();

  private final List<String> pads = new ArrayList<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();
  private final Map<Integer, List<String>> declared = new HashMap<>();

  /**
   * Names all that is in a design whose ports are inputs and outputs of one bit.
   *
   * @param ownNames gives the names that the Verilog has for a cell itself
   */
  NetNames(
      YosysModule design,
      Target target,
      List<RtlOrigin> origins,
      OriginTags tags,
      Function<YosysModule.Cell, List<String>> ownNames) {
    // The first two mean something else in a netlist or a packing.
    List.of("unconn", "open").forEach(word -> owners.put(word, YosysModule.FLOATING));
    List.of("$false", "$true").forEach(constant -> take(constant, names.size()));
    design.ports().forEach(this::addPad);
    for (YosysModule.Cell cell : design.cells()) {
      target.outputsOf(cell).stream()
          .findFirst()
          .ifPresent(bit -> nameItself(cell, bit, ownNames.apply(cell)));
    }
    for (YosysModule.Signal wire : declaredWires(design)) {
      for (int i = 0; i < wire.bits().size(); i++) {
        int bit = wire.bits().get(i);
        if (bit > YosysModule.ONE && reserve(wire.nameOf(i), bit)) {
          declared.computeIfAbsent(bit, any -> new ArrayList<>()).add(plain(wire.nameOf(i)));
        }
      }
    }
    for (int index = 0; index < origins.size(); index++) {
      YosysModule.Cell cell = design.cells().get(index);
      RtlOrigin origin = origins.get(index);
      String stem = ownNames.apply(cell).stream().findFirst().orElse(origin.path());
      for (int bit : target.outputsOf(cell)) {
        names.computeIfAbsent(
            bit,
            any ->
                declared.getOrDefault(bit, List.of()).stream()
                    .filter(name -> tags.named(name).instance().equals(origin.instance()))
                    .findFirst()
                    .orElseGet(() -> numbered(stem)));
      }
    }
  }

  /** Marks the nets of the registers without a flip-flop, which a RAM may have absorbed. */
  void markAbsorbed(
      YosysModule design, Set<String> variables, Collection<List<String>> inFlipFlops) {
    Set<String> held = inFlipFlops.stream().flatMap(List::stream).collect(Collectors.toSet());
    for (YosysModule.Signal wire : design.wires()) {
      for (int i = 0; variables.contains(wire.name()) && i < wire.bits().size(); i++) {
        if (wire.bits().get(i) > YosysModule.ONE && !held.contains(wire.nameOf(i))) {
          reserve(wire.nameOf(i) + AtomAlias.REGISTER_MARK, wire.bits().get(i));
        }
      }
    }
  }

  /** Returns the wires that the Verilog declares, the highest in the hierarchy first. */
  static List<YosysModule.Signal> declaredWires(YosysModule design) {
    return design.wires().stream()
        .filter(
            wire ->
                !wire.name().startsWith("$")
                    && !wire.name().contains(".$")
                    && !wire.name().contains("$func$"))
        .sorted(
            Comparator.comparingLong(
                    (YosysModule.Signal wire) ->
                        wire.name().chars().filter(letter -> letter == '.').count())
                .thenComparing(YosysModule.Signal::name))
        .toList();
  }

  private void addPad(YosysModule.Signal port) {
    int bit = port.bits().get(0) == YosysModule.UNDEFINED ? YosysModule.ZERO : port.bits().get(0);
    String name = plain(port.name());
    while (owners.putIfAbsent(name, bit) != null) {
      name += "_";
    }
    pads.add(name);
    if (port.direction().equals("input")) {
      names.putIfAbsent(bit, name);
    }
  }

  /** A register whose variable is a port, with logic between the two, gets the usual suffix. */
  private void nameItself(YosysModule.Cell cell, int bit, List<String> ownNames) {
    for (String name : ownNames) {
      if (ownNames.size() > 1) {
        reserve(name + AtomAlias.REGISTER_MARK, bit);
      }
      if (!take(name, bit) && cell.outputs().contains("Q")) {
        take(RegisterNames.withSuffix(name), bit);
        reserve(name + AtomAlias.REGISTER_MARK, bit);
      }
    }
  }

  /** Gives a bit a name, unless another has it. The first that it takes is its net's. */
  private boolean take(String name, int bit) {
    boolean isFree = reserve(name, bit);
    if (isFree) {
      names.putIfAbsent(bit, plain(name));
    }
    return isFree;
  }

  private boolean reserve(String name, int bit) {
    return owners.computeIfAbsent(plain(name), any -> bit) == bit;
  }

  /** Returns a name that nothing else has, of a stem and a number. */
  String numbered(String stem) {
    String name;
    do {
      name = plain(stem) + "~" + lastNumbers.merge(stem, 1, Integer::sum);
    } while (owners.putIfAbsent(name, YosysModule.FLOATING) != null);
    return name;
  }

  /** Returns the name of a bit's net. An undefined bit may be anything, and is 0. */
  String of(int bit) {
    String name = names.get(Math.max(bit, YosysModule.ZERO));
    return name != null ? name : declared.getOrDefault(bit, List.of("$n" + bit)).get(0);
  }

  /** Returns the name of each port's pad. */
  List<String> pads() {
    return pads;
  }

  /** Returns the further names of the bits that something drives, each with its bit. */
  Map<String, Integer> aliases() {
    Map<String, Integer> aliases = new LinkedHashMap<>(owners);
    aliases
        .entrySet()
        .removeIf(
            alias -> names.getOrDefault(alias.getValue(), alias.getKey()).equals(alias.getKey()));
    return aliases;
  }

  /** Replaces the characters of an escaped identifier that BLIF would take for syntax. */
  static String plain(String name) {
    return name.replace('#', '_').replace('=', '_').replace('\\', '_').replace('"', '_');
  }
}
