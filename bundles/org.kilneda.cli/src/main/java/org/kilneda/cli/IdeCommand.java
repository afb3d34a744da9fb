package org.kilneda.cli;

import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/**
 * {@code kiln ide}. The launcher starts Equinox for it instead of this program, which is left with
 * the help, and with saying so where there is no launcher.
 */
final class IdeCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax.parameter(
        "FILE.launch|FOLDER", false, "With --batch, what to run. A folder is searched.");
    syntax.furtherParameters("MORE", "More of them.");
    syntax.flag("--workspace", "DIR", "The folder for projects. Default: ~/kiln-workspace.");
    syntax.toggle(
        "--batch",
        "Run saved launch configurations with no display. Exit with 3 if timing is missed.");
    syntax.flag("--report", "FILE", "With --batch, write a JUnit-style report.");
    syntax.example("kiln ide");
    syntax.example("kiln ide --batch examples --report kiln.xml");
  }

  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    throw new InputException(
        "usage.no-ide",
        Location.NONE,
        "this is Kiln's engine alone, without the IDE",
        "Unpack the kiln-ide archive for your system, or use the kiln script of a checkout.");
  }
}
