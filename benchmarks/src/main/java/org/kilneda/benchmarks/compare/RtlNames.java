package org.kilneda.benchmarks.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Sources;
import org.kilneda.flow.report.Decimals;

/** Counts how much of a Verilog design keeps its names and its lines through synthesis. */
public final class RtlNames {
  private static final String USAGE =
"""
Usage: benchmarks/run names --designs A.kiln,B.kiln

Synthesises each design. It prints the registers and the share that are called after a variable,
then the LUTs and the share that have a signal of an instance and a line other than the top
module's own, which a cell of unknown origin gets.

  --designs A,B      Design files, or Verilog files.
""";

  /** The name of a cell that no signal is known for. */
  private static final Pattern NAMELESS = Pattern.compile("\\$.*|(.*\\.)?logic~\\d+");

  private RtlNames() {}

  public static void main(String[] args) throws InterruptedException {
    Tool.run("names", USAGE, args, RtlNames::run);
  }

  private static void run(Map<String, String> flags) throws BenchmarkFailure {
    Tool.print("design", "", List.of("registers", "named %", "LUTs", "located %"));
    for (String design : Tool.required(flags, "--designs").split(",")) {
      RunRequest request = RunRequest.of(Path.of(design), DiagnosticSink.IGNORE);
      Circuit circuit = Sources.load(request, Progress.SILENT, DiagnosticSink.IGNORE).circuit();
      List<String> cells =
          new ArrayList<>(
              share(
                  circuit,
                  atom -> circuit.model(atom).isFlipFlop(),
                  atom -> !circuit.atomName(atom).matches(".*[~$].*")));
      cells.addAll(
          share(
              circuit,
              atom ->
                  circuit.model(atom).kind() == CellModel.Kind.LUT
                      && circuit.endPin(atom) - circuit.firstPin(atom) > 1,
              atom ->
                  !NAMELESS.matcher(circuit.atomName(atom)).matches()
                      && !circuit.location(atom).equals(circuit.source().at(0))));
      Tool.print(request.name(), "", cells);
    }
  }

  /** Returns how many atoms are of a kind, and the percentage of those that pass a test. */
  private static List<String> share(Circuit circuit, IntPredicate isOfKind, IntPredicate passes) {
    int[] atoms = IntStream.range(0, circuit.atomCount()).filter(isOfKind).toArray();
    return List.of(
        Integer.toString(atoms.length),
        Decimals.of(
            100.0 * IntStream.of(atoms).filter(passes).count() / Math.max(1, atoms.length), 1));
  }
}
