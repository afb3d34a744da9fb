package org.kilneda.formats.internal.tcl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;

/** Conditions, loops, and the raising and catching of errors. */
final class ControlCommands {
  /** The errors by which Kiln says that it lacks something, which a script must not hide. */
  private static final Set<String> LACKS =
      Set.of(
          "sdc.unknown-command",
          "sdc.unknown-option",
          "sdc.unknown-property",
          "sdc.unsupported",
          "sdc.vendor-command",
          "sdc.forbidden");

  private static final String IF_USAGE = "condition body ?elseif condition body ...? ?else body?";

  private final TclInterpreter tcl;

  ControlCommands(TclInterpreter tcl) {
    this.tcl = tcl;
  }

  void define() {
    tcl.define("if", this::choose);
    tcl.define("switch", this::select);
    tcl.define("while", call -> loop(call.expect("condition body"), call.word(0), TclValue.EMPTY));
    tcl.define(
        "for",
        call -> {
          tcl.run(call.expect("start condition next body").word(0), call);
          return loop(call, call.word(1), call.word(2));
        });
    tcl.define("foreach", this::forEach);
    tcl.define("lmap", call -> TclValue.list(map(call, true)));
    tcl.define("break", call -> jump(Jump.Kind.BREAK, call));
    tcl.define("continue", call -> jump(Jump.Kind.CONTINUE, call));
    tcl.define("catch", call -> attempt(call.expect("script ?result? ?options?")));
    tcl.define(
        "error",
        call -> {
          throw raised(call.expect("message ?info? ?code?").word(0), call);
        });
  }

  static InputException raised(TclValue message, TclCall call) {
    return new InputException(
        "sdc.error", call.location(), message.text(), "The script raises this error itself.");
  }

  private static TclValue jump(Jump.Kind kind, TclCall call) {
    throw new Jump(kind, TclValue.EMPTY, call.expect("").location());
  }

  private boolean holds(TclValue condition, TclCall call) {
    return Numbers.truth(tcl.evaluate(condition, call));
  }

  private TclValue choose(TclCall call) {
    Deque<TclValue> words = new ArrayDeque<>(call.words());
    TclValue chosen = null;
    do {
      TclValue condition = words.poll();
      skip(words, "then");
      if (words.isEmpty()) {
        throw call.misused(IF_USAGE);
      }
      TclValue body = words.remove();
      chosen = chosen == null && holds(condition, call) ? body : chosen;
    } while (skip(words, "elseif"));
    if (skip(words, "else") && words.isEmpty() || words.size() > 1) {
      throw call.misused(IF_USAGE);
    }
    chosen = chosen == null ? words.poll() : chosen;
    return chosen == null ? TclValue.EMPTY : tcl.run(chosen, call);
  }

  private static boolean skip(Deque<TclValue> words, String keyword) {
    return !words.isEmpty() && words.element().text().equals(keyword) && words.poll() != null;
  }

  private TclValue select(TclCall given) {
    Map<String, TclValue> options = new HashMap<>();
    String usage = "value pattern ?body ...?";
    TclCall call = given.takeOptions("-exact -glob -regexp -nocase", 2, options).expect(usage);
    List<TclValue> arms = call.count() == 2 ? call.word(1).elements() : call.from(1);
    if (arms.size() % 2 != 0 || arms.isEmpty() || arms.get(arms.size() - 1).text().equals("-")) {
      throw call.misused("value {pattern body ...}");
    }
    boolean matched = false;
    for (int i = 0; i < arms.size(); i += 2) {
      String pattern = arms.get(i).text();
      matched =
          matched
              || i == arms.size() - 2 && pattern.equals("default")
              || PatternCommands.matcher(pattern, options, "-exact", tcl.budget())
                  .test(call.text(0));
      if (matched && !arms.get(i + 1).text().equals("-")) {
        return tcl.run(arms.get(i + 1), call);
      }
    }
    return TclValue.EMPTY;
  }

  private TclValue loop(TclCall call, TclValue condition, TclValue next) {
    while (holds(condition, call) && runBody(call, result -> {})) {
      tcl.run(next, call);
    }
    return TclValue.EMPTY;
  }

  TclValue forEach(TclCall call) {
    map(call, false);
    return TclValue.EMPTY;
  }

  private List<TclValue> map(TclCall call, boolean collects) {
    String usage = "names list ?names list ...? body";
    int rounds = 0;
    for (int i = 0; i < call.expect(usage).count() - 1; i += 2) {
      int width = call.word(i).elements().size();
      if (width == 0 || call.count() % 2 == 0) {
        throw call.misused(usage);
      }
      rounds = Math.max(rounds, (call.word(i + 1).elements().size() + width - 1) / width);
    }
    TclValue[] results = {TclValue.list(List.of())};
    Consumer<TclValue> collect = result -> results[0] = results[0].append(List.of(result));
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < call.count() - 1; i += 2) {
        List<TclValue> names = call.word(i).elements();
        tcl.variables().setEach(names, call.word(i + 1).elements(), round * names.size());
      }
      if (!runBody(call, collects ? collect : result -> {})) {
        break;
      }
    }
    return results[0].elements();
  }

  /** Runs the last word of a loop once, and returns whether the loop goes on. */
  private boolean runBody(TclCall loop, Consumer<TclValue> results) {
    try {
      results.accept(tcl.run(loop.word(loop.count() - 1), loop));
      return true;
    } catch (Jump jump) {
      if (jump.kind() == Jump.Kind.RETURN) {
        throw jump;
      }
      return jump.kind() == Jump.Kind.CONTINUE;
    }
  }

  private TclValue attempt(TclCall call) {
    int code = 0;
    TclValue result;
    try {
      result = tcl.run(call.word(0), call);
    } catch (Jump jump) {
      code = 2 + jump.kind().ordinal();
      result = jump.value();
    } catch (InputException e) {
      if (Budget.isSpent(e)) {
        throw e;
      }
      tcl.budget().step(100);
      e.diagnostics().stream().filter(error -> LACKS.contains(error.code())).forEach(this::warn);
      code = 1;
      result = TclValue.of(e.diagnostics().get(0).cause());
    }
    tcl.variables().setEach(call.from(1), List.of(result, TclValue.of("-code " + code)), 0);
    return TclValue.of(code);
  }

  private void warn(Diagnostic caught) {
    tcl.report(
        Diagnostic.warning(
            "sdc.caught",
            caught.location(),
            "catch hides that " + caught.cause(),
            caught.remedy()));
  }
}
