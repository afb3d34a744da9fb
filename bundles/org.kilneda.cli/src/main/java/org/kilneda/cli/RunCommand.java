package org.kilneda.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Option;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Bookshelf;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.Retiming;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Runner;
import org.kilneda.flow.Stage;
import org.kilneda.flow.StoredRun;
import org.kilneda.flow.report.Summary;
import org.kilneda.flow.report.SummaryLines;

/** {@code kiln run}: runs the flow and writes its results. */
final class RunCommand implements Command {
  private static final String OUT = "--out";
  private static final String WRITE_GRAPH = "--write-rr-graph";

  @Override
  public void declare(Syntax syntax) {
    DesignArguments.declareDesign(syntax);
    syntax.flag(OUT, "DIR", "The folder for the results. Default: NAME.results.");
    for (Option<?> option : FlowOptions.all()) {
      syntax.option(option);
    }
    DesignArguments.declareVariation(syntax);
    syntax.flag(
        DesignArguments.flagOf(InputRole.EARLIER_RUN),
        "DIR",
        "Run incrementally: keep what the edits since allow of the results in this folder.");
    DesignArguments.declareInput(syntax, InputRole.PACKING, "Take the packing from a .net file.");
    DesignArguments.declareInput(
        syntax, InputRole.PLACEMENT, "Take the placement from a .place file.");
    DesignArguments.declareInput(syntax, InputRole.ROUTING, "Take the routing from a .route file.");
    DesignArguments.declareInput(
        syntax, InputRole.ROUTING_GRAPH, "Take the routing graph from VPR's XML.");
    DesignArguments.declareInput(syntax, InputRole.SKEW, "Take the clock skews from a .skew file.");
    DesignArguments.declareInput(
        syntax, InputRole.BUFFERS, "Take the modes of the routing's buffers from a buffers.csv.");
    DesignArguments.declareInput(
        syntax, InputRole.MACROS, "Give the macro placer the layouts in a .macros file.");
    DesignArguments.declareInput(
        syntax, InputRole.ACTIVITY, "Take the switching activity of nets from an .act file.");
    syntax.flag(
        WRITE_GRAPH, "FILE", "Write the routing graph as VPR's XML; gzipped if FILE ends in .gz.");
    TimingGate.declare(syntax);
    syntax.example("kiln run examples/counter.kiln");
    syntax.example("kiln run alu.blif --arch classic --channel-width min --out alu-classic");
    syntax.example("kiln run alu.blif --ssta --period 8 --monte-carlo 10000");
    syntax.example("kiln run alu.blif --flow stochastic --set skew.method=statistical");
  }

  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    RunRequest request = DesignArguments.request(arguments, terminal);
    Path out = arguments.path(OUT).orElse(ResultFolder.defaultFor(request));
    Optional<Path> graph = arguments.path(WRITE_GRAPH);
    if (Bookshelf.isFor(request)) {
      // It ends with a placement, which leaves the gate nothing to judge.
      new TimingGate(arguments, request.with(FlowOptions.STOP_AFTER, Stage.PLACE));
      graph.ifPresent(file -> terminal.report(unwrittenGraph(file)));
      BookshelfCommands.run(request, out, terminal);
      return;
    }
    if (request.options().get(FlowOptions.STOP_AFTER) == Stage.ROUTE) {
      StoredRun.folderOf(request, Stage.ROUTE)
          .ifPresent(run -> ResultFolder.reportTuningIn(run, request, terminal));
    }
    TimingGate gate = new TimingGate(arguments, request);
    ResultFolder folder = ResultFolder.prepare(out, request);
    if (graph.isPresent()) {
      folder = folder.withRoutingGraph(graph.get());
    }

    Progress progress = terminal.progress();
    RunResult result =
        new Runner(progress, graph.isPresent() ? usingWidth(request, terminal) : terminal)
            .run(request);
    progress.begin("write");
    List<Path> removed = folder.write(result);

    SummaryLines printer = new SummaryLines(terminal::summarise);
    printer.run(request, Summary.of(result));
    printer.line("results", out + ", see " + out.resolve(ResultFolder.HTML_REPORT));
    if (result.statistics().isPresent()) {
      printer.line("yield report", out.resolve(ResultFolder.YIELD_REPORT).toString());
    }
    if (result.retiming().filter(Retiming::gains).isPresent()) {
      printer.line(
          "new netlist",
          ResultFolder.retimedOf(out, request)
              + "; run it with the same device and constraints, and --from "
              + out);
    }
    if (!removed.isEmpty()) {
      printer.line(
          "removed",
          removed.stream()
              .map(file -> file.getFileName().toString())
              .collect(Collectors.joining(", ", "", ", as outdated")));
    }
    graph.ifPresent(file -> printer.line("routing graph", file.toString()));
    gate.judge(result, terminal);
  }

  /** Drops the warning that a number as the width is idle, since a graph is written at it. */
  static DiagnosticSink usingWidth(RunRequest request, DiagnosticSink sink) {
    boolean isNumber = FlowOptions.tracksIn(request.options()).isPresent();
    return problem -> {
      if (!(isNumber
          && problem.code().equals("usage.idle-option")
          && problem.object().equals(FlowOptions.CHANNEL_WIDTH.key()))) {
        sink.report(problem);
      }
    };
  }

  private static Diagnostic unwrittenGraph(Path file) {
    return Diagnostic.warning(
        "output.no-graph",
        Location.of(file),
        "this file is not written, because a Bookshelf design has no routing graph",
        "Leave out " + WRITE_GRAPH + ".");
  }
}
