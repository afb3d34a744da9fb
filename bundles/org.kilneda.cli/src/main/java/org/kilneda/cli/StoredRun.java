package org.kilneda.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Bookshelf;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;
import org.kilneda.flow.synthesis.Synthesis;

/** The files of an earlier run, as the commands that look at results name and read them. */
final class StoredRun {
  static final String RESULTS = "--results";

  private final RunRequest request;
  private final List<Diagnostic> departures = new ArrayList<>();

  /**
   * Finds the files, and what their run was made from, without reading them.
   *
   * @throws InputException if there are none, or a stage before the last is missing
   */
  StoredRun(Arguments arguments, DiagnosticSink diagnostics) {
    this(arguments, arguments.options(FlowOptions.all()), diagnostics);
  }

  /** Finds them for a command that has read the options itself, since it has more. */
  StoredRun(Arguments arguments, Options overrides, DiagnosticSink diagnostics) {
    RunRequest design = DesignArguments.design(arguments, diagnostics);
    if (Bookshelf.isFor(design)) {
      throw new InputException(
          "bookshelf.unsupported",
          Location.of(design.circuits().get(0)),
          "a Bookshelf design has neither pictures nor temperatures",
          "Give its .aux file to \"kiln run\", \"kiln check\" or \"kiln sweep\".");
    }
    RunRequest named = DesignArguments.overridden(design, overrides, arguments);
    boolean namesFiles = !filesOf(named).isEmpty();
    if (namesFiles && arguments.has(RESULTS)) {
      throw new InputException(
          "usage.arguments",
          Location.NONE,
          RESULTS + " cannot be given together with --net, --place or --route",
          "Name either the folder or the files.");
    }
    Path results = arguments.path(RESULTS).orElse(ResultFolder.defaultFor(named));
    Map<Stage, Path> files = namesFiles ? filesOf(named) : filesIn(results, named);
    Stage last = lastOfUnbroken(files);
    UnaryOperator<RunRequest> choices =
        asRun -> {
          RunRequest chosen = DesignArguments.overridden(asRun, overrides, arguments);
          for (Map.Entry<Stage, Path> file : files.entrySet()) {
            chosen = chosen.withInput(InputRole.replacing(file.getKey()), file.getValue());
          }
          return chosen.with(FlowOptions.STOP_AFTER, last);
        };
    Optional<Path> folder = namesFiles ? folderOf(named, last) : Optional.of(results);
    request = ResultFolder.reopen(folder, design, choices, departures::add);
    departures.forEach(diagnostics::report);
  }

  /** Returns whether a file that the run was made with is gone. */
  boolean lacksInput() {
    return departures.stream().anyMatch(warning -> warning.code().equals("result.input-gone"));
  }

  /** Returns the folder of a stage's file, if the file is named as a run would name it. */
  static Optional<Path> folderOf(RunRequest request, Stage stage) {
    return request
        .input(InputRole.replacing(stage))
        .filter(file -> file.endsWith(ResultFolder.fileOf(Path.of(""), request, stage)))
        .map(file -> Objects.requireNonNullElse(file.getParent(), Path.of(".")));
  }

  static void declare(Syntax syntax) {
    DesignArguments.declareDesign(syntax);
    syntax.flag(
        RESULTS,
        "DIR",
        "Read whichever of NAME.net, NAME.place and NAME.route are in this folder. Default, unless"
            + " files are named: NAME.results.");
    DesignArguments.declareInput(syntax, InputRole.PACKING, "The packing.");
    DesignArguments.declareInput(syntax, InputRole.PLACEMENT, "Its placement.");
    DesignArguments.declareInput(syntax, InputRole.ROUTING, "That placement's routing.");
    DesignArguments.declareInput(
        syntax, InputRole.ROUTING_GRAPH, "The graph of the routing, if Kiln did not generate it.");
    DesignArguments.declareInput(
        syntax, InputRole.SKEW, "The clock skews to time the routing with.");
    DesignArguments.declareInput(syntax, InputRole.BUFFERS, "The modes of the routing's buffers.");
    List.of(
            FlowOptions.GRID,
            FlowOptions.LAYOUT,
            FlowOptions.PERIOD,
            FlowOptions.CLOCK_RULES,
            FlowOptions.UNCONSTRAINED,
            Synthesis.TOP)
        .forEach(syntax::option);
    FlowOptions.ofFabric().forEach(syntax::option);
  }

  /** Returns the request that takes every stage from its file. */
  RunRequest request() {
    return request;
  }

  Map<Stage, Path> files() {
    return filesOf(request);
  }

  /** A packing that is too large for its device is one more way of being illegal. */
  static RunResult read(RunRequest request, Progress progress, DiagnosticSink diagnostics) {
    try {
      return Flow.run(request, progress, diagnostics);
    } catch (InfeasibleException e) {
      throw new InputException(e.diagnostics());
    }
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
          "Name the folder of a run with "
              + RESULTS
              + ", or its files with --net, --place and --route.");
    }
    return files;
  }

  /** Returns the last stage that has a file. An earlier stage without one would be computed. */
  private static Stage lastOfUnbroken(Map<Stage, Path> files) {
    Stage last = Collections.max(files.keySet());
    for (Stage stage : Stage.values()) {
      if (stage.compareTo(last) < 0 && !files.containsKey(stage)) {
        throw new InputException(
            "check.missing-stage",
            Location.of(files.get(last)),
            "a " + nounOf(last) + " cannot be checked without its " + nounOf(stage),
            "Name each file: --net, then --place, then --route.");
      }
    }
    return last;
  }

  static String nounOf(Stage stage) {
    return InputRole.replacing(stage).name().toLowerCase(Locale.ROOT);
  }
}
