package org.kilneda.cli;

/**
 * One of the things that {@code kiln} does. A command fails by throwing a {@link KilnException}.
 */
interface Command {
  /** Declares the command's parameters, flags and examples. */
  void declare(Syntax syntax);

  void execute(Arguments arguments, Terminal terminal);
}
