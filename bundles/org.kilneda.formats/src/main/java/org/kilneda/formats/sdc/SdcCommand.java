package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Transition;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.internal.tcl.TclCall;
import org.kilneda.formats.internal.tcl.TclValue;

/** One SDC command of a script, whose words {@link #parse} sorts into options and operands. */
final class SdcCommand {
  /** A bound on times and counts that keeps every sum of them finite. */
  static final double LARGEST = 1e9;

  /** One use of an option. A switch has an empty value. */
  record Option(String name, TclValue value) {}

  private final TclCall call;
  private final TimeScale scale;
  private final DiagnosticSink diagnostics;
  private final List<Option> options = new ArrayList<>();
  private final List<TclValue> operands = new ArrayList<>();
  private List<String> known = List.of();
  private List<String> takeValues = List.of();
  private boolean hasWarned;

  SdcCommand(TclCall call, TimeScale scale, DiagnosticSink diagnostics) {
    this.call = call;
    this.scale = scale;
    this.diagnostics = diagnostics;
  }

  String name() {
    return call.name();
  }

  Location location() {
    return call.location();
  }

  TimeScale scale() {
    return scale;
  }

  /**
   * Reads the words, given the options that stand alone and those that take a value, each with
   * spaces between. An option may be cut short, as long as no other starts so.
   */
  void parse(String switches, String valued) {
    takeValues = NamePattern.split(valued + " -comment");
    known = new ArrayList<>(takeValues);
    known.addAll(NamePattern.split(switches + " -quiet -verbose"));
    for (Iterator<TclValue> words = call.words().iterator(); words.hasNext(); ) {
      TclValue word = words.next();
      if (!isOption(word)) {
        operands.add(word);
        continue;
      }
      String option = spellOut(word.text());
      boolean takesValue = takeValues.contains(option);
      TclValue value = takesValue && words.hasNext() ? words.next() : word;
      if (takesValue && isOption(value)) {
        throw error("sdc.missing-argument", "has no value for " + option, "Give one after it.");
      }
      options.add(new Option(option, takesValue ? value : TclValue.EMPTY));
    }
  }

  /**
   * Returns whether a word is an option. Any dash may start one, so that a dash which a word
   * processor put in is named as the fault.
   */
  private static boolean isOption(TclValue value) {
    String word = value.holdsObjects() ? "" : value.text();
    return word.length() > 1
        && Character.getType(word.charAt(0)) == Character.DASH_PUNCTUATION
        && Character.isLetter(word.charAt(1));
  }

  private String spellOut(String word) {
    List<String> meant = known.stream().filter(option -> option.startsWith(word)).toList();
    if (meant.size() == 1 || meant.contains(word)) {
      return meant.size() == 1 ? meant.get(0) : word;
    }
    throw error(
        "sdc.unknown-option",
        "has no option " + word,
        word.charAt(0) != '-'
            ? "Type a plain hyphen in place of the dash."
            : "It takes " + String.join(", ", meant.isEmpty() ? known : meant) + ".");
  }

  /** Returns the options that {@link #parse} was given, each with whether it takes a value. */
  Map<String, Boolean> grammar() {
    Map<String, Boolean> grammar = new LinkedHashMap<>();
    known.forEach(option -> grammar.put(option, takeValues.contains(option)));
    return grammar;
  }

  /** Returns the words after the command's name. */
  List<TclValue> words() {
    return call.words();
  }

  boolean has(String option) {
    return !all(option).isEmpty();
  }

  /** Returns whether names that match nothing are to pass without a warning. */
  boolean isQuiet() {
    return has("-quiet") || has("-nowarn");
  }

  /** Returns the uses of some options, in the order written. */
  List<Option> uses(String... names) {
    return options.stream().filter(use -> Arrays.asList(names).contains(use.name())).toList();
  }

  /** Returns the value of each use of an option. */
  List<TclValue> all(String option) {
    return uses(option).stream().map(Option::value).toList();
  }

  /** Returns the value of an option that must be given once. */
  TclValue one(String option) {
    if (!has(option)) {
      throw error("sdc.missing-argument", "needs " + option, "Add it.");
    }
    if (all(option).size() > 1) {
      throw error("sdc.extra-argument", "has " + option + " more than once", "Keep one.");
    }
    return all(option).get(0);
  }

  /** Returns which is given of some options that exclude each other. */
  Optional<String> oneOf(String... names) {
    List<String> given = uses(names).stream().map(Option::name).distinct().toList();
    if (given.size() > 1) {
      throw error(
          "sdc.extra-argument", "has both " + given.get(0) + " and " + given.get(1), "Keep one.");
    }
    return given.stream().findFirst();
  }

  /** Refuses those of the standard's options that Kiln has no model for. */
  void refuse(String remedy, String... names) {
    if (!uses(names).isEmpty()) {
      String option = uses(names).get(0).name();
      throw error("sdc.unsupported", "has " + option + ", which Kiln cannot model", remedy);
    }
  }

  /** Returns the checks that two switches select; both if neither is given. */
  List<Check> checks(String forSetup, String forHold) {
    if (has(forSetup) == has(forHold)) {
      return List.of(Check.values());
    }
    return List.of(has(forSetup) ? Check.SETUP : Check.HOLD);
  }

  /** Returns the edges that {@code -rise} and {@code -fall} select. */
  Transition transition() {
    return has("-rise") == has("-fall") ? Transition.ANY : Transition.of(has("-fall"));
  }

  /** Returns the words that are not options, less any that {@link #take} took. */
  List<TclValue> operands() {
    return operands;
  }

  /** Returns the operands, of which there must be some. */
  List<TclValue> targets(String what) {
    if (operands.isEmpty()) {
      throw error("sdc.missing-argument", "names no " + what, "List them after the options.");
    }
    return operands;
  }

  void requireNoOperands() {
    if (!operands.isEmpty()) {
      TclValue extra = operands.get(0);
      throw error(
          "sdc.extra-argument",
          "has " + (isQuery(extra) ? "a query" : "\"" + extra.text() + "\"") + " left over",
          "Put the option that it belongs to before it, and braces around a list.");
    }
  }

  private static boolean isQuery(TclValue word) {
    return word.holdsObjects() || word.leaves().isEmpty();
  }

  /** Removes the first operand that is no query, and returns it. */
  String take(String what) {
    for (int i = 0; i < operands.size(); i++) {
      if (!isQuery(operands.get(i))) {
        return operands.remove(i).text();
      }
    }
    throw error("sdc.missing-argument", "has no " + what, "Add it.");
  }

  double takeTimeNs(String what) {
    return timeNs(take(what), what);
  }

  double timeNs(String text, String what) {
    return checked(
        scale.toNs(text, what.equals("period")),
        text,
        what,
        "Give a number with a decimal point, such as 2.5 or 2500ps.");
  }

  double number(String text, String what) {
    return checked(TimeScale.plainNumber(text), text, what, "Give a plain number.");
  }

  /** Returns a whole number that is at least some other. */
  int count(String text, String what, int least) {
    double count = number(text, what);
    if (count != Math.rint(count) || count < least) {
      throw badValue(text, what, "Give a whole number, " + least + " or more.");
    }
    return (int) count;
  }

  private double checked(Optional<Double> value, String text, String what, String remedy) {
    if (Math.abs(value.orElseThrow(() -> badValue(text, what, remedy))) > LARGEST) {
      throw badValue(text, what, "Keep it within 1e9.");
    }
    return value.get();
  }

  InputException badValue(String text, String what, String remedy) {
    return error("sdc.bad-value", "has \"" + text + "\" for its " + what, remedy);
  }

  InputException badExpression(String text, IllegalArgumentException reason) {
    return error(
        "sdc.bad-value",
        "has \"" + text + "\", which is no regular expression: " + reason.getMessage(),
        "Use RE2's syntax.");
  }

  /** Returns an error whose cause is the command's name and a predicate. */
  InputException error(String code, String predicate, String remedy) {
    return call.error(code, predicate, remedy);
  }

  /** Gives a warning whose cause is the command's name and a predicate. */
  void warn(String code, String predicate, String remedy) {
    warnAbout("", code, name() + " " + predicate, remedy);
  }

  void warnAbout(String object, String code, String cause, String remedy) {
    hasWarned = true;
    diagnostics.report(Diagnostic.warning(code, location(), cause, remedy).about(object));
  }

  boolean hasWarned() {
    return hasWarned;
  }
}
