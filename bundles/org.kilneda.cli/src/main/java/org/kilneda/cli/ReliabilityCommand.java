package org.kilneda.cli;

import java.nio.file.Path;
import org.kilneda.flow.reliability.ReliabilityReport;
import org.kilneda.flow.reliability.ReliabilityRequest;
import org.kilneda.flow.report.SummaryLines;

/** {@code kiln reliability}: how often a netlist of faulty gates is right. */
final class ReliabilityCommand implements Command {
  private static final String OUT = "--out";
  private static final String PROBABILITIES = "--" + ReliabilityRequest.PROBABILITIES;
  private static final String FAULT_RATES = "--" + ReliabilityRequest.FAULT_RATES;

  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("CIRCUIT", true, "A BLIF or .bench netlist, Verilog, or a design file.");
    syntax.flag(OUT, "DIR", "The folder for the results. Default: NAME.reliability.");
    syntax.flag(PROBABILITIES, "FILE", "Lines of an input's name and its probability of being 1.");
    syntax.flag(FAULT_RATES, "FILE", "Lines of a gate's name and its fault rate.");
    ReliabilityRequest.known().forEach(syntax::option);
    Verbosity.declare(syntax);
    syntax.example("kiln reliability examples/voter.bench --fault-rate 0.01");
    syntax.example("kiln reliability c880.bench --harden both --area-budget 5");
  }

  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    ReliabilityRequest request =
        new ReliabilityRequest(
            Path.of(arguments.parameter().orElseThrow()),
            arguments.path(PROBABILITIES),
            arguments.path(FAULT_RATES),
            arguments.options(ReliabilityRequest.known()));
    ReliabilityReport.run(
        request,
        arguments.path(OUT).orElse(request.defaultFolder()),
        terminal.progress(),
        terminal,
        new SummaryLines(terminal::summarise));
  }
}
