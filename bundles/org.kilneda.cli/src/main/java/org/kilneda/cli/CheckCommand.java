package org.kilneda.cli;

import java.nio.file.Path;
import java.util.List;
import org.kilneda.core.check.ConnectionCheck;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Bookshelf;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Runner;
import org.kilneda.flow.Stage;
import org.kilneda.flow.StoredRun;
import org.kilneda.flow.report.Summary;
import org.kilneda.flow.report.SummaryLines;

/** {@code kiln check}: reads results, ours or VPR's, and says whether they are legal. */
final class CheckCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    StoredArguments.declare(syntax);
    syntax.option(Bookshelf.STRICT);
    TimingGate.declare(syntax);
    syntax.example("kiln check examples/counter.kiln");
    syntax.example("kiln check alu.blif --arch k6.xml --net alu.net --place alu.place");
  }

  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    if (Bookshelf.isDesign(Path.of(arguments.parameter().orElse("")))) {
      RunRequest design = DesignArguments.request(arguments, List.of(Bookshelf.STRICT), terminal);
      BookshelfCommands.check(
          design,
          arguments.path(StoredArguments.RESULTS).orElse(ResultFolder.defaultFor(design)),
          terminal);
      return;
    }
    StoredRun stored =
        StoredArguments.find(arguments, arguments.options(FlowOptions.all()), terminal);
    RunRequest request = stored.request();
    TimingGate gate = new TimingGate(arguments, request);
    RunResult result = new Runner(Progress.SILENT, terminal).open(stored);
    List<Diagnostic> faults =
        result
            .routing()
            .map(
                routing ->
                    ConnectionCheck.check(routing, Location.of(stored.files().get(Stage.ROUTE))))
            .orElse(List.of());
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    terminal.summarise("The results of " + request.name() + " are legal.");
    SummaryLines printer = new SummaryLines(terminal::summarise);
    stored.files().forEach((stage, file) -> printer.line(stage.product(), file.toString()));
    printer.figures(request, Summary.of(result));
    gate.judge(result, stored, terminal);
  }
}
