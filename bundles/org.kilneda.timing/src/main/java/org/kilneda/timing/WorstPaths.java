package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kilneda.core.constraint.PathSet;
import org.kilneda.timing.CheckedPaths.PathCheck;

/** Traces worst paths on demand, whether or not their clocks have a period. */
public final class WorstPaths {
  private static final Comparator<TimingPath> WORST_FIRST =
      Comparator.comparing((TimingPath path) -> !path.requirement().isBinding())
          .thenComparingDouble(TimingPath::marginNs);

  private final DelayModel delays;
  private final CheckPlan plan;
  private final float[] delayNs;

  /** Takes what {@link SlackAnalysis#run} takes. */
  public WorstPaths(DelayModel delays, CheckPlan plan, float[] delayNs) {
    this.delays = delays;
    this.plan = plan;
    this.delayNs = delayNs;
  }

  /**
   * Returns the path to a pin that has the least slack or, if no path to it has a slack, the least
   * {@link TimingPath#marginNs}. Each call is one analysis, and calls may go on side by side.
   */
  public Optional<TimingPath> to(int endPin) {
    PathTracer tracer = new PathTracer(delays, plan, delayNs);
    return plan.paths().checks().stream()
        .filter(check -> endPinOf(check) == endPin)
        .map(tracer::worstTo)
        .min(WORST_FIRST);
  }

  /**
   * Returns the worst of some paths, with the ways of their clocks. Those that have a slack come
   * first.
   *
   * @param perEndpoint how many may end at one pin
   */
  public List<TimingPath> among(PathSet selection, int perEndpoint, int limit) {
    CheckPlan selected = plan.selecting(selection);
    PathTracer tracer = new PathTracer(delays, selected, delayNs);
    Map<Integer, List<PathCheck>> byPin = new LinkedHashMap<>();
    selected.paths().checks().stream()
        .map(check -> Map.entry(check, tracer.marginNs(check)))
        .sorted(
            Comparator.comparing(
                    (Map.Entry<PathCheck, Double> entry) ->
                        !entry.getKey().requirement().isBinding())
                .thenComparing(Map.Entry::getValue))
        .map(Map.Entry::getKey)
        .forEach(
            check -> byPin.computeIfAbsent(endPinOf(check), any -> new ArrayList<>()).add(check));
    return byPin.values().stream()
        .limit(limit)
        .flatMap(
            checks ->
                distinct(
                        checks.stream()
                            .flatMap(
                                check ->
                                    tracer.worstTo(check, Math.min(perEndpoint, limit)).stream()))
                    .limit(perEndpoint))
        .sorted(WORST_FIRST)
        .limit(limit)
        .toList();
  }

  /** Sorts paths, and leaves out those that differ from a worse one only in their edges. */
  private static Stream<TimingPath> distinct(Stream<TimingPath> paths) {
    Set<List<Object>> seen = new HashSet<>();
    return paths
        .sorted(WORST_FIRST)
        .filter(
            path -> seen.add(List.of(path.launch().clock(), path.steps(), path.capture().clock())));
  }

  private int endPinOf(PathCheck check) {
    TimingGraph graph = delays.graph();
    return graph.pinOf(graph.endpoints().nodes()[check.end().index()]);
  }
}
