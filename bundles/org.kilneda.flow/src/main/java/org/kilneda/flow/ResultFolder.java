package org.kilneda.flow;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.explore.power.PowerOptions;
import org.kilneda.flow.report.HtmlReport;
import org.kilneda.flow.report.Summary;
import org.kilneda.flow.report.TimingReport;
import org.kilneda.flow.report.YieldReport;
import org.kilneda.formats.blif.CircuitWriter;
import org.kilneda.formats.macro.MacroFile;
import org.kilneda.formats.skew.SkewFile;
import org.kilneda.formats.state.StateWriter;

/**
 * The folder that a run's files go to. Prepare it before the run, so that a wrong place costs no
 * time, and write to it afterwards. The files of an earlier run are replaced together or not at
 * all.
 */
public final class ResultFolder {
  public static final String TIMING_REPORT = "timing.rpt";
  public static final String YIELD_REPORT = "yield.rpt";
  public static final String HTML_REPORT = "report.html";
  public static final String SUMMARY = "summary.json";
  public static final String BUFFER_MODES = "buffers.csv";

  private final Path folder;
  private final RunRequest request;
  private final Optional<Path> graphFile;

  private ResultFolder(Path folder, RunRequest request, Optional<Path> graphFile) {
    this.folder = folder;
    this.request = request;
    this.graphFile = graphFile;
  }

  /**
   * Waits for a run that is writing to a folder, or puts back the files that a killed one moved.
   */
  public static void settle(Path folder) {
    FolderLock.settle(folder);
  }

  /** Returns {@code NAME.results} in the current folder. */
  public static Path defaultFor(RunRequest request) {
    return Path.of(request.name() + ".results");
  }

  /** Returns where in a folder the result of a stage is kept, such as {@code NAME.place}. */
  public static Path fileOf(Path folder, RunRequest request, Stage stage) {
    return folder.resolve(request.name() + "." + (stage == Stage.PACK ? "net" : stage.key()));
  }

  /** Returns where in a folder is kept what an incremental run starts from. */
  public static Path stateOf(Path folder, RunRequest request) {
    return folder.resolve(request.name() + StateWriter.EXTENSION);
  }

  /** Returns where in a folder the clock skews are kept. */
  public static Path skewOf(Path folder, RunRequest request) {
    return folder.resolve(request.name() + SkewFile.EXTENSION);
  }

  /** Returns a request with the clock skews in a folder, if there are any and it names none. */
  public static RunRequest withSkewIn(Path folder, RunRequest request) {
    Path file = skewOf(folder, request);
    return request.input(InputRole.SKEW).isEmpty() && Files.exists(file)
        ? request.withInput(InputRole.SKEW, file)
        : request;
  }

  /** Warns if a folder's run weakened its buffers, and a request would read it back without. */
  public static void reportTuningIn(Path folder, RunRequest request, DiagnosticSink diagnostics) {
    Path modes = folder.resolve(BUFFER_MODES);
    if (Files.exists(modes) && !request.options().isSet(PowerOptions.BUDGET)) {
      diagnostics.report(
          Diagnostic.warning(
              "check.tuned-buffers",
              Location.of(modes),
              "the run weakened its buffers, but these figures are for full strength",
              "Repeat its --set power.budget=NS, which is power.period_ns in " + SUMMARY + "."));
    }
  }

  /**
   * Returns where in a folder the library of macros is kept. A run that has none leaves it there.
   */
  public static Path macrosOf(Path folder, RunRequest request) {
    return folder.resolve(request.name() + MacroFile.EXTENSION);
  }

  /** Returns where in a folder the retimed netlist is kept. */
  public static Path retimedOf(Path folder, RunRequest request) {
    return folder.resolve(request.name() + ".retimed.blif");
  }

  /** Returns where in a folder the implemented netlist is kept. */
  public static Path implementationOf(Path folder, RunRequest request) {
    return folder.resolve(request.name() + ".implemented.blif");
  }

  /**
   * Checks that a request's results can be written to a folder, which need not exist yet. Nothing
   * is changed, but for what {@link #settle} does.
   *
   * @throws InputException if they cannot
   */
  public static ResultFolder prepare(Path folder, RunRequest request) {
    Destinations.requireWritableFolder(folder);
    settle(folder);
    ResultFolder results = new ResultFolder(folder, request, Optional.empty());
    for (Path file : results.ownFiles()) {
      Destinations.requireReplaceable(file, results.sources());
    }
    return results;
  }

  /**
   * Returns a folder that also writes the routing graph, to any place, and compressed if the name
   * ends in {@code .gz}.
   *
   * @throws InputException if the file cannot be written, or the run will have no graph
   */
  public ResultFolder withRoutingGraph(Path file) {
    StageWriter.requireGraph(request, file);
    List<Path> inUse = new ArrayList<>(sources());
    inUse.add(folder);
    inUse.addAll(ownFiles());
    for (InputRole role : List.of(InputRole.PACKING, InputRole.PLACEMENT, InputRole.ROUTING)) {
      request.input(role).ifPresent(inUse::add);
    }
    Destinations.requireReplaceable(file, inUse);
    Destinations.requireWritableFolder(file.getParent() == null ? Path.of(".") : file.getParent());
    return new ResultFolder(folder, request, Optional.of(file));
  }

  private List<Path> sources() {
    List<Path> sources = new ArrayList<>(request.circuits());
    if (!Architectures.names().contains(request.architecture())) {
      sources.add(Path.of(request.architecture()));
    }
    for (InputRole role :
        List.of(
            InputRole.SDC,
            InputRole.CONSTRAINTS,
            InputRole.FIXED_CLUSTERS,
            InputRole.VARIATION,
            InputRole.ACTIVITY)) {
      request.input(role).ifPresent(sources::add);
    }
    return sources;
  }

  private List<Path> ownFiles() {
    return List.of(
        fileOf(Stage.PACK),
        fileOf(Stage.PLACE),
        fileOf(Stage.ROUTE),
        implementationOf(folder, request),
        stateOf(folder, request),
        skewOf(folder, request),
        retimedOf(folder, request),
        macrosOf(folder, request),
        folder.resolve(TIMING_REPORT),
        folder.resolve(YIELD_REPORT),
        folder.resolve(BUFFER_MODES),
        folder.resolve(HTML_REPORT),
        folder.resolve(SUMMARY));
  }

  private Path fileOf(Stage stage) {
    return fileOf(folder, request, stage);
  }

  public Path path() {
    return folder;
  }

  /**
   * Writes a run's files, and removes those of the stages that it did not reach, unless they were
   * among its inputs. An input that is in its stage's place already stays as it is.
   *
   * @return the files that were removed
   * @throws InputException if a file cannot be written; the earlier files are then as they were
   */
  public List<Path> write(RunResult result) {
    try (FolderLock lock = FolderLock.of(folder);
        FileExchange files = new FileExchange(lock)) {
      Summary summary = Summary.of(result);
      Workers.of(request.options(), Progress.SILENT)
          .runAll(() -> writeStages(result, files), () -> writeReports(result, summary, files));
      files.write(folder.resolve(SUMMARY), summary::writeJson);
      return files.commit().stream().sorted(Comparator.comparingInt(ownFiles()::indexOf)).toList();
    }
  }

  private void writeStages(RunResult result, FileExchange files) {
    StageWriter writer = new StageWriter(result, files);
    SourceFile previous = null;
    for (Stage stage : Stage.values()) {
      Path file = fileOf(stage);
      if (stage.compareTo(request.options().get(FlowOptions.STOP_AFTER)) > 0) {
        removeStale(file, files);
      } else if (isInput(InputRole.replacing(stage), file)) {
        previous = StageWriter.identityOf(file);
      } else {
        previous = writer.writeStage(stage, file, previous);
      }
    }
    graphFile.ifPresent(writer::writeGraph);
  }

  private void writeReports(RunResult result, Summary summary, FileExchange files) {
    new StageWriter(result, files).writeImplementation(implementationOf(folder, request));
    writeSynthesized(result, files);
    writeClocking(result, files);
    if (!result.macros().shapes().isEmpty()) {
      files.write(
          macrosOf(folder, request),
          out -> out.write(MacroFile.write(result.macros()).getBytes(StandardCharsets.UTF_8)));
    }
    if (result.placement().isPresent()) {
      Optional<Routing> routing =
          result
              .routing()
              .filter(
                  routed ->
                      request.input(InputRole.ROUTING_GRAPH).isEmpty()
                          && result.device().fabric().irregularity().isNone());
      files.write(
          stateOf(folder, request),
          out -> StateWriter.write(result.placement().get(), routing, out));
    } else if (!isInput(InputRole.EARLIER_RUN, folder)) {
      files.remove(stateOf(folder, request));
    }
    if (result.routing().isPresent()) {
      files.write(folder.resolve(TIMING_REPORT), out -> TimingReport.write(result, out));
    } else {
      removeStale(folder.resolve(TIMING_REPORT), files);
    }
    if (result.statistics().isPresent()) {
      files.write(folder.resolve(YIELD_REPORT), out -> YieldReport.write(result, out));
    } else {
      removeStale(folder.resolve(YIELD_REPORT), files);
    }
    result
        .power()
        .filter(power -> !power.bufferModes().isEmpty())
        .ifPresentOrElse(
            power ->
                files.write(
                    folder.resolve(BUFFER_MODES),
                    out -> power.writeModes(result.routing().orElseThrow().graph(), out)),
            () -> removeStale(folder.resolve(BUFFER_MODES), files));
    files.write(folder.resolve(HTML_REPORT), out -> HtmlReport.write(result, summary, out));
  }

  private void writeClocking(RunResult result, FileExchange files) {
    Path skews = skewOf(folder, request);
    if (result.skew().isPresent() && !isInput(InputRole.SKEW, skews)) {
      files.write(
          skews,
          out -> out.write(SkewFile.write(result.skew().get()).getBytes(StandardCharsets.UTF_8)));
    } else {
      removeStale(skews, files);
    }
    Path retimed = retimedOf(folder, request);
    result
        .retiming()
        .ifPresentOrElse(
            retiming -> files.write(retimed, out -> CircuitWriter.write(retiming.circuit(), out)),
            () -> files.remove(retimed));
  }

  /** A run that starts from this file keeps it. */
  private void writeSynthesized(RunResult result, FileExchange files) {
    Path file = folder.resolve(request.name() + RunRequest.SYNTHESIZED_EXTENSION);
    Optional<String> blif = result.synthesizedBlif();
    if (blif.isPresent()) {
      files.write(file, out -> out.write(blif.get().getBytes(StandardCharsets.UTF_8)));
    } else if (!Destinations.areSame(file, request.circuits().get(0))) {
      files.remove(file);
    }
  }

  private void removeStale(Path file, FileExchange files) {
    for (InputRole role : InputRole.values()) {
      if (isInput(role, file)) {
        return;
      }
    }
    files.remove(file);
  }

  private boolean isInput(InputRole role, Path file) {
    return request.input(role).filter(input -> Destinations.areSame(input, file)).isPresent();
  }
}
