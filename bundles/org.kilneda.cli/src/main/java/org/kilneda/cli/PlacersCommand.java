package org.kilneda.cli;

import java.util.Map;
import org.kilneda.flow.Flow;

/** {@code kiln placers}: one placer a line, name first. */
final class PlacersCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax.example("kiln placers");
  }

  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    Map<String, String> placers = Flow.placers();
    int column = placers.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
    placers.forEach(
        (name, description) ->
            terminal.print(name + " ".repeat(column - name.length()) + description));
  }
}
