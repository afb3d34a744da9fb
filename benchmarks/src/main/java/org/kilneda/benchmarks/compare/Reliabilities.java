package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.reliability.ReliabilityReport;
import org.kilneda.flow.reliability.ReliabilityRequest;
import org.kilneda.flow.report.Summary;
import org.kilneda.flow.report.SummaryLines;
import org.kilneda.reliability.FaultInjection;
import org.kilneda.reliability.GateNetlist;
import org.kilneda.reliability.Hybrid;
import org.kilneda.reliability.Pairwise;
import org.kilneda.reliability.ReliabilityOptions;
import org.kilneda.reliability.Sampling;
import org.kilneda.reliability.harden.Cleaner;

/** Measures the estimators of reliability and the ways to harden, on the ISCAS85 circuits. */
public final class Reliabilities {
  private static final String USAGE =
"""
Usage: benchmarks/run reliability --data DIR --measure NAME [OPTIONS]

  --data DIR         Holds data/iscas.
  --measure NAME     estimators  their errors against a million samples, and their times
                     hardening   its gains and costs; ABC, from the PATH, proves each result
  --circuits A,B     Instead of all eleven.
""";

  private static final double PRECISION = 0.003;
  private static final int PLAIN_SAMPLES = 200_000;

  private Reliabilities() {}

  public static void main(String[] args) throws InterruptedException {
    Tool.run("reliability", USAGE, args, Reliabilities::run);
  }

  private static void run(Map<String, String> flags)
      throws BenchmarkFailure, IOException, InterruptedException {
    Path data = Path.of(Tool.required(flags, "--data"));
    List<Path> files =
        Arrays.stream(
                flags
                    .getOrDefault(
                        "--circuits",
                        "c17,c432,c499,c880,c1355,c1908,c2670,c3540,c5315,c6288,c7552")
                    .split(","))
            .map(name -> data.resolve("data/iscas/" + name + ".bench"))
            .toList();
    switch (Tool.required(flags, "--measure")) {
      case "estimators" -> estimators(files);
      case "hardening" ->
          hardening(
              files,
              Abc.find().orElseThrow(() -> new BenchmarkFailure("there is no ABC on the PATH")));
      default ->
          throw new BenchmarkFailure("there is no measure \"" + flags.get("--measure") + "\"");
    }
  }

  private static GateNetlist read(Path file, Optional<Path> rates, double rate) {
    return new ReliabilityRequest(
            file,
            Optional.empty(),
            rates,
            Options.DEFAULTS.with(ReliabilityOptions.FAULT_RATE, rate))
        .read(Progress.SILENT, DiagnosticSink.IGNORE);
  }

  private static double rateOf(Path file) {
    return Math.min(0.005, 1.0 / read(file, Optional.empty(), 0).gates().count());
  }

  private static <T> T timed(Supplier<T> work, double[] seconds, int at) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    T result = work.get();
    seconds[at] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    return result;
  }

  /** The three samplers stop at the same width of interval. */
  private static void estimators(List<Path> files) {
    Tool.print(
        "",
        "",
        List.of(
            "reference",
            "hybrid %",
            "pairwise %",
            "hybrid s",
            "pairwise s",
            "plain s",
            "parallel s"));
    List<double[]> rows = new ArrayList<>();
    for (Path file : files) {
      GateNetlist netlist = read(file, Optional.empty(), rateOf(file));
      Sampling equal = new Sampling(OptionalLong.empty(), PRECISION, 2, Progress.SILENT);
      double[] row = new double[7];
      row[0] =
          FaultInjection.of(
                  netlist, new Sampling(OptionalLong.of(1_000_000), 0, 1, Progress.SILENT))
              .whole();
      row[1] = 100 * Math.abs(timed(() -> Hybrid.of(netlist, equal), row, 3).whole() / row[0] - 1);
      row[2] =
          100
              * Math.abs(
                  timed(() -> Pairwise.of(netlist, Progress.SILENT), row, 4).orElseThrow().whole()
                          / row[0]
                      - 1);
      long samples = timed(() -> FaultInjection.of(netlist, equal), row, 6).samples();
      Study.atMost(
          "  plain injection's distance from the reference",
          Math.abs(timed(() -> PlainInjection.of(netlist, samples, 3), row, 5) - row[0]),
          2 * PRECISION);
      rows.add(row);
      Tool.print(RunRequest.nameOf(file), "", row);
    }
    double[] means = meansOf(rows);
    Tool.print("MEAN", "", means);
    Study.atMost("the hybrid's mean error, %", means[1], Math.min(3.45, means[2]));
  }

  private static double[] meansOf(List<double[]> rows) {
    return IntStream.range(0, rows.get(0).length)
        .mapToDouble(
            column -> rows.stream().mapToDouble(row -> row[column]).average().orElseThrow())
        .toArray();
  }

  /**
   * Judges the files that the command writes, with an injection that shares no code with its own.
   */
  private static void hardening(List<Path> files, Abc abc)
      throws IOException, InterruptedException, BenchmarkFailure {
    Tool.print("", "change in %", List.of("reliability", "area", "power", "delay", "seconds"));
    Map<String, List<double[]>> rows = new LinkedHashMap<>();
    Path scratch = Tool.scratch("reliability");
    for (Path file : files) {
      double rate = rateOf(file);
      GateNetlist original = read(file, Optional.empty(), rate);
      double before = PlainInjection.of(original, PLAIN_SAMPLES, 4);
      GateNetlist bare =
          Cleaner.clean(
              original,
              original.gates().boxed().collect(Collectors.toMap(gate -> gate, original::node)));
      rows.computeIfAbsent("only dropping buffers", any -> new ArrayList<>())
          .add(new double[] {100 * (PlainInjection.of(bare, PLAIN_SAMPLES, 5) / before - 1)});
      for (ReliabilityOptions.Hardening way : ReliabilityOptions.Hardening.values()) {
        Options options =
            Options.DEFAULTS
                .with(ReliabilityOptions.FAULT_RATE, rate)
                .with(ReliabilityOptions.HARDEN, way);
        double[] row = new double[5];
        timed(
            () ->
                ReliabilityReport.run(
                    new ReliabilityRequest(file, Optional.empty(), Optional.empty(), options),
                    scratch,
                    Progress.SILENT,
                    DiagnosticSink.IGNORE,
                    new SummaryLines(line -> {})),
            row,
            4);
        Path blif = scratch.resolve(RunRequest.nameOf(file) + ".hardened.blif");
        abc.proveCombinational(file, blif, scratch);
        Map<String, Double> figures =
            Summary.numbersIn(Files.readAllBytes(scratch.resolve(ReliabilityReport.JSON)));
        row[0] =
            100
                * (PlainInjection.of(
                            read(
                                blif,
                                Optional.of(
                                    scratch.resolve(RunRequest.nameOf(file) + ".hardened.rates")),
                                1),
                            PLAIN_SAMPLES,
                            5)
                        / before
                    - 1);
        List<String> costs = List.of("area", "power", "delay");
        costs.forEach(
            key ->
                row[1 + costs.indexOf(key)] =
                    100 * (figures.get("hardened." + key) / figures.get(key) - 1));
        rows.computeIfAbsent(way.toString(), any -> new ArrayList<>()).add(row);
        Tool.print(RunRequest.nameOf(file), way + ", proved", row);
      }
    }
    summarise(rows);
  }

  private static void summarise(Map<String, List<double[]>> rows) {
    rows.forEach((way, all) -> Tool.print("MEAN", way, meansOf(all)));
    Study.atMost(
        "the greatest growth in area, %",
        rows.values().stream()
            .flatMap(List::stream)
            .filter(row -> row.length > 1)
            .mapToDouble(row -> row[1])
            .max()
            .orElseThrow(),
        10 + 1e-9);
  }
}
