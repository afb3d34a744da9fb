package org.kilneda.flow.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.formats.results.Json;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.TimingPath;
import org.kilneda.timing.Unconstrained;

/** The part of a run's {@link Summary} that the timing constraints decide. */
public record TimingFigures(
    CheckResult setup, CheckResult hold, Optional<Unconstrained> unconstrained) {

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

  void addTo(RunFigures figures) {
    addTotals(setup, RunFigures.SETUP_SLACK, figures);
    addTotals(hold, RunFigures.HOLD_SLACK, figures);
    unconstrained.ifPresent(left -> new UnconstrainedFigures(left).addTo(figures));
    Map<List<String>, Map<String, Object>> pairs = new LinkedHashMap<>();
    for (TimingPath path : setup.clockPairs()) {
      Map<String, Object> pair = pairOf(path, pairs);
      pair.putIfAbsent("critical_path_ns", Figure.Unit.NANOSECONDS.stored(path.periodNs()));
      if (path.requirement().isBinding()) {
        pair.put("setup_slack_ns", Figure.Unit.NANOSECONDS.stored(path.marginNs()));
      }
    }
    for (TimingPath path : hold.clockPairs()) {
      String key = path.requirement().isBinding() ? "hold_slack_ns" : "hold_margin_ns";
      pairOf(path, pairs).put(key, Figure.Unit.NANOSECONDS.stored(path.marginNs()));
    }
    if (!pairs.isEmpty()) {
      figures.put("clock_pairs", List.copyOf(pairs.values()));
    }
  }

  private static Map<String, Object> pairOf(
      TimingPath path, Map<List<String>, Map<String, Object>> pairs) {
    return pairs.computeIfAbsent(
        List.of(path.launch().clock(), path.capture().clock()),
        clocks -> Json.object("launch", clocks.get(0), "capture", clocks.get(1)));
  }

  private static void addTotals(CheckResult result, Figure slack, RunFigures figures) {
    if (result.worstSlackNs().isPresent()) {
      String check = SlackTables.nameOf(result.check());
      figures.add(slack, result.worstSlackNs().getAsDouble());
      figures.count(check + "_violations", check + " violations", result.violations().size());
    }
  }
}
