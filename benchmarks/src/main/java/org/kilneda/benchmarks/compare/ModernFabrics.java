package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * {@code benchmarks/run modern}: Kiln beside VPR on tileable, commercial-style and taped-out
 * fabrics.
 */
public final class ModernFabrics {
  private static final String USAGE =
      """
      Usage: benchmarks/run modern --data DIR --vpr PATH [OPTIONS]

      Runs Kiln and VPR in turn on the modern rows of reference/vpr2026.tsv, and prints Kiln's speed,
      wirelength and critical path over VPR's. A fabric that comes with a graph is run on that, at the
      fixed layout of its own name and with a routed clock. A circuit that has an SDC file gets it.

        --data DIR      The folder with data/ and reference/.
        --vpr PATH      The VPR to run.
        --only PATTERN  Only the rows in which a regular expression is found.
      """;

  private final Path data;
  private final String vpr;
  private final Path folder = Tool.scratch("modern");
  private final String kiln = Path.of(System.getProperty("kiln.root"), "kiln").toString();
  private final Stopwatch stopwatch = new Stopwatch(Optional.empty());

  private ModernFabrics(Map<String, String> flags)
      throws BenchmarkFailure, IOException, InterruptedException {
    data = Path.of(Tool.required(flags, "--data"), "data").toAbsolutePath();
    vpr = Flags.program(Tool.required(flags, "--vpr"));
  }

  public static void main(String[] args) throws InterruptedException {
    Tool.run(
        "modern",
        USAGE,
        args,
        flags ->
            new ModernFabrics(flags).compareAll(Pattern.compile(flags.getOrDefault("--only", ""))));
  }

  private void compareAll(Pattern only) throws BenchmarkFailure, IOException, InterruptedException {
    // The launcher may have to build the engine, which must not be timed.
    stopwatch.run(List.of(kiln, "--version"), folder);
    Tool.print("circuit", "fabric", List.of("Kiln s", "VPR s", "speed", "wirelen", "path"));
    List<double[]> rows = new ArrayList<>();
    for (String line : Files.readAllLines(data.resolveSibling("reference/vpr2026.tsv"))) {
      String[] cells = line.split("\t");
      if (cells[0].equals("modern") && only.matcher(line).find()) {
        rows.add(compare(data.resolve(cells[1]), data.resolve(cells[2]), cells[3]));
        Tool.print(label(cells[1]), label(cells[2]), rows.get(rows.size() - 1));
      }
    }
    if (rows.isEmpty()) {
      throw new BenchmarkFailure("no row matches");
    }
    Tool.print("geometric mean", "", Tool.geometricMeans(rows));
  }

  private static String label(String path) {
    return "%.14s".formatted(Path.of(path).getFileName());
  }

  private double[] compare(Path design, Path fabric, String width)
      throws BenchmarkFailure, IOException, InterruptedException {
    String circuit = unpacked(Path.of(design + ".blif"));
    String architecture = unpacked(fabric);
    List<String> ours =
        new ArrayList<>(
            List.of(
                kiln,
                "run",
                circuit,
                "--arch",
                architecture,
                "--channel-width",
                width,
                "--out",
                "."));
    List<String> theirs =
        new ArrayList<>(List.of(vpr, architecture, circuit, "--route_chan_width", width));
    if (Files.exists(Path.of(design + ".sdc"))) {
      ours.addAll(List.of("--sdc", design + ".sdc"));
      theirs.addAll(List.of("--sdc_file", design + ".sdc"));
    }
    String name = fabric.getFileName().toString().replace(".xml", "");
    Path archive = fabric.resolveSibling(name + "_rr_graph.zip");
    if (Files.exists(archive)) {
      String graph = unzipped(archive, name + "_rr_graph.xml");
      ours.addAll(List.of("--layout", name, "--read-rr-graph", graph, "--clock-model", "route"));
      theirs.addAll(
          List.of("--device", name, "--read_rr_graph", graph, "--clock_modeling", "route"));
    }
    Path runs = Files.createTempDirectory(folder, name);
    Figures mine =
        stopwatch
            .run(ours, runs.resolve("kiln"))
            .setAll(new KilnSummary(Files.readString(runs.resolve("kiln/summary.json"))).figures());
    Figures peer =
        stopwatch
            .run(theirs, runs.resolve("vpr"))
            .setAll(
                VprLog.parse(
                    Files.readString(
                        runs.resolve("vpr").resolve(Stopwatch.LOG), StandardCharsets.ISO_8859_1)));
    return new double[] {
      mine.get(Metric.WALL),
      peer.get(Metric.WALL),
      peer.get(Metric.WALL) / mine.get(Metric.WALL),
      mine.get(Metric.WIRELENGTH) / peer.get(Metric.WIRELENGTH),
      mine.get(Metric.CRITICAL_PATH) / peer.get(Metric.CRITICAL_PATH)
    };
  }

  private String unpacked(Path file) throws IOException {
    Path plain = folder.resolve(file.getFileName());
    Trial.unpack(Files.exists(file) ? file : Path.of(file + ".gz"), plain);
    return plain.toString();
  }

  private String unzipped(Path archive, String entry) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      return Files.copy(
              zip.getPath(entry), folder.resolve(entry), StandardCopyOption.REPLACE_EXISTING)
          .toString();
    }
  }
}
