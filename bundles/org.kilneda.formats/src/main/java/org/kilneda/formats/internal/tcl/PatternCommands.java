package org.kilneda.formats.internal.tcl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.constraint.Captures;
import org.kilneda.core.constraint.RegularExpression;

/** {@code regexp} and {@code regsub}, in RE2's syntax, which matches in linear time. */
final class PatternCommands {
  private final TclInterpreter tcl;

  PatternCommands(TclInterpreter tcl) {
    this.tcl = tcl;
  }

  void define() {
    tcl.define("regexp", this::match);
    tcl.define("regsub", this::replace);
  }

  /**
   * Returns the test that -exact, -glob or -regexp and -nocase make of a pattern.
   *
   * @param usual the one of the first three that counts if none is given
   */
  static Predicate<String> matcher(
      String pattern, Map<String, TclValue> options, String usual, Budget budget) {
    boolean ignoresCase = options.containsKey("-nocase");
    return switch (Stream.of("-regexp", "-glob", "-exact")
        .filter(options::containsKey)
        .findFirst()
        .orElse(usual)) {
      case "-regexp" -> {
        RegularExpression expression = compile(pattern, options, budget);
        yield text -> {
          budget.scan((long) text.length() * pattern.length());
          return expression.isFoundIn(text);
        };
      }
      case "-glob" -> new Glob(pattern, ignoresCase, budget);
      default -> ignoresCase ? pattern::equalsIgnoreCase : pattern::equals;
    };
  }

  private static RegularExpression compile(
      String pattern, Map<String, TclValue> options, Budget budget) {
    budget.step(10 + pattern.length());
    String flags =
        (options.containsKey("-line") ? "m" : "s") + (options.containsKey("-nocase") ? "i" : "");
    try {
      return new RegularExpression("(?" + flags + ")" + pattern);
    } catch (IllegalArgumentException e) {
      throw new TclError(
          "sdc.bad-value",
          TclError.quote(pattern) + " is not a regular expression: " + e.getMessage(),
          "Use RE2's syntax, which has no back references and no looking ahead.");
    }
  }

  /** Visits the first match of a call's pattern in its text, or all, and returns their number. */
  private int forEachMatch(TclCall call, Map<String, TclValue> options, Consumer<Captures> visit) {
    String text = call.text(1);
    Captures match = new Captures(compile(call.text(0), options, tcl.budget()), text);
    tcl.budget().scan((long) text.length() * call.text(0).length());
    // Unlike regsub, regexp does not look again at the very end.
    int last = call.name().equals("regsub") ? text.length() : Math.max(0, text.length() - 1);
    int count = 0;
    for (int at = 0; at <= last && match.findFrom(at); ) {
      tcl.budget().step(match.count());
      visit.accept(match);
      count++;
      at = options.containsKey("-all") ? Math.max(match.end(0), match.start(0) + 1) : last + 1;
    }
    return count;
  }

  private TclValue match(TclCall given) {
    Map<String, TclValue> options = new HashMap<>();
    TclCall call =
        given
            .takeOptions("-all -inline -indices -line -nocase", 2, options)
            .expect("pattern text ?name ...?");
    List<TclValue> all = new ArrayList<>();
    int count =
        forEachMatch(
            call,
            options,
            match -> {
              List<TclValue> groups =
                  IntStream.range(0, match.count())
                      .mapToObj(group -> groupOf(match, group, options.containsKey("-indices")))
                      .toList();
              groups.forEach(group -> tcl.budget().scan(group.size()));
              all.addAll(groups);
              tcl.variables().setEach(call.from(2), groups, 0);
            });
    return options.containsKey("-inline") ? TclValue.list(all) : TclValue.of(count);
  }

  private static TclValue groupOf(Captures match, int group, boolean asIndices) {
    int start = match.start(group);
    return TclValue.of(
        asIndices ? start + " " + (start < 0 ? -1 : match.end(group) - 1) : match.text(group));
  }

  private TclValue replace(TclCall given) {
    Map<String, TclValue> options = new HashMap<>();
    TclCall call =
        given.takeOptions("-all -line -nocase", 3, options).expect("pattern text new ?name?");
    String text = call.text(1);
    StringBuilder result = new StringBuilder();
    int[] copied = {0};
    int count =
        forEachMatch(
            call,
            options,
            match -> {
              result.append(text, copied[0], match.start(0));
              expand(call.text(2), match, result);
              copied[0] = match.end(0);
            });
    TclValue replaced = TclValue.of(result + text.substring(copied[0]));
    tcl.variables().setEach(call.from(3), List.of(replaced), 0);
    return call.count() == 3 ? replaced : TclValue.of(count);
  }

  /** Appends a replacement, in which {@code &} is the match and {@code \1} its first group. */
  private void expand(String replacement, Captures match, StringBuilder result) {
    tcl.budget().scan(replacement.length());
    for (int i = 0; i < replacement.length(); i++) {
      char c = replacement.charAt(i);
      char escaped = c == '\\' && i + 1 < replacement.length() ? replacement.charAt(i + 1) : ' ';
      if (escaped == '&' || escaped == '\\') {
        result.append(replacement.charAt(++i));
      } else if (escaped >= '0' && escaped <= '9') {
        result.append(match.text(replacement.charAt(++i) - '0'));
      } else {
        result.append(c == '&' ? match.text(0) : String.valueOf(c));
      }
      Budget.requireRoom(result.length());
    }
  }
}
