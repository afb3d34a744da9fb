package org.kilneda.formats.internal.tcl;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Procedures, and the commands that reach other levels or run a value as a script. */
final class ProcedureCommands {
  private static final Pattern LEVEL = Pattern.compile("#?[0-9]{1,9}");

  private final TclInterpreter tcl;
  private final Variables variables;
  private final Set<String> declared = new HashSet<>();

  ProcedureCommands(TclInterpreter tcl) {
    this.tcl = tcl;
    variables = tcl.variables();
  }

  void define() {
    tcl.define("proc", call -> declare(call.expect("name parameters body")));
    tcl.define("return", ProcedureCommands::leave);
    tcl.define("global", this::linkGlobals);
    tcl.define("upvar", call -> link(call.expect("?level? outer name ?outer name ...?")));
    tcl.define("uplevel", call -> runOutside(call.expect("?level? script ?script ...?")));
    tcl.define("eval", call -> evaluate(call.expect("script ?script ...?").words(), call));
    tcl.define("subst", this::substitute);
  }

  /** Returns the names of the procedures that the script has declared. */
  Set<String> names() {
    return declared;
  }

  private TclValue declare(TclCall call) {
    List<List<TclValue>> parameters =
        call.word(1).elements().stream().map(TclValue::elements).toList();
    if (parameters.stream().anyMatch(parameter -> parameter.isEmpty() || parameter.size() > 2)) {
      throw call.misused("name {parameter {parameter default} ...} body");
    }
    TclValue body = call.word(2);
    declared.add(TclInterpreter.unqualified(call.text(0)));
    tcl.budget().hold(TclValue.list(call.words()).size());
    tcl.define(
        call.text(0),
        use ->
            variables.inNewLevel(
                () -> {
                  bind(parameters, use);
                  try {
                    return tcl.run(body, use);
                  } catch (Jump jump) {
                    return jump.result();
                  }
                }));
    return TclValue.EMPTY;
  }

  private void bind(List<List<TclValue>> parameters, TclCall use) {
    List<String> names = parameters.stream().map(parameter -> parameter.get(0).text()).toList();
    boolean takesRest = !names.isEmpty() && names.get(names.size() - 1).equals("args");
    int fixed = names.size() - (takesRest ? 1 : 0);
    tcl.budget().step(fixed);
    if (use.count() > fixed && !takesRest) {
      throw use.misused(String.join(" ", names));
    }
    for (int i = 0; i < fixed; i++) {
      if (i >= use.count() && parameters.get(i).size() == 1) {
        throw use.misused(String.join(" ", names));
      }
      variables.set(names.get(i), i < use.count() ? use.word(i) : parameters.get(i).get(1));
    }
    if (takesRest) {
      variables.set("args", TclValue.list(use.from(Math.min(fixed, use.count()))));
    }
  }

  private static TclValue leave(TclCall given) {
    Map<String, TclValue> options = new HashMap<>();
    TclCall call = given.takeOptions("-code:", given.count() % 2, options).expect("?value?");
    TclValue value = call.count() == 0 ? TclValue.EMPTY : call.word(0);
    String code = options.getOrDefault("-code", TclValue.of("ok")).text();
    throw switch (code) {
      case "ok", "0" -> new Jump(Jump.Kind.RETURN, value, call.location());
      case "error", "1" -> ControlCommands.raised(value, call);
      default -> call.error("sdc.unsupported", "has -code " + code, "Use ok or error.");
    };
  }

  private TclValue linkGlobals(TclCall call) {
    for (TclValue name : call.words()) {
      variables.link(TclInterpreter.unqualified(name.text()), 0, name.text());
    }
    return TclValue.EMPTY;
  }

  private TclValue link(TclCall call) {
    int first = call.count() % 2;
    int level = levelOf(first == 1 ? call.text(0) : "1");
    for (int i = first; i < call.count(); i += 2) {
      variables.link(call.text(i + 1), level, call.text(i));
    }
    return TclValue.EMPTY;
  }

  private TclValue runOutside(TclCall call) {
    boolean hasLevel = call.count() > 1 && LEVEL.matcher(call.text(0)).matches();
    int level = levelOf(hasLevel ? call.text(0) : "1");
    return variables.atLevel(level, () -> evaluate(call.from(hasLevel ? 1 : 0), call));
  }

  /** Returns the level that {@code #0} counts from the outside, or {@code 1} from the inside. */
  private int levelOf(String written) {
    if (LEVEL.matcher(written).matches()) {
      int count = Integer.parseInt(written.replace("#", ""));
      if (count <= variables.level()) {
        return written.startsWith("#") ? count : variables.level() - count;
      }
    }
    throw TclError.badValue(written, "the level of a caller");
  }

  private TclValue evaluate(List<TclValue> words, TclCall call) {
    return tcl.run(words.size() == 1 ? words.get(0) : TclValue.concat(words), call);
  }

  private TclValue substitute(TclCall given) {
    Map<String, TclValue> options = new HashMap<>();
    TclCall call =
        given.takeOptions("-nobackslashes -nocommands -novariables", 1, options).expect("text");
    String literal =
        (options.containsKey("-nobackslashes") ? "\\" : "")
            + (options.containsKey("-nocommands") ? "[" : "")
            + (options.containsKey("-novariables") ? "$" : "");
    return tcl.valueOf(new TclParser(call.word(0).scanner(call.location())).quoted(literal));
  }
}
