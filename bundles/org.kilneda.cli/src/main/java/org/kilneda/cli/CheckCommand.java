package org.kilneda.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;
import org.kilneda.flow.report.Summary;
import org.kilneda.flow.report.SummaryLines;
import org.kilneda.flow.synthesis.Synthesis;

/** {@code kiln check}: reads results, ours or VPR's, and says whether they are legal. */
final class CheckCommand implements Command {
  private static final String RESULTS = "--results";

  @Override
  public void declare(Syntax syntax) {
    DesignArguments.declareDesign(syntax);
    syntax.flag(
        RESULTS,
        "DIR",
        "Check whichever of NAME.net, NAME.place and NAME.route are in this folder."
            + " Default, unless files are named: NAME.results.");
    DesignArguments.declareInput(syntax, InputRole.PACKING, "The packing to check.");
    DesignArguments.declareInput(syntax, InputRole.PLACEMENT, "Its placement.");
    DesignArguments.declareInput(syntax, InputRole.ROUTING, "That placement's routing.");
    DesignArguments.declareInput(
        syntax, InputRole.ROUTING_GRAPH, "The graph of the routing, if Kiln did not generate it.");
    syntax.option(FlowOptions.GRID);
    syntax.option(FlowOptions.LAYOUT);
    syntax.option(FlowOptions.PERIOD);
    syntax.option(FlowOptions.CLOCK_RULES);
    TimingGate.declare(syntax);
    syntax.option(Synthesis.TOP);
    syntax.example("kiln check examples/counter.kiln");
    syntax.example("kiln check alu.blif --arch k6.xml --net alu.net --place alu.place");
  }

  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    RunRequest request = DesignArguments.request(arguments, terminal);
    Optional<Path> folder = arguments.path(RESULTS);
    if (filesOf(request).isEmpty()) {
      request = withFilesIn(folder.orElse(ResultFolder.defaultFor(request)), request);
    } else if (folder.isPresent()) {
      throw new InputException(
          "usage.arguments",
          Location.NONE,
          RESULTS + " cannot be given together with --net, --place or --route",
          "Name either the folder or the files.");
    }
    Map<Stage, Path> files = filesOf(request);
    request = request.with(FlowOptions.STOP_AFTER, lastOfUnbroken(files));
    TimingGate gate = new TimingGate(arguments, request);
    RunResult result = read(request, terminal);
    Summary summary = Summary.of(result);

    terminal.print("The results of " + request.name() + " are legal.");
    SummaryLines printer = new SummaryLines(terminal::print);
    files.forEach((stage, file) -> printer.line(nounOf(stage), file.toString()));
    printer.figures(request, summary);
    gate.judge(result, terminal);
  }

  /** A packing that is too large for its device is one more way of being illegal. */
  private static RunResult read(RunRequest request, DiagnosticSink diagnostics) {
    try {
      return Flow.run(request, Progress.SILENT, diagnostics);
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
    RunRequest request = design;
    for (Stage stage : Stage.values()) {
      Path file = ResultFolder.fileOf(folder, design, stage);
      if (Files.exists(file)) {
        request = request.withInput(InputRole.replacing(stage), file);
      }
    }
    if (filesOf(request).isEmpty()) {
      throw new InputException(
          "check.no-results",
          Location.of(folder),
          "there is no " + design.name() + ".net here to check",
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

  private static String nounOf(Stage stage) {
    return InputRole.replacing(stage).name().toLowerCase(Locale.ROOT);
  }
}
