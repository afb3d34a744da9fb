package org.kilneda.flow.synthesis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.internal.blocks.HardBlocks;
import org.kilneda.formats.yosys.JsonNetlist;
import org.kilneda.formats.yosys.VerilogText;
import org.kilneda.formats.yosys.YosysModule;

/** Synthesises Verilog for an architecture, with Yosys. */
public final class Synthesis {
  public static final Option<String> TOP =
      Option.optional(
              "top",
              new OptionType.Name(),
              "The top module of a Verilog design. Unless set, it is the one with the deepest"
                  + " hierarchy.")
          .labelled("Top module");

  public static final Option<Map<String, String>> DEFINE =
      Option.optional(
              "define",
              new Assignments(false),
              "A macro for a Verilog design. Without a value, it is 1.")
          .labelled("Macros");

  public static final Option<Map<String, String>> PARAMETER =
      Option.optional(
              "parameter",
              new Assignments(true),
              "A parameter of the top module: a Verilog number, or a string.")
          .labelled("Parameters");

  /** The options whose values add up, name by name. */
  public static final List<Option<Map<String, String>>> ASSIGNMENTS = List.of(DEFINE, PARAMETER);

  private static final String YOSYS = "yosys";

  private final String program;
  private final Fabric fabric;
  private final Optional<Path> mapping;
  private final Progress progress;
  private final DiagnosticSink diagnostics;

  /** Prepares to use the Yosys on the PATH. */
  public Synthesis(Fabric fabric, Progress progress, DiagnosticSink diagnostics) {
    this(fabric, Optional.empty(), progress, diagnostics);
  }

  /** Also takes a mapping file, which says what the hard blocks of the fabric do. */
  public Synthesis(
      Fabric fabric, Optional<Path> mapping, Progress progress, DiagnosticSink diagnostics) {
    this(YOSYS, fabric, mapping, progress, diagnostics);
  }

  Synthesis(
      String program,
      Fabric fabric,
      Optional<Path> mapping,
      Progress progress,
      DiagnosticSink diagnostics) {
    this.program = program;
    this.fabric = fabric;
    this.mapping = mapping;
    this.progress = progress;
    this.diagnostics = diagnostics;
  }

  /** Returns whether a file's name ends in .v, .sv, .vh or .svh. */
  public static boolean isVerilog(Path file) {
    return VerilogText.isVerilog(file);
  }

  /** Returns whether a circuit goes through Yosys: Verilog, or Yosys's JSON netlist. */
  public static boolean takes(Path file) {
    return isVerilog(file) || JsonNetlist.isJson(file);
  }

  /**
   * Synthesises files, which are read in order.
   *
   * @throws InputException if the design is wrong or does not suit the device, or Yosys is missing
   * @throws java.util.concurrent.CancellationException if the progress asks to stop
   */
  public SynthesizedNetlist run(List<Path> sources, Optional<String> top) {
    return run(VerilogDesign.of(sources, top));
  }

  /** Synthesises a design, and throws as {@link #run(List, Optional)} does. */
  public SynthesizedNetlist run(VerilogDesign design) {
    design.files().warnings().forEach(diagnostics::report);
    Target target = Target.of(HardBlocks.of(fabric, mapping, diagnostics));
    try (Workspace workspace = new Workspace(design, diagnostics)) {
      Yosys yosys = new Yosys(program, workspace, progress);
      Mapper mapper = new Mapper(yosys, target, diagnostics);
      YosysModule words =
          mapper.elaborate(
              JsonNetlist.isJson(workspace.sources().get(0))
                  ? new NetlistImport(workspace).commands(design.top())
                  : new SourceReader(design, yosys).commands());
      if (design.top().isEmpty()) {
        String cause = "the top module is \"" + words.name() + "\"";
        diagnostics.report(
            new Diagnostic(
                Severity.INFO, "verilog.top", words.location(), words.name(), cause, ""));
      }
      return mapper.map(words);
    } catch (IOException e) {
      throw new InputException(
          "verilog.workspace",
          Location.NONE,
          "the temporary files of synthesis cannot be used (" + e.getMessage() + ")",
          "Check that " + System.getProperty("java.io.tmpdir") + " is writable and has room.");
    }
  }

  /**
   * Returns the files that some sources take in through {@code `include} or {@code $readmem}. A
   * name may be computed, so Yosys is asked; the answer is absent if that is missing or fails.
   */
  public static Optional<List<Path>> includesOf(List<Path> sources, Optional<String> top) {
    return includesOf(VerilogDesign.of(sources, top));
  }

  /** Does what {@link #includesOf(List, Optional)} does, for a design with all its settings. */
  public static Optional<List<Path>> includesOf(VerilogDesign design) {
    try (Workspace workspace = new Workspace(design, DiagnosticSink.IGNORE)) {
      if (workspace.sources().stream()
          .filter(Synthesis::isVerilog)
          .map(VerilogText::read)
          .noneMatch(text -> text.contains("`include") || text.contains("readmem"))) {
        return Optional.of(List.of());
      }
      Yosys yosys = new Yosys(YOSYS, workspace, Progress.SILENT);
      return yosys
          .filesReadBy(new SourceReader(design, yosys).commands())
          .map(
              names ->
                  names.stream().flatMap(name -> workspace.originalOf(name).stream()).toList());
    } catch (IOException | InputException unknown) {
      return Optional.empty();
    }
  }
}
