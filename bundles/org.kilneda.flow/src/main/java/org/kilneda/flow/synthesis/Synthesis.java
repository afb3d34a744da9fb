package org.kilneda.flow.synthesis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
import org.kilneda.formats.yosys.YosysModule;

/** Synthesises Verilog for an architecture, with Yosys. */
public final class Synthesis {
  public static final Option<String> TOP =
      Option.optional(
          "top",
          new OptionType.Name(),
          "The top module of a Verilog design. Unless set, it is the one with the deepest"
              + " hierarchy.");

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

  /** Returns whether a file's name ends in {@code .v} or {@code .sv}. */
  public static boolean isVerilog(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".v") || isSystemVerilog(file);
  }

  static boolean isSystemVerilog(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".sv");
  }

  /**
   * Synthesises files, which are read in order.
   *
   * @throws InputException if the design is wrong or does not suit the device, or Yosys is missing
   * @throws java.util.concurrent.CancellationException if the progress asks to stop
   */
  public SynthesizedNetlist run(List<Path> sources, Optional<String> top) {
    top.ifPresent(Synthesis::requireIdentifier);
    Target target = Target.of(HardBlocks.of(fabric, mapping, diagnostics));
    try (Workspace workspace = new Workspace(sources, diagnostics)) {
      Mapper mapper = new Mapper(new Yosys(program, workspace, progress), target, diagnostics);
      YosysModule words = mapper.elaborate(SourceReader.reading(workspace, top));
      if (top.isEmpty()) {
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
    try (Workspace workspace = new Workspace(sources, DiagnosticSink.IGNORE)) {
      if (sources.stream()
          .map(Workspace::read)
          .noneMatch(text -> text.contains("`include") || text.contains("readmem"))) {
        return Optional.of(List.of());
      }
      top.ifPresent(Synthesis::requireIdentifier);
      return new Yosys(YOSYS, workspace, Progress.SILENT)
          .filesReadBy(SourceReader.reading(workspace, top))
          .map(
              names ->
                  names.stream().flatMap(name -> workspace.originalOf(name).stream()).toList());
    } catch (IOException | InputException unknown) {
      return Optional.empty();
    }
  }

  /** This name is the only text of the user's that enters a script. */
  private static void requireIdentifier(String name) {
    if (!name.matches("[A-Za-z_][A-Za-z0-9_$]*")) {
      throw new InputException(
          "verilog.top-name",
          Location.NONE,
          "\"" + name + "\" cannot be the name of the top module",
          "Give a plain Verilog identifier: letters, digits, _ and $.");
    }
  }
}
