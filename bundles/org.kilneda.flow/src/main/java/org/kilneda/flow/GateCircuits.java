package org.kilneda.flow;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.synthesis.Synthesis;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.formats.bench.BenchReader;
import org.kilneda.formats.blif.BlifReader;
import org.kilneda.formats.blif.CircuitWriter;
import org.kilneda.model.netlist.Netlist;

/** Circuits that are studied as logic, and so need not suit any architecture's LUTs. */
public final class GateCircuits {
  private static final int WIDEST_GATE = 1024;

  /** Whether a buffer counts as a gate. */
  public enum Buffers {
    KEPT,
    ABSORBED
  }

  private GateCircuits() {}

  /**
   * Reads a {@code .bench} or BLIF netlist, Verilog or a design. Any other file gives nothing.
   *
   * @param architecture defines the hard blocks
   * @throws InputException if a file is wrong
   */
  public static Optional<Circuit> read(
      Path input,
      Optional<String> architecture,
      Buffers buffers,
      Progress progress,
      DiagnosticSink diagnostics) {
    String name = plainNameOf(input);
    BiFunction<Netlist, CellLibrary, Optional<Circuit>> lowered =
        (netlist, library) ->
            Optional.of(
                buffers == Buffers.KEPT
                    ? NetlistLowering.lowerWithBuffers(netlist, library, diagnostics)
                    : NetlistLowering.lower(netlist, library, diagnostics));
    if (name.endsWith(".bench")) {
      return lowered.apply(BenchReader.read(input), new CellLibrary(WIDEST_GATE, List.of()));
    }
    if (name.endsWith("blif")) {
      return lowered.apply(
          BlifReader.read(input, diagnostics),
          libraryOf(
              Sources.fabricOf(architecture.orElse(BuiltInArchitectures.DEFAULT), diagnostics)));
    }
    if (isDesign(input)) {
      RunRequest design = RunRequest.of(input, diagnostics);
      return Optional.of(
          Flow.circuit(
              architecture.map(design::withArchitecture).orElse(design), progress, diagnostics));
    }
    return Optional.empty();
  }

  /** Reads a file that must be a circuit. */
  public static Circuit require(
      Path input, Buffers buffers, Progress progress, DiagnosticSink diagnostics) {
    return read(input, Optional.empty(), buffers, progress, diagnostics)
        .orElseThrow(
            () ->
                new InputException(
                    "usage.circuit",
                    Location.of(input),
                    "this is not named as a circuit is",
                    "Give a file that ends in .blif, .bench, .v or .kiln."));
  }

  /**
   * Returns the files that {@link #read} takes, which no result may replace.
   *
   * @throws InputException if a design file is wrong
   */
  public static List<Path> filesOf(Path input, Optional<String> architecture) {
    List<Path> named =
        isDesign(input) ? RunRequest.of(input, DiagnosticSink.IGNORE).inputFiles() : List.of(input);
    return Stream.concat(named.stream(), architecture.map(Path::of).stream()).toList();
  }

  static boolean isCircuit(Path input) {
    return plainNameOf(input).matches("(?s).*(\\.bench|blif)") || isDesign(input);
  }

  private static boolean isDesign(Path input) {
    return plainNameOf(input).matches("(?s).*\\.(kiln|f)") || Synthesis.takes(input);
  }

  private static String plainNameOf(Path input) {
    return String.valueOf(input.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
  }

  static CellLibrary libraryOf(Fabric fabric) {
    List<CellModel> models = fabric.library().models();
    return new CellLibrary(WIDEST_GATE, models.subList(CellLibrary.BUILT_IN_COUNT, models.size()));
  }

  public static String blifOf(Circuit circuit) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      CircuitWriter.write(circuit, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8);
  }
}
