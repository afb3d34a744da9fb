package org.kilneda.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;

/** Prints lines and keeps them for {@code vpr_stdout.log}, as VPR does. */
final class VprLog implements DiagnosticSink {
  private final Terminal terminal;
  private final StringBuilder text = new StringBuilder();

  VprLog(Terminal terminal) {
    this.terminal = terminal;
  }

  void print(String line) {
    terminal.print(line);
    text.append(line).append('\n');
  }

  @Override
  public void report(Diagnostic problem) {
    terminal.report(problem);
    text.append(problem).append('\n');
  }

  /** Writes the log to the file that {@code VPR_LOG_FILE} names; an empty name means to none. */
  void save() {
    String name = Objects.requireNonNullElse(System.getenv("VPR_LOG_FILE"), "vpr_stdout.log");
    try {
      if (!name.isEmpty()) {
        Files.writeString(Path.of(name), text);
      }
    } catch (IOException e) {
      terminal.report(
          Diagnostic.warning(
              "output.unwritable",
              new Location(name, 0),
              "cannot write the log here",
              "Name another file in VPR_LOG_FILE."));
    }
  }
}
