package org.kilneda.flow.synthesis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.formats.yosys.YosysModule;

/**
 * Finds an instance, a signal and a line of Verilog for every cell of a mapped design. Yosys knows
 * those of gates, but ABC forgets them. So a LUT takes the origin of a gate with the same function,
 * and a cell that has none takes that of the nearest cell that it feeds.
 */
final class CellOrigins {
  private final OriginTags tags;

  private final Map<String, List<String>> variables;

  /** Takes the variables that flip-flops hold, by cell. */
  CellOrigins(OriginTags tags, Map<String, List<String>> variables) {
    this.tags = tags;
    this.variables = variables;
  }

  /** Returns an origin for each cell of the mapped design, given the same design before ABC. */
  List<RtlOrigin> of(YosysModule mapped, YosysModule gates) {
    LogicGraph gateGraph = new LogicGraph(gates);
    RtlOrigin[] ofGates =
        completed(
            gates,
            gateGraph,
            gates.cells().stream().map(this::ownOrigin).toArray(RtlOrigin[]::new));
    long[] gateSignatures = gateGraph.signatures();
    Map<Long, RtlOrigin> byFunction = new HashMap<>();
    Map<String, RtlOrigin> byName = new HashMap<>();
    for (int gate = 0; gate < ofGates.length; gate++) {
      if (gateSignatures[gate] == LogicGraph.NO_SIGNATURE) {
        byName.put(gates.cells().get(gate).name(), ofGates[gate]);
      } else {
        byFunction.merge(
            gateSignatures[gate],
            ofGates[gate],
            BinaryOperator.minBy(Comparator.comparing(RtlOrigin::path)));
      }
    }
    LogicGraph graph = new LogicGraph(mapped);
    long[] signatures = graph.signatures();
    RtlOrigin[] origins = new RtlOrigin[signatures.length];
    Arrays.setAll(
        origins,
        cell ->
            byFunction.getOrDefault(
                signatures[cell],
                byName.getOrDefault(mapped.cells().get(cell).name(), RtlOrigin.UNKNOWN)));
    RtlOrigin top = new RtlOrigin(Optional.of(""), Optional.empty(), mapped.location());
    return Stream.of(completed(mapped, graph, origins)).map(origin -> origin.or(top)).toList();
  }

  private RtlOrigin ownOrigin(YosysModule.Cell cell) {
    return variables.containsKey(cell.name())
        ? tags.named(variables.get(cell.name()).get(0)).or(tags.of(cell))
        : tags.of(cell);
  }

  /**
   * Fills in what origins lack: from the wires that their cells drive, and then from what those
   * feed.
   */
  private RtlOrigin[] completed(YosysModule design, LogicGraph graph, RtlOrigin[] origins) {
    Map<Integer, List<RtlOrigin>> wires = new HashMap<>();
    for (YosysModule.Signal wire :
        Stream.concat(NetNames.declaredWires(design).stream(), design.ports().stream()).toList()) {
      RtlOrigin declared = RtlOrigin.at(wire.location());
      for (int i = 0; i < wire.bits().size(); i++) {
        wires
            .computeIfAbsent(wire.bits().get(i), any -> new ArrayList<>())
            .add(tags.named(wire.nameOf(i)).or(declared));
      }
    }
    Deque<Integer> pending = new ArrayDeque<>();
    for (int cell = 0; cell < origins.length; cell++) {
      RtlOrigin own = origins[cell];
      origins[cell] =
          design.cells().get(cell).bits(true).stream()
              .flatMap(bit -> wires.getOrDefault(bit, List.of()).stream())
              .filter(wire -> own.instance().isEmpty() || own.instance().equals(wire.instance()))
              .findFirst()
              .map(own::or)
              .orElse(own);
    }
    IntStream.range(0, origins.length)
        .filter(cell -> origins[cell].signal().isPresent())
        .forEach(pending::add);
    while (!pending.isEmpty()) {
      int cell = pending.remove();
      graph
          .driversOf(cell)
          .forEach(
              driver -> {
                RtlOrigin filled = origins[driver].or(origins[cell]);
                if (!filled.equals(origins[driver])) {
                  origins[driver] = filled;
                  pending.add(driver);
                }
              });
    }
    return origins;
  }
}
