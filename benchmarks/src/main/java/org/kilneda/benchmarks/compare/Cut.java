package org.kilneda.benchmarks.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.kilneda.benchmarks.compare.FlatBlif.Cell;

/**
 * Turns two netlists into combinational logic with the same ports, by cutting out their latches and
 * hard blocks: a cell's outputs become inputs, and its inputs become outputs.
 *
 * <p>Names only propose which cells correspond; a wrong proposal fails the proof. The outputs of a
 * cell that the implementation lacks are free inputs, so the proof holds only if nothing depends on
 * them. The only cell that the implementation may add is a full adder, which is replaced by its
 * logic.
 */
final class Cut {
  private static final Set<String> ADDER_PINS = Set.of("a", "b", "cin", "cout", "sumout");

  private final Set<String> cellOutputs = new HashSet<>();
  private final Set<String> inputs = new LinkedHashSet<>(List.of(CutNetlist.OPEN));
  private final Set<String> outputs = new LinkedHashSet<>();
  private final CutNetlist original;
  private final CutNetlist implemented;

  Cut(FlatBlif source, FlatBlif result) throws BenchmarkFailure {
    cellOutputs.addAll(source.declaredOutputs());
    cellOutputs.addAll(result.declaredOutputs());
    Map<String, String> symbols = new HashMap<>();
    original = new CutNetlist(source, symbols);
    implemented = new CutNetlist(result, symbols);
    addPorts(source, original);
    addPorts(result, implemented);
    Set<String> kept = new HashSet<>(result.outputs());
    for (String output : source.outputs()) {
      if (!kept.remove(output)) {
        implemented.add(List.of("output " + output), List.of());
      }
    }
    if (!kept.isEmpty()) {
      throw new BenchmarkFailure("the outputs " + new TreeSet<>(kept) + " are new");
    }
    cutCells(source.cells(), result.cells());
  }

  String originalBlif() {
    return original.toBlif(inputs, outputs);
  }

  String implementedBlif() {
    return implemented.toBlif(inputs, outputs);
  }

  /** Returns how many signals the proof compares. */
  int comparedCount() {
    return outputs.size();
  }

  private void addPorts(FlatBlif netlist, CutNetlist side) {
    for (String input : new LinkedHashSet<>(netlist.inputs())) {
      inputs.add("input " + input);
      side.connect("input " + input, CutNetlist.net(input));
    }
    for (String output : netlist.outputs()) {
      outputs.add("output " + output);
      side.connect(CutNetlist.net(output), "output " + output);
    }
  }

  private void cutCells(List<Cell> sources, List<Cell> results) throws BenchmarkFailure {
    Map<String, Integer> byName = new HashMap<>();
    for (int i = 0; i < sources.size(); i++) {
      for (String name : namesOf(sources.get(i))) {
        byName.put(name, i);
      }
      driveOutputs(sources.get(i), portPrefix(sources, i), original);
    }
    Map<Integer, Cell> counterparts = new TreeMap<>();
    List<Cell> added = new ArrayList<>();
    for (Cell cell : results) {
      Integer source = namesOf(cell).stream().findFirst().map(byName::get).orElse(null);
      if (source != null && counterparts.putIfAbsent(source, cell) == null) {
        driveOutputs(cell, portPrefix(sources, source), implemented);
      } else {
        added.add(cell);
      }
    }
    for (Cell cell : added) {
      expandAdder(cell);
    }
    for (Map.Entry<Integer, Cell> pair : counterparts.entrySet()) {
      compare(sources.get(pair.getKey()), pair.getValue(), portPrefix(sources, pair.getKey()));
    }
  }

  private String portPrefix(List<Cell> cells, int cell) {
    return "cell " + cell + " " + namesOf(cells.get(cell)).stream().findFirst().orElse("") + " ";
  }

  private List<String> namesOf(Cell cell) {
    if (!cell.labels().isEmpty()) {
      return cell.labels();
    }
    return cell.pins().keySet().stream()
        .filter(pin -> isOutput(cell, pin))
        .map(cell.pins()::get)
        .toList();
  }

  private boolean isOutput(Cell cell, String pin) {
    return cellOutputs.contains(cell.type() + " " + pin);
  }

  private void driveOutputs(Cell cell, String prefix, CutNetlist side) {
    cell.pins()
        .forEach(
            (pin, net) -> {
              if (isOutput(cell, pin) && !net.equals("unconn")) {
                inputs.add(prefix + pin);
                side.connect(prefix + pin, CutNetlist.net(net));
              }
            });
  }

  private void compare(Cell source, Cell result, String prefix) throws BenchmarkFailure {
    if (!source.type().equals(result.type()) || !source.settings().equals(result.settings())) {
      throw new BenchmarkFailure(
          prefix + "was " + describe(source) + " and is " + describe(result));
    }
    Set<String> pins = new LinkedHashSet<>(source.pins().keySet());
    // A latch that names no clock is given one.
    if (!source.type().equals(FlatBlif.LATCH)) {
      pins.addAll(result.pins().keySet());
    }
    for (String pin : pins) {
      if (!isOutput(source, pin)) {
        outputs.add(prefix + pin);
        original.connect(original.seenOn(source.pins().get(pin)), prefix + pin);
        implemented.connect(implemented.seenOn(result.pins().get(pin)), prefix + pin);
      }
    }
  }

  private static String describe(Cell cell) {
    return cell.type() + " " + cell.settings();
  }

  private void expandAdder(Cell cell) throws BenchmarkFailure {
    if (!ADDER_PINS.containsAll(cell.pins().keySet())) {
      throw new BenchmarkFailure("the " + cell.type() + " " + namesOf(cell) + " is new");
    }
    addAdderOutput(cell, "sumout", List.of("100 1", "010 1", "001 1", "111 1"));
    addAdderOutput(cell, "cout", List.of("11- 1", "1-1 1", "-11 1"));
  }

  private void addAdderOutput(Cell adder, String output, List<String> cover) {
    if (adder.pins().containsKey(output)) {
      implemented.add(
          Stream.of("a", "b", "cin", output)
              .map(adder.pins()::get)
              .map(net -> net == null ? CutNetlist.OPEN : CutNetlist.net(net))
              .toList(),
          cover);
    }
  }
}
