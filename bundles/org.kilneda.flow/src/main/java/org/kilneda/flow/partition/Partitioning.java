package org.kilneda.flow.partition;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Flow;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Sources;
import org.kilneda.flow.synthesis.Synthesis;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.formats.bench.BenchReader;
import org.kilneda.formats.blif.BlifReader;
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
  /** A gate netlist need not suit any architecture's LUTs. */
  private static final int WIDEST_GATE = 1024;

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
    Optional<Circuit> circuit = circuitOf(request, progress, diagnostics);
    Optional<AtomGraph> atoms =
        circuit.map(found -> AtomGraph.of(found, options.get(PartitionOptions.BY_KIND)));
    Hypergraph graph = atoms.map(AtomGraph::graph).orElseGet(() -> hypergraphOf(request));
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
    boolean isWeighted =
        options
            .find(PartitionOptions.WEIGHTS)
            .filter(weights -> weights != PartitionOptions.Weights.NONE)
            .isPresent();
    Coarsening coarsening =
        options
            .find(PartitionOptions.COARSENING)
            .orElse(isWeighted ? Coarsening.HYPEREDGE : Coarsening.FIRST_CHOICE);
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

  private static Optional<Circuit> circuitOf(
      PartitionRequest request, Progress progress, DiagnosticSink diagnostics) {
    Path input = request.input();
    String name =
        String.valueOf(input.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    if (name.endsWith(".bench")) {
      return Optional.of(
          NetlistLowering.lower(
              BenchReader.read(input), new CellLibrary(WIDEST_GATE, List.of()), diagnostics));
    }
    if (name.endsWith("blif")) {
      List<CellModel> models =
          Sources.fabricOf(request.architecture().orElse(BuiltInArchitectures.DEFAULT), diagnostics)
              .library()
              .models();
      CellLibrary library =
          new CellLibrary(WIDEST_GATE, models.subList(CellLibrary.BUILT_IN_COUNT, models.size()));
      return Optional.of(
          NetlistLowering.lower(BlifReader.read(input, diagnostics), library, diagnostics));
    }
    if (name.endsWith(".kiln") || Synthesis.isVerilog(input)) {
      RunRequest design = RunRequest.of(input, diagnostics);
      return Optional.of(
          Flow.circuit(
              request.architecture().map(design::withArchitecture).orElse(design),
              progress,
              diagnostics));
    }
    return Optional.empty();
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
