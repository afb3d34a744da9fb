package org.kilneda.formats.internal.tcl;

import java.util.List;
import java.util.Map;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/**
 * A command that is being run.
 *
 * @param words its arguments, after substitution
 */
public record TclCall(String name, List<TclValue> words, Location location) {
  /** Returns an error whose cause is the command's name and a predicate. */
  public InputException error(String code, String predicate, String remedy) {
    return new InputException(code, location, name + " " + predicate, remedy);
  }

  /**
   * Returns this call if its arguments fit a usage such as {@code list ?index ...?}, in which
   * question marks enclose what is optional and dots allow any number more.
   */
  public TclCall expect(String usage) {
    int least = 0;
    int most = 0;
    boolean isOptional = false;
    for (String part : usage.isEmpty() ? new String[0] : usage.split(" ")) {
      isOptional |= part.startsWith("?");
      least += isOptional ? 0 : 1;
      most++;
      isOptional &= !part.endsWith("?");
    }
    if (count() < least || count() > most && !usage.contains("...")) {
      throw misused(usage);
    }
    return this;
  }

  InputException misused(String usage) {
    return error(
        "sdc.syntax",
        "has the wrong arguments",
        "Write \"" + (name + " " + usage).strip() + "\", with braces around a value with spaces.");
  }

  int count() {
    return words.size();
  }

  public TclValue word(int index) {
    return words.get(index);
  }

  String text(int index) {
    return words.get(index).text();
  }

  List<TclValue> from(int index) {
    return words.subList(index, words.size());
  }

  /** Returns the call that the first argument names, as {@code length} does in {@code string}. */
  TclCall subcommand() {
    expect("subcommand ?argument ...?");
    return new TclCall(name + " " + text(0), from(1), location);
  }

  InputException unknownSubcommand(String known) {
    return error(
        "sdc.unknown-command", "is not among Kiln's commands", "Its kind has " + known + ".");
  }

  /**
   * Moves the leading options into a map, and returns the call with the other arguments.
   *
   * @param known the options, with a colon after each that takes a value
   * @param operands how many arguments at the end are never options
   */
  TclCall takeOptions(String known, int operands, Map<String, TclValue> found) {
    List<String> options = List.of(known.split(" "));
    int at = 0;
    while (at < count() - operands && text(at).startsWith("-")) {
      String option = text(at++);
      if (option.equals("--")) {
        break;
      } else if (options.contains(option + ":") && at < count()) {
        found.put(option, word(at++));
      } else if (options.contains(option)) {
        found.put(option, TclValue.EMPTY);
      } else {
        throw error(
            "sdc.unknown-option",
            "has no option " + option,
            "It takes " + String.join(", ", options).replace(":", "") + ".");
      }
    }
    return new TclCall(name, from(at), location);
  }
}
