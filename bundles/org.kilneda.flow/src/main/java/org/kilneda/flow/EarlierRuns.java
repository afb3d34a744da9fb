package org.kilneda.flow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.packing.Packing;
import org.kilneda.formats.state.StateReader;
import org.kilneda.formats.state.StateWriter;

/** Finds and reads the run that an incremental one starts from. */
final class EarlierRuns {

  private EarlierRuns() {}

  /**
   * Returns nothing unless a request names an earlier run and does its own packing.
   *
   * @throws InputException if the folder holds no run that suits
   */
  static Optional<EarlierRun> of(RunRequest request, Sources sources) {
    return request
        .input(InputRole.EARLIER_RUN)
        .filter(folder -> request.input(InputRole.PACKING).isEmpty())
        .map(
            folder ->
                StateReader.read(fileIn(folder, request), sources.circuit(), sources.fabric()));
  }

  /** The edited circuit may have another name, so a folder's only state serves too. */
  private static Path fileIn(Path folder, RunRequest request) {
    ResultFolder.settle(folder);
    Path own = ResultFolder.stateOf(folder, request);
    if (Files.exists(own)) {
      return own;
    }
    if (Files.isRegularFile(folder)) {
      throw new InputException(
          "state.no-folder",
          Location.of(folder),
          "this is a file, not a folder of results",
          "Name the folder that it is in.");
    }
    List<Path> states;
    try (Stream<Path> files = Files.list(folder)) {
      states = files.filter(file -> file.toString().endsWith(StateWriter.EXTENSION)).toList();
    } catch (IOException noFolder) {
      throw new InputException(
          "state.no-folder",
          Location.of(folder),
          "there is no such folder of results",
          "Name the folder that an earlier run wrote to, or leave --from out.");
    }
    if (states.size() != 1) {
      throw new InputException(
          "state.missing",
          Location.of(folder),
          "this folder has no "
              + own.getFileName()
              + (states.isEmpty() ? "" : ", but the states of several other designs"),
          states.isEmpty()
              ? "Name the folder of a run that went as far as placement. For VPR's results, first"
                  + " run with --net and --place."
              : "Give the circuit the name of the design that it is an edit of.");
    }
    return states.get(0);
  }

  /** Says why, if a packing has none of an earlier run's clusters. */
  static void warnIfUnused(
      RunRequest request, EarlierRun earlier, Packing packing, DiagnosticSink diagnostics) {
    if (packing.clusters().stream().anyMatch(earlier.intact()::containsKey)) {
      return;
    }
    boolean isUnrelated = earlier.intact().isEmpty();
    diagnostics.report(
        Diagnostic.warning(
            "incremental.nothing-kept",
            Location.of(request.input(InputRole.EARLIER_RUN).orElseThrow()),
            isUnrelated
                ? "no cluster of the earlier run is in this circuit unchanged"
                : "the earlier clusters do not fit the device or cannot obey the directives, so the"
                    + " design is packed and placed afresh",
            isUnrelated
                ? "Check that the folder is this design's."
                : "To keep them, give the device or the regions more room."));
  }
}
