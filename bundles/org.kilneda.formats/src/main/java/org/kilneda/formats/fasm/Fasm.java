package org.kilneda.formats.fasm;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.RoutedPacking;
import org.kilneda.core.routing.Routing;

/** Assembles the FASM of a routed design from the metadata of its architecture and its graph. */
public final class Fasm {
  public static final String EXTENSION = ".fasm";

  static final String FEATURES = "fasm_features";

  private Fasm() {}

  /**
   * Checks that a fabric's blocks say how they are configured.
   *
   * @throws InputException if none does
   */
  public static void requireMetadata(Fabric fabric) {
    boolean hasAny =
        fabric.blockTypes().stream()
            .flatMap(
                type ->
                    IntStream.range(0, type.nodeCount())
                        .mapToObj(node -> type.node(node).type().metadata()))
            .flatMap(
                metadata ->
                    Stream.concat(
                        Stream.of(metadata.own()),
                        metadata.modes().stream()
                            .flatMap(
                                mode ->
                                    Stream.concat(
                                        Stream.of(mode.own()),
                                        mode.interconnects().values().stream()))))
            .flatMap(entries -> entries.keySet().stream())
            .anyMatch(name -> name.startsWith("fasm_"));
    if (!hasAny) {
      throw new InputException(
          "fasm.no-metadata",
          fabric.source().at(0),
          "FASM cannot be written, because the architecture's blocks have no fasm_ metadata",
          "Use an architecture that names its configuration bits, or leave out --write fasm.");
    }
  }

  /**
   * Returns the features, each once: those of the blocks in order, then those of the nets.
   *
   * @param sink is warned of connections that no feature makes
   * @throws InputException if the metadata is malformed, or lacks what the design uses
   */
  public static List<String> featuresOf(Routing routing, DiagnosticSink sink) {
    Packing packing = RoutedPacking.of(routing);
    SortedMap<Integer, String> dropped = new TreeMap<>();
    FeatureSet features = new FeatureSet(packing.fabric().source().at(0));
    for (int block = 0; block < packing.blockCount(); block++) {
      TileNaming tile = TileNaming.of(routing.placement(), block);
      BlockFeatures own = new BlockFeatures(packing, block, feature -> features.add(tile, feature));
      own.assemble();
      dropped.putAll(own.droppedParameters());
    }
    RoutingGraph graph = routing.graph();
    for (RouteTree tree : routing.trees()) {
      for (int step = 1; step < tree.size(); step++) {
        Map<String, String> entries =
            graph
                .metadata()
                .ofEdge(
                    tree.nodes()[tree.parents()[step]], tree.nodes()[step], tree.switches()[step]);
        words(entries.getOrDefault(FEATURES, "")).forEach(features::add);
      }
    }
    review(routing, sink);
    reviewLatches(packing.circuit(), sink);
    reviewParameters(packing.circuit(), dropped, sink);
    return features.toList();
  }

  private static void review(Routing routing, DiagnosticSink sink) {
    if (!routing.graph().metadata().isOnAnEdge(FEATURES)) {
      sink.report(
          Diagnostic.warning(
              "fasm.no-routing",
              Location.NONE,
              "the FASM configures only the blocks, because the routing graph has no " + FEATURES,
              "Give the fabric's own graph with --read-rr-graph."));
    }
    BlockNetlist netlist = routing.placement().netlist();
    List<String> unwired =
        IntStream.range(0, netlist.netCount())
            .filter(
                net ->
                    netlist.routedSinkCount(net) < netlist.sinkCount(net)
                        || RouteTree.WAIVED.equals(routing.trees().get(net)))
            .mapToObj(netlist::netName)
            .toList();
    if (!unwired.isEmpty()) {
      sink.report(
          Diagnostic.warning(
              "fasm.ideal-nets",
              Location.NONE,
              "the FASM does not connect net \""
                  + unwired.get(0)
                  + (unwired.size() > 1 ? "\" and " + (unwired.size() - 1) + " more" : "\"")
                  + " to the sinks that have no wires",
              "Unless the chip has fixed wires there, route the clocks with --clock-model, and the"
                  + " constants."));
    }
  }

  /**
   * Metadata has no way to name the bits for these, so a chip would silently differ from the
   * netlist.
   */
  private static void reviewLatches(Circuit circuit, DiagnosticSink sink) {
    int[] latches =
        IntStream.range(0, circuit.atomCount())
            .filter(
                atom ->
                    circuit.details(atom).fallingEdge()
                        || circuit.details(atom).initialValue() == 1)
            .toArray();
    if (latches.length > 0) {
      sink.report(
          Diagnostic.warning(
              "fasm.latch-settings",
              circuit.location(latches[0]),
              "the FASM does not set the falling edge or the initial 1 of \""
                  + circuit.atomName(latches[0])
                  + (latches.length > 1 ? "\" and " + (latches.length - 1) + " more" : "\""),
              "Invert the clock or the state in the design, or use a cell whose fasm_params set"
                  + " them."));
    }
  }

  private static void reviewParameters(
      Circuit circuit, SortedMap<Integer, String> dropped, DiagnosticSink sink) {
    if (!dropped.isEmpty()) {
      int atom = dropped.firstKey();
      sink.report(
          Diagnostic.warning(
              "fasm.dropped-parameter",
              circuit.location(atom),
              "the FASM does not set parameter "
                  + dropped.get(atom)
                  + " of \""
                  + circuit.atomName(atom)
                  + (dropped.size() > 1
                      ? "\", nor those of " + (dropped.size() - 1) + " more cells"
                      : "\""),
              "Name its bits in the fasm_params of the primitive. Otherwise the chip starts without"
                  + " these values."));
    }
  }

  static List<String> words(String text) {
    return text.isBlank()
        ? List.of()
        : List.of(text.strip().replaceAll("\\s*=\\s*", "=").split("\\s+"));
  }

  /**
   * Returns the two sides of each line of a text, around its first separator that is not in
   * brackets. A line without one has a single side.
   */
  static List<String[]> pairs(String text) {
    return text.lines()
        .filter(line -> !line.isBlank())
        .map(line -> line.replaceAll("\\s", "").split("=|:(?![^\\[]*])", 2))
        .toList();
  }
}
