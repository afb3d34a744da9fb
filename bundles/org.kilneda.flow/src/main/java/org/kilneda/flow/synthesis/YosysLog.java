package org.kilneda.flow.synthesis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
      List.of(
          "Replacing memory",
          "Feature '",
          "limited support for tri-state",
          "Latch inferred",
          "hot comments",
          "Complex async reset",
          "find interface instance");

  /** A signal, as in {@code top.\sum [3]}. */
  private static final Pattern SIGNAL = Pattern.compile("\\\\([^\\s:']+)");

  /** What Yosys's parser calls a keyword. */
  private static final Pattern TOKEN = Pattern.compile("TOK_(\\w+)");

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
  YosysModule judge(Yosys.Outcome outcome) throws IOException {
    check(outcome);
    return outcome.design().orElseThrow(() -> noModule(workspace));
  }

  /** Does what {@link #judge} does, for a script that need leave no design. */
  void check(Yosys.Outcome outcome) throws IOException {
    List<Diagnostic> errors = new ArrayList<>();
    // A message goes on over the indented lines that follow it.
    for (String message : outcome.messages().split("\\R(?!\\s)")) {
      String first = message.lines().findFirst().orElse("");
      Location where = locate(message, outcome.design());
      if (first.contains(ERROR)) {
        errors.add(error(causeAfter(ERROR, first), message));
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

  private Diagnostic error(String cause, String message) throws IOException {
    Optional<YosysAdvice> advice = YosysAdvice.on(cause);
    Optional<Location> where = workspace.locate(message);
    Matcher position = Workspace.POSITION.matcher(message);
    Location file = position.find() ? workspace.locationOf(position) : lastPlaceInTrace();
    // Where Yosys names the line of an unknown parameter's module, that of its instance is of more
    // use.
    if (where.isEmpty() || cause.contains("defparam")) {
      for (Pattern culprit : advice.map(found -> found.culpritsIn(cause)).orElse(List.of())) {
        Optional<Location> found = workspace.find(culprit, file);
        if (found.isPresent()) {
          where = found;
          break;
        }
      }
    }
    return Diagnostic.error(
        "verilog.yosys",
        where.orElse(file),
        cause,
        advice
            .map(YosysAdvice::remedy)
            .orElse("Correct the Verilog; docs/verilog-sources.md says what Yosys accepts."));
  }

  /**
   * Returns the process that Yosys was turning into registers when it stopped, or else the file
   * that it was reading.
   */
  private Location lastPlaceInTrace() throws IOException {
    Location place = Location.of(workspace.sources().get(0));
    Location fallback = place;
    try (Stream<String> lines =
        Files.lines(workspace.file(Yosys.TRACE), StandardCharsets.ISO_8859_1)) {
      for (String line : (Iterable<String>) lines::iterator) {
        if (line.startsWith("Creating register") || line.startsWith("Found async reset")) {
          place = workspace.locate(line).orElse(fallback);
        } else if (line.contains(". Executing ")) {
          place = workspace.sourceNamedIn(line).map(Location::of).orElse(fallback);
        }
      }
    }
    return place;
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
        "Check that no module instantiates itself, and that Yosys has enough memory and is version"
            + " 0.23 or later.");
  }

  private void warn(String cause, Location where) {
    if (told.size() <= MOST_WARNINGS && told.add(where + cause)) {
      String remedy =
          told.size() > MOST_WARNINGS
              ? "Further warnings are not listed."
              : YosysAdvice.on(cause).map(YosysAdvice::remedy).orElse("");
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
    text =
        text.replace("$abstract", "")
            .replaceAll("(?<=[\\s`.'])\\\\", "")
            .replaceAll("`([^`']*)['`]", "\"$1\"");
    text =
        TOKEN
            .matcher(text.replace("TOK_ID", "name"))
            .replaceAll(token -> "'" + token.group(1).toLowerCase(Locale.ROOT) + "'");
    text = text.replaceAll("\\.? \\([^()]*:\\d+\\)$", "").replaceAll("[.!:\\s]+$", "");
    boolean isWord = text.length() > 1 && Character.isLowerCase(text.charAt(1));
    return isWord && !text.startsWith("Yosys")
        ? Character.toLowerCase(text.charAt(0)) + text.substring(1)
        : text;
  }
}
