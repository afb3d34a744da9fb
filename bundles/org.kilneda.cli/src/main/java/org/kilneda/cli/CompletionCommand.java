package org.kilneda.cli;

import java.nio.charset.StandardCharsets;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code kiln completion}: prints the script that completes commands and flags. */
final class CompletionCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax.example("kiln completion >~/.kiln-completion && . ~/.kiln-completion");
  }

  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    CommandLine kiln = new CommandLine(CommandSpec.create().name("kiln"));
    for (Commands command : Commands.values()) {
      kiln.addSubcommand(command.word(), command.syntax().spec());
    }
    terminal.copy(AutoComplete.bash("kiln", kiln).getBytes(StandardCharsets.UTF_8));
  }
}
