package org.kilneda.formats.internal.tcl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The commands that set, share and inspect variables and arrays. */
final class VariableCommands {
  private final TclInterpreter tcl;
  private final Variables variables;

  VariableCommands(TclInterpreter tcl) {
    this.tcl = tcl;
    variables = tcl.variables();
  }

  void define() {
    tcl.define("set", call -> set(call.expect("name ?value?")));
    tcl.define("unset", this::unset);
    tcl.define("incr", call -> increment(call.expect("name ?amount?")));
    tcl.define("append", call -> extend(call, this::append));
    tcl.define("lappend", call -> extend(call, this::appendElements));
    tcl.define("lassign", call -> assign(call.expect("list ?name ...?")));
    tcl.define("array", call -> array(call.subcommand()));
  }

  private TclValue set(TclCall call) {
    return call.count() == 1
        ? variables.get(call.text(0))
        : variables.set(call.text(0), call.word(1));
  }

  private TclValue unset(TclCall call) {
    Map<String, TclValue> options = new HashMap<>();
    for (TclValue name : call.takeOptions("-nocomplain", 0, options).words()) {
      if (options.isEmpty() && !variables.exists(name.text())) {
        throw variables.missing(name.text());
      }
      variables.unset(name.text());
    }
    return TclValue.EMPTY;
  }

  private TclValue increment(TclCall call) {
    long before = variables.find(call.text(0)).map(Numbers::whole).orElse(0L);
    long amount = call.count() == 1 ? 1 : Numbers.whole(call.word(1));
    try {
      return variables.set(call.text(0), TclValue.of(Math.addExact(before, amount)));
    } catch (ArithmeticException e) {
      throw call.error("sdc.expression", "overflows", "Keep whole numbers within 64 bits.");
    }
  }

  private TclValue append(TclValue before, List<TclValue> more) {
    StringBuilder text = new StringBuilder(before.text());
    for (TclValue value : more) {
      Budget.requireRoom(text.append(value.text()).length());
    }
    return TclValue.of(text.toString());
  }

  private TclValue appendElements(TclValue before, List<TclValue> more) {
    tcl.budget().scan(before.growsInPlace() ? 0 : before.size());
    return before.append(more);
  }

  /** Runs a command that adds its other arguments to the variable that its first one names. */
  private TclValue extend(TclCall call, BiFunction<TclValue, List<TclValue>, TclValue> add) {
    return tcl.update(
        call.expect("name ?value ...?").text(0), before -> add.apply(before, call.from(1)));
  }

  private TclValue assign(TclCall call) {
    List<TclValue> values = call.word(0).elements();
    List<TclValue> names = call.from(1);
    variables.setEach(names, values, 0);
    return TclValue.list(values.subList(Math.min(names.size(), values.size()), values.size()));
  }

  private TclValue array(TclCall call) {
    return switch (call.name()) {
      case "array exists" -> TclValue.of(variables.isArray(call.expect("name").text(0)));
      case "array size" -> TclValue.of(indices(call.expect("name")).size());
      case "array names" -> TclValue.ofTexts(indices(call));
      case "array get" ->
          TclValue.list(
              indices(call).stream()
                  .flatMap(key -> Stream.of(TclValue.of(key), variables.get(element(call, key))))
                  .toList());
      case "array set" -> {
        variables.makeArray(call.expect("name pairs").text(0));
        DictCommands.forEachPair(
            call.word(1), (key, value) -> variables.set(element(call, key), value));
        yield TclValue.EMPTY;
      }
      case "array unset" -> {
        indices(call).forEach(key -> variables.unset(element(call, key)));
        if (call.count() == 1 && variables.isArray(call.text(0))) {
          variables.unset(call.text(0));
        }
        yield TclValue.EMPTY;
      }
      default -> throw call.unknownSubcommand("exists, get, names, set, size and unset");
    };
  }

  private List<String> indices(TclCall call) {
    List<String> all = variables.indices(call.expect("name ?pattern?").text(0));
    tcl.budget().step(all.size());
    return call.count() == 1
        ? all
        : all.stream().filter(new Glob(call.text(1), false, tcl.budget())).toList();
  }

  private static String element(TclCall call, String key) {
    return call.text(0) + "(" + key + ")";
  }
}
