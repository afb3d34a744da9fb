package org.kilneda.formats.internal.tcl;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The subcommands of {@code string}. */
final class StringCommands {

  private final TclInterpreter tcl;

  StringCommands(TclInterpreter tcl) {
    this.tcl = tcl;
  }

  void define() {
    tcl.define("string", call -> run(call.subcommand()));
  }

  private TclValue run(TclCall call) {
    String name = call.name().substring("string ".length());
    return switch (name) {
      case "length" -> TclValue.of(call.expect("text").text(0).length());
      case "tolower" -> TclValue.of(call.expect("text").text(0).toLowerCase(Locale.ROOT));
      case "toupper" -> TclValue.of(call.expect("text").text(0).toUpperCase(Locale.ROOT));
      case "index" -> part(call.expect("text index"), 1);
      case "range" -> part(call.expect("text first last"), 2);
      case "first", "last" -> find(call.expect("part text ?index?"), name.equals("first"));
      case "trim", "trimleft", "trimright" -> trim(call.expect("text ?characters?"));
      case "repeat" -> repeat(call.expect("text count"));
      case "is" -> classify(call.expect("class ?-strict? text"));
      case "equal", "compare", "match", "map" -> compare(call, name);
      default ->
          throw call.unknownSubcommand(
              "compare, equal, first, index, is, last, length, map, match, range, repeat, tolower,"
                  + " toupper and the trims");
    };
  }

  private static TclValue part(TclCall call, int last) {
    Span span = Span.of(call.word(1), call.word(last), call.text(0).length());
    return TclValue.of(call.text(0).substring(span.start(), span.end()));
  }

  private TclValue find(TclCall call, boolean isFirst) {
    String part = call.text(0);
    String text = call.text(1);
    tcl.budget().scan((long) part.length() * text.length());
    int bound =
        call.count() == 3
            ? Numbers.index(call.word(2), text.length())
            : isFirst ? 0 : text.length();
    int at =
        isFirst ? text.indexOf(part, bound) : text.lastIndexOf(part, bound + 1 - part.length());
    return TclValue.of(part.isEmpty() ? -1 : at);
  }

  private TclValue trim(TclCall call) {
    String text = call.text(0);
    String trimmed = call.count() == 2 ? call.text(1) : " \t\n\r";
    tcl.budget().scan((long) text.length() * trimmed.length());
    int start = 0;
    int end = text.length();
    while (!call.name().endsWith("right")
        && start < end
        && trimmed.indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    while (!call.name().endsWith("left")
        && start < end
        && trimmed.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return TclValue.of(text.substring(start, end));
  }

  private static TclValue repeat(TclCall call) {
    long count = Math.max(0, Math.min(Integer.MAX_VALUE, Numbers.whole(call.word(1))));
    Budget.requireRoom(count * call.text(0).length());
    return TclValue.of(call.text(0).repeat((int) count));
  }

  private static TclValue classify(TclCall call) {
    if (call.count() == 3 && !call.text(1).equals("-strict")) {
      throw call.misused("class ?-strict? text");
    }
    String text = call.text(call.count() - 1);
    boolean belongs =
        switch (call.text(0)) {
          case "integer" -> Numbers.parse(text).filter(Long.class::isInstance).isPresent();
          case "double" -> Numbers.parse(text).isPresent();
          case "boolean" -> Numbers.parseTruth(text).isPresent();
          case "digit" -> text.chars().allMatch(Character::isDigit);
          case "alpha" -> text.chars().allMatch(Character::isLetter);
          case "alnum" -> text.chars().allMatch(Character::isLetterOrDigit);
          case "space" -> text.isBlank();
          default ->
              throw TclError.badValue(
                  call.text(0), "alnum, alpha, boolean, digit, double, integer or space");
        };
    return TclValue.of(text.isEmpty() ? call.count() == 2 : belongs);
  }

  /** Runs the subcommands that take two values and may ignore case. */
  private TclValue compare(TclCall given, String name) {
    Map<String, TclValue> options = new HashMap<>();
    TclCall call = given.takeOptions("-nocase", 2, options).expect("first second");
    boolean ignoresCase = !options.isEmpty();
    String first = call.text(0);
    String second = call.text(1);
    int order = ignoresCase ? first.compareToIgnoreCase(second) : first.compareTo(second);
    return switch (name) {
      case "equal" -> TclValue.of(order == 0);
      case "compare" -> TclValue.of(Integer.signum(order));
      case "match" -> TclValue.of(new Glob(first, ignoresCase, tcl.budget()).test(second));
      default -> map(call.word(0), second, ignoresCase);
    };
  }

  private TclValue map(TclValue mapping, String text, boolean ignoresCase) {
    tcl.budget().scan(text.length() * mapping.size());
    Map<String, TclValue> pairs = new LinkedHashMap<>();
    DictCommands.forEachPair(mapping, pairs::putIfAbsent);
    pairs.remove("");
    StringBuilder result = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int start = at;
      Optional<String> key =
          pairs.keySet().stream()
              .filter(one -> text.regionMatches(ignoresCase, start, one, 0, one.length()))
              .findFirst();
      at += key.map(String::length).orElse(1);
      result.append(key.isPresent() ? pairs.get(key.get()).text() : text.substring(start, at));
      Budget.requireRoom(result.length());
    }
    return TclValue.of(result.toString());
  }
}
