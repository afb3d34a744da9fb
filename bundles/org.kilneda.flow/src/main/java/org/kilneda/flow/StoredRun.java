package org.kilneda.flow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.placement.MacroLibrary;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.steps.Keys;
import org.kilneda.flow.internal.store.Destinations;
import org.kilneda.flow.internal.store.ReopenedRun;
import org.kilneda.flow.internal.store.StoredSynthesis;
import org.kilneda.flow.report.RunFigures;
import org.kilneda.flow.synthesis.SynthesizedNetlist;
import org.kilneda.place.PlacementResult;

/** The files of an earlier run and the request that reads them, for {@link Runner#open}. */
public final class StoredRun {
  private final RunRequest request;
  private final Optional<ReopenedRun> run;

  private StoredRun(RunRequest request, Optional<ReopenedRun> run) {
    this.request = request;
    this.run = run;
  }

  /**
   * Finds the run in a folder by its summary alone.
   *
   * @throws InputException if the summary does not say what made it, or the design is gone
   */
  public static StoredRun in(Path folder, DiagnosticSink diagnostics) {
    RunRequest design = RunRequest.of(List.of(ReopenedRun.designIn(folder)), diagnostics);
    return find(design, UnaryOperator.identity(), folder, diagnostics);
  }

  /**
   * Finds a design's results without reading them: the files of the stages that the choices name,
   * or else those in a folder. If a run of Kiln left them, its architecture, constraints, options,
   * clock skews and buffers apply.
   *
   * @param design the circuit or design file alone
   * @param choices sets what is to take precedence over the run's own settings
   * @param diagnostics is warned of inputs that have changed since the run
   * @throws InputException if there are no results, or a stage before the last is missing
   */
  public static StoredRun find(
      RunRequest design,
      UnaryOperator<RunRequest> choices,
      Path folder,
      DiagnosticSink diagnostics) {
    if (Bookshelf.isFor(design)) {
      throw Bookshelf.unsupported(
          design,
          "a Bookshelf design has no run to open, and so neither pictures nor temperatures");
    }
    RunRequest named = choices.apply(design);
    boolean namesFiles = !filesOf(named).isEmpty();
    Map<Stage, Path> files = namesFiles ? filesOf(named) : filesIn(folder, named);
    Stage last = lastOfUnbroken(files);
    UnaryOperator<RunRequest> reading =
        asRun -> {
          RunRequest chosen = choices.apply(asRun).with(FlowOptions.STOP_AFTER, last);
          for (Map.Entry<Stage, Path> file : files.entrySet()) {
            chosen = chosen.withInput(InputRole.replacing(file.getKey()), file.getValue());
          }
          return chosen;
        };
    Optional<ReopenedRun> run =
        (namesFiles ? folderOf(named, last) : Optional.of(folder))
            .map(found -> new ReopenedRun(found, design, diagnostics));
    return new StoredRun(
        run.map(found -> found.request(reading))
            .orElseGet(() -> ReopenedRun.forReading(design, reading)),
        run);
  }

  /** Returns a design with the settings of the run in a folder, as far as there is one. */
  public static RunRequest settingsIn(Path folder, RunRequest design) {
    return new ReopenedRun(folder, design, DiagnosticSink.IGNORE).request(UnaryOperator.identity());
  }

  /**
   * Returns the folder of a stage's file, if a request reads one that is named as a run names it.
   */
  public static Optional<Path> folderOf(RunRequest request, Stage stage) {
    return request
        .input(InputRole.replacing(stage))
        .filter(file -> file.endsWith(ResultFolder.fileOf(Path.of(""), request, stage)))
        .map(Destinations::folderOf);
  }

  /** Returns the request that takes every stage from its file. */
  public RunRequest request() {
    return request;
  }

  public Map<Stage, Path> files() {
    return filesOf(request);
  }

  /** Returns whether a file that the run was made with is gone. */
  public boolean lacksInput() {
    return run.filter(ReopenedRun::lacksInput).isPresent();
  }

  /** Adds what only computing a stage can tell, if its file is as the run wrote it. */
  RunState withRecordedFigures(RunState read) {
    Map<String, Double> placed = recordedFor(Stage.PLACE);
    Map<String, Double> placer = new LinkedHashMap<>();
    placed.keySet().stream()
        .filter(key -> key.startsWith(RunFigures.PLACER))
        .forEach(key -> placer.put(key.substring(RunFigures.PLACER.length()), placed.get(key)));
    Double least = recordedFor(Stage.ROUTE).get(RunFigures.MINIMUM_WIDTH.key());
    return read.with(
            Keys.PLACER_NOTES, new PlacementResult.Notes(placer, List.of(), MacroLibrary.EMPTY))
        .withAny(
            Keys.MOVES,
            Optional.ofNullable(placed.get(RunFigures.MOVES.key())).map(Double::longValue))
        .withAny(Keys.MINIMUM_WIDTH, Optional.ofNullable(least).map(Double::intValue));
  }

  private Map<String, Double> recordedFor(Stage stage) {
    return run.flatMap(found -> request.input(InputRole.replacing(stage)).map(found::numbersIfOwn))
        .orElse(Map.of());
  }

  private static Map<Stage, Path> filesOf(RunRequest request) {
    Map<Stage, Path> files = new EnumMap<>(Stage.class);
    for (Stage stage : Stage.values()) {
      request.input(InputRole.replacing(stage)).ifPresent(file -> files.put(stage, file));
    }
    return files;
  }

  private static Map<Stage, Path> filesIn(Path folder, RunRequest design) {
    ResultFolder.settle(folder);
    Map<Stage, Path> files = new EnumMap<>(Stage.class);
    for (Stage stage : Stage.values()) {
      files.put(stage, ResultFolder.fileOf(folder, design, stage));
    }
    files.values().removeIf(file -> !Files.exists(file));
    if (files.isEmpty()) {
      throw new InputException(
          "check.no-results",
          Location.of(folder),
          "there is no " + design.name() + ".net here",
          "Name the folder of a run with --results, or its files with --net, --place and --route.");
    }
    return files;
  }

  /** Returns the last stage that has a file. An earlier stage without one would be computed. */
  private static Stage lastOfUnbroken(Map<Stage, Path> files) {
    Stage last = Collections.max(files.keySet());
    for (Stage stage : EnumSet.range(Stage.PACK, last)) {
      if (!files.containsKey(stage)) {
        throw new InputException(
            "check.missing-stage",
            Location.of(files.get(last)),
            "a " + last.product() + " cannot be checked without its " + stage.product(),
            "Name each file: --net, then --place, then --route.");
      }
    }
    return last;
  }

  /** Returns where a run in a folder has left its synthesised netlist, if it has. */
  static Path netlistIn(Path folder, RunRequest request) {
    return new StoredSynthesis(folder, request).file();
  }

  /** Returns that netlist, if all that synthesis depends on is as the run had it. */
  static Optional<SynthesizedNetlist> synthesisIn(
      Path folder, RunRequest request, DiagnosticSink diagnostics) {
    return new StoredSynthesis(folder, request).ifCurrent(diagnostics);
  }
}
