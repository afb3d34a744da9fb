package org.kilneda.cli;

import java.util.List;
import org.kilneda.flow.sweep.Exploration;

/** {@code kiln explore}: searches the generated architectures for the best. */
final class ExploreCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    SweepArguments.declare(
        syntax,
        "The values of an arch option to search among, in rising order. May be repeated. Unless"
            + " given, 19,440 mixes of N, K, I and both Fc.",
        Exploration.OPTIONS);
    syntax.example("kiln explore alu.blif fir.blif --goal delay --out fastest");
    syntax.example(
        "kiln explore alu.blif --search sequential --vary arch.k=4,5,6 --vary arch.n=4,8,12 --out"
            + " small");
  }

  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    SweepArguments given = new SweepArguments(arguments, Exploration.OPTIONS);
    new Exploration(given.planOn(List.of()), given.options())
        .run(given.out(), given.program(), terminal.progress(), terminal, terminal::summarise);
  }
}
