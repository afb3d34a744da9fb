package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.timing.CheckedPaths.PathCheck;

/** The static analysis of a finished design: slack by endpoint and by clocks, and worst paths. */
public final class SlackAnalysis {
  private final TimingGraph graph;
  private final PathTracer tracer;

  /** A check, and the margin of its worst path. */
  private record Outcome(PathCheck check, double marginNs) {
    static final Comparator<Outcome> WORST_FIRST = Comparator.comparingDouble(Outcome::marginNs);
  }

  private record ClockPair(int launch, int capture, boolean isBinding) {}

  private SlackAnalysis(DelayModel delays, CheckPlan plan, float[] delayNs) {
    graph = delays.graph();
    tracer = new PathTracer(delays, plan, delayNs);
  }

  /**
   * Makes the checks of a plan.
   *
   * @param delays those for the plan's check
   * @param delayNs the delay of each connection
   * @param pathLimit how many of the worst paths to return
   */
  public static CheckResult run(DelayModel delays, CheckPlan plan, float[] delayNs, int pathLimit) {
    SlackAnalysis analysis = new SlackAnalysis(delays, plan, delayNs);
    List<Outcome> outcomes = new ArrayList<>();
    for (PathCheck check : plan.paths().checks()) {
      outcomes.add(new Outcome(check, analysis.tracer.marginNs(check)));
    }
    List<TimingPath> clockPairs = analysis.clockPairs(outcomes);
    outcomes.sort(Outcome.WORST_FIRST);
    return new CheckResult(
        plan.check(),
        analysis.worstPaths(outcomes, pathLimit),
        clockPairs,
        analysis.endpoints(outcomes));
  }

  /**
   * Returns, for each check of a plan, how much worse it is than if every clock launched and
   * captured by the same way and delays. See {@link CheckPlan#tellsWaysApart}.
   */
  public static float[] clockSpreadNs(DelayModel delays, CheckPlan plan, float[] delayNs) {
    List<PathCheck> checks = plan.paths().checks();
    float[] extraNs = new float[checks.size()];
    if (plan.tellsWaysApart()) {
      PathTracer tracer = new PathTracer(delays, plan, delayNs);
      for (int i = 0; i < extraNs.length; i++) {
        extraNs[i] = tracer.correctionNs(checks.get(i));
      }
    }
    return extraNs;
  }

  private List<TimingPath> clockPairs(List<Outcome> outcomes) {
    Map<ClockPair, Outcome> worst = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      PathCheck check = outcome.check();
      worst.merge(
          new ClockPair(check.like().clock(), check.end().clock(), check.requirement().isBinding()),
          outcome,
          BinaryOperator.minBy(Outcome.WORST_FIRST));
    }
    return worst.values().stream()
        .sorted(Outcome.WORST_FIRST)
        .map(outcome -> tracer.worstTo(outcome.check()))
        .toList();
  }

  private List<TimingPath> worstPaths(List<Outcome> worstFirst, int limit) {
    Set<List<Integer>> listed = new HashSet<>();
    return worstFirst.stream()
        .map(Outcome::check)
        .filter(check -> listed.add(List.of(check.like().clock(), check.end().index())))
        .limit(limit)
        .map(tracer::worstTo)
        .toList();
  }

  private List<EndpointSlack> endpoints(List<Outcome> worstFirst) {
    EndpointSlack[] byEndpoint = new EndpointSlack[graph.endpoints().size()];
    for (Outcome outcome : worstFirst) {
      PathCheck check = outcome.check();
      if (check.requirement().isBinding() && byEndpoint[check.end().index()] == null) {
        TimingPath path = tracer.worstTo(check);
        byEndpoint[check.end().index()] =
            new EndpointSlack(
                point(path.startPin(), path.launch()), point(path.endPin(), path.capture()), path);
      }
    }
    return Arrays.stream(byEndpoint)
        .filter(Objects::nonNull)
        .sorted(Comparator.comparingDouble(EndpointSlack::slackNs))
        .toList();
  }

  private EndpointSlack.Point point(int pin, TimingPath.Edge edge) {
    Circuit circuit = graph.circuit();
    Location location = circuit.location(circuit.atomOf(pin));
    return new EndpointSlack.Point(pin, circuit.pinName(pin), edge.clock(), location);
  }
}
