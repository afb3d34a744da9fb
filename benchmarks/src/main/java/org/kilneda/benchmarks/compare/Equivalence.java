package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** {@code benchmarks/run equivalence}. The system property {@code kiln.root} names the checkout. */
public final class Equivalence {
  private static final String USAGE =
      """
      Usage: benchmarks/run equivalence --data DIR --suite mcnc4|mcnc6|hard [OPTIONS]
      Routes each circuit, and has ABC prove the implemented netlist equivalent to the input.
        --data DIR         Holds reference/vpr9.tsv, data/arch and data/SUITE.
        --circuits A,B     Only these circuits.
        --abc PATH         Default: yosys-abc, berkeley-abc or abc, on the PATH.
        --kiln PATH        Another Kiln than this checkout's.
        --out DIR          For the tools' files. Default: benchmarks/target/equivalence/SUITE.
      Exits with 1 if a circuit is not proved, and with 2 on bad usage.
      """;
  private static final List<String> FLAGS =
      List.of("--data", "--suite", "--circuits", "--abc", "--kiln", "--out");
  private static final int FAILED = 1;
  private static final int BAD_USAGE = 2;

  private final Path data;
  private final Suite suite;
  private final List<String> circuits;
  private final Abc abc;
  private final String kiln;
  private final Path out;

  private Equivalence(Map<String, String> flags, Path root) throws BenchmarkFailure {
    data = Path.of(flags.get("--data")).toAbsolutePath();
    suite = Suite.named(flags.get("--suite"));
    circuits =
        flags.containsKey("--circuits") ? List.of(flags.get("--circuits").split(",")) : List.of();
    abc =
        Optional.ofNullable(flags.get("--abc"))
            .map(name -> new Abc(Flags.program(name)))
            .or(Abc::find)
            .orElseThrow(() -> new BenchmarkFailure("ABC is not on the PATH; Yosys brings it"));
    kiln = Flags.program(flags.getOrDefault("--kiln", root.resolve("kiln").toString()));
    Path usualOut = root.resolve("benchmarks/target/equivalence").resolve(suite.key());
    out = Path.of(flags.getOrDefault("--out", usualOut.toString())).toAbsolutePath();
  }

  public static void main(String[] args) throws InterruptedException {
    if (List.of(args).contains("--help")) {
      System.out.print(USAGE);
      return;
    }
    Path root = Path.of(System.getProperty("kiln.root", ".")).toAbsolutePath();
    try {
      System.exit(new Equivalence(flagsOf(args), root).proveAll() ? 0 : FAILED);
    } catch (NoSuchFileException e) {
      giveUp("there is no file " + e.getFile());
    } catch (BenchmarkFailure | IOException e) {
      giveUp(e.getMessage());
    }
  }

  private static void giveUp(String cause) {
    System.err.println("equivalence: error: " + cause + ".");
    System.err.println("  See \"benchmarks/run equivalence --help\".");
    System.exit(BAD_USAGE);
  }

  private static Map<String, String> flagsOf(String[] args) throws BenchmarkFailure {
    Map<String, String> flags = Flags.parse(List.of(args), List.of(), FLAGS);
    if (!flags.containsKey("--data") || !flags.containsKey("--suite")) {
      throw new BenchmarkFailure("--data and --suite are required");
    }
    return flags;
  }

  private boolean proveAll() throws IOException, InterruptedException, BenchmarkFailure {
    List<Reference> rows = Reference.read(data.resolve("reference/vpr9.tsv"), suite, circuits);
    Stopwatch stopwatch = new Stopwatch(Optional.empty());
    int proved = 0;
    for (Reference row : rows) {
      String verdict;
      try {
        verdict = "equivalent at " + prove(row, stopwatch) + " outputs and cell inputs";
        proved++;
      } catch (BenchmarkFailure e) {
        verdict = "FAILED: " + e.getMessage();
      }
      System.out.printf(Locale.ROOT, "%-16s %s%n", row.circuit(), verdict);
    }
    System.out.println(proved + " of " + rows.size() + " proved");
    return proved == rows.size();
  }

  private int prove(Reference row, Stopwatch stopwatch)
      throws IOException, InterruptedException, BenchmarkFailure {
    Path circuit = suite.circuitIn(data, row.circuit());
    Path folder = out.resolve(row.circuit());
    List<String> command = new ArrayList<>(List.of(kiln, "run", circuit.toString()));
    command.addAll(List.of("--arch", suite.architectureIn(data).toString(), "--out", "."));
    command.addAll(List.of("--channel-width", Integer.toString(row.width())));
    stopwatch.run(command, folder);
    return abc.prove(circuit, folder.resolve(row.circuit() + ".implemented.blif"), folder);
  }
}
