package org.kilneda.flow.reliability;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.IdleReason;
import org.kilneda.core.option.Options;
import org.kilneda.core.option.RunPlan;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.FileSet;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.SummaryLines;
import org.kilneda.formats.blif.CircuitWriter;
import org.kilneda.formats.results.Json;
import org.kilneda.reliability.Assessment;
import org.kilneda.reliability.FailureChance;
import org.kilneda.reliability.GateNetlist;
import org.kilneda.reliability.Observability;
import org.kilneda.reliability.Reliability;
import org.kilneda.reliability.ReliabilityOptions;
import org.kilneda.reliability.harden.GateCosts;

/** A circuit's reliability and, if it was asked for, that of its hardened form. */
public final class ReliabilityReport {
  public static final String JSON = "reliability.json";

  private static final int DECIMALS = 6;

  private final ReliabilityRequest request;
  private final Assessment before;
  private final Optional<Assessment> after;

  private ReliabilityReport(
      ReliabilityRequest request, Progress progress, DiagnosticSink diagnostics) {
    this.request = request;
    Options options = request.options();
    before = Assessment.of(request.read(progress, diagnostics), options, progress);
    reportIdle(options, diagnostics);
    // Another seed, so that the samples which judge the result have had no part in making it.
    after =
        options
            .find(ReliabilityOptions.HARDEN)
            .map(
                way ->
                    Assessment.of(
                        before.hardened(way, options, progress),
                        options.with(CommonOptions.SEED, options.get(CommonOptions.SEED) ^ 1 << 30),
                        progress));
  }

  /** Which estimator runs, and so which of their options count, depends on the circuit. */
  private void reportIdle(Options options, DiagnosticSink diagnostics) {
    RunPlan.of(options).idleAmong(ReliabilityOptions.ALL).forEach(diagnostics::report);
    if (before.reliability().samples() == 0) {
      new IdleReason("the estimator draws no samples", "Give --estimator injection")
          .report(options, diagnostics, ReliabilityOptions.SAMPLES, ReliabilityOptions.PRECISION);
    } else if (options.isSet(ReliabilityOptions.SAMPLES)) {
      new IdleReason("the number of samples is given", "Remove --samples")
          .report(options, diagnostics, ReliabilityOptions.PRECISION);
    }
    if (before.estimator() != ReliabilityOptions.Estimator.EXACT
        && (options.isSet(ReliabilityOptions.ESTIMATOR)
            || options.isSet(ReliabilityOptions.SAMPLES)
            || options.get(ReliabilityOptions.NODE_LIMIT)
                > ReliabilityOptions.NODE_LIMIT.defaultValue().orElseThrow())) {
      new IdleReason("the estimator is not the exact one", "Give --estimator exact")
          .report(options, diagnostics, ReliabilityOptions.NODE_LIMIT);
    }
  }

  /**
   * Assesses a circuit, writes the results to a folder, and says what it found.
   *
   * @throws InputException if a file is wrong, or cannot be written
   * @throws InfeasibleException if the circuit is too large for the estimator
   */
  public static ReliabilityReport run(
      ReliabilityRequest request,
      Path folder,
      Progress progress,
      DiagnosticSink diagnostics,
      SummaryLines lines) {
    String stem = RunRequest.nameOf(request.circuit()) + ".hardened";
    List<String> hardened = List.of(stem + ".blif", stem + ".rates");
    boolean hardens = request.options().isSet(ReliabilityOptions.HARDEN);
    FileSet files =
        new FileSet(
            folder,
            Stream.concat(hardened.stream().filter(any -> hardens), Stream.of(JSON)).toList(),
            request.files());
    ReliabilityReport report = new ReliabilityReport(request, progress, diagnostics);
    List<Map.Entry<String, FileSet.Contents>> written = new ArrayList<>();
    report
        .after
        .map(Assessment::netlist)
        .ifPresent(
            netlist -> {
              written.add(
                  Map.entry(hardened.get(0), out -> CircuitWriter.write(netlist.toCircuit(), out)));
              written.add(
                  Map.entry(
                      hardened.get(1),
                      out -> out.write(ratesOf(netlist).getBytes(StandardCharsets.UTF_8))));
            });
    written.add(Map.entry(JSON, out -> Json.write(report.figures(), out)));
    files.replace(written, hardens ? List.of() : hardened);
    report.summarise(lines);
    lines.blank();
    if (hardens) {
      lines.line(
          "new netlist",
          folder.resolve(hardened.get(0)) + ", with the fault rates in " + hardened.get(1));
    }
    lines.line("results", folder.resolve(JSON).toString());
    return report;
  }

  private static String ratesOf(GateNetlist netlist) {
    return netlist
        .gates()
        .mapToObj(
            gate ->
                netlist.nameOf(gate)
                    + " "
                    + netlist.node(gate).faultRate()
                    + (netlist.node(gate).size() > 1
                        ? " # enlarged " + netlist.node(gate).size() + " times\n"
                        : "\n"))
        .collect(Collectors.joining());
  }

  public ReliabilityRequest request() {
    return request;
  }

  /** Returns the probability that all outputs are right. */
  public double reliability() {
    return before.reliability().whole();
  }

  /** Returns all gates, the weakest first. */
  public List<WeakGate> weakGates() {
    return weakGatesOf(before);
  }

  private static List<WeakGate> weakGatesOf(Assessment assessment) {
    GateNetlist netlist = assessment.netlist();
    Circuit circuit = netlist.circuit();
    Observability gates = assessment.gates();
    double whole = Math.max(Double.MIN_NORMAL, gates.risk());
    return gates.weakestFirst().stream()
        .map(
            gate ->
                new WeakGate(
                    netlist.nameOf(gate),
                    netlist.node(gate).faultRate(),
                    gates.of(gate),
                    gates.risk(gate) / whole,
                    circuit.location(circuit.atomOf(circuit.driver(netlist.node(gate).net())))))
        .toList();
  }

  /** Returns the outputs, the worst first. */
  private static List<Map.Entry<String, Double>> outputsOf(Assessment assessment) {
    int[] outputs = assessment.netlist().outputs();
    return IntStream.range(0, outputs.length)
        .mapToObj(
            i ->
                Map.entry(
                    assessment.netlist().nameOf(outputs[i]),
                    assessment.reliability().byOutput()[i]))
        .sorted(Map.Entry.comparingByValue())
        .toList();
  }

  /** Returns the estimator, and how far to trust it. */
  public String basis() {
    Reliability found = before.reliability();
    String interval =
        ", "
            + found.samples()
            + " samples; 95 % sure to lie from "
            + Decimals.of(found.low(), DECIMALS)
            + " to "
            + Decimals.of(found.high(), DECIMALS);
    return switch (before.estimator()) {
      case EXACT -> "exact, by decision diagrams";
      case PAIRWISE ->
          "pairwise correlation; its error is unknown, and can be large where signals reconverge";
      case HYBRID -> "hybrid" + interval;
      case INJECTION -> "fault injection" + interval;
    };
  }

  private void summarise(SummaryLines lines) {
    int listed = request.options().get(ReliabilityOptions.LISTED);
    lines.line(
        "circuit",
        before.netlist().gates().count()
            + " gates, "
            + before.netlist().outputs().length
            + " outputs and registers");
    lines.line("reliability", Decimals.of(reliability(), DECIMALS));
    lines.line("estimator", basis());
    lines.line("failure", FailureChance.of(before).text());
    if (listed > 0) {
      table(
          lines,
          List.of("weakest outputs", "reliability"),
          outputsOf(before).stream()
              .limit(listed)
              .map(output -> List.of(output.getKey(), Decimals.of(output.getValue(), DECIMALS))));
      table(
          lines,
          List.of("weakest gates", "line", "observability", "share of risk"),
          weakGates().stream()
              .limit(listed)
              .map(
                  gate ->
                      List.of(
                          gate.name(),
                          Integer.toString(gate.location().line()),
                          Decimals.of(gate.observability(), 3),
                          Decimals.of(100 * gate.share(), 2) + " %")));
    }
    after.ifPresent(
        hardened ->
            table(
                lines,
                List.of("hardening", "before", "after", "change"),
                Stream.of(
                    compared(
                        "reliability", "%." + DECIMALS + "f", one -> one.reliability().whole()),
                    compared("failure", "%.2e", one -> FailureChance.of(one).chance()),
                    compared("gates", "%.0f", one -> one.netlist().gates().count()),
                    compared("area", "%.0f", one -> one.costs().area()),
                    compared("power", "%.1f", one -> one.costs().power()),
                    compared("delay", "%.1f", one -> one.costs().delay()))));
  }

  private List<String> compared(String label, String format, ToDoubleFunction<Assessment> figure) {
    double old = figure.applyAsDouble(before);
    double now = figure.applyAsDouble(after.orElseThrow());
    return List.of(
        label,
        String.format(Locale.ROOT, format, old),
        String.format(Locale.ROOT, format, now),
        old > 0 ? String.format(Locale.ROOT, "%+.1f %%", 100 * (now / old - 1)) : "");
  }

  private static void table(SummaryLines lines, List<String> heading, Stream<List<String>> rows) {
    lines.blank();
    lines.table(Stream.concat(Stream.of(heading), rows).toList());
  }

  private Map<String, Object> figures() {
    Map<String, Object> figures = figuresOf(before);
    after.ifPresent(hardened -> figures.put("hardened", figuresOf(hardened)));
    return figures;
  }

  private static Map<String, Object> figuresOf(Assessment assessment) {
    Reliability found = assessment.reliability();
    GateCosts costs = assessment.costs();
    return Json.object(
        "reliability",
        found.whole(),
        "failure",
        FailureChance.of(assessment).chance(),
        "estimator",
        ReliabilityOptions.ESTIMATOR.type().format(assessment.estimator()),
        "low",
        found.low(),
        "high",
        found.high(),
        "samples",
        found.samples(),
        "risk",
        assessment.gates().risk(),
        "gate_count",
        assessment.netlist().gates().count(),
        "area",
        costs.area(),
        "power",
        costs.power(),
        "delay",
        costs.delay(),
        "outputs",
        outputsOf(assessment).stream()
            .map(output -> Json.object("name", output.getKey(), "reliability", output.getValue()))
            .toList(),
        "gates",
        weakGatesOf(assessment).stream()
            .map(
                gate ->
                    Json.object(
                        "name",
                        gate.name(),
                        "fault_rate",
                        gate.faultRate(),
                        "observability",
                        gate.observability(),
                        "share",
                        gate.share()))
            .toList());
  }
}
