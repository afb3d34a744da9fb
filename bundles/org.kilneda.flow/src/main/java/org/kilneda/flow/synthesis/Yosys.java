package org.kilneda.flow.synthesis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.progress.Progress;

/** Runs the Yosys program, with no shell between. */
record Yosys(String program, Workspace workspace, Progress progress) {
  /** Where a script leaves its design. */
  static final String RESULT = "result.json";

  private static final String SCRIPT = "script.ys";
  private static final int POLL_MILLISECONDS = 50;

  /**
   * How a script ended.
   *
   * @param messages its warnings and errors
   * @param design the top module, if the script got to the end
   */
  record Outcome(int status, String messages, Optional<YosysModule> design) {}

  Outcome run(String script, double fraction, String activity) throws IOException {
    progress.checkpoint(fraction, activity);
    workspace.write(SCRIPT, script);
    Path log = workspace.file("messages.log");
    Path result = workspace.file(RESULT);
    Files.deleteIfExists(result);
    Process process = start(log);
    process.getOutputStream().close();
    try {
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        progress.checkpoint(fraction, activity);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    return new Outcome(
        process.exitValue(),
        new String(Files.readAllBytes(log), StandardCharsets.UTF_8),
        process.exitValue() == 0 ? ModuleReader.readTop(result, workspace) : Optional.empty());
  }

  private Process start(Path log) {
    ProcessBuilder builder = new ProcessBuilder(program, "-q", "-s", SCRIPT);
    builder.redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("TMPDIR", "."); // ABC's files then go when ours do.
    try {
      return workspace.start(builder);
    } catch (IOException e) {
      throw new InputException(
          "verilog.no-yosys",
          Location.of(workspace.sources().get(0)),
          "Verilog needs Yosys, and there is no \"" + program + "\" on the PATH that can be run",
          "Install it: \"apt-get install yosys\" on Debian and Ubuntu, \"brew install yosys\" on"
              + " macOS. Or give a BLIF netlist.");
    }
  }
}
