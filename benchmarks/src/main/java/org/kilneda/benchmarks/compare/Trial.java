package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPInputStream;

/** All runs of one circuit, each kind in a folder of its own. */
final class Trial {
  private static final String GRAPH = "graph.xml";

  /** A part of the trial, whose failure leaves the other parts to be made. */
  @FunctionalInterface
  private interface Part {
    void make() throws IOException, InterruptedException, BenchmarkFailure;
  }

  private final Settings settings;
  private final Stopwatch stopwatch;
  private final Reference reference;
  private final String width;
  private final String threads;
  private final Path folder;
  private final Path circuit;
  private final Set<String> failures = new LinkedHashSet<>();
  private Judgement judgement;

  Trial(Settings settings, Stopwatch stopwatch, Reference reference) {
    this.settings = settings;
    this.stopwatch = stopwatch;
    this.reference = reference;
    width = Integer.toString(reference.width());
    threads = Integer.toString(settings.threads());
    folder = settings.out().resolve(reference.circuit());
    circuit = folder.resolve(reference.circuit() + ".blif");
  }

  /** Returns a comparison for each set of Kiln's arguments. */
  List<Comparison> make() throws IOException, InterruptedException {
    unpack(settings.suite().circuitIn(settings.data(), reference.circuit()), circuit);
    List<List<Figures>> bySet =
        settings.kilnArguments().stream().<List<Figures>>map(set -> new ArrayList<>()).toList();
    List<Figures> kilnRuns = bySet.get(0);
    List<Figures> vprRuns = new ArrayList<>();
    // The tools take turns, so that a change in the machine's load meets both.
    for (int i = 0; i < settings.repeat() && failures.isEmpty(); i++) {
      for (int set = 0; set < bySet.size(); set++) {
        int chosen = set;
        String kind = set == 0 ? "kiln" : "kiln-" + (set + 1);
        attempt("Kiln", () -> bySet.get(chosen).add(runKiln(kind, chosen)));
      }
      if (settings.vpr().isPresent()) {
        attempt(
            "VPR",
            () ->
                vprRuns.add(
                    runVpr(
                        settings.vpr().get(),
                        "vpr",
                        "--route_chan_width",
                        width,
                        "--seed",
                        "1",
                        "--num_workers",
                        threads)));
      }
    }
    Figures kiln = Figures.medianOf(kilnRuns);
    Figures vpr =
        settings.vpr().isPresent()
            ? Figures.medianOf(vprRuns)
            : new Figures().setAll(reference.figures());
    double referenceWidth = reference.figures().get(Metric.MIN_WIDTH);
    vpr.set(Metric.MIN_WIDTH, referenceWidth);
    if (settings.minWidth() && !Double.isNaN(referenceWidth)) {
      attempt(
          "Kiln's width search",
          () ->
              kiln.set(
                  Metric.MIN_WIDTH,
                  runKiln("min-width", 0, "--channel-width", "min").get(Metric.MIN_WIDTH)));
    }
    if (settings.judge().isPresent() && !kilnRuns.isEmpty()) {
      attempt("the judge", this::judge);
    }
    if (settings.reroutes() && !kilnRuns.isEmpty()) {
      attempt("VPR's router", () -> kiln.set(Metric.REROUTED_WIRELENGTH, reroutedWirelength()));
      vpr.set(Metric.REROUTED_WIRELENGTH, vpr.get(Metric.WIRELENGTH));
    }
    List<Comparison> results = new ArrayList<>();
    results.add(
        new Comparison(
            reference, kiln, vpr, Optional.ofNullable(judgement), List.copyOf(failures)));
    for (List<Figures> runs : bySet.subList(1, bySet.size())) {
      results.add(
          new Comparison(reference, Figures.medianOf(runs), vpr, Optional.empty(), List.of()));
    }
    return results;
  }

  private void attempt(String who, Part part) throws IOException, InterruptedException {
    try {
      part.make();
    } catch (BenchmarkFailure e) {
      failures.add(who + ": " + e.getMessage());
    }
  }

  /** Copies a file, which may be compressed, as plain text. VPR reads nothing else. */
  static void unpack(Path source, Path target) throws IOException {
    Files.createDirectories(target.getParent());
    try (InputStream raw = Files.newInputStream(source);
        InputStream in = source.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      Files.copy(in, target, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private void judge() throws IOException, InterruptedException, BenchmarkFailure {
    Figures ours = runKiln("judge", 0, "--write-rr-graph", GRAPH);
    String routedWidth = Integer.toString(summaryIn("judge").channelWidth());
    Figures theirs =
        runVpr(
            settings.judge().orElseThrow(),
            "judge",
            "--analysis",
            "--read_rr_graph",
            GRAPH,
            "--route_chan_width",
            routedWidth);
    judgement = Judgement.of(ours, theirs);
    if (!judgement.agrees()) {
      throw new BenchmarkFailure(
          "VPR's figures differ from Kiln's, see " + folder.resolve("judge"));
    }
    Files.delete(folder.resolve("judge").resolve(GRAPH));
  }

  /** Has VPR route Kiln's placement on a graph of its own. */
  private double reroutedWirelength() throws IOException, InterruptedException, BenchmarkFailure {
    String stem = folder.resolve("kiln").resolve(reference.circuit()).toString();
    return runVpr(
            settings.judge().orElseThrow(),
            "reroute",
            "--route",
            "--net_file",
            stem + ".net",
            "--place_file",
            stem + ".place",
            "--route_chan_width",
            width)
        .get(Metric.WIRELENGTH);
  }

  /** Kiln takes the last value of a flag that is repeated. */
  private Figures runKiln(String kind, int set, String... arguments)
      throws IOException, InterruptedException, BenchmarkFailure {
    List<String> command = new ArrayList<>(List.of(settings.kiln(), "run", circuit.toString()));
    command.addAll(List.of("--arch", settings.architecture().toString()));
    command.addAll(List.of("--threads", threads, "--channel-width", width));
    command.addAll(settings.kilnArguments().get(set));
    command.addAll(List.of("--out", "."));
    command.addAll(List.of(arguments));
    return stopwatch.run(command, folder.resolve(kind)).setAll(summaryIn(kind).figures());
  }

  private KilnSummary summaryIn(String kind) throws IOException {
    return new KilnSummary(Files.readString(folder.resolve(kind).resolve("summary.json")));
  }

  private Figures runVpr(String vpr, String kind, String... arguments)
      throws IOException, InterruptedException, BenchmarkFailure {
    List<String> command = new ArrayList<>(List.of(vpr));
    command.addAll(List.of(settings.architecture().toString(), circuit.toString()));
    command.addAll(List.of(arguments));
    Figures usage = stopwatch.run(command, folder.resolve(kind));
    Path log = folder.resolve(kind).resolve(Stopwatch.LOG);
    Figures reported = VprLog.parse(Files.readString(log, StandardCharsets.ISO_8859_1));
    if (Double.isNaN(reported.get(Metric.WIRELENGTH))) {
      throw new BenchmarkFailure("VPR reports no wirelength, see " + log);
    }
    return usage.setAll(reported);
  }
}
