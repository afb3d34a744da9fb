package org.kilneda.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/**
 * Prints lines and keeps them for {@code vpr_stdout.log}, as VPR does. {@code VPR_LOG_FILE} may
 * name another file, or with an empty name none.
 */
final class VprLog implements DiagnosticSink {
  static final String BANNER = "Kiln, standing in for VPR 9";

  private static final String VPRS_BANNER = "VPR FPGA Placement and Routing";

  private final Terminal terminal;
  private final StringBuilder text = new StringBuilder();
  private final String name =
      Objects.requireNonNullElse(System.getenv("VPR_LOG_FILE"), "vpr_stdout.log");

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

  /**
   * Checks that the log would replace nothing but an earlier one, Kiln's or VPR's.
   *
   * @throws InputException if it would
   */
  void requireReplaceable() {
    if (!Files.isRegularFile(Path.of(name))) {
      return;
    }
    try (InputStream in = Files.newInputStream(Path.of(name))) {
      String head = new String(in.readNBytes(VPRS_BANNER.length()), StandardCharsets.UTF_8);
      if (!head.isEmpty() && !head.startsWith(BANNER) && !head.equals(VPRS_BANNER)) {
        throw unwritable("the log would replace this file, which is no log");
      }
    } catch (IOException e) {
      throw unwritable("the log would replace this file, which cannot be read");
    }
  }

  /**
   * Writes the log.
   *
   * @throws InputException if it cannot
   */
  void save() {
    try {
      if (!name.isEmpty()) {
        Files.writeString(Path.of(name), text);
      }
    } catch (IOException e) {
      throw unwritable("cannot write the log here");
    }
  }

  private InputException unwritable(String cause) {
    return new InputException(
        "output.unwritable", new Location(name, 0), cause, "Name another file in VPR_LOG_FILE.");
  }
}
