package org.kilneda.workbench.tests.floorplan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/**
 * A {@link RandomUser} works in a workbench of its own, which really restarts. The properties
 * {@code kiln.steps} and {@code kiln.seed} say for how long, and how.
 */
@WorkbenchTest
class RandomUserTest {
  /** An entry of the error log that is a warning or an error. */
  private static final Pattern TROUBLE = Pattern.compile("(?s)!ENTRY \\S+ [24] .*");

  @Test
  void nothingCrashesIsLoggedOrIsLost(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
      throws Exception {
    Path workspace = folder.resolve("workspace");
    Path output = folder.resolve("output.txt");
    Files.copy(
        Path.of(Platform.getConfigurationLocation().getURL().getPath(), "config.ini"),
        Files.createDirectory(folder.resolve("configuration")).resolve("config.ini"));
    ProcessBuilder workbench =
        new ProcessBuilder(commandIn(folder))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(output.toFile()));
    int sittings = 0;
    for (int code = IApplication.EXIT_RESTART; code != 0; sittings++) {
      assertTrue(
          code == IApplication.EXIT_RESTART || code == IApplication.EXIT_RELAUNCH,
          "exit code " + code + "; see " + output);
      code = workbench.start().waitFor();
      Path log = workspace.resolve(".metadata/.log");
      Matcher trouble = TROUBLE.matcher(Files.exists(log) ? Files.readString(log) : "");
      assertFalse(trouble.find(), () -> trouble.group() + "See " + output);
    }
    assertTrue(sittings > 1, "it has restarted");
    assertEquals(Integer.getInteger("kiln.steps", 60), Ledger.in(workspace).steps());
  }

  private static List<String> commandIn(Path folder) {
    return List.of(
        ProcessHandle.current().info().command().orElseThrow(),
        "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=1",
        "-D" + Sitting.STEPS + "=" + Integer.getInteger("kiln.steps", 60),
        "-D" + Sitting.SEED + "=" + Integer.getInteger("kiln.seed", 1),
        "-jar",
        System.getProperty("java.class.path"),
        "-install",
        folder.toString(),
        "-configuration",
        folder.resolve("configuration").toString(),
        "-product",
        "org.kilneda.ui.product",
        "-data",
        folder.resolve("workspace").toString());
  }
}
