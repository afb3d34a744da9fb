package org.kilneda.cli;

import java.util.List;
import org.kilneda.flow.sweep.Row;
import org.kilneda.flow.sweep.Sweep;
import org.kilneda.flow.sweep.SweepOptions;

/** {@code kiln sweep}: many runs, one table. */
final class SweepCommand implements Command {

  @Override
  public void declare(Syntax syntax) {
    syntax.repeatedFlag(
        DesignArguments.ARCHITECTURE, "FILE|NAME", "An architecture to run on. May be repeated.");
    SweepArguments.declare(
        syntax,
        "Values to try for an option; with ; between them if they have commas. May be repeated.",
        List.of());
    syntax.example(
        "kiln sweep alu.blif fir.blif --vary placer=analytic,quadratic,force --seeds 3 --out"
            + " placers");
    syntax.example(
        "kiln sweep alu.blif --vary arch.k=4,5,6 --channel-width min --executor slurm --out luts");
  }

  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    SweepArguments given = new SweepArguments(arguments, List.of());
    Sweep sweep =
        new Sweep(
            given.planOn(arguments.texts(DesignArguments.ARCHITECTURE)),
            given.out(),
            given.program());
    List<Row> rows =
        sweep.runAndSummarise(
            SweepOptions.executorOf(given.options()),
            terminal.progress(),
            terminal,
            terminal::summarise);
    if (rows.stream().noneMatch(Row::isDone)) {
      throw new ReportedFailure(ExitCode.INFEASIBLE);
    }
  }
}
