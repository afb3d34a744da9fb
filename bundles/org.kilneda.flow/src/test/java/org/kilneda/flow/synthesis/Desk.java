package org.kilneda.flow.synthesis;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;

/** A folder of sources, and the runs on them with what they reported. */
final class Desk {
  private final Path folder;
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  Desk(Path folder) {
    this.folder = folder;
  }

  static void assumeYosys() {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(entry -> Files.isExecutable(Path.of(entry, "yosys"))),
        "Yosys is not on the PATH");
  }

  Path write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  RunRequest request(String name, String text) {
    return RunRequest.of(write(name, text), diagnostics::add);
  }

  RunResult run(RunRequest request) {
    return Flow.run(request, Progress.SILENT, diagnostics::add);
  }

  RunResult pack(RunRequest request) {
    return run(request.with(FlowOptions.STOP_AFTER, Stage.PACK));
  }

  /** Returns the circuit of a file {@code top.v} with this text. */
  Circuit synthesize(String verilog) {
    return pack(request("top.v", verilog)).circuit();
  }

  /** Returns the first error of a request that must be refused. */
  Diagnostic refusal(RunRequest request) {
    return assertThrows(InputException.class, () -> pack(request)).diagnostics().get(0);
  }

  List<Diagnostic> reported(Severity severity) {
    return diagnostics.stream().filter(found -> found.severity() == severity).toList();
  }

  static List<Integer> atomsOf(Circuit circuit, String model) {
    return IntStream.range(0, circuit.atomCount())
        .filter(atom -> circuit.model(atom).name().equals(model))
        .boxed()
        .toList();
  }

  /** Returns the blocks that hold the atoms of a model. */
  static List<Integer> blocksOf(RunResult result, String model) {
    return atomsOf(result.circuit(), model).stream()
        .map(result.packing()::blockOf)
        .distinct()
        .toList();
  }
}
