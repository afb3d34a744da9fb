package org.kilneda.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.kilneda.flow.Estimation;
import org.kilneda.flow.FileSet;
import org.kilneda.flow.GateCircuits;
import org.kilneda.flow.report.SummaryLines;

/** {@code kiln estimate}: what the analytical models expect. */
final class EstimateCommand implements Command {
  private static final String OUT = "--out";

  @Override
  public void declare(Syntax syntax) {
    syntax.parameter(
        "CIRCUIT",
        false,
        "A netlist or a design, whose gates, depth and Rent exponent are measured unless given.");
    syntax.flag(OUT, "FILE", "Write the figures as JSON too.");
    Estimation.OPTIONS.forEach(syntax::option);
    Verbosity.declare(syntax);
    syntax.example("kiln estimate examples/systolic.blif --set arch.k=5 --set arch.n=10");
    syntax.example(
        "kiln estimate --gates 7438 --depth 19 --rent 0.726 --set arch.k=4 --channel-width 40");
  }

  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    Optional<Path> circuit = arguments.parameter().map(Path::of);
    Estimation estimation =
        new Estimation(
            circuit, arguments.options(Estimation.OPTIONS), terminal.progress(), terminal);
    List<Path> inputs =
        circuit.map(file -> GateCircuits.filesOf(file, Optional.empty())).orElse(List.of());
    arguments.path(OUT).ifPresent(file -> FileSet.write(file, inputs, estimation::writeJson));
    estimation.summarise(new SummaryLines(terminal::summarise));
  }
}
