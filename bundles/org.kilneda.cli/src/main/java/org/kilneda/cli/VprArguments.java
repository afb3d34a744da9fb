package org.kilneda.cli;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/** A command line in VPR's syntax, of which only the flags that Kiln obeys are left. */
final class VprArguments {
  private final List<String> files = new ArrayList<>();
  private final Map<String, String> values = new HashMap<>();
  private final List<Diagnostic> errors = new ArrayList<>();
  private final DiagnosticSink warnings;

  private VprArguments(DiagnosticSink warnings) {
    this.warnings = warnings;
  }

  /**
   * Reads a command line. Of a flag that is repeated, the last value counts.
   *
   * @param warnings receives one for each flag that only tunes VPR
   * @throws InputException naming every flag that cannot be honoured
   */
  static VprArguments parse(List<String> args, DiagnosticSink warnings) {
    VprArguments parsed = new VprArguments(warnings);
    Deque<String> rest = new ArrayDeque<>(args);
    while (!rest.isEmpty()) {
      String word = rest.pop();
      if (!isFlag(word)) {
        parsed.files.add(word);
      } else if (VprFlags.STAGES.contains(word)) {
        parsed.values.put(word, "");
      } else {
        parsed.accept(word.equals("-j") ? "--num_workers" : word, rest);
      }
    }
    if (parsed.errors.isEmpty() && parsed.files.size() != 2) {
      parsed.refuse(
          "an architecture and a circuit are needed, but the files given are " + parsed.files,
          "Write: kiln vpr ARCH CIRCUIT [FLAGS].");
    }
    if (!parsed.errors.isEmpty()) {
      throw new InputException(parsed.errors);
    }
    return parsed;
  }

  private static boolean isFlag(String word) {
    return word.length() > 1 && word.charAt(0) == '-' && !Character.isDigit(word.charAt(1));
  }

  private void accept(String flag, Deque<String> rest) {
    String value = rest.isEmpty() || isFlag(rest.peek()) ? null : rest.pop();
    while (VprFlags.LISTS.contains(flag) && !rest.isEmpty() && !isFlag(rest.peek())) {
      rest.pop();
    }
    List<String> fixed = VprFlags.fixedValues(flag);
    if (!VprFlags.isObeyed(flag) && !VprFlags.onlyTunes(flag) && fixed.isEmpty()) {
      refuse("Kiln cannot honour " + flag, "Leave it out. \"kiln vpr --help\" lists the flags.");
    } else if (value == null) {
      refuse(flag + " needs a value", "Give one after a blank, or leave the flag out.");
    } else if (VprFlags.isObeyed(flag)) {
      values.put(flag, value);
    } else if (!fixed.contains(value)) {
      decline(flag, value, fixed);
    }
  }

  private void decline(String flag, String value, List<String> fixed) {
    if (VprFlags.onlyTunes(flag)) {
      warnings.report(
          Diagnostic.warning(
              "vpr.no-effect",
              Location.NONE,
              flag + " has no effect, because it tunes a part of VPR that Kiln does not have",
              ""));
    } else {
      refuse(
          "Kiln cannot honour " + flag + " " + value,
          "Give " + String.join(" or ", fixed) + ", or leave the flag out.");
    }
  }

  private void refuse(String cause, String remedy) {
    errors.add(Diagnostic.error("vpr.arguments", Location.NONE, cause, remedy));
  }

  String architecture() {
    return files.get(0);
  }

  String circuit() {
    return files.get(1);
  }

  boolean has(String flag) {
    return values.containsKey(flag);
  }

  Optional<String> text(String flag) {
    return Optional.ofNullable(values.get(flag));
  }

  Optional<Path> path(String flag) {
    return text(flag).filter(name -> !name.isEmpty()).map(Path::of);
  }

  /**
   * Returns whether a switch is on.
   *
   * @throws InputException if it is given, but neither on nor off
   */
  boolean isOn(String flag, boolean byDefault) {
    String value = text(flag).orElse(byDefault ? "on" : "off");
    if (!value.equals("on") && !value.equals("off")) {
      throw new InputException(
          "vpr.arguments", Location.NONE, flag + " is \"" + value + "\"", "Give on or off.");
    }
    return value.equals("on");
  }
}
