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
import org.kilneda.flow.Sources;
import org.kilneda.flow.Stage;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.report.Summary;
import org.kilneda.launch.run.LaunchSettings;

/**
 * Works out a design's {@link DesignState}, reading as little as it can: a result is taken from
 * memory while it suits the sources, and otherwise from the folder that it was written to.
 */
final class StateLoader {

  private final DesignSession session;
  private final Progress progress;
  private final RunRequest request;
  private final RunRequest asRun;
  private final Sources sources;
  private final Path folder;
  private final Path design;

  /** Reads the sources, and throws a {@link KilnException} if they are wrong. */
  StateLoader(DesignSession session, LaunchSettings settings, Progress progress) {
    this.session = session;
    this.progress = progress;
    design = WorkspaceFiles.pathOf(session.file());
    RunRequest launched =
        settings.request(LaunchSettings.Resolver.WORKSPACE, DiagnosticSink.IGNORE);
    folder = settings.out(LaunchSettings.Resolver.WORKSPACE);
    asRun = reopen(launched, UnaryOperator.identity());
    request = haveOneFabric(launched, asRun) ? launched : asRun;
    sources = session.sources(request, progress, DiagnosticSink.IGNORE);
  }

  /**
   * Returns the request of the folder's run, which a command may have made with settings of its
   * own. Once the design file has been edited, today's settings count.
   */
  private RunRequest reopen(RunRequest today, UnaryOperator<RunRequest> choices) {
    long writtenMillis = Stamp.of(folder.resolve(ResultFolder.SUMMARY)).modifiedMillis();
    boolean isEdited =
        Designs.isDesign(design.getFileName().toString())
            && Stamp.of(design).modifiedMillis() > writtenMillis;
    return ResultFolder.reopen(
        Optional.of(folder),
        today,
        recorded -> choices.apply(isEdited ? today : recorded),
        DiagnosticSink.IGNORE);
  }

  private static boolean haveOneFabric(RunRequest one, RunRequest other) {
    return one.architecture().equals(other.architecture())
        && FlowOptions.ofFabric().stream()
            .allMatch(option -> one.options().find(option).equals(other.options().find(option)));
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
              figures.getOrDefault("grid_width", 0.0).intValue(),
              figures.getOrDefault("grid_height", 0.0).intValue());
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
    Stamp summary = Stamp.of(folder.resolve(ResultFolder.SUMMARY));
    Optional<FinishedRun> same = known.filter(run -> run.summary().equals(summary));
    if (same.isPresent() && same.get().sources() == sources) {
      return same;
    }
    if (summary.size() == 0) {
      return Optional.empty();
    }
    long startMillis = same.map(FinishedRun::startMillis).orElse(summary.modifiedMillis());
    return Optional.of(new FinishedRun(sources, stored(), startMillis, summary));
  }

  /** Reads the stages that the folder holds. They need not obey today's directives. */
  private Optional<RunResult> stored() {
    RunRequest reading = reopen(request, this::withStoredStages);
    if (reading.input(InputRole.PACKING).isEmpty()) {
      return Optional.empty();
    }
    RunRequest timed = reading.with(YieldOptions.SSTA, false);
    return (YieldOptions.isOn(reading) ? attempt(reading) : Optional.<RunResult>empty())
        .or(() -> attempt(timed))
        .or(
            () ->
                timed
                    .input(InputRole.SDC)
                    .flatMap(sdc -> attempt(timed.withoutInput(InputRole.SDC))));
  }

  private RunRequest withStoredStages(RunRequest run) {
    RunRequest reading = unconstrained(run).with(FlowOptions.CHANNEL_WIDTH, ChannelWidth.MINIMUM);
    for (Stage stage : Stage.values()) {
      Path file = ResultFolder.fileOf(folder, request, stage);
      if (!Files.isRegularFile(file)) {
        break;
      }
      reading =
          reading.withInput(InputRole.replacing(stage), file).with(FlowOptions.STOP_AFTER, stage);
    }
    return reading;
  }

  private Optional<RunResult> attempt(RunRequest reading) {
    try {
      return Optional.of(run(reading));
    } catch (KilnException outdated) {
      return Optional.empty();
    }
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
    return run(packing.with(YieldOptions.SSTA, false)).device();
  }

  private RunResult run(RunRequest quiet) {
    return Flow.run(quiet, sources, progress, DiagnosticSink.IGNORE, placement -> {});
  }

  private static boolean haveOneSize(Device one, Device other) {
    return one.width() == other.width() && one.height() == other.height();
  }
}
