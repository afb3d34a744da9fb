package org.kilneda.flow.partition;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.core.option.RunPlan;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.GateCircuits;
import org.kilneda.formats.hmetis.HypergraphReader;
import org.kilneda.formats.hmetis.PartFile;
import org.kilneda.partition.Balance;
import org.kilneda.partition.Bisector;
import org.kilneda.partition.Coarsening;
import org.kilneda.partition.Partition;
import org.kilneda.partition.Partitioner;
import org.kilneda.partition.RentExponent;
import org.kilneda.partition.Search;

/** Partitions what a request names. It writes no file and keeps no state. */
public final class Partitioning {

  /** In percent of one part's equal share. */
  private static final double USUAL_IMBALANCE = 4;

  private Partitioning() {}

  /**
   * Returns a partition within the balance.
   *
   * @throws InputException if a file or an option is wrong
   * @throws InfeasibleException if the balance cannot be kept
   */
  public static PartitionResult run(
      PartitionRequest request, Progress progress, DiagnosticSink diagnostics) {
    long start = System.nanoTime();
    Options options = request.options();
    progress.begin("read");
    Optional<Circuit> circuit =
        GateCircuits.read(
            request.input(),
            request.architecture(),
            GateCircuits.Buffers.ABSORBED,
            progress,
            diagnostics);
    Optional<AtomGraph> atoms =
        circuit.map(found -> AtomGraph.of(found, options.get(PartitionOptions.BY_KIND)));
    Hypergraph graph = atoms.map(AtomGraph::graph).orElseGet(() -> hypergraphOf(request));
    reportIdle(request, circuit.isPresent(), diagnostics);
    int parts = options.get(PartitionOptions.PARTS);
    int[] fixed =
        request
            .fixFile()
            .map(file -> PartFile.read(file, graph.vertexCount(), parts))
            .orElseGet(
                () ->
                    IntStream.range(0, graph.vertexCount())
                        .map(vertex -> Partitioner.FREE)
                        .toArray());
    progress.begin("partition");
    Optional<GateTiming> timing =
        options
            .find(PartitionOptions.WEIGHTS)
            .map(weights -> new GateTiming(atoms.orElseThrow(), options, diagnostics));
    Coarsening coarsening =
        options
            .find(PartitionOptions.COARSENING)
            .orElse(
                PartitionOptions.isWeighted(options)
                    ? Coarsening.HYPEREDGE
                    : Coarsening.FIRST_CHOICE);
    Workers workers = Workers.of(options, progress);
    int seed = options.get(CommonOptions.SEED);
    Partition partition =
        new Partitioner(
                new Bisector(Search.of(options.get(CommonOptions.EFFORT), coarsening), workers),
                new Balance(
                    parts,
                    options.find(PartitionOptions.IMBALANCE).orElse(USUAL_IMBALANCE / parts) / 100),
                options.get(PartitionOptions.OBJECTIVE))
            .partition(
                graph, fixed, timing.isPresent() ? timing.get() : Partitioner.Steering.NONE, seed);
    OptionalDouble rent =
        options.get(PartitionOptions.RENT)
            ? rentOf(graph, workers, seed, diagnostics)
            : OptionalDouble.empty();
    return new PartitionResult(
        partition,
        circuit,
        timing.map(gates -> gates.delaysOf(partition)),
        rent,
        (System.nanoTime() - start) / 1e9);
  }

  private static void reportIdle(
      PartitionRequest request, boolean isCircuit, DiagnosticSink diagnostics) {
    RunPlan.of(request.options()).idleAmong(PartitionOptions.ALL).forEach(diagnostics::report);
    boolean isBench = request.input().toString().matches("(?is).*\\.bench(\\.gz)?");
    if (request.architecture().isPresent() && (isBench || !isCircuit)) {
      diagnostics.report(
          Diagnostic.warning(
              "usage.idle-option",
              Location.NONE,
              "the architecture is ignored, because such a file has no hard blocks",
              "Leave out --arch."));
    }
  }

  private static OptionalDouble rentOf(
      Hypergraph graph, Workers workers, int seed, DiagnosticSink diagnostics) {
    OptionalDouble rent =
        RentExponent.of(
            graph,
            new Bisector(Search.of(CommonOptions.Effort.FAST, Coarsening.FIRST_CHOICE), workers),
            seed);
    if (rent.orElse(0) <= 0) {
      diagnostics.report(
          Diagnostic.warning(
              "partition.no-rent",
              Location.NONE,
              "the graph is too small or too loose to have a Rent exponent",
              "It takes some hundreds of connected vertices."));
      return OptionalDouble.empty();
    }
    return rent;
  }

  private static Hypergraph hypergraphOf(PartitionRequest request) {
    for (Option<?> option : List.of(PartitionOptions.WEIGHTS, PartitionOptions.BY_KIND)) {
      if (request.options().isSet(option)) {
        throw new InputException(
            "partition.needs-circuit",
            Location.of(request.input()),
            "option " + option.key() + " needs a circuit, but this is read as a hypergraph",
            "Give a .bench or .blif file, or leave the option out.");
      }
    }
    return HypergraphReader.read(request.input());
  }
}
