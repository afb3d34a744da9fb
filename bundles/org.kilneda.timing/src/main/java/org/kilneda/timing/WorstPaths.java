package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Traces the worst path to any endpoint on demand, whether or not its clock has a period. */
public final class WorstPaths {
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
    TimingGraph graph = delays.graph();
    Arrivals arrivals = new Arrivals(delays, plan);
    arrivals.annotate(delayNs);
    PathTracer tracer = new PathTracer(delays, plan, arrivals);
    List<TimingPath> paths = new ArrayList<>();
    for (CheckPlan.Launch launch : plan.launches()) {
      tracer.launch(launch);
      for (CheckPlan.Capture capture : launch.captures()) {
        int[] ends = capture.ends().terminals();
        for (int member = 0; member < ends.length; member++) {
          if (graph.pinOf(graph.endpoints().nodes()[ends[member]]) == endPin
              && Float.isFinite(tracer.delayNs(capture, member))) {
            paths.add(tracer.trace(capture, member));
          }
        }
      }
    }
    return paths.stream()
        .min(
            Comparator.comparing((TimingPath path) -> !path.requirement().isBinding())
                .thenComparingDouble(TimingPath::marginNs));
  }
}
