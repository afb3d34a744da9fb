package org.kilneda.flow.internal.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.kilneda.flow.FileSet;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.PostRouteFiles;
import org.kilneda.flow.PowerResult;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.report.HtmlReport;
import org.kilneda.flow.report.Summary;
import org.kilneda.flow.report.TimingReport;
import org.kilneda.flow.report.YieldReport;
import org.kilneda.formats.blif.CircuitWriter;
import org.kilneda.formats.blif.ImplementationWriter;
import org.kilneda.formats.fasm.Fasm;
import org.kilneda.formats.macro.MacroFile;
import org.kilneda.formats.skew.SkewFile;
import org.kilneda.formats.state.StateWriter;

/** The files that a run may leave in its folder, in the order in which they are listed. */
public enum ResultFile {
  PACKING(".net", InputRole.PACKING),
  PLACEMENT(".place", InputRole.PLACEMENT),
  ROUTING(".route", InputRole.ROUTING),
  IMPLEMENTATION(".implemented.blif", null),
  FASM(Fasm.EXTENSION, null),
  POST_ROUTE_VERILOG(".post_route.v", null),
  POST_ROUTE_SDF(".post_route.sdf", null),
  POST_ROUTE_SDC(".post_route.sdc", null),
  POST_ROUTE_LIBERTY(".post_route.lib", null),
  STATE(StateWriter.EXTENSION, null),
  SKEW(SkewFile.EXTENSION, InputRole.SKEW),
  RETIMED(".retimed.blif", null),
  MACROS(MacroFile.EXTENSION, InputRole.MACROS),
  SYNTHESIZED(RunRequest.SYNTHESIZED_EXTENSION, null),
  ORIGINS(".origins", null),
  TIMING_REPORT(ResultFolder.TIMING_REPORT, null),
  YIELD_REPORT(ResultFolder.YIELD_REPORT, null),
  BUFFER_MODES(ResultFolder.BUFFER_MODES, InputRole.BUFFERS),
  HTML_REPORT(ResultFolder.HTML_REPORT, null),
  SUMMARY(ResultFolder.SUMMARY, null);

  /** A whole name, or the extension that follows the design's. */
  private final String name;

  /** The input as which it is read back, or {@code null}. */
  private final InputRole role;

  ResultFile(String name, InputRole role) {
    this.name = name;
    this.role = role;
  }

  public static ResultFile of(Stage stage) {
    return switch (stage) {
      case PACK -> PACKING;
      case PLACE -> PLACEMENT;
      case ROUTE -> ROUTING;
    };
  }

  public Path in(Path folder, RunRequest request) {
    return in(folder, request.name());
  }

  Path in(Path folder, String design) {
    return folder.resolve(name.startsWith(".") ? design + name : name);
  }

  /** Returns whether a request reads this file of a folder, which then stays as it is. */
  boolean isInputIn(Path folder, RunRequest request) {
    return role != null
        && request
            .input(role)
            .filter(input -> Destinations.areSame(input, in(folder, request)))
            .isPresent();
  }

  /** Returns whether a run is sure to have this result, as far as is known before it starts. */
  boolean isExpectedOf(RequestPlan plan) {
    return switch (this) {
      case PACKING, IMPLEMENTATION, HTML_REPORT, SUMMARY -> true;
      case PLACEMENT, STATE -> plan.reaches(Stage.PLACE);
      case ROUTING, TIMING_REPORT -> plan.reaches(Stage.ROUTE);
      case FASM -> plan.writesFasm();
      case POST_ROUTE_VERILOG, POST_ROUTE_SDF, POST_ROUTE_SDC, POST_ROUTE_LIBERTY ->
          plan.writesPostRoute();
      case SKEW -> plan.skewsClock();
      case RETIMED -> plan.retimes();
      case MACROS -> false;
      case SYNTHESIZED, ORIGINS -> plan.request().verilog().isPresent();
      case YIELD_REPORT -> plan.findsYield();
      case BUFFER_MODES -> plan.tunesBuffers();
    };
  }

  /** Returns what a result has for this file. The stages' files and the summary name others. */
  Optional<FileSet.Contents> contentsOf(RunResult result, Summary summary) {
    return switch (this) {
      case IMPLEMENTATION -> Optional.of(out -> writeImplementation(result, out));
      case STATE -> result.placement().map(placed -> out -> StateFile.write(result, out));
      case FASM -> result.fasm().map(features -> text(String.join("\n", features) + "\n"));
      case POST_ROUTE_VERILOG -> result.postRoute().map(PostRouteFiles::verilog);
      case POST_ROUTE_SDF -> result.postRoute().map(PostRouteFiles::sdf);
      case POST_ROUTE_SDC -> result.postRoute().map(PostRouteFiles::sdc);
      case POST_ROUTE_LIBERTY -> result.postRoute().map(PostRouteFiles::liberty);
      case SKEW -> result.skew().map(skew -> text(SkewFile.write(skew)));
      case RETIMED ->
          result.retiming().map(moved -> out -> CircuitWriter.write(moved.circuit(), out));
      case MACROS ->
          Optional.of(result.macros())
              .filter(library -> !library.shapes().isEmpty())
              .map(library -> text(MacroFile.write(library)));
      case SYNTHESIZED -> result.synthesizedBlif().map(ResultFile::text);
      case ORIGINS ->
          Optional.of(result.circuit().source())
              .filter(OriginsFile::isWanted)
              .map(netlist -> out -> OriginsFile.write(netlist, result.request().circuits(), out));
      case TIMING_REPORT -> result.routing().map(routed -> out -> TimingReport.write(result, out));
      case YIELD_REPORT -> result.statistics().map(found -> out -> YieldReport.write(result, out));
      case BUFFER_MODES ->
          result
              .power()
              .map(PowerResult::bufferModes)
              .filter(modes -> !modes.isEmpty())
              .map(
                  modes ->
                      out -> BufferModesFile.write(modes, result.routing().get().graph(), out));
      case HTML_REPORT -> Optional.of(out -> HtmlReport.write(result, summary, out));
      case PACKING, PLACEMENT, ROUTING, SUMMARY -> throw new IllegalArgumentException(name);
    };
  }

  private static void writeImplementation(RunResult result, OutputStream out) throws IOException {
    if (result.routing().isPresent()) {
      ImplementationWriter.write(result.routing().get(), out);
    } else {
      ImplementationWriter.write(result.netlist(), out);
    }
  }

  private static FileSet.Contents text(String text) {
    return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
