package org.kilneda.flow;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.logic.Combinational;
import org.kilneda.core.option.IdleReason;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;
import org.kilneda.explore.fabric.Island;
import org.kilneda.explore.logic.Gates;
import org.kilneda.explore.model.Density;
import org.kilneda.explore.model.Prediction;
import org.kilneda.explore.model.Routability;
import org.kilneda.explore.model.Sensitivity;
import org.kilneda.explore.model.Traits;
import org.kilneda.flow.report.SummaryLines;
import org.kilneda.formats.results.Json;

/** What the analytical models expect of a circuit on the generated architecture. */
public final class Estimation {
  public static final Option<Integer> GATES =
      Option.optional(
          "gates",
          new OptionType.WholeNumber(16, 100_000_000),
          "The circuit's gates of two inputs.");
  public static final Option<Integer> DEPTH =
      Option.optional(
          "depth", new OptionType.WholeNumber(1, 1_000_000), "The most of those on a path.");
  public static final Option<Double> RENT =
      Option.optional("rent", new OptionType.Real(0.1, 0.95), "Its Rent exponent.");
  public static final Option<Integer> WIDTH =
      Option.optional(
          "channel-width",
          new OptionType.WholeNumber(1, 400),
          "The tracks at which to estimate routability. Unless set, 1.2 times the least.");

  private static final List<Option<?>> TRAITS = List.of(GATES, DEPTH, RENT);

  public static final List<Option<?>> OPTIONS =
      Stream.of(TRAITS, List.<Option<?>>of(WIDTH), Island.PARAMETERS)
          .flatMap(List::stream)
          .toList();

  /** Routability is updated this often while a design is routed. */
  private static final int BATCHES = 50;

  /** Of the gates: more than this in multiplexers make LUT counts move in steps. */
  private static final double MANY_MULTIPLEXERS = 0.5;

  private final Prediction estimate;
  private final Sensitivity oneMore;
  private final int width;
  private final double routability;
  private final DiagnosticSink diagnostics;

  /**
   * Estimates for a circuit, for three numbers, or for a circuit with some of its numbers replaced.
   *
   * @param diagnostics is warned where the models are known to fail
   * @throws InputException if a file or an option is wrong, or a number is missing
   */
  public Estimation(
      Optional<Path> file, Options options, Progress progress, DiagnosticSink diagnostics) {
    this.diagnostics = diagnostics;
    Island island = Island.of(options);
    if (file.isEmpty() && !TRAITS.stream().allMatch(options::isSet)) {
      throw new InputException(
          "usage.arguments",
          Location.NONE,
          "there is nothing to estimate from: no circuit, and no "
              + TRAITS.stream()
                  .filter(trait -> !options.isSet(trait))
                  .map(trait -> "--" + trait.key())
                  .collect(Collectors.joining(" or ")),
          "Give a circuit, or all of --gates, --depth and --rent.");
    }
    Optional<Gates> gates = file.map(path -> gatesOf(path, progress, diagnostics));
    estimate =
        Prediction.of(
            new Traits(
                options.find(GATES).orElseGet(() -> gates.orElseThrow().usedGates().length),
                options.find(DEPTH).orElseGet(() -> gates.orElseThrow().depth()),
                options.find(RENT).orElseGet(() -> measure(gates.orElseThrow(), progress).rent())),
            island);
    if (!(estimate.density().fanout() > 0)) {
      throw new InputException(
          "estimate.too-small",
          file.map(Location::of).orElse(Location.NONE),
          "the circuit is too small for the models",
          "They need some hundreds of gates. Run it instead.");
    }
    oneMore = Sensitivity.byOneMore(estimate, options.isSet(Island.I));
    width = options.find(WIDTH).orElse((int) Math.min(400, Math.ceil(estimate.width())));
    Routability model = estimate.routability(width);
    routability = model.share(Routability.Paths.ANY, Math.max(1, model.connections() / BATCHES));
    warnOfArchitecture(island);
    gates.ifPresent(this::warnOfCircuit);
    new IdleReason("the models know only a switch box's Fs", "Set arch.fs")
        .report(options, diagnostics, Island.SWITCH_BOX);
    if (file.isEmpty()) {
      new IdleReason("there are no pads to count", "Give a circuit")
          .report(options, diagnostics, Island.PADS);
    }
  }

  private static Gates gatesOf(Path file, Progress progress, DiagnosticSink diagnostics) {
    progress.begin("read");
    return new Gates(
        Combinational.of(
            GateCircuits.require(file, GateCircuits.Buffers.ABSORBED, progress, diagnostics)));
  }

  private static Traits measure(Gates gates, Progress progress) {
    progress.begin("measure");
    return Traits.of(gates, Workers.of(Options.DEFAULTS, progress))
        .orElseThrow(
            () ->
                new InputException(
                    "estimate.too-small",
                    gates.logic().circuit().source().at(0),
                    "the circuit is too small or too loose to have a Rent exponent",
                    "The models need some hundreds of connected gates."));
  }

  /**
   * Measures a circuit.
   *
   * @throws InputException if it is wrong, or too small
   */
  public static Traits traitsOf(Path file, Progress progress, DiagnosticSink diagnostics) {
    return measure(gatesOf(file, progress, diagnostics), progress);
  }

  private void warnOfArchitecture(Island island) {
    warnIf(
        island.k() > Density.LARGEST_MEASURED_LUT, "the use of LUT inputs is extrapolated above 7");
    warnIf(
        island.meanWireLength() > 1 || island.isBidirectional(),
        "width, bits and routability are modelled for unidirectional wires of length 1");
    warnIf(
        island.fcIn() <= 0.1 && island.fcOut() <= 0.1,
        "routability is underestimated when both Fc are this low");
    warnIf(island.i() > island.n() * island.k(), "a cluster has more inputs than its LUTs can use");
    warnIf(
        estimate.density().clusters() < 16, "the wirelength model needs more than a few clusters");
    warnIf(
        estimate.circuit().depth() > estimate.circuit().gates(),
        "a path cannot have more gates than the circuit");
    warnIf(
        estimate.circuit().rent() <= 0.5,
        "the wirelength model was made for Rent exponents above 0.5");
  }

  private void warnOfCircuit(Gates gates) {
    Circuit circuit = gates.logic().circuit();
    Map<CellModel.Kind, Long> atoms =
        IntStream.range(0, circuit.atomCount())
            .boxed()
            .collect(
                Collectors.groupingBy(atom -> circuit.model(atom).kind(), Collectors.counting()));
    long pads =
        atoms.getOrDefault(CellModel.Kind.INPUT_PAD, 0L)
            + atoms.getOrDefault(CellModel.Kind.OUTPUT_PAD, 0L);
    warnIf(
        pads > 4 * Math.sqrt(estimate.density().clusters()) * estimate.island().pads(),
        "the pads decide the size of the device, so wires will be longer");
    warnIf(
        atoms.containsKey(CellModel.Kind.BLACK_BOX), "hard blocks and carry chains are left out");
    warnIf(
        gates.multiplexerShare() > MANY_MULTIPLEXERS,
        "the circuit is mostly multiplexers, whose LUT count falls in steps with K");
  }

  private void warnIf(boolean fails, String cause) {
    if (fails) {
      diagnostics.report(
          Diagnostic.warning(
              "estimate.unreliable",
              Location.NONE,
              cause,
              "Check the estimate with \"kiln run\"."));
    }
  }

  private Map<String, Object> figures() {
    return Json.object(
        "gates",
        estimate.circuit().gates(),
        "depth",
        estimate.circuit().depth(),
        "rent",
        estimate.circuit().rent(),
        "luts",
        estimate.density().luts(),
        "clusters",
        estimate.density().clusters(),
        "used_inputs",
        estimate.density().usedInputs(),
        "fanout",
        estimate.density().fanout(),
        "connection_length",
        estimate.connectionLength(),
        "net_length",
        estimate.netLength(),
        "min_channel_width",
        estimate.leastWidth(),
        "bits",
        estimate.bits(),
        "published_bits",
        estimate.publishedBits(),
        "mapped_depth",
        estimate.mappedDepth(),
        "clustered_depth",
        estimate.clusteredDepth(),
        "critical_path_ns",
        estimate.delayNs(),
        "channel_width",
        width,
        "routability",
        routability,
        "sensitivity",
        figuresOf(oneMore),
        "derivatives",
        figuresOf(Sensitivity.of(estimate)));
  }

  private static Map<String, Object> figuresOf(Sensitivity slopes) {
    return Json.object(
        "luts_by_k",
        slopes.lutsByK(),
        "depth_by_k",
        slopes.depthByK(),
        "clusters_by_n",
        slopes.clustersByN(),
        "depth_by_n",
        slopes.depthByN());
  }

  /** Writes the figures. The stream stays open. */
  public void writeJson(OutputStream out) throws IOException {
    Json.write(figures(), out);
  }

  public void summarise(SummaryLines lines) {
    Traits circuit = estimate.circuit();
    Island island = estimate.island();
    Density density = estimate.density();
    lines.line(
        "circuit",
        text(
            "%.0f gates, %.0f deep, Rent exponent %.3f",
            circuit.gates(), circuit.depth(), circuit.rent()));
    lines.line(
        "architecture",
        text(
            "K %d, N %d, I %d, Fc %s and %s, Fs %d",
            island.k(), island.n(), island.i(), island.fcIn(), island.fcOut(), island.fs()));
    lines.line(
        "density",
        text(
            "%.0f LUTs in %.0f clusters, which use %.1f inputs",
            density.luts(), density.clusters(), density.usedInputs()));
    lines.line(
        "wirelength",
        text(
            "%.2f tiles a connection, %.2f a net; usually too low",
            estimate.connectionLength(), estimate.netLength()));
    lines.line("channel width", text("%.0f at least", estimate.leastWidth()));
    lines.line(
        "area",
        text("%.0f bits (%.0f as the thesis counts)", estimate.bits(), estimate.publishedBits()));
    lines.line(
        "depth",
        text(
            "%.1f LUTs, %.1f connections between clusters",
            estimate.mappedDepth(), estimate.clusteredDepth()));
    lines.line("critical path", text("%.2f ns", estimate.delayNs()));
    lines.line(
        "routability",
        text(
            "%.1f %% of the connections at %d tracks, with no rerouting",
            100 * routability, width));
    lines.line(
        "for K + 1",
        text(
            "LUTs %+.1f %%, their depth %+.1f %%",
            100 * oneMore.lutsByK(), 100 * oneMore.depthByK()));
    lines.line(
        "for N + 1",
        text(
            "clusters %+.1f %%, their depth %+.1f %%",
            100 * oneMore.clustersByN(), 100 * oneMore.depthByN()));
  }

  private static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  /** Measures the circuit of a design, which is synthesised if it is Verilog. */
  public static Traits traitsOf(RunRequest design, Progress progress, DiagnosticSink diagnostics) {
    if (design.verilog().isEmpty()) {
      return traitsOf(design.designFile().orElse(design.circuits().get(0)), progress, diagnostics);
    }
    progress.begin("read");
    return measure(
        new Gates(Combinational.of(Flow.circuit(design, progress, diagnostics))), progress);
  }
}
