package org.kilneda.cli;

import org.kilneda.flow.YieldOptions;

/** {@code kiln variations}: lists the presets, or prints one as a file to start from. */
final class VariationsCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("NAME", false, "The preset to print. Presets are not foundry data.");
    syntax.example("kiln variations default > mine.variation");
  }

  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    arguments
        .parameter()
        .map(name -> YieldOptions.textOf(name).lines().toList())
        .orElse(YieldOptions.presets())
        .forEach(terminal::print);
  }
}
