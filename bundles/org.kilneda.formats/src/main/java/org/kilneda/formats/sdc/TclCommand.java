package org.kilneda.formats.sdc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/** One command of a script, whose words {@link #parse} sorts into options and operands. */
final class TclCommand {
  /** A bound on times and counts that keeps every sum of them finite. */
  private static final double LARGEST = 1e9;

  private final String name;
  private final List<TclValue> words;
  private final Location location;
  private final int depth;
  private final Map<String, List<TclValue>> options = new HashMap<>();
  private final List<TclValue> operands = new ArrayList<>();

  TclCommand(String name, List<TclValue> words, Location location, int depth) {
    this.name = name;
    this.words = words;
    this.location = location;
    this.depth = depth;
  }

  String name() {
    return name;
  }

  List<TclValue> words() {
    return words;
  }

  Location location() {
    return location;
  }

  /** Returns how many brackets enclose this command. */
  int depth() {
    return depth;
  }

  /** Reads the words, given the options that stand alone and those that take a value. */
  void parse(List<String> switches, List<String> valued) {
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i).text();
      if (!isOption(word)) {
        operands.add(words.get(i));
      } else if (switches.contains(word)) {
        options.put(word, List.of());
      } else if (!valued.contains(word)) {
        throw unknownOption(word, switches, valued);
      } else if (i + 1 == words.size() || isOption(words.get(i + 1).text())) {
        throw error("sdc.missing-argument", "has no value for " + word, "Give one after it.");
      } else {
        options.computeIfAbsent(word, unused -> new ArrayList<>()).add(words.get(++i));
      }
    }
  }

  /** A dash that a word processor put in starts an option too, so that it is named as the fault. */
  private static boolean isOption(String word) {
    return word.length() > 1
        && Character.getType(word.charAt(0)) == Character.DASH_PUNCTUATION
        && Character.isLetter(word.charAt(1));
  }

  private InputException unknownOption(String word, List<String> switches, List<String> valued) {
    List<String> known = new ArrayList<>(valued);
    known.addAll(switches);
    String remedy =
        known.isEmpty() ? "It takes none." : "It takes " + String.join(", ", known) + ".";
    return error(
        "sdc.unknown-option",
        "has no option " + word,
        word.charAt(0) == '-' ? remedy : "Type a plain hyphen in place of the dash.");
  }

  boolean has(String option) {
    return options.containsKey(option);
  }

  /** Returns the value of each use of an option. */
  List<TclValue> all(String option) {
    return options.getOrDefault(option, List.of());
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

  /** Returns the checks that two switches select; both if neither is given. */
  List<Check> checks(String forSetup, String forHold) {
    if (has(forSetup) == has(forHold)) {
      return List.of(Check.values());
    }
    return List.of(has(forSetup) ? Check.SETUP : Check.HOLD);
  }

  /** Returns the words that are not options, less any that {@link #takeNumber} took. */
  List<TclValue> operands() {
    return operands;
  }

  /** Returns the operands as one list, which must be there. */
  TclValue targets(String what) {
    if (operands.isEmpty()) {
      throw error("sdc.missing-argument", "names no " + what, "List them after the options.");
    }
    return TclValue.join(operands);
  }

  void requireNoOperands() {
    if (!operands.isEmpty()) {
      TclValue extra = operands.get(0);
      throw error(
          "sdc.extra-argument",
          "has " + (extra.isCollection() ? "a query" : "\"" + extra.text() + "\"") + " left over",
          "Put the option that it belongs to before it, and braces around a list.");
    }
  }

  /** Removes the first operand that is no query, and returns it as a number. */
  double takeNumber(String what) {
    for (int i = 0; i < operands.size(); i++) {
      if (!operands.get(i).isCollection()) {
        return number(operands.remove(i).text(), what);
      }
    }
    throw error("sdc.missing-argument", "has no " + what, "Add the number.");
  }

  double number(String text, String what) {
    double value;
    try {
      value = new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw error(
          "sdc.bad-value",
          "has \"" + text + "\" for its " + what,
          "Give a number with a decimal point and no unit; times are in nanoseconds.");
    }
    if (Math.abs(value) > LARGEST) {
      throw error("sdc.bad-value", "has " + text + " for its " + what, "Keep it within 1e9.");
    }
    return value;
  }

  /** Returns an error whose cause is the command's name and a predicate. */
  InputException error(String code, String predicate, String remedy) {
    return new InputException(code, location, name + " " + predicate, remedy);
  }
}
