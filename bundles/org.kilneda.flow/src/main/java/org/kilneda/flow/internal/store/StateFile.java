package org.kilneda.flow.internal.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Sources;
import org.kilneda.flow.Stage;
import org.kilneda.flow.StoredRun;
import org.kilneda.formats.state.SavedRouting;
import org.kilneda.formats.state.StateReader;
import org.kilneda.formats.state.StateWriter;
import org.kilneda.formats.vpr.DeviceSource;

/** Writes and reads {@code NAME.state}, from which an incremental run starts. */
public final class StateFile {
  private StateFile() {}

  /** Routes are kept only if the next run can make their graph again from its width. */
  static void write(RunResult result, OutputStream out) throws IOException {
    boolean isRegular =
        result.request().input(InputRole.ROUTING_GRAPH).isEmpty()
            && result.device().fabric().irregularity().isNone();
    StateWriter.write(
        result.placement().orElseThrow(), result.routing().filter(routed -> isRegular), out);
  }

  /**
   * Reads what still applies to a circuit of the run in a folder.
   *
   * @throws InputException if the folder holds no run that suits
   */
  public static EarlierRun read(Path folder, RunRequest request, Sources sources) {
    return StateReader.read(fileIn(folder, request), sources.circuit(), sources.fabric());
  }

  /**
   * Returns the routing that a request reads, from the state beside its files. There is none unless
   * all are as one run wrote them, and the state suits the circuit.
   */
  public static Optional<Routing> routingOf(
      RunRequest request, Circuit circuit, Fabric fabric, DeviceSource devices, Workers workers) {
    Optional<Path> folder = StoredRun.folderOf(request, Stage.PACK);
    if (folder.isEmpty()
        || !Stream.of(Stage.values())
            .allMatch(stage -> StoredRun.folderOf(request, stage).equals(folder))) {
      return Optional.empty();
    }
    Manifest manifest = new Manifest(folder.get());
    Path state = ResultFile.STATE.in(folder.get(), request);
    Supplier<Boolean> isAsWritten =
        workers.ahead(
            () ->
                manifest.isOwn(state)
                    && Stream.of(Stage.values())
                        .map(stage -> ResultFile.of(stage).in(folder.get(), request))
                        .allMatch(manifest::isOwn));
    try {
      return SavedRouting.read(state, circuit, fabric, devices, workers)
          .filter(any -> isAsWritten.get());
    } catch (InputException leftToTheFiles) {
      return Optional.empty();
    }
  }

  /**
   * Returns where the synthesised netlist of the run in a folder would be.
   *
   * @throws InputException if the folder holds no run that suits
   */
  public static Path netlistIn(Path folder, RunRequest request) {
    String state = fileIn(folder, request).getFileName().toString();
    return ResultFile.SYNTHESIZED.in(
        folder, state.substring(0, state.length() - StateWriter.EXTENSION.length()));
  }

  /** The edited circuit may have another name, so a folder's only state serves too. */
  private static Path fileIn(Path folder, RunRequest request) {
    FolderLock.settle(folder);
    Path own = ResultFile.STATE.in(folder, request);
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
}
