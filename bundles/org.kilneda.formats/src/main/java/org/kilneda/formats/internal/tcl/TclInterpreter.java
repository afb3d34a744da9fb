package org.kilneda.formats.internal.tcl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.internal.InputFile;

/** Runs scripts: substitutes their words, and calls Tcl's commands and the application's. */
public final class TclInterpreter {

  private static final int MAX_WARNINGS = 10_000;

  /** The commands whose time does not grow with the lists that they are given. */
  private static final Set<String> QUICK = Set.of("set", "return", "lindex", "llength", "lappend");

  private final Map<String, Function<TclCall, TclValue>> commands = new HashMap<>();
  private final Function<TclCall, TclValue> unknown;
  private final DiagnosticSink diagnostics;
  private final Set<Diagnostic> reported = new HashSet<>();
  private final Set<String> failedVariables = new HashSet<>();
  private final Budget budget = new Budget();
  private final Variables variables;
  private final FileCommands files = new FileCommands(this);
  private final ControlCommands control = new ControlCommands(this);
  private final ProcedureCommands procedures;

  /**
   * Makes an interpreter with Tcl's own commands, and the environment of the process.
   *
   * @param unknown stands in for each command that is not defined
   */
  public TclInterpreter(DiagnosticSink diagnostics, Function<TclCall, TclValue> unknown) {
    this(diagnostics, unknown, System.getenv());
  }

  TclInterpreter(
      DiagnosticSink diagnostics,
      Function<TclCall, TclValue> unknown,
      Map<String, String> environment) {
    variables = new Variables(budget, environment);
    this.diagnostics = diagnostics;
    this.unknown = unknown;
    files.define();
    new VariableCommands(this).define();
    define("expr", call -> evaluate(joined(call.expect("word ?word ...?").words()), call));
    define("info", call -> inform(call.subcommand()));
    control.define();
    procedures = new ProcedureCommands(this);
    procedures.define();
    new DictCommands(this).define();
    new PatternCommands(this).define();
    new ListCommands(this).define();
    new StringCommands(this).define();
    define("format", call -> FormatCommand.run(call.expect("format ?value ...?"), budget));
  }

  public void define(String name, Function<TclCall, TclValue> body) {
    commands.put(unqualified(name), body);
  }

  private TclValue inform(TclCall call) {
    return switch (call.name()) {
      case "info exists" -> TclValue.of(variables.exists(call.expect("name").text(0)));
      case "info script" -> TclValue.of(files.script());
      case "info level" -> {
        call.expect("");
        yield TclValue.of(variables.level());
      }
      case "info tclversion" -> TclValue.of("8.6");
      case "info commands" -> matching(commands.keySet(), call);
      case "info procs" -> matching(procedures.names(), call);
      default ->
          throw call.unknownSubcommand("commands, exists, level, procs, script and tclversion");
    };
  }

  private TclValue matching(Set<String> names, TclCall call) {
    String pattern = call.expect("?pattern?").count() == 0 ? "*" : unqualified(call.text(0));
    return TclValue.ofTexts(
        names.stream().filter(new Glob(pattern, false, budget)).sorted().toList());
  }

  public Budget budget() {
    return budget;
  }

  Variables variables() {
    return variables;
  }

  /** Returns the files that {@code source} has named, whether or not they exist. */
  public List<Path> sourcedFiles() {
    return files.sourced();
  }

  /** Returns where {@code source} names a file that does not exist. */
  public List<Location> missingSources() {
    return files.missing();
  }

  /** Returns the environment variables that were read or tested, with * if all were listed. */
  public List<String> environmentRead() {
    return variables.environmentRead();
  }

  /** Passes on a warning or a note, but only once, however often a loop draws it. */
  public void report(Diagnostic diagnostic) {
    if (reported.size() < MAX_WARNINGS && reported.add(diagnostic)) {
      diagnostics.report(diagnostic);
    }
  }

  /**
   * Runs a file. It goes on after a command that fails, so that one run shows all faults.
   *
   * @throws InputException with an error for each of those commands
   */
  public TclValue run(InputFile file) {
    String text = file.text().replace("\r\n", "\n").replace('\r', '\n');
    TclParser parser = new TclParser(new Scanner(text, file.at(1), true));
    return files.within(file.name(), () -> runEach(parser));
  }

  private TclValue runEach(TclParser parser) {
    FileErrors errors = new FileErrors(failedVariables);
    TclValue result = TclValue.EMPTY;
    for (Optional<Word.Command> next = parser.next(); next.isPresent(); next = parser.next()) {
      try {
        try {
          result = run(next.get());
        } catch (Jump jump) {
          result = jump.result();
          break;
        }
      } catch (InputException e) {
        errors.add(next.get(), e);
        if (Budget.isSpent(e) || errors.isFull()) {
          break;
        }
      }
    }
    errors.throwIfAny();
    return result;
  }

  /** Runs a value as a script, on behalf of a command. */
  TclValue run(TclValue script, TclCall caller) {
    if (script.isList() && !script.elements().isEmpty()) {
      Location at = caller.location();
      return reportingAt(at, () -> budget.nested(() -> invoke(script.elements(), at)));
    }
    budget.scan(script.size());
    return run(script.script(caller.location()));
  }

  private TclValue run(List<Word.Command> script) {
    budget.step(1);
    return budget.nested(
        () -> {
          TclValue result = TclValue.EMPTY;
          for (Word.Command command : script) {
            result = run(command);
          }
          return result;
        });
  }

  private TclValue run(Word.Command command) {
    try {
      List<TclValue> words = new ArrayList<>();
      for (Word word : command.words()) {
        if (word instanceof Word.Expanded expanded) {
          words.addAll(valueOf(expanded.list()).elements());
          Budget.requireRoom(words.size());
        } else {
          words.add(valueOf(word));
        }
      }
      return words.isEmpty() ? TclValue.EMPTY : invoke(words, command.location());
    } catch (TclError e) {
      throw e.at(command.location());
    }
  }

  private TclValue invoke(List<TclValue> words, Location location) {
    String name = unqualified(words.get(0).text());
    long size = 0;
    for (TclValue word : words) {
      size += word.size();
    }
    Budget.requireRoom(size);
    budget.step(1);
    TclCall call = new TclCall(name, words.subList(1, words.size()), location);
    TclValue result = commands.getOrDefault(name, unknown).apply(call);
    budget.scan(QUICK.contains(name) ? words.size() : size + result.size());
    return result;
  }

  /** Runs a command that has the arguments of {@code foreach}. */
  public TclValue forEach(TclCall call) {
    return control.forEach(call);
  }

  /** Changes a variable, which counts as empty if it is not set, and returns its new value. */
  public TclValue update(String name, UnaryOperator<TclValue> change) {
    return variables.set(name, change.apply(variables.find(name).orElse(TclValue.EMPTY)));
  }

  /** Does some work, and reports at a location any fault of Tcl's or any limit that it passes. */
  public <T> T reportingAt(Location location, Supplier<T> work) {
    try {
      return work.get();
    } catch (TclError e) {
      throw e.at(location);
    }
  }

  /** Returns the value of an expression. */
  TclValue evaluate(TclValue expression, TclCall caller) {
    return new Expression(this, expression, caller).evaluate();
  }

  /** Returns the one expression that the arguments of {@code expr} make together. */
  private static TclValue joined(List<TclValue> words) {
    return words.size() == 1
        ? words.get(0)
        : TclValue.concat(words.stream().map(word -> TclValue.of(word.text())).toList());
  }

  TclValue valueOf(Word word) {
    if (word instanceof Word.Literal literal) {
      return literal.value();
    } else if (word instanceof Word.Brackets brackets) {
      return run(brackets.script());
    } else if (word instanceof Word.Joined joined) {
      return budget.nested(() -> join(joined.parts()));
    } else if (word instanceof Word.Variable variable) {
      String name = valueOf(variable.name()).text();
      return variables
          .find(name)
          .orElseThrow(() -> variables.missing(name).at(variable.location(), name));
    }
    throw new InputException(((Word.Malformed) word).fault());
  }

  /**
   * Joins the parts of a word. Objects with only blanks between them become a list of objects, and
   * in other text their names.
   */
  private TclValue join(List<Word> parts) {
    List<TclValue> values = new ArrayList<>();
    long size = 0;
    for (Word part : parts) {
      values.add(valueOf(part));
      size += values.get(values.size() - 1).size();
      Budget.requireRoom(size);
    }
    budget.scan(size);
    if (values.stream().allMatch(value -> value.holdsObjects() || value.text().isBlank())
        && values.stream().anyMatch(TclValue::holdsObjects)) {
      return TclValue.concat(values);
    }
    StringBuilder text = new StringBuilder();
    for (TclValue value : values) {
      Budget.requireRoom(text.append(value.text()).length());
    }
    return TclValue.of(text.toString());
  }

  static String unqualified(String name) {
    return name.startsWith("::") ? name.substring(2) : name;
  }
}
