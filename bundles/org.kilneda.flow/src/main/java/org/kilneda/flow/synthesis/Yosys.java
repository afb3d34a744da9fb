package org.kilneda.flow.synthesis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.progress.Progress;
import org.kilneda.formats.yosys.ModuleReader;
import org.kilneda.formats.yosys.YosysModule;

/** Runs the Yosys program, with no shell between. */
record Yosys(String program, Workspace workspace, Progress progress) {
  /** Where a script leaves its design. */
  static final String RESULT = "result.json";

  /** All that the last script has logged. */
  static final String TRACE = "trace.log";

  private static final String SCRIPT = "script.ys";
  private static final String LOG = "messages.log";

  /** Where Yosys lists the files that it has read, as a rule for make. */
  private static final String RULE = "files.d";

  private static final Pattern NO_MEMORY_FILE =
      Pattern.compile("Can not open file `(.+)` for \\\\?\\$readmem");

  private static final int POLL_MILLISECONDS = 50;

  /**
   * How a script ended.
   *
   * @param messages its warnings and errors
   * @param design the top module, if the script got to the end
   */
  record Outcome(int status, String messages, Optional<YosysModule> design) {}

  Outcome run(String script, double fraction, String activity) throws IOException {
    Files.deleteIfExists(workspace.file(RESULT));
    int status = executeWithMemories(script, fraction, activity);
    if (status == 0) {
      workspace.requireReadable(filesRead());
    }
    return new Outcome(
        status,
        messages(),
        status == 0 && Files.exists(workspace.file(RESULT)) ? read(RESULT) : Optional.empty());
  }

  /** Returns the top module in a JSON file that a script has written. */
  Optional<YosysModule> read(String file) throws IOException {
    return ModuleReader.readTop(workspace.file(file), workspace::locate);
  }

  /** Returns the names of the files that a script reads, if it gets to the end. */
  Optional<List<String>> filesReadBy(String script) throws IOException {
    return executeWithMemories(script, 0, "reading") == 0
        ? Optional.of(filesRead())
        : Optional.empty();
  }

  private List<String> filesRead() throws IOException {
    String rule = new String(Files.readAllBytes(workspace.file(RULE)), StandardCharsets.UTF_8);
    return Stream.of(rule.substring(rule.indexOf(':') + 1).strip().split("(?<!\\\\) "))
        .map(name -> name.replace("\\ ", " "))
        .toList();
  }

  private String messages() throws IOException {
    return new String(Files.readAllBytes(workspace.file(LOG)), StandardCharsets.UTF_8);
  }

  /** Yosys seeks a memory file only beside its source, so it is given each that lies elsewhere. */
  private int executeWithMemories(String script, double fraction, String activity)
      throws IOException {
    while (true) {
      int status = execute(script, fraction, activity);
      Matcher missing = NO_MEMORY_FILE.matcher(messages());
      if (status == 0 || !missing.find() || !workspace.supply(missing.group(1))) {
        return status;
      }
    }
  }

  /** Returns the exit status. */
  private int execute(String script, double fraction, String activity) throws IOException {
    progress.checkpoint(fraction, activity);
    workspace.write(SCRIPT, script);
    Process process = start(workspace.file(LOG));
    process.getOutputStream().close();
    try {
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        progress.checkpoint(fraction, activity);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    return process.exitValue();
  }

  private Process start(Path log) {
    ProcessBuilder builder =
        new ProcessBuilder(program, "-q", "-l", TRACE, "-E", RULE, "-s", SCRIPT);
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
