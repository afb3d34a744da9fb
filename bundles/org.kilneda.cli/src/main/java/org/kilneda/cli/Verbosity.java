package org.kilneda.cli;

import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/** How much a command says beside its warnings and errors. */
enum Verbosity {
  /** Nothing. */
  QUIET,
  /** Progress and a summary. */
  NORMAL,
  /** Also a line of progress each second, the time of each stage, and the codes of messages. */
  VERBOSE;

  private static final String QUIET_FLAG = "--quiet";
  private static final String VERBOSE_FLAG = "--verbose";

  static void declare(Syntax syntax) {
    syntax.toggle(QUIET_FLAG, "Print only warnings and errors.");
    syntax.toggle(
        VERBOSE_FLAG, "Log the progress and the time of each stage, and the code of each message.");
  }

  static Verbosity of(Arguments arguments) {
    if (arguments.has(QUIET_FLAG) && arguments.has(VERBOSE_FLAG)) {
      throw new InputException(
          "usage.arguments",
          Location.NONE,
          QUIET_FLAG + " and " + VERBOSE_FLAG + " contradict each other",
          "Give one of them.");
    }
    return arguments.has(QUIET_FLAG) ? QUIET : arguments.has(VERBOSE_FLAG) ? VERBOSE : NORMAL;
  }
}
