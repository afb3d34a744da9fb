package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Bookshelf;
import org.kilneda.flow.Flow;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;

/** The placers among other people's tools and files. */
final class PeerStudies {
  private PeerStudies() {}

  /** Has VPR find the least width at which it routes each placer's result. */
  static void routeByVpr(List<RunRequest> circuits, String vpr, Path scratch)
      throws IOException, InterruptedException {
    int failures = 0;
    for (RunRequest circuit : circuits) {
      Path blif = scratch.resolve(circuit.name() + ".blif");
      Path source = circuit.circuits().get(0);
      try (InputStream raw = Files.newInputStream(source);
          InputStream in = source.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
        Files.copy(in, blif);
      }
      for (String placer : Flow.placers().keySet()) {
        RunRequest request =
            circuit.withOptions(Variants.optionsOf("stop-after=place placer=" + placer));
        ResultFolder.prepare(scratch, request).write(Judged.run(request));
        Path log = scratch.resolve(placer + ".log");
        int code =
            new ProcessBuilder(
                    vpr,
                    Path.of(circuit.architecture()).toAbsolutePath().toString(),
                    blif.getFileName().toString(),
                    "--route")
                .directory(scratch.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        Matcher width =
            Pattern.compile("successfully routed with a channel width factor of (\\d+)")
                .matcher(Files.readString(log));
        boolean routes = code == 0 && width.find();
        failures += routes ? 0 : 1;
        Tool.print(
            circuit.name(),
            placer,
            List.of(routes ? width.group(1) + " tracks" : "fails; see " + log));
      }
    }
    Study.atMost("placements that VPR does not route", failures, 0);
  }

  /** Every result is checked as it is made. */
  static void bookshelf(Path aux, int seeds) {
    Tool.print("", "", List.of("HPWL", "unrefined", "slices", "unmerged", "seconds"));
    double analytic = halfPerimeterOf(aux, "analytic", "", seeds);
    double byNets = halfPerimeterOf(aux, "threshold", "", seeds);
    double byParts =
        IntStream.of(16, 20, 25, 32)
            .mapToDouble(size -> halfPerimeterOf(aux, "threshold", "part-size=" + size, seeds))
            .min()
            .orElseThrow();
    Study.atMost(
        "analytic over the thesis's better flow", analytic / Math.min(byNets, byParts), 0.5);
    Study.atMost("packing by parts over packing by nets", byParts / byNets, 0.9);
  }

  private static double halfPerimeterOf(Path aux, String placer, String option, int seeds) {
    RunRequest request =
        RunRequest.of(aux, DiagnosticSink.IGNORE)
            .withOptions(
                Variants.optionsOf(
                    "placer=" + placer + (option.isEmpty() ? "" : " placer." + option)));
    List<Map<String, Double>> runs =
        IntStream.rangeClosed(1, seeds)
            .mapToObj(
                seed ->
                    Bookshelf.place(
                            request.with(CommonOptions.SEED, seed),
                            Progress.SILENT,
                            DiagnosticSink.IGNORE)
                        .summary()
                        .numbers())
            .toList();
    double[] means =
        Stream.of(
                "placer.half_perimeter",
                "placer.start_half_perimeter",
                "blocks.SLICE",
                "placer.unmerged_slices",
                "seconds.total")
            .mapToDouble(
                key ->
                    runs.stream()
                        .mapToDouble(run -> run.getOrDefault(key, Double.NaN))
                        .average()
                        .orElseThrow())
            .toArray();
    Tool.print(placer, option, means);
    return means[0];
  }
}
