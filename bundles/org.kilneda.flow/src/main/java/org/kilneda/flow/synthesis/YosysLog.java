package org.kilneda.flow.synthesis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.yosys.YosysModule;

/** Turns what Yosys prints into diagnostics at the user's files and lines. */
final class YosysLog {
  private static final String ERROR = "ERROR: ";
  private static final String WARNING = "Warning: ";
  private static final String CONFLICT = "multiple conflicting drivers for ";
  private static final int MOST_WARNINGS = 20;

  /** Warnings about how Yosys works, and not about the design. */
  private static final List<String> NOISE =
      List.of("Replacing memory", "Feature '", "limited support for tri-state", "Latch inferred");

  /** A signal, as in {@code top.\sum [3]}. */
  private static final Pattern SIGNAL = Pattern.compile("\\\\([^\\s:']+)");

  private final Workspace workspace;
  private final DiagnosticSink sink;
  private final Set<String> told = new HashSet<>();

  YosysLog(Workspace workspace, DiagnosticSink sink) {
    this.workspace = workspace;
    this.sink = sink;
  }

  /**
   * Reports a script's warnings, and returns its design.
   *
   * @throws InputException if it failed, or found a signal with several drivers
   */
  YosysModule judge(Yosys.Outcome outcome) {
    check(outcome);
    return outcome.design().orElseThrow(() -> noModule(workspace));
  }

  /** Does what {@link #judge} does, for a script that need leave no design. */
  void check(Yosys.Outcome outcome) {
    List<Diagnostic> errors = new ArrayList<>();
    // A message goes on over the indented lines that follow it.
    for (String message : outcome.messages().split("\\R(?!\\s)")) {
      String first = message.lines().findFirst().orElse("");
      Location where = locate(message, outcome.design());
      if (first.contains(ERROR)) {
        errors.add(error(causeAfter(ERROR, first), where));
      } else if (first.contains(CONFLICT)) {
        errors.add(
            Diagnostic.error(
                "verilog.multiple-drivers",
                where,
                causeAfter(WARNING, first),
                "Assign it in one always block or one assign statement."));
      } else if (first.contains(WARNING) && NOISE.stream().noneMatch(first::contains)) {
        warn(causeAfter(WARNING, first), where);
      }
    }
    if (errors.isEmpty() && outcome.status() != 0) {
      errors.add(failure(outcome));
    }
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }

  private static Diagnostic error(String cause, Location where) {
    String remedy = "Correct the Verilog; docs/verilog.md says what Yosys accepts.";
    if (cause.startsWith("module") && cause.endsWith("not found")) {
      remedy = "Give option top the name of a module in these files.";
    } else if (cause.contains("include file")) {
      remedy = "Give its path relative to the source that includes it.";
    }
    return Diagnostic.error("verilog.yosys", where, cause, remedy);
  }

  static InputException noModule(Workspace workspace) {
    return new InputException(
        "verilog.no-module",
        Location.of(workspace.sources().get(0)),
        "there is no module with contents",
        "Give the design's files.");
  }

  private Diagnostic failure(Yosys.Outcome outcome) {
    Location where = Location.of(workspace.sources().get(0));

    String last = outcome.messages().strip().lines().reduce("", (earlier, later) -> later);
    return Diagnostic.error(
        "verilog.yosys-failed",
        where,
        "Yosys stopped with status " + outcome.status() + (last.isEmpty() ? "" : ": " + last),
        "Check that it has enough memory, and is version 0.23 or later.");
  }

  private void warn(String cause, Location where) {
    if (told.size() <= MOST_WARNINGS && told.add(where + cause)) {
      String remedy = told.size() > MOST_WARNINGS ? "Further warnings are not listed." : "";
      sink.report(Diagnostic.warning("verilog.yosys-warning", where, cause, remedy));
    }
  }

  private Location locate(String message, Optional<YosysModule> design) {
    Optional<Location> found = workspace.locate(message);
    Matcher signal = SIGNAL.matcher(message);
    while (found.isEmpty() && design.isPresent() && signal.find()) {
      found = design.get().declarationOf(signal.group(1));
    }
    Matcher file = Workspace.POSITION.matcher(message);
    return found.orElseGet(
        () -> file.find() ? workspace.locationOf(file) : Location.of(workspace.sources().get(0)));
  }

  /** Rewrites the rest of a line as a clause that names the user's files and signals. */
  private String causeAfter(String tag, String line) {
    Matcher position = Workspace.POSITION.matcher(line.substring(line.indexOf(tag) + tag.length()));
    String text =
        position.replaceAll(
            match -> Matcher.quoteReplacement(workspace.locationOf(position).toString()));
    text = text.replaceAll("(?<=[\\s`.])\\\\", "").replaceAll("`([^`']*)'", "\"$1\"");
    text = text.replaceAll("\\.? \\([^()]*:\\d+\\)$", "").replaceAll("[.!:\\s]+$", "");
    boolean isWord = text.length() > 1 && Character.isLowerCase(text.charAt(1));
    return isWord && !text.startsWith("Yosys")
        ? Character.toLowerCase(text.charAt(0)) + text.substring(1)
        : text;
  }
}
