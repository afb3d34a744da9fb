package org.kilneda.flow;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.option.Options;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.explore.power.PowerOptions;
import org.kilneda.flow.internal.Json;
import org.kilneda.flow.report.HtmlReport;
import org.kilneda.flow.report.Summary;
import org.kilneda.flow.report.TimingReport;
import org.kilneda.flow.report.YieldReport;
import org.kilneda.flow.synthesis.Synthesis;
import org.kilneda.formats.blif.CircuitWriter;
import org.kilneda.formats.macro.MacroFile;
import org.kilneda.formats.skew.SkewFile;
import org.kilneda.formats.state.StateWriter;

/**
 * The folder that a run's files go to. Prepare it before the run, so that a wrong place costs no
 * time, and write to it afterwards. The files of an earlier run are replaced together or not at
 * all. No input is replaced or removed, nor anything that Kiln is not known to have written.
 */
public final class ResultFolder {
  public static final String TIMING_REPORT = "timing.rpt";
  public static final String YIELD_REPORT = "yield.rpt";
  public static final String HTML_REPORT = "report.html";
  public static final String SUMMARY = "summary.json";
  public static final String BUFFER_MODES = "buffers.csv";

  private final Path folder;
  private final RunRequest request;
  private final Provenance provenance;
  private final Optional<Path> graphFile;

  private ResultFolder(
      Path folder, RunRequest request, Provenance provenance, Optional<Path> graphFile) {
    this.folder = folder;
    this.request = request;
    this.provenance = provenance;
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

  /**
   * Returns the request that reads a folder's results as their run saw them: with its architecture,
   * constraints and options, its clock skews and its buffers. Nothing is changed.
   *
   * @param folder empty for results that no run of Kiln has left
   * @param design the circuit or design file alone
   * @param choices sets what is to take precedence, and the files of the stages that are read
   * @param diagnostics is warned of inputs that have changed since the run
   */
  public static RunRequest reopen(
      Optional<Path> folder,
      RunRequest design,
      UnaryOperator<RunRequest> choices,
      DiagnosticSink diagnostics) {
    folder.ifPresent(ResultFolder::settle);
    return folder.isPresent()
        ? new ReopenedRun(folder.get(), design, diagnostics).request(choices)
        : ReopenedRun.forReading(design, choices);
  }

  /** Warns if a folder's run tuned its buffers or its clock, and a request would do without. */
  public static void reportTuningIn(Path folder, RunRequest request, DiagnosticSink diagnostics) {
    Map<String, Object> summary = Json.fieldsOf(folder.resolve(SUMMARY));
    if (ReopenedRun.hasBuffers(summary)
        && !request.options().isSet(PowerOptions.BUDGET)
        && request.input(InputRole.BUFFERS).isEmpty()) {
      diagnostics.report(
          Diagnostic.warning(
              "check.tuned-buffers",
              Location.of(folder.resolve(BUFFER_MODES)),
              "the run weakened its buffers, but these figures are for full strength",
              "Give this file with --buffers."));
    }
    if (summary.containsKey("skew")
        && !request.options().isSet(ClockOptions.SKEW)
        && request.input(InputRole.SKEW).isEmpty()) {
      diagnostics.report(
          Diagnostic.warning(
              "check.skewed-clock",
              Location.of(skewOf(folder, request)),
              "the run skewed its clock, but these figures are without skews",
              "Give this file with --skew."));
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
    ResultFolder results =
        new ResultFolder(folder, request, Provenance.of(request, folder), Optional.empty());
    Manifest manifest = new Manifest(folder);
    List<Path> inputs = request.inputFiles();
    results.expectedFiles().forEach(file -> manifest.requireReplaceable(file, inputs));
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
    List<Path> inUse = new ArrayList<>(request.inputFiles());
    inUse.addAll(ownFiles());
    inUse.addAll(List.of(folder, folder.resolve(Manifest.NAME), folder.resolve(FolderLock.NAME)));
    Destinations.requireWritable(file, inUse, Signatures::isGraph);
    return new ResultFolder(folder, request, provenance, Optional.of(file));
  }

  /** Returns the files that the run is sure to write, but for a state that it reads first. */
  private List<Path> expectedFiles() {
    Options options = request.options();
    List<Path> files = new ArrayList<>();
    for (Stage stage : Stage.values()) {
      if (reaches(stage) && !isInput(InputRole.replacing(stage), fileOf(stage))) {
        files.add(fileOf(stage));
      }
    }
    boolean routes = reaches(Stage.ROUTE);
    Map.of(
            stateOf(folder, request),
            reaches(Stage.PLACE) && !isInput(InputRole.EARLIER_RUN, folder),
            folder.resolve(TIMING_REPORT),
            routes,
            folder.resolve(YIELD_REPORT),
            YieldOptions.isOn(request),
            folder.resolve(BUFFER_MODES),
            routes
                && options.isSet(PowerOptions.BUDGET)
                && request.input(InputRole.BUFFERS).isEmpty(),
            skewOf(folder, request),
            routes && options.isSet(ClockOptions.SKEW) && request.input(InputRole.SKEW).isEmpty(),
            retimedOf(folder, request),
            options.get(ClockOptions.RETIME) != ClockOptions.Retime.OFF,
            synthesizedFile(),
            Synthesis.isVerilog(request.circuits().get(0)))
        .entrySet()
        .stream()
        .filter(Map.Entry::getValue)
        .map(Map.Entry::getKey)
        .sorted()
        .forEach(files::add);
    files.addAll(
        List.of(
            implementationOf(folder, request),
            folder.resolve(HTML_REPORT),
            folder.resolve(SUMMARY)));
    return files;
  }

  private boolean reaches(Stage stage) {
    return new RunShape(request).reaches(stage);
  }

  private Path synthesizedFile() {
    return folder.resolve(request.name() + RunRequest.SYNTHESIZED_EXTENSION);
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
        synthesizedFile(),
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
   * Writes a run's files, and removes those of earlier runs that it has no successor to. An input
   * that is in its place already stays as it is.
   *
   * @return the files that were removed
   * @throws InputException if a file cannot be written; the earlier files are then as they were
   */
  public List<Path> write(RunResult result) {
    Summary summary = Summary.of(result);
    List<Path> removed =
        FolderUpdate.apply(
            folder,
            request.inputFiles(),
            files -> {
              Workers.of(request.options(), Progress.SILENT)
                  .runAll(
                      () -> writeStages(result, files), () -> writeReports(result, summary, files));
              files.write(
                  folder.resolve(SUMMARY), out -> summary.writeJson(out, provenance.fields()));
            });
    return removed.stream().sorted(Comparator.comparingInt(ownFiles()::indexOf)).toList();
  }

  private void writeStages(RunResult result, FolderUpdate files) {
    StageWriter writer = new StageWriter(result, files::write);
    SourceFile previous = null;
    for (Stage stage : Stage.values()) {
      Path file = fileOf(stage);
      if (!reaches(stage)) {
        files.removeIfOwn(file);
      } else if (isInput(InputRole.replacing(stage), file)) {
        previous = StageWriter.identityOf(file);
      } else {
        previous = writer.writeStage(stage, file, previous);
      }
    }
    graphFile.ifPresent(new StageWriter(result, files::writeUnlisted)::writeGraph);
  }

  private void writeReports(RunResult result, Summary summary, FolderUpdate files) {
    new StageWriter(result, files::write).writeImplementation(implementationOf(folder, request));
    files.writeOrRemove(synthesizedFile(), result.synthesizedBlif().map(ResultFolder::text));
    if (!isInput(InputRole.SKEW, skewOf(folder, request))) {
      files.writeOrRemove(
          skewOf(folder, request), result.skew().map(skew -> text(SkewFile.write(skew))));
    }
    files.writeOrRemove(
        retimedOf(folder, request),
        result.retiming().map(retiming -> out -> CircuitWriter.write(retiming.circuit(), out)));
    Path macros = macrosOf(folder, request);
    if (!result.macros().shapes().isEmpty() && !isInput(InputRole.MACROS, macros)) {
      files.write(macros, text(MacroFile.write(result.macros())));
    }
    writeState(result, files);
    files.writeOrRemove(
        folder.resolve(TIMING_REPORT),
        result.routing().map(routed -> out -> TimingReport.write(result, out)));
    files.writeOrRemove(
        folder.resolve(YIELD_REPORT),
        result.statistics().map(analysed -> out -> YieldReport.write(result, out)));
    if (!isInput(InputRole.BUFFERS, folder.resolve(BUFFER_MODES))) {
      files.writeOrRemove(
          folder.resolve(BUFFER_MODES),
          result
              .power()
              .filter(power -> !power.bufferModes().isEmpty())
              .map(
                  power ->
                      out ->
                          BufferModesFile.write(
                              power.bufferModes(), result.routing().orElseThrow().graph(), out)));
    }
    files.write(folder.resolve(HTML_REPORT), out -> HtmlReport.write(result, summary, out));
  }

  /** An incremental run in place renews the state that it started from, or else keeps it. */
  private void writeState(RunResult result, FolderUpdate files) {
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
      files.removeIfOwn(stateOf(folder, request));
    }
  }

  private static FileSet.Contents text(String text) {
    return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  private boolean isInput(InputRole role, Path file) {
    return request.input(role).filter(input -> Destinations.areSame(input, file)).isPresent();
  }
}
