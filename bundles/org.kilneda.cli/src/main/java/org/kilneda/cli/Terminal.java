package org.kilneda.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.report.ProgressLines;

/**
 * The two output streams. Text passes through here so that no control character from a user's file
 * reaches the screen, and so that messages do not run into the status line.
 */
final class Terminal implements DiagnosticSink {
  /** A status line that wrapped in a narrow window could not be drawn over. */
  private static final String NO_WRAP = "\033[?7l";

  private static final String WRAP = "\033[?7h";
  private static final String RED = "\033[1;31m";
  private static final String MAGENTA = "\033[1;35m";
  private static final String PLAIN = "\033[0m";

  private final PrintStream out;
  private final PrintStream err;
  private final boolean interactive;
  private final boolean coloured;
  private Verbosity verbosity = Verbosity.NORMAL;
  private int statusLength;

  /**
   * Wraps two streams.
   *
   * @param interactive whether {@code err} is a screen, on which a line can be redrawn
   * @param environment in which {@code NO_COLOR} forbids colour
   */
  Terminal(PrintStream out, PrintStream err, boolean interactive, Map<String, String> environment) {
    coloured = interactive && environment.getOrDefault("NO_COLOR", "").isEmpty();
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  /** Java can only tell whether input and output are terminals, so Linux is asked directly. */
  static boolean standardErrorIsInteractive() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return System.console() != null;
    }
  }

  boolean isInteractive() {
    return interactive;
  }

  Verbosity verbosity() {
    return verbosity;
  }

  void setVerbosity(Verbosity chosen) {
    verbosity = chosen;
  }

  /** Prints a line about what a command has done, unless it is to be quiet. */
  void summarise(String line) {
    if (verbosity != Verbosity.QUIET) {
      print(line);
    }
  }

  /** Prints a line on standard output. */
  void print(String line) {
    clearStatus();
    out.println(printable(line));
  }

  /** Copies bytes of our own to standard output. */
  void copy(byte[] bytes) {
    out.write(bytes, 0, bytes.length);
  }

  /**
   * Checks that all that was printed has arrived, since a {@link PrintStream} keeps quiet if not.
   *
   * @throws InputException if standard output did not take it
   */
  void requireDelivered() {
    if (out.checkError()) {
      throw new InputException(
          "output.unwritable",
          Location.NONE,
          "cannot write to standard output",
          "Send it to a place that has room.");
    }
  }

  /** Prints a line on standard error. */
  void log(String line) {
    clearStatus();
    err.println(printable(line));
  }

  @Override
  public void report(Diagnostic problem) {
    if (verbosity == Verbosity.QUIET && problem.severity() == Severity.INFO) {
      return;
    }
    String place = problem.location().file().isEmpty() ? "kiln" : problem.location().toString();
    String severity = problem.severity().name().toLowerCase(Locale.ROOT);
    String label =
        coloured
            ? (problem.severity() == Severity.ERROR ? RED : MAGENTA) + severity + PLAIN
            : severity;
    String code = verbosity == Verbosity.VERBOSE ? " [" + problem.code() + "]" : "";
    clearStatus();
    err.println(printable(place) + ": " + label + ": " + printable(problem.cause()) + "." + code);
    if (!problem.remedy().isEmpty()) {
      for (String line : problem.remedy().split("\n")) {
        log("  " + line);
      }
    }
  }

  void printTrace(Throwable defect) {
    StringWriter trace = new StringWriter();
    defect.printStackTrace(new PrintWriter(trace));
    trace.toString().replace("\t", "  ").lines().forEach(this::log);
  }

  /** Draws a line on standard error in the place of the last one. */
  synchronized void showStatus(String status) {
    String line = printable(status);
    err.print("\r" + NO_WRAP + line + " ".repeat(Math.max(0, statusLength - line.length())) + WRAP);
    err.flush();
    statusLength = line.length();
  }

  private void clearStatus() {
    if (statusLength > 0) {
      showStatus("");
      err.print('\r');
      err.flush();
    }
  }

  synchronized void finish() {
    clearStatus();
    out.flush();
    err.flush();
  }

  /** Spells out control characters, and those that are invisible or turn the text's direction. */
  private static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (Character.getType(c)) {
        case Character.CONTROL,
            Character.FORMAT,
            Character.LINE_SEPARATOR,
            Character.PARAGRAPH_SEPARATOR ->
            safe.append('\\').append('u').append(HexFormat.of().toHexDigits(c));
        default -> safe.append(c);
      }
    }
    return safe.toString();
  }

  /** Returns a display for a run's progress: a bar on a screen, and otherwise lines of a log. */
  Progress progress() {
    if (verbosity() == Verbosity.QUIET) {
      return Progress.SILENT;
    }
    boolean isVerbose = verbosity() == Verbosity.VERBOSE;
    return isInteractive() && !isVerbose
        ? new ProgressBar(this)
        : new ProgressLines(this::log, isVerbose, System::nanoTime);
  }
}
