package org.kilneda.benchmarks.compare;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Berkeley's ABC, as a prover of equivalence. */
record Abc(String program) {
  private static final List<String> USUAL_NAMES = List.of("yosys-abc", "berkeley-abc", "abc");
  private static final String PROVED = "Networks are equivalent";
  private static final String REFUTED = "Networks are NOT EQUIVALENT";

  /** Looks for it on the PATH. */
  static Optional<Abc> find() {
    String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
    return USUAL_NAMES.stream()
        .flatMap(name -> Arrays.stream(folders).map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .map(file -> new Abc(file.toAbsolutePath().toString()));
  }

  /**
   * Proves two BLIF files equivalent, and returns how many signals were compared.
   *
   * @param folder for the cut netlists and ABC's log
   * @throws BenchmarkFailure if they differ, or ABC gives no proof
   */
  int prove(Path original, Path implemented, Path folder)
      throws IOException, InterruptedException, BenchmarkFailure {
    Cut cut = new Cut(FlatBlif.read(original), FlatBlif.read(implemented));
    Files.writeString(folder.resolve("original.cut.blif"), cut.originalBlif());
    Files.writeString(folder.resolve("implemented.cut.blif"), cut.implementedBlif());
    require("cec -T 3600 original.cut.blif implemented.cut.blif", folder);
    return cut.comparedCount();
  }

  /**
   * Proves that two plain BLIF files behave alike from power-up, wherever their registers are.
   *
   * @throws BenchmarkFailure if they differ, or ABC gives no proof
   */
  void proveSequential(Path original, Path retimed, Path folder)
      throws IOException, InterruptedException, BenchmarkFailure {
    Files.copy(original, folder.resolve("original.blif"), StandardCopyOption.REPLACE_EXISTING);
    Files.copy(retimed, folder.resolve("retimed.blif"), StandardCopyOption.REPLACE_EXISTING);
    require("dsec original.blif retimed.blif", folder);
  }

  /** Proves a {@code .bench} file without registers equivalent to a BLIF file. */
  void proveCombinational(Path bench, Path blif, Path folder)
      throws IOException, InterruptedException, BenchmarkFailure {
    Files.copy(bench, folder.resolve("original.bench"), StandardCopyOption.REPLACE_EXISTING);
    Files.copy(blif, folder.resolve("changed.blif"), StandardCopyOption.REPLACE_EXISTING);
    require("cec original.bench changed.blif", folder);
  }

  private void require(String command, Path folder)
      throws IOException, InterruptedException, BenchmarkFailure {
    Path log = folder.resolve("abc.log");
    new ProcessBuilder(program, "-c", command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start()
        .waitFor();
    // ABC exits with 0 whatever it finds.
    List<String> lines = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
    if (lines.stream().noneMatch(line -> line.startsWith(PROVED))) {
      boolean refuted = lines.stream().anyMatch(line -> line.startsWith(REFUTED));
      throw new BenchmarkFailure((refuted ? "not equivalent" : "no proof") + ", see " + log);
    }
  }
}
