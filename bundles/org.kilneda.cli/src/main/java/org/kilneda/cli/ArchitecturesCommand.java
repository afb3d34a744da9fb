package org.kilneda.cli;

import java.util.Optional;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Options;
import org.kilneda.flow.Architectures;

/**
 * {@code kiln architectures}: lists the built-in architectures, or prints one for VPR or editing.
 */
final class ArchitecturesCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("NAME", false, "The architecture to print, as XML that VPR reads too.");
    Architectures.parameters().forEach(syntax::option);
    syntax.example("kiln architectures classic > classic.xml");
    syntax.example("kiln architectures island --set arch.k=5 --set arch.wires=2:1+6:1 > k5.xml");
  }

  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    Options options = arguments.options(Architectures.parameters());
    boolean isGenerated = Architectures.parameters().stream().anyMatch(options::isSet);
    Optional<String> name =
        arguments
            .parameter()
            .or(() -> Optional.of(Architectures.generated()).filter(any -> isGenerated));
    if (isGenerated && !name.orElseThrow().equals(Architectures.generated())) {
      throw new InputException(
          "usage.arguments",
          Location.NONE,
          "\"" + name.get() + "\" has no parameters",
          "Ask for " + Architectures.generated() + ", or set none.");
    }
    if (name.isPresent()) {
      terminal.copy(Architectures.xml(name.get(), options));
    } else {
      Architectures.names().forEach(terminal::print);
    }
  }
}
