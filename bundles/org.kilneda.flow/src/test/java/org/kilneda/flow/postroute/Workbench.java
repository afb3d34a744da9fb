package org.kilneda.flow.postroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Runner;

/** A folder in which designs are run, and in which programs judge what they write. */
record Workbench(Path folder) {
  /** Skips the test unless a program is on the path. */
  static void assumeInstalled(String program) {
    assumeTrue(
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .anyMatch(path -> Files.isExecutable(Path.of(path, program))),
        program + " is not installed");
  }

  /** Runs a design, and stores its results with the post-route files. */
  RunResult implement(RunRequest design, DiagnosticSink diagnostics) {
    RunRequest request = design.with(FlowOptions.WRITE, List.of(FlowOptions.Output.POST_ROUTE));
    RunResult result = new Runner(Progress.SILENT, diagnostics).run(request);
    ResultFolder.prepare(folder, request).write(result);
    return result;
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Returns the lines that a test bench prints, given the files and flags of its design. */
  List<String> simulate(String bench, String... design) throws IOException, InterruptedException {
    write("bench.v", bench);
    List<String> compiler =
        new ArrayList<>(List.of("iverilog", "-Ttyp", "-s", "bench", "-o", "bench.vvp"));
    compiler.addAll(List.of(design));
    compiler.add("bench.v");
    assertThat(run(compiler)).as("the compiler's messages").isEmpty();
    return run(List.of("vvp", "-n", "bench.vvp"));
  }

  /** Returns what a program prints, which must succeed. */
  List<String> run(List<String> command) throws IOException, InterruptedException {
    Path log = folder.resolve("program.log");
    int status =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    List<String> lines = Files.readAllLines(log);
    assertThat(status).as("%s says %s", command, lines).isZero();
    return lines;
  }
}
