package org.kilneda.cli;

import java.util.Optional;
import org.kilneda.flow.Architectures;

/**
 * {@code kiln architectures}: lists the built-in architectures, or prints one for VPR or editing.
 */
final class ArchitecturesCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("NAME", false, "The architecture to print, as XML that VPR reads too.");
    syntax.example("kiln architectures classic > classic.xml");
  }

  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    Optional<String> name = arguments.parameter();
    if (name.isPresent()) {
      terminal.copy(Architectures.xml(name.get()));
    } else {
      Architectures.names().forEach(terminal::print);
    }
  }
}
