package org.kilneda.cli;

import java.util.Map;
import org.kilneda.flow.Flow;

/** {@code kiln placers}: one placer a line, name first. */
final class PlacersCommand implements Command {
  private static final String STEPS = "--steps";

  @Override
  public void declare(Syntax syntax) {
    syntax.toggle(
        STEPS,
        "List the steps instead. --placer takes a wrapper, then a placer or a start, then any"
            + " refiners, joined by +.");
    syntax.example("kiln placers");
    syntax.example("kiln run alu.blif --placer cluster-seed+neighbour-tabu+warm-anneal");
  }

  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    Map<String, String> placers = arguments.has(STEPS) ? Flow.placerSteps() : Flow.placers();
    int column = placers.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
    placers.forEach(
        (name, description) ->
            terminal.print(name + " ".repeat(column - name.length()) + description));
  }
}
