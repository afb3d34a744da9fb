package org.kilneda.flow.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.flow.internal.Json;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.TimingPath;
import org.kilneda.timing.Unconstrained;

/** The part of a run's {@link Summary} that the timing constraints decide. */
public record TimingFigures(
    CheckResult setup, CheckResult hold, Optional<Unconstrained> unconstrained) {
  private static final int DECIMALS = 6;

  /** Makes figures that do not say what is unconstrained. */
  public TimingFigures(CheckResult setup, CheckResult hold) {
    this(setup, hold, Optional.empty());
  }

  /**
   * Returns a label and a line of text for each check that has a requirement, and for what has
   * none.
   */
  public Map<String, String> verdicts() {
    Map<String, String> lines = new LinkedHashMap<>();
    for (CheckResult result : List.of(setup, hold)) {
      if (result.worstSlackNs().isPresent()) {
        int missed = result.violations().size();
        String verdict =
            missed == 0
                ? "met"
                : "missed at " + missed + " of " + result.endpoints().size() + " endpoints";
        lines.put(
            SlackTables.nameOf(result.check()) + " slack",
            Decimals.of(result.worstSlackNs().getAsDouble(), 3) + " ns, " + verdict);
      }
    }
    unconstrained
        .filter(left -> !left.gaps().isEmpty())
        .ifPresent(left -> lines.put("unconstrained", new UnconstrainedFigures(left).line()));
    return lines;
  }

  /** Writes its keys into the summary's object. */
  void writeJson(JsonGenerator json) throws IOException {
    writeTotals(json, setup, "worst_slack_ns", "setup_violations");
    writeTotals(json, hold, "worst_hold_slack_ns", "hold_violations");
    if (unconstrained.isPresent()) {
      Json.writeFields(
          Map.of("unconstrained", new UnconstrainedFigures(unconstrained.get()).counts()), json);
    }
    Map<List<String>, Map<String, Double>> pairs = new LinkedHashMap<>();
    for (TimingPath path : setup.clockPairs()) {
      Map<String, Double> figures = figuresOf(pairs, path);
      figures.putIfAbsent("critical_path_ns", path.periodNs());
      if (path.requirement().isBinding()) {
        figures.put("setup_slack_ns", path.marginNs());
      }
    }
    for (TimingPath path : hold.clockPairs()) {
      String key = path.requirement().isBinding() ? "hold_slack_ns" : "hold_margin_ns";
      figuresOf(pairs, path).put(key, path.marginNs());
    }
    if (pairs.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("clock_pairs");
    for (Map.Entry<List<String>, Map<String, Double>> pair : pairs.entrySet()) {
      json.writeStartObject();
      json.writeStringField("launch", pair.getKey().get(0));
      json.writeStringField("capture", pair.getKey().get(1));
      for (Map.Entry<String, Double> figure : pair.getValue().entrySet()) {
        write(json, figure.getKey(), figure.getValue());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static Map<String, Double> figuresOf(
      Map<List<String>, Map<String, Double>> pairs, TimingPath path) {
    List<String> clocks = List.of(path.launch().clock(), path.capture().clock());
    pairs.putIfAbsent(clocks, new LinkedHashMap<>());
    return pairs.get(clocks);
  }

  private static void writeTotals(
      JsonGenerator json, CheckResult result, String slackKey, String countKey) throws IOException {
    if (result.worstSlackNs().isPresent()) {
      write(json, slackKey, result.worstSlackNs().getAsDouble());
      json.writeNumberField(countKey, result.violations().size());
    }
  }

  private static void write(JsonGenerator json, String key, double ns) throws IOException {
    json.writeFieldName(key);
    json.writeNumber(Decimals.of(ns, DECIMALS));
  }
}
