package org.kilneda.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.ChannelWidth;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.GridSize;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Runner;
import org.kilneda.flow.Sources;
import org.kilneda.flow.Stage;
import org.kilneda.flow.StoredRun;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.report.RunFigures;
import org.kilneda.flow.report.Summary;
import org.kilneda.flow.synthesis.VerilogDesign;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.RunRecord;

/**
 * Works out a design's {@link DesignState}, reading as little as it can: a result is taken from
 * memory while it suits the sources, and otherwise from the folder that it was written to.
 */
final class StateLoader {

  private final DesignSession session;
  private final Runner runner;
  private final RunRequest request;
  private final RunRequest asRun;
  private final Sources sources;
  private final Path folder;
  private final Path design;

  /** Reads the sources, and throws a {@link KilnException} if they are wrong. */
  StateLoader(DesignSession session, LaunchSettings settings, Progress progress) {
    this.session = session;

    design = WorkspaceFiles.pathOf(session.file());
    RunRequest launched =
        settings.request(LaunchSettings.Resolver.WORKSPACE, DiagnosticSink.IGNORE);
    folder = settings.out(LaunchSettings.Resolver.WORKSPACE);
    asRun = isEdited() ? launched : StoredRun.settingsIn(folder, launched);
    request = haveOneFabric(launched, asRun) && haveOneCircuit(launched, asRun) ? launched : asRun;
    sources = session.sourcesOf(folder, request, progress);
    runner = new Runner(progress, DiagnosticSink.IGNORE).withSources(sources);
  }

  /**
   * Returns whether the design file is newer than the folder's run. Today's settings then count,
   * and not those of the run, which a command may have made with flags of its own.
   */
  private boolean isEdited() {
    return Designs.isDesign(design.getFileName().toString())
        && FileStamp.of(design).modifiedMillis()
            > FileStamp.of(folder.resolve(ResultFolder.SUMMARY)).modifiedMillis();
  }

  private static boolean haveOneFabric(RunRequest one, RunRequest other) {
    return one.architecture().equals(other.architecture())
        && FlowOptions.ofFabric().stream()
            .allMatch(option -> one.options().find(option).equals(other.options().find(option)));
  }

  private static boolean haveOneCircuit(RunRequest one, RunRequest other) {
    return one.parts().equals(other.parts())
        && one.verilog()
            .map(VerilogDesign::settings)
            .equals(other.verilog().map(VerilogDesign::settings));
  }

  List<Path> inputs() {
    return Stream.of(request, asRun)
        .flatMap(one -> DesignFiles.readBy(design, one).stream())
        .distinct()
        .toList();
  }

  /**
   * Returns the state without its result, on the device that the stored run had. A large result
   * takes several times as long to read as its circuit, and the user need not wait for it.
   */
  Optional<DesignState> outline() {
    try {
      Map<String, Double> figures =
          Summary.numbersIn(Files.readAllBytes(folder.resolve(ResultFolder.SUMMARY)));
      GridSize size =
          new GridSize(
              figures.getOrDefault(RunFigures.GRID_WIDTH.key(), 0.0).intValue(),
              figures.getOrDefault(RunFigures.GRID_HEIGHT.key(), 0.0).intValue());
      return Flow.statedDevice(request, sources.fabric())
          .or(() -> Flow.statedDevice(request.with(FlowOptions.GRID, size), sources.fabric()))
          .map(
              device ->
                  new DesignState(
                      session,
                      request,
                      new ScopeTree(sources.circuit()),
                      device,
                      Optional.empty(),
                      List.of()));
    } catch (IOException | InputException none) {
      return Optional.empty();
    }
  }

  /** Returns the latest run, which is {@code known} unless another has been written since. */
  Optional<FinishedRun> latestRun(Optional<FinishedRun> known) {
    FileStamp summary = FileStamp.of(folder.resolve(ResultFolder.SUMMARY));
    Optional<FinishedRun> same =
        known.filter(
            run ->
                run.summary().modifiedMillis() == summary.modifiedMillis()
                    && run.summary().size() == summary.size());
    if (same.isPresent() && same.get().sources() == sources) {
      return same;
    }
    if (summary.size() == 0) {
      return Optional.empty();
    }
    Optional<RunRecord> record = session.history().endedAt(summary.modifiedMillis());
    long startMillis = record.map(RunRecord::startMillis).orElse(summary.modifiedMillis());
    boolean isStale = !DesignFiles.changedSince(startMillis, inputs()).isEmpty();
    boolean isRenamed = Files.notExists(ResultFolder.fileOf(folder, request, Stage.PACK));
    Optional<RunResult> kept = record.filter(any -> isStale || isRenamed).flatMap(this::kept);
    return Optional.of(
        new FinishedRun(
            sources,
            kept.or(this::stored),
            startMillis,
            summary,
            isStale && kept.isEmpty() ? System.currentTimeMillis() : summary.modifiedMillis()));
  }

  /** Reads the copy of a run, so that it is timed under the constraints that it had. */
  private Optional<RunResult> kept(RunRecord run) {
    try {
      return Optional.of(open(run.copy().stored()));
    } catch (KilnException outdated) {
      return Optional.empty();
    }
  }

  /**
   * Reads the stages that the folder holds. They need not obey today's directives or width, and are
   * shown without the analyses whose inputs have become wrong.
   */
  private Optional<RunResult> stored() {
    UnaryOperator<RunRequest> nominal = run -> run.with(YieldOptions.SSTA, false);
    return attempt(UnaryOperator.identity())
        .or(() -> attempt(nominal))
        .or(() -> attempt(run -> nominal.apply(run).withoutInput(InputRole.SDC)));
  }

  private Optional<RunResult> attempt(UnaryOperator<RunRequest> simplification) {
    UnaryOperator<RunRequest> choices =
        recorded ->
            simplification.apply(
                unconstrained(isEdited() ? request : recorded)
                    .with(FlowOptions.CHANNEL_WIDTH, ChannelWidth.MINIMUM));
    try {
      return Optional.of(open(StoredRun.find(request, choices, folder, DiagnosticSink.IGNORE)));
    } catch (KilnException outdated) {
      return Optional.empty();
    }
  }

  private RunResult open(StoredRun stored) {
    return runner.openQuickly(stored, session::preview);
  }

  private static RunRequest unconstrained(RunRequest request) {
    return request.withoutInput(InputRole.CONSTRAINTS).withoutInput(InputRole.FIXED_CLUSTERS);
  }

  DesignState state(Optional<FinishedRun> run, Optional<DesignState> before) {
    Optional<DesignState> similar = before.filter(old -> old.circuit() == sources.circuit());
    Optional<Device> chosen = Flow.statedDevice(request, sources.fabric());
    Optional<RunResult> result =
        run.flatMap(FinishedRun::result)
            .filter(found -> chosen.isEmpty() || haveOneSize(chosen.get(), found.device()));
    Optional<Device> shown = similar.map(DesignState::device);
    Device device =
        result
            .map(RunResult::device)
            .or(() -> shown.filter(old -> chosen.isEmpty() || haveOneSize(chosen.get(), old)))
            .or(() -> chosen)
            .orElseGet(this::smallestDevice);
    return new DesignState(
        session,
        request,
        similar.map(DesignState::scopes).orElseGet(() -> new ScopeTree(sources.circuit())),
        device,
        result,
        run.map(latest -> DesignFiles.changedSince(latest.startMillis(), inputs()))
            .orElse(List.of()));
  }

  /** Only packing tells how large an automatic device is. */
  private Device smallestDevice() {
    RunRequest packing =
        unconstrained(request).withoutInput(InputRole.SDC).with(FlowOptions.STOP_AFTER, Stage.PACK);
    return runner.run(packing.with(YieldOptions.SSTA, false)).device();
  }

  private static boolean haveOneSize(Device one, Device other) {
    return one.width() == other.width() && one.height() == other.height();
  }
}
