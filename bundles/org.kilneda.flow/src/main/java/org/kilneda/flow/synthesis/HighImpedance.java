package org.kilneda.flow.synthesis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.yosys.YosysModule;
import org.kilneda.formats.yosys.YosysModule.Cell;
import org.kilneda.formats.yosys.YosysModule.Signal;

/**
 * Turns the value Z into logic. Yosys finds only a Z that a port's last multiplexer selects, and
 * takes any other for "don't care". Here each net that can float gets an enable, which passes
 * through copies of the multiplexers and registers that its Z passes. The drivers of a bus are
 * merged, and a port is left with one tri-state buffer.
 *
 * <p>It needs a flat design with a buffer for each assignment, so that drivers stay apart.
 */
final class HighImpedance {
  /** A line of JSON with a constant Z, or with a tri-state buffer. */
  private static final Pattern EVIDENCE =
      Pattern.compile("[ ,]\"z\"[ ,]|_VALUE\": \"[01x]*z|\"\\$(tribuf|_TBUF_)\"");

  private static final String BUFFER = "$_BUF_";
  private static final String RESET_VALUE = "ARST_VALUE";

  /** The cells that pass a Z on, and the ports that they take it from. */
  private static final Set<String> PASSING =
      Set.of(BUFFER, "$mux", "$pmux", "$_MUX_", "$dff", "$adff", "$aldff", "$dlatch");

  private static final Set<String> DATA_PORTS = Set.of("A", "B", "D", "AD");

  /** The cells that store a value but no Z, and the ports that they take it from. */
  private static final Map<String, String> LOSING =
      Map.of("$dffsr", "D", "$meminit", "DATA", "$meminit_v2", "DATA");

  /** The level that a driver gives its net while it is enabled. */
  private record Drive(int value, int enable) {}

  private final YosysModule design;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Signal> newWires = new ArrayList<>();
  private final Map<Integer, String> portDirections = new HashMap<>();
  private final Map<Integer, Integer> driverCounts = new HashMap<>();

  /** By net that can float: the bit that is 1 while it does not. */
  private final Map<Integer, Integer> enables = new LinkedHashMap<>();

  private final Map<Integer, List<Drive>> drives = new HashMap<>();
  private int lastBit;

  private HighImpedance(YosysModule design) {
    this.design = design;
    lastBit = design.lastBit();
    design
        .ports()
        .forEach(port -> port.bits().forEach(bit -> portDirections.put(bit, port.direction())));
  }

  /** Returns whether a design that is saved as JSON has a Z. */
  static boolean occursIn(Path json) throws IOException {
    try (Stream<String> lines = Files.lines(json, StandardCharsets.ISO_8859_1)) {
      return lines.anyMatch(EVIDENCE.asPredicate());
    }
  }

  /**
   * Returns the design with all its cells, and with only the wires that are new.
   *
   * @param losesZ is told of each cell that is given a Z to store, but cannot
   */
  static YosysModule resolved(YosysModule design, Consumer<Cell> losesZ) {
    HighImpedance pass = new HighImpedance(design);
    YosysModule resolved = pass.resolved();
    design.cells().stream()
        .filter(cell -> LOSING.containsKey(cell.type()))
        .filter(
            cell ->
                cell.connections().get(LOSING.get(cell.type())).stream()
                    .anyMatch(bit -> pass.enableOf(bit) != YosysModule.ONE))
        .forEach(losesZ);
    return resolved;
  }

  private YosysModule resolved() {
    List<Cell> active =
        new ArrayList<>(design.cells().stream().map(HighImpedance::asMultiplexer).toList());
    active.forEach(
        cell -> cell.bits(true).forEach(bit -> driverCounts.merge(bit, 1, Integer::sum)));
    for (Iterator<Cell> rest = active.iterator(); rest.hasNext(); ) {
      // A constant Z beside another driver is no driver.
      Cell cell = rest.next();
      if (cell.type().equals(BUFFER)
          && cell.bit("A") == YosysModule.FLOATING
          && driverCounts.get(cell.bit("Y")) > 1) {
        driverCounts.merge(cell.bit("Y"), -1, Integer::sum);
        rest.remove();
      }
    }
    findFloatingNets(active.stream().filter(cell -> PASSING.contains(cell.type())).toList());
    Map<Integer, Character> initialValues = design.initialValues();
    active.forEach(
        cell -> {
          if (cell.bits(true).stream().anyMatch(enables::containsKey)) {
            split(cell, initialValues);
          } else {
            cells.add(cell);
          }
        });
    enables.forEach(this::merge);
    return new YosysModule(design.name(), design.location(), design.ports(), newWires, cells);
  }

  private static Cell asMultiplexer(Cell cell) {
    boolean isWide = cell.type().equals("$tribuf");
    if (!isWide && !cell.type().equals("$_TBUF_")) {
      return cell;
    }
    List<Integer> data = cell.connections().get("A");
    return new Cell(
        cell.name(),
        isWide ? "$mux" : "$_MUX_",
        cell.parameters(),
        new TreeMap<>(
            Map.of(
                "A",
                Collections.nCopies(data.size(), YosysModule.FLOATING),
                "B",
                data,
                "S",
                cell.connections().get(isWide ? "EN" : "E"),
                "Y",
                cell.connections().get("Y"))),
        Set.of("Y"),
        cell.attributes(),
        cell.location());
  }

  /** A net can float if all its drivers can. */
  private void findFloatingNets(List<Cell> passing) {
    for (int known = -1; known < enables.size(); ) {
      known = enables.size();
      Map<Integer, Integer> floatingDrivers = new LinkedHashMap<>();
      for (Cell cell : passing) {
        List<Integer> outputs = cell.bits(true);
        for (int i = 0; i < outputs.size(); i++) {
          if (canFloat(cell, i, outputs.size())) {
            floatingDrivers.merge(outputs.get(i), 1, Integer::sum);
          }
        }
      }
      floatingDrivers.forEach(
          (net, count) -> {
            if (count.equals(driverCounts.get(net))) {
              enables.computeIfAbsent(net, any -> ++lastBit);
            }
          });
    }
  }

  private boolean canFloat(Cell cell, int output, int width) {
    for (String port : DATA_PORTS) {
      List<Integer> bits = cell.connections().getOrDefault(port, List.of());
      for (int i = output; i < bits.size(); i += width) {
        if (enableOf(bits.get(i)) != YosysModule.ONE) {
          return true;
        }
      }
    }
    return cell.parameters().containsKey(RESET_VALUE)
        && cell.parameters().get(RESET_VALUE).charAt(width - 1 - output) == 'z';
  }

  /** What is read from a bidirectional port is the level on its pad. */
  private int enableOf(int bit) {
    return bit == YosysModule.FLOATING
        ? YosysModule.ZERO
        : "inout".equals(portDirections.get(bit))
            ? YosysModule.ONE
            : enables.getOrDefault(bit, YosysModule.ONE);
  }

  /** Takes a cell off the nets that can float, and adds its copy for their enables. */
  private void split(Cell cell, Map<Integer, Character> initialValues) {
    List<Integer> values = new ArrayList<>();
    List<Integer> ownEnables = new ArrayList<>();
    for (int net : cell.bits(true)) {
      Drive drive = new Drive(enables.containsKey(net) ? ++lastBit : net, ++lastBit);
      values.add(drive.value());
      ownEnables.add(drive.enable());
      drives.computeIfAbsent(net, any -> new ArrayList<>()).add(drive);
      if (initialValues.containsKey(net)) {
        newWires.add(
            new Signal(
                "$drive" + drive.enable(),
                "",
                List.of(drive.value(), drive.enable()),
                0,
                false,
                "",
                "1" + initialValues.get(net),
                Location.NONE));
      }
    }
    String output = cell.outputs().iterator().next();
    Map<String, List<Integer>> connections = new TreeMap<>(cell.connections());
    connections.put(output, values);
    cells.add(cell.rewired(cell.name(), new TreeMap<>(connections)));
    DATA_PORTS.forEach(
        port ->
            connections.computeIfPresent(
                port, (any, bits) -> bits.stream().map(this::enableOf).toList()));
    connections.put(output, ownEnables);
    Map<String, String> parameters = new HashMap<>(cell.parameters());
    parameters.computeIfPresent(
        RESET_VALUE, (any, bits) -> bits.replaceAll("[^z]", "1").replace('z', '0'));
    cells.add(
        new Cell(
            cell.name() + "$enable",
            cell.type(),
            parameters,
            connections,
            cell.outputs(),
            cell.attributes(),
            cell.location()));
  }

  private void merge(int net, int enable) {
    Drive all =
        drives.get(net).stream()
            .reduce(
                (one, other) ->
                    new Drive(
                        gate(
                            "$_MUX_",
                            Map.of("A", one.value(), "B", other.value(), "S", other.enable()),
                            ++lastBit),
                        gate("$_OR_", Map.of("A", one.enable(), "B", other.enable()), ++lastBit)))
            .orElseThrow();
    gate(BUFFER, Map.of("A", all.enable()), enable);
    if (portDirections.containsKey(net)) {
      gate("$_TBUF_", Map.of("A", all.value(), "E", enable), net);
    } else {
      gate(BUFFER, Map.of("A", all.value()), net);
    }
  }

  /** Adds a gate, and returns its output. */
  private int gate(String type, Map<String, Integer> inputs, int output) {
    Map<String, List<Integer>> connections = new TreeMap<>(Map.of("Y", List.of(output)));
    inputs.forEach((port, bit) -> connections.put(port, List.of(bit)));
    cells.add(
        new Cell(
            "$auto$bus$" + output,
            type,
            Map.of(),
            connections,
            Set.of("Y"),
            Map.of(),
            Location.NONE));
    return output;
  }
}
