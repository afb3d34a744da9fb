package org.kilneda.flow.internal.postroute;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PadNames;

/**
 * The ports of the top module, as the source has them: pads such as {@code a[0]} and {@code a[1]}
 * make a bus, and a pad that was swept away is still a port.
 *
 * <p>The pads that drive a bidirectional port are nets of their own, which only a simulator joins
 * to it. To a timer they are outputs, as they are to Kiln, so it sees no path out through a pad and
 * in again.
 */
final class TopPorts {
  private static final String OUTPUT_PREFIX = "out:";
  private static final Pattern BUS_BIT = Pattern.compile("(.+)\\[(0|[1-9]\\d{0,8})]");

  private final Names scope;
  private final boolean isSynthesized;
  private final List<Drive> drives = new ArrayList<>();
  private final List<Port> ports = new ArrayList<>();
  private final Map<String, Bit> bitsByPad = new HashMap<>();
  private final Map<String, String> renamed = new LinkedHashMap<>();

  /** Which way a port's signal goes, and who sees it. */
  enum Direction {
    INPUT,
    OUTPUT,
    /** Bidirectional for a simulator, and an input for a timer. */
    INOUT,
    /** An output for a timer, and a net within the module for a simulator. */
    DRIVER
  }

  /**
   * A scalar or a bus.
   *
   * @param range as declared, such as {@code [7:0]}; empty for a scalar
   */
  record Port(String name, Direction direction, String range) {}

  /** A bit of a bidirectional port, with the net that drives it and any that enables that. */
  record Drive(Bit port, Bit data, Optional<Bit> enable) {}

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

  /**
   * A pad, with the bus that its name suggests, or with its own name and the index -1.
   *
   * @param name that of the port's bit, which the pads of a bidirectional one share
   */
  private record Pad(String atom, String name, String bus, int index) {
    static Pad of(String atom, Set<String> all) {
      String own = atom.startsWith(OUTPUT_PREFIX) ? atom.substring(OUTPUT_PREFIX.length()) : atom;
      String whole = PadNames.portOf(own);
      boolean isPart =
          !own.equals(atom)
              && (all.contains(whole)
                  || own.endsWith(PadNames.ENABLE) && all.contains(OUTPUT_PREFIX + whole));
      String name = isPart ? whole : own;
      Matcher bit = BUS_BIT.matcher(name);
      return bit.matches()
          ? new Pad(atom, name, bit.group(1), Integer.parseInt(bit.group(2)))
          : new Pad(atom, name, name, -1);
    }

    boolean isOutput() {
      return atom.startsWith(OUTPUT_PREFIX);
    }

    /** Returns whether it is one of several pads of its bit. */
    boolean isPart() {
      return isOutput() && !atom.equals(OUTPUT_PREFIX + name);
    }

    boolean isEnable() {
      return isPart() && atom.endsWith(PadNames.ENABLE);
    }
  }

  /**
   * Names the ports in a module's scope.
   *
   * @param synthesizedBlif what synthesis made of the source, if that is Verilog
   */
  TopPorts(Circuit circuit, Optional<String> synthesizedBlif, Names scope) {
    this.scope = scope;
    isSynthesized = synthesizedBlif.isPresent();
    List<String> atoms = synthesizedBlif.map(TopPorts::padsIn).orElseGet(() -> padsOf(circuit));
    Set<String> all = new HashSet<>(atoms);
    Map<String, List<Pad>> byBus =
        atoms.stream()
            .map(atom -> Pad.of(atom, all))
            .collect(Collectors.groupingBy(Pad::bus, LinkedHashMap::new, Collectors.toList()));
    // Names that need no change are claimed first, so that a changed one never takes their place.
    byBus.values().stream()
        .sorted(Comparator.comparing(pads -> !isPrintable(pads.get(0).bus())))
        .forEach(this::declare);
  }

  private static boolean isPrintable(String name) {
    return Names.printable(name).equals(name);
  }

  private static List<String> padsOf(Circuit circuit) {
    List<String> pads = new ArrayList<>();
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      if (circuit.model(atom).isPad()) {
        pads.add(circuit.atomName(atom));
      }
    }
    pads.addAll(circuit.sweptPorts());
    pads.sort(Comparator.comparing(pad -> pad.startsWith(OUTPUT_PREFIX)));
    return pads;
  }

  /** Synthesis lists the ports in the source's order, each from its least significant bit on. */
  private static List<String> padsIn(String blif) {
    return blif.replace("\\\n", " ")
        .lines()
        .takeWhile(line -> !line.equals(".end"))
        .filter(line -> line.startsWith(".inputs ") || line.startsWith(".outputs "))
        .flatMap(
            line ->
                Stream.of(line.split(" +"))
                    .skip(1)
                    .map(net -> line.startsWith(".outputs") ? OUTPUT_PREFIX + net : net))
        .toList();
  }

  /**
   * Declares pads as one bus if they can be one port and leave no index out, or else as scalars.
   */
  private void declare(List<Pad> pads) {
    Pad first = pads.get(0);
    int low = pads.stream().mapToInt(Pad::index).min().orElseThrow();
    int high = pads.stream().mapToInt(Pad::index).max().orElseThrow();
    boolean isMixed = pads.stream().anyMatch(pad -> pad.isOutput() != first.isOutput());
    boolean isShared = pads.stream().anyMatch(Pad::isPart) || isMixed && isSynthesized;
    boolean isWhole = high - low + 1 == pads.stream().filter(pad -> !pad.isPart()).count();
    if (low >= 0 && isWhole && (isShared || !isMixed)) {
      boolean ascends = isSynthesized && first.index() > low;
      declare(
          first.bus(), "[" + (ascends ? low + ":" + high : high + ":" + low) + "]", pads, isShared);
    } else {
      pads.stream()
          .collect(
              Collectors.groupingBy(
                  pad -> isShared ? pad.name() : pad.atom(),
                  LinkedHashMap::new,
                  Collectors.toList()))
          .values()
          .forEach(bit -> declare(bit.get(0).name(), "", bit, bit.stream().anyMatch(Pad::isPart)));
    }
  }

  private void declare(String wanted, String range, List<Pad> pads, boolean isShared) {
    Direction plain = pads.get(0).isOutput() ? Direction.OUTPUT : Direction.INPUT;
    String name = add(wanted, isShared ? Direction.INOUT : plain, range);
    Function<Pad, Bit> bitOf = pad -> new Bit(name, range.isEmpty() ? "" : "[" + pad.index() + "]");
    for (Pad pad : pads) {
      String driver = pad.name() + (pad.isEnable() ? PadNames.ENABLE : PadNames.OUTPUT);
      bitsByPad.put(
          pad.atom(),
          isShared && pad.isOutput()
              ? new Bit(add(driver, Direction.DRIVER, ""), "")
              : bitOf.apply(pad));
    }
    pads.stream()
        .filter(pad -> isShared && pad.isOutput() && !pad.isEnable())
        .forEach(
            pad ->
                drives.add(
                    new Drive(
                        bitOf.apply(pad),
                        of(pad.atom()),
                        Optional.ofNullable(of(OUTPUT_PREFIX + pad.name() + PadNames.ENABLE)))));
  }

  private String add(String wanted, Direction direction, String range) {
    String name = scope.claim(Names.printable(wanted));
    if (!name.equals(wanted)) {
      renamed.put(name, wanted);
    }
    ports.add(new Port(name, direction, range));
    return name;
  }

  List<Port> all() {
    return ports;
  }

  List<Drive> drives() {
    return drives;
  }

  Bit of(String padName) {
    return bitsByPad.get(padName);
  }

  /** Returns the source's name of each port that could not keep it. */
  Map<String, String> renamed() {
    return renamed;
  }
}
