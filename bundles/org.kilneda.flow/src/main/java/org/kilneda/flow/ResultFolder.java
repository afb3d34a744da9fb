package org.kilneda.flow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.flow.internal.store.FolderLock;
import org.kilneda.flow.internal.store.ReopenedRun;
import org.kilneda.flow.internal.store.ResultFile;
import org.kilneda.flow.internal.store.RunFolder;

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

  private final RunFolder folder;

  private ResultFolder(RunFolder folder) {
    this.folder = folder;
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
    return ResultFile.of(stage).in(folder, request);
  }

  /** Returns where in a folder is kept what an incremental run starts from. */
  public static Path stateOf(Path folder, RunRequest request) {
    return ResultFile.STATE.in(folder, request);
  }

  /** Returns where in a folder the clock skews are kept. */
  public static Path skewOf(Path folder, RunRequest request) {
    return ResultFile.SKEW.in(folder, request);
  }

  /** Returns a request with the clock skews in a folder, if there are any and it names none. */
  public static RunRequest withSkewIn(Path folder, RunRequest request) {
    Path file = skewOf(folder, request);
    return request.input(InputRole.SKEW).isEmpty() && Files.exists(file)
        ? request.withInput(InputRole.SKEW, file)
        : request;
  }

  /** Warns if a folder's run tuned its buffers or its clock, and a request would do without. */
  public static void reportTuningIn(Path folder, RunRequest request, DiagnosticSink diagnostics) {
    new ReopenedRun(folder, request, DiagnosticSink.IGNORE)
        .tuningLostBy(request)
        .forEach(diagnostics::report);
  }

  /**
   * Returns where in a folder the library of macros is kept. A run that has none leaves it there.
   */
  public static Path macrosOf(Path folder, RunRequest request) {
    return ResultFile.MACROS.in(folder, request);
  }

  /** Returns where in a folder the retimed netlist is kept. */
  public static Path retimedOf(Path folder, RunRequest request) {
    return ResultFile.RETIMED.in(folder, request);
  }

  /** Returns where in a folder the implemented netlist is kept. */
  public static Path implementationOf(Path folder, RunRequest request) {
    return ResultFile.IMPLEMENTATION.in(folder, request);
  }

  /**
   * Checks that a request's results can be written to a folder, which need not exist yet. Nothing
   * is changed, but for what {@link #settle} does.
   *
   * @throws InputException if they cannot
   */
  public static ResultFolder prepare(Path folder, RunRequest request) {
    return new ResultFolder(RunFolder.prepare(folder, request));
  }

  /**
   * Returns a folder that also writes the routing graph, to any place, and compressed if the name
   * ends in {@code .gz}.
   *
   * @throws InputException if the file cannot be written, or the run will have no graph
   */
  public ResultFolder withRoutingGraph(Path file) {
    return new ResultFolder(folder.withRoutingGraph(file));
  }

  public Path path() {
    return folder.path();
  }

  /**
   * Writes a run's files, and removes those of earlier runs that it has no successor to. An input
   * that is in its place already stays as it is.
   *
   * @return the files that were removed
   * @throws InputException if a file cannot be written; the earlier files are then as they were
   */
  public List<Path> write(RunResult result) {
    return folder.write(result, result.provenance());
  }
}
