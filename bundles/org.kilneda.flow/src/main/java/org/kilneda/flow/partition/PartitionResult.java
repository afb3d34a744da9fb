package org.kilneda.flow.partition;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.SummaryLines;
import org.kilneda.partition.Partition;

/**
 * A partition, and what was found out on the way.
 *
 * @param circuit whose atoms the vertices are, unless the input was a hypergraph
 * @param timing if {@link PartitionOptions#WEIGHTS} was set
 */
public record PartitionResult(
    Partition partition,
    Optional<Circuit> circuit,
    Optional<Delays> timing,
    OptionalDouble rentExponent,
    double seconds) {
  private static final int LOADS_LISTED = 8;

  /**
   * The critical delay with the cut nets' delays.
   *
   * @param halfHot its relative growth when the gates of one half, and their nets, are 15 % slower
   * @param hotSpots that growth when half of all gates, taken at random, are slower
   */
  public record Delays(double meanNs, double sigmaNs, double halfHot, double hotSpots) {}

  public long cut() {
    return partition.cost(Partition.Objective.CUT);
  }

  /** Returns the part of each atom of a circuit by its name. */
  public Map<String, Integer> partsByName() {
    Map<String, Integer> parts = new LinkedHashMap<>();
    circuit.ifPresent(
        atoms ->
            IntStream.range(0, atoms.atomCount())
                .forEach(atom -> parts.put(atoms.atomName(atom), partition.partOf()[atom])));
    return parts;
  }

  /** Prints the figures. */
  public void describe(SummaryLines out) {
    Hypergraph graph = partition.graph();
    out.line(
        "hypergraph",
        graph.vertexCount()
            + " vertices, "
            + graph.netCount()
            + " nets, "
            + graph.pinCount()
            + " pins");
    out.line("cut", Long.toString(cut()));
    if (partition.parts() > 2) {
      out.line("connectivity", Long.toString(partition.cost(Partition.Objective.CONNECTIVITY)));
    }
    for (int resource = 0; resource < graph.resourceCount(); resource++) {
      if (graph.totalWeight(resource) > 0) {
        String kind =
            graph.resourceCount() == 1
                ? ""
                : " of " + kindOf(circuit.orElseThrow().library().models().get(resource));
        out.line("parts", loadsOf(partition.loads(resource)) + kind);
      }
    }
    timing.ifPresent(
        delays -> {
          out.line(
              "delay",
              "mean "
                  + Decimals.of(delays.meanNs(), 3)
                  + " ns, sigma "
                  + Decimals.of(delays.sigmaNs(), 3)
                  + " ns");
          out.line(
              "under heat",
              Decimals.of(100 * delays.halfHot(), 2)
                  + " % more with one half hot, "
                  + Decimals.of(100 * delays.hotSpots(), 2)
                  + " % with hot spots");
        });
    rentExponent.ifPresent(exponent -> out.line("Rent exponent", Decimals.of(exponent, 3)));
    out.line("time", Decimals.of(seconds, 2) + " s");
  }

  private static String kindOf(CellModel model) {
    return switch (model.kind()) {
      case INPUT_PAD -> "inputs";
      case OUTPUT_PAD -> "outputs";
      case LUT -> "LUTs";
      case LATCH -> "flip-flops";
      case BLACK_BOX -> model.name();
    };
  }

  private static String loadsOf(long[] loads) {
    return loads.length <= LOADS_LISTED
        ? Arrays.stream(loads).mapToObj(Long::toString).collect(Collectors.joining(" + "))
        : loads.length
            + ", from "
            + Arrays.stream(loads).min().orElseThrow()
            + " to "
            + Arrays.stream(loads).max().orElseThrow();
  }
}
