package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.report.Summary;

/** Edits a circuit in three ways, and times an incremental run after each beside a fresh one. */
public final class Incremental {

  private static final String USAGE =
      """
      Usage: benchmarks/run incremental --data DIR --suite mcnc4|mcnc6|hard [OPTIONS]

      Runs each circuit, edits it, and runs it again with and without --from, as whole processes.
      Prints the fresh run's time over the incremental one's, the incremental one's quality over the
      fresh one's, how many times as fast it places as the textbook anneal at high effort, the share
      of routes that it kept, and its mean displacement in tiles.

        --data DIR         Holds reference/vpr9.tsv, data/arch and data/SUITE.
        --suite NAME       The circuits, which are routed at their reference widths.
        --circuits A,B     Only these.
        --grid WxH         One device for all runs. By default each has the smallest that fits.
      """;

  private final Path root = Path.of(System.getProperty("kiln.root", ".")).toAbsolutePath();
  private final Stopwatch stopwatch = new Stopwatch(Optional.empty());
  private final RunRequest request;
  private final Path folder;
  private double textbookSeconds;

  private Incremental(RunRequest request) throws InterruptedException {
    this.request = request;
    folder = root.resolve("benchmarks/target/incremental").resolve(request.name());
  }

  public static void main(String[] args) throws InterruptedException {
    Tool.run(
        "incremental",
        USAGE,
        args,
        flags -> {
          Tool.print(
              "circuit",
              "edit",
              List.of("speed-up", "wire", "delay", "placement", "routes", "displaced"));
          for (RunRequest request : Tool.requestsOf(flags)) {
            new Incremental(
                    flags.containsKey("--grid")
                        ? request.with(
                            FlowOptions.GRID,
                            FlowOptions.GRID.parse(flags.get("--grid"), Location.NONE))
                        : request)
                .measure();
          }
        });
  }

  private void measure() throws BenchmarkFailure, IOException, InterruptedException {
    Path original = request.circuits().get(0).toAbsolutePath();
    RunResult first = Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE);
    ResultFolder.prepare(folder.resolve("first"), request).write(first);
    Edits edits = new Edits(textOf(original), first.placement().orElseThrow());
    // This run also has the launcher build the engine, which must not be timed.
    textbookSeconds =
        run(
                "textbook",
                List.of(
                    original.toString(),
                    "--flow",
                    "textbook",
                    "--effort",
                    "high",
                    "--stop-after",
                    "place"))
            .get("seconds.place");
    compare("none", List.of(original.toString()));
    compare("doubled", List.of(file("doubled.blif", edits.doubled(0.05))));
    compare("scattered", List.of(file("scattered.blif", edits.rewired(0.025, 20))));
    compare(
        "region",
        List.of(original.toString(), "--constraints", file("region.xml", edits.moved(0.05))));
  }

  private static String textOf(Path file) throws IOException {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private void compare(String edit, List<String> inputs)
      throws BenchmarkFailure, IOException, InterruptedException {
    Map<String, Double> fresh = run(edit + "-fresh", inputs);
    Map<String, Double> again =
        run(
            edit,
            Stream.concat(inputs.stream(), Stream.of("--from", folder.resolve("first").toString()))
                .toList());
    Tool.print(
        request.name(),
        edit,
        fresh.get("wall") / again.get("wall"),
        again.get("wirelength") / fresh.get("wirelength"),
        again.get("critical_path_ns") / fresh.get("critical_path_ns"),
        textbookSeconds / again.get("seconds.place"),
        again.get("incremental.kept_routes") / again.get("incremental.routes"),
        again.get("incremental.mean_displacement"));
  }

  private Map<String, Double> run(String name, List<String> inputs)
      throws BenchmarkFailure, IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(root.resolve("kiln").toString(), "run", "--out", "."));
    command.addAll(inputs);
    command.addAll(
        List.of(
            "--arch",
            Path.of(request.architecture()).toAbsolutePath().toString(),
            "--channel-width",
            request.options().get(FlowOptions.CHANNEL_WIDTH).toString()));
    request
        .options()
        .find(FlowOptions.GRID)
        .ifPresent(grid -> command.addAll(List.of("--grid", grid.toString())));
    double seconds = stopwatch.run(command, folder.resolve(name)).get(Metric.WALL);
    Map<String, Double> figures =
        new HashMap<>(
            Summary.numbersIn(
                Files.readAllBytes(folder.resolve(name).resolve(ResultFolder.SUMMARY))));
    figures.put("wall", seconds);
    return figures;
  }
}
