package org.kilneda.flow.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.flow.EndpointYield;
import org.kilneda.flow.YieldResult;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.timing.TimingPath;
import org.kilneda.timing.statistical.Criticality;
import org.kilneda.timing.statistical.Estimate;
import org.kilneda.timing.statistical.SampledChips;
import org.kilneda.timing.statistical.VarianceShare;

/** The tables of statistical timing that the text and HTML reports share. */
final class YieldTables {
  private static final List<Double> YIELDS = List.of(0.5, 0.9, 0.99, 0.99865, 0.99999);

  private final YieldResult result;
  private final Circuit circuit;

  /**
   * One table.
   *
   * @param rows of which the first is the heading
   * @param names how many columns at the end hold names
   */
  record Table(String title, List<String[]> rows, int names) {
    Table(String title, int names, String... heading) {
      this(title, new ArrayList<>(Collections.singleton(heading)), names);
    }

    void add(String... row) {
      rows.add(row);
    }
  }

  YieldTables(YieldResult result, Circuit circuit) {
    this.result = result;
    this.circuit = circuit;
  }

  /** Returns those that have rows, with a limit on the lists of pins. */
  List<Table> all(int connections, int endpoints) {
    return Stream.of(
            periods(),
            bins(),
            sources(),
            sampled(),
            paths(),
            connections(connections),
            endpoints(endpoints))
        .filter(table -> table.rows().size() > 1 && !result.nominalPaths().isEmpty())
        .toList();
  }

  private static String ns(double value) {
    return Double.isFinite(value) ? Decimals.of(value, 3) : "unknown";
  }

  private static String percent(double share) {
    return Decimals.of(100 * share, 3);
  }

  private Table periods() {
    Table table = new Table("The period at each setup yield", 0, "yield %", "period");
    Stream.concat(YIELDS.stream(), Stream.of(result.target()))
        .distinct()
        .sorted()
        .forEach(
            share ->
                table.add(
                    YieldFigures.percent(share).replace(" %", ""),
                    ns(result.criticalDelay().quantileNs(share))));
    return table;
  }

  private Table bins() {
    Table table = new Table("Speed bins", 0, "above", "up to", "chips %");
    List<Double> edges = result.binPeriodsNs();
    double[] shares = result.criticalDelay().bins(edges);
    for (int bin = 0; bin < shares.length; bin++) {
      table.add(
          bin == 0 ? "-" : ns(edges.get(bin - 1)),
          bin == edges.size() ? "-" : ns(edges.get(bin)),
          percent(shares[bin]));
    }
    return table;
  }

  private Table sources() {
    Table table =
        new Table(
            "Each source's share of the variance, in %",
            1, "all", "global", "spatial", "local", "source");
    for (VarianceShare share : result.varianceShares()) {
      table.add(
          percent(share.total()),
          percent(share.global()),
          percent(share.spatial()),
          percent(share.local()),
          share.source());
    }
    return table;
  }

  private Table sampled() {
    Table table =
        new Table(
            "Monte Carlo, with 95 % confidence",
            1, "analysis", "sampled", "at least", "at most", "figure");
    result
        .monteCarlo()
        .ifPresent(
            sampled -> {
              SampledChips chips = sampled.setup();
              add(table, result.criticalDelay().meanNs(), chips.meanNs(), 1, "mean");
              add(table, result.criticalDelay().sigmaNs(), chips.sigmaNs(), 1, "sigma");
              add(
                  table,
                  result.periodAtTargetNs(),
                  chips.quantileNs(result.target()),
                  1,
                  "period at the target");
              sampled
                  .share()
                  .ifPresent(
                      share -> add(table, result.share().orElseThrow(), share, 100, "yield %"));
            });
    return table;
  }

  private static void add(
      Table table, double analysed, Estimate sampled, int scale, String figure) {
    table.add(
        ns(scale * analysed),
        ns(scale * sampled.value()),
        ns(scale * sampled.low()),
        ns(scale * sampled.high()),
        figure);
  }

  private Table paths() {
    Table table =
        new Table(
            "How often the nominally worst paths are critical",
            2,
            "path",
            "nominal",
            "chips %",
            "from",
            "to");
    for (TimingPath path : result.nominalPaths()) {
      table.add(
          Integer.toString(table.rows().size()),
          ns(path.periodNs()),
          percent(result.criticality().ofPath(path)),
          circuit.pinName(path.startPin()),
          circuit.pinName(path.endPin()));
    }
    double listed = result.nominalPaths().stream().mapToDouble(result.criticality()::ofPath).sum();
    if (!result.nominalPaths().isEmpty()) {
      table.add("others", "", percent(Math.max(0, 1 - listed)), "", "");
    }
    return table;
  }

  private Table connections(int limit) {
    Table table =
        new Table("The connections that are most often critical", 2, "chips %", "net", "to");
    Criticality criticality = result.criticality();
    IntStream.range(0, circuit.pinCount())
        .filter(pin -> !circuit.isDriver(pin) && criticality.ofPin(pin) > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(pin -> -criticality.ofPin(pin)))
        .limit(limit)
        .forEach(
            pin ->
                table.add(
                    percent(criticality.ofPin(pin)),
                    circuit.netName(circuit.netOf(pin)),
                    circuit.pinName(pin)));
    return table;
  }

  private Table endpoints(int limit) {
    Table table =
        new Table(
            "The slack of each endpoint, the least often met first",
            1,
            "yield %",
            "nominal",
            "mean",
            "sigma",
            "check",
            "endpoint");
    for (EndpointYield endpoint :
        result.endpoints().subList(0, Math.min(limit, result.endpoints().size()))) {
      EndpointSlack nominal = endpoint.nominal();
      table.add(
          percent(endpoint.share()),
          ns(nominal.slackNs()),
          ns(endpoint.slack().meanNs()),
          ns(endpoint.slack().sigmaNs()),
          SlackTables.nameOf(nominal.check()),
          nominal.end().name());
    }
    return table;
  }
}
