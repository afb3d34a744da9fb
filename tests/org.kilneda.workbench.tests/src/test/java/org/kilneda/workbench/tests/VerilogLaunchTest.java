package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.flow.synthesis.VerilogDesign;
import org.kilneda.launch.run.LaunchSettings;

/** A launch configuration adds include folders and macros to those of its design. */
class VerilogLaunchTest {
  @TempDir Path root;

  @Test
  void eachOfSeveralValuesCountsAlone() throws IOException {
    Path folder = Files.createDirectories(root.resolve("p/inc"));
    Files.writeString(root.resolve("p/top.v"), "");
    Files.writeString(root.resolve("p/d.kiln"), "circuit = top.v\ndefine = A=1\ndefine = B=1\n");
    LaunchSettings.Resolver files = path -> root.resolve(path.makeRelative().toString());
    LaunchSettings settings =
        new LaunchSettings(
            new TreeMap<>(
                Map.of("design", "/p/d.kiln", "include", "/p/inc; /p", "define", "B=2; C=x;;y")));

    VerilogDesign design = settings.request(files, DiagnosticSink.IGNORE).verilog().orElseThrow();

    assertEquals(List.of(folder, folder.getParent()), design.files().includeFolders());
    assertEquals(Map.of("A", "1", "B", "2", "C", "x;y"), design.macros());
    String command = settings.commandLine(files);
    assertTrue(command.contains("--include=" + folder), command);
    assertTrue(command.contains("--define B=2 --define 'C=x;y'"), command);
    assertEquals(
        List.of("/p/none"), settings.with("include", "/p/inc; /p/none").missingInputs(files));
  }
}
