package org.kilneda.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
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

  /**
   * Finds the files, without reading them.
   *
   * @throws InputException if there are none, or a stage before the last is missing
   */
  StoredRun(Arguments arguments, DiagnosticSink diagnostics) {
    RunRequest named = DesignArguments.request(arguments, diagnostics);
    if (Bookshelf.isFor(named)) {
      throw new InputException(
          "bookshelf.unsupported",
          Location.of(named.circuits().get(0)),
          "a Bookshelf design has neither pictures nor temperatures",
          "Give its .aux file to \"kiln run\", \"kiln check\" or \"kiln sweep\".");
    }
    Optional<Path> folder = arguments.path(RESULTS);
    if (filesOf(named).isEmpty()) {
      Path results = folder.orElse(ResultFolder.defaultFor(named));
      named = withFilesIn(results, named);
      ResultFolder.reportTuningIn(results, named, diagnostics);
    } else if (folder.isPresent()) {
      throw new InputException(
          "usage.arguments",
          Location.NONE,
          RESULTS + " cannot be given together with --net, --place or --route",
          "Name either the folder or the files.");
    }
    request = named.with(FlowOptions.STOP_AFTER, lastOfUnbroken(filesOf(named)));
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
    List.of(
            FlowOptions.GRID,
            FlowOptions.LAYOUT,
            FlowOptions.PERIOD,
            FlowOptions.CLOCK_RULES,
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

  private static RunRequest withFilesIn(Path folder, RunRequest design) {
    ResultFolder.settle(folder);
    RunRequest request = design;
    for (Stage stage : Stage.values()) {
      Path file = ResultFolder.fileOf(folder, design, stage);
      if (Files.exists(file)) {
        request = request.withInput(InputRole.replacing(stage), file);
      }
    }
    request = ResultFolder.withSkewIn(folder, request);
    if (filesOf(request).isEmpty()) {
      throw new InputException(
          "check.no-results",
          Location.of(folder),
          "there is no " + design.name() + ".net here",
          "Name the folder of a run with "
              + RESULTS
              + ", or its files with --net, --place and --route.");
    }
    return request;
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
