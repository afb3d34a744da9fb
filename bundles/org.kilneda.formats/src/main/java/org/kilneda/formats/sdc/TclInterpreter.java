package org.kilneda.formats.sdc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/** The variables and the commands of a script, among them Tcl's own set, expr and list. */
final class TclInterpreter implements TclScript.Interpreter {
  /** What to do instead of the commands that other tools' files use most. */
  private static final Map<String, String> SUBSTITUTES =
      Map.of(
          "create_generated_clock", "Use create_clock on the derived net.",
          "derive_pll_clocks", "Use create_clock on each derived net.",
          "get_registers", "Use get_cells; a flip-flop is named after the net that it drives.",
          "get_keepers", "Use get_cells or get_ports.");

  /** A few lines that double a list can describe more than any memory holds. */
  private static final long MAX_SIZE = 1 << 24;

  private final DiagnosticSink diagnostics;
  private final Map<String, Function<TclCommand, TclValue>> commands = new TreeMap<>();
  private final Map<String, TclValue> variables = new HashMap<>();

  /** The {@link TclValue#size} of all variables together. */
  private long storedSize;

  TclInterpreter(DiagnosticSink diagnostics) {
    this.diagnostics = diagnostics;
    commands.put("set", this::set);
    commands.put("expr", this::expr);
    commands.put("list", command -> TclValue.join(command.words()));
  }

  void defineFunction(String name, Function<TclCommand, TclValue> body) {
    commands.put(name, body);
  }

  void define(String name, Consumer<TclCommand> body) {
    commands.put(
        name,
        command -> {
          body.accept(command);
          return TclValue.EMPTY;
        });
  }

  @Override
  public TclValue run(TclCommand command) {
    Function<TclCommand, TclValue> body = commands.get(command.name());
    if (body == null) {
      throw new InputException(
          "sdc.unknown-command",
          command.location(),
          "there is no command \"" + command.name() + "\"",
          SUBSTITUTES.getOrDefault(
              command.name(), "The commands are: " + String.join(", ", commands.keySet()) + "."));
    }
    requireRoom(command.words().stream().mapToLong(TclValue::size).sum(), command);
    return body.apply(command);
  }

  private static void requireRoom(long size, TclCommand command) {
    if (size > MAX_SIZE) {
      throw command.error(
          TclScript.TOO_LARGE,
          "would hold more than " + MAX_SIZE + " characters and objects",
          "Check for a variable that is built from itself.");
    }
  }

  @Override
  public TclValue variable(String name, Location where) {
    if (!variables.containsKey(name)) {
      throw new InputException(
          "sdc.unknown-variable",
          where,
          "there is no variable \"" + name + "\"",
          "Set it first. If the $ is part of a name, put braces around that name.");
    }
    return variables.get(name);
  }

  private TclValue set(TclCommand command) {
    List<TclValue> words = command.words();
    if (words.isEmpty() || words.size() > 2) {
      throw command.error(
          "sdc.syntax", "takes a name and one value", "Put braces around a value with spaces.");
    }
    if (words.size() == 2) {
      String name = words.get(0).text();
      long grown =
          storedSize + words.get(1).size() - variables.getOrDefault(name, TclValue.EMPTY).size();
      requireRoom(grown, command);
      storedSize = grown;
      variables.put(name, words.get(1));
    }
    return variable(words.get(0).text(), command.location());
  }

  private TclValue expr(TclCommand command) {
    String written = TclValue.join(command.words()).text();
    String text = new TclScript(written, command.location(), this).substitute(command.depth());
    return TclValue.of(new ExprEvaluator(text, command, diagnostics).evaluate());
  }
}
