package org.kilneda.flow.internal.postroute;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;

/**
 * The ports of the top module, as the source has them: pads such as {@code a[0]} and {@code a[1]}
 * make a bus, and a pad that was swept away is still a port.
 */
final class TopPorts {
  private static final String OUTPUT_PREFIX = "out:";
  private static final Pattern BUS_BIT = Pattern.compile("(.+)\\[(0|[1-9]\\d{0,8})]");

  private final Names scope;
  private final Set<String> ascendingBuses;
  private final List<Port> ports = new ArrayList<>();
  private final Map<String, Bit> bitsByPad = new HashMap<>();
  private final Map<String, String> renamed = new LinkedHashMap<>();

  /**
   * A scalar or a bus.
   *
   * @param range as declared, such as {@code [7:0]}; empty for a scalar
   */
  record Port(String name, boolean isOutput, String range) {}

  /**
   * A port's bit.
   *
   * @param select such as {@code [3]}; empty for a scalar
   */
  record Bit(String port, String select) {
    String inVerilog() {
      return Names.inVerilog(port) + select;
    }
  }

  /** A pad, with the bus that its name suggests, or with its own name and the index -1. */
  private record Pad(String atom, String name, String bus, int index) {
    static Pad of(String atom, boolean isOutput) {
      String name = isOutput ? atom.substring(OUTPUT_PREFIX.length()) : atom;
      Matcher bit = BUS_BIT.matcher(name);
      return bit.matches()
          ? new Pad(atom, name, bit.group(1), Integer.parseInt(bit.group(2)))
          : new Pad(atom, name, name, -1);
    }

    boolean isOutput() {
      return !atom.equals(name);
    }
  }

  /**
   * Names the ports in a module's scope.
   *
   * @param synthesizedBlif what synthesis made of the source, if that is Verilog
   */
  TopPorts(Circuit circuit, Optional<String> synthesizedBlif, Names scope) {
    this.scope = scope;
    ascendingBuses = synthesizedBlif.map(TopPorts::ascendingBusesIn).orElse(Set.of());
    Map<String, List<Pad>> byBus =
        padsOf(circuit).stream()
            .collect(Collectors.groupingBy(Pad::bus, LinkedHashMap::new, Collectors.toList()));
    // Names that need no change are claimed first, so that a changed one never takes their place.
    byBus.values().stream()
        .sorted(Comparator.comparing(pads -> !isPrintable(pads.get(0).bus())))
        .forEach(this::declare);
  }

  private static boolean isPrintable(String name) {
    return Names.printable(name).equals(name);
  }

  private static List<Pad> padsOf(Circuit circuit) {
    List<Pad> pads = new ArrayList<>();
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      CellModel.Kind kind = circuit.model(atom).kind();
      if (kind == CellModel.Kind.INPUT_PAD || kind == CellModel.Kind.OUTPUT_PAD) {
        pads.add(Pad.of(circuit.atomName(atom), kind == CellModel.Kind.OUTPUT_PAD));
      }
    }
    circuit.sweptPorts().forEach(pad -> pads.add(Pad.of(pad, pad.startsWith(OUTPUT_PREFIX))));
    pads.sort(Comparator.comparing(Pad::isOutput));
    return pads;
  }

  /**
   * Returns the buses that were declared like {@code [0:7]}. Synthesis lists the pads of a port
   * from the least significant bit on, so their indices fall there.
   */
  private static Set<String> ascendingBusesIn(String blif) {
    return blif
        .lines()
        .takeWhile(line -> !line.equals(".end"))
        .filter(line -> line.startsWith(".inputs ") || line.startsWith(".outputs "))
        .flatMap(line -> Stream.of(line.split(" ")).skip(1))
        .map(pad -> Pad.of(pad, false))
        .collect(Collectors.groupingBy(Pad::bus))
        .values()
        .stream()
        .filter(bits -> bits.size() > 1 && bits.get(0).index() > bits.get(1).index())
        .map(bits -> bits.get(0).bus())
        .collect(Collectors.toSet());
  }

  /**
   * Declares pads as one bus if they have one direction and leave no index out, or else as scalars.
   */
  private void declare(List<Pad> pads) {
    Pad first = pads.get(0);
    int low = pads.stream().mapToInt(Pad::index).min().orElseThrow();
    int high = pads.stream().mapToInt(Pad::index).max().orElseThrow();
    boolean isBus =
        low >= 0
            && high - low + 1 == pads.size()
            && pads.stream().allMatch(pad -> pad.isOutput() == first.isOutput());
    if (isBus) {
      String range = ascendingBuses.contains(first.bus()) ? low + ":" + high : high + ":" + low;
      String name = add(first.bus(), first.isOutput(), "[" + range + "]");
      pads.forEach(pad -> bitsByPad.put(pad.atom(), new Bit(name, "[" + pad.index() + "]")));
    } else {
      pads.forEach(
          pad -> bitsByPad.put(pad.atom(), new Bit(add(pad.name(), pad.isOutput(), ""), "")));
    }
  }

  private String add(String wanted, boolean isOutput, String range) {
    String name = scope.claim(Names.printable(wanted));
    if (!name.equals(wanted)) {
      renamed.put(name, wanted);
    }
    ports.add(new Port(name, isOutput, range));
    return name;
  }

  List<Port> all() {
    return ports;
  }

  Bit of(String padName) {
    return bitsByPad.get(padName);
  }

  /** Returns the source's name of each port that could not keep it. */
  Map<String, String> renamed() {
    return renamed;
  }
}
