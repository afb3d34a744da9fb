package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.parallel.Workers;

/**
 * Criticalities from static setup analysis: one pass forward for each launch of a {@link
 * CheckPlan}, and one back for each {@link CriticalityScale} that captures it.
 *
 * <p>Between clocks with periods, criticality is {@code 1 - slack / latest required time}, for each
 * pair of clocks on its own. Where there is no period, the longest such path sets the time that all
 * are allowed. A connection gets the greatest of its criticalities. An instance keeps its working
 * arrays between calls and is not thread-safe.
 */
public final class StaticTimer implements ConnectionWeights {
  private final TimingGraph graph;
  private final DelayModel delays;
  private final Workers workers;
  private final Arrivals arrivals;
  private final List<Pass> passes = new ArrayList<>();
  private final Map<Long, CriticalityScale> scales = new LinkedHashMap<>();
  private float longestAllowanceNs;

  /** By node: the longest way on to a capturing edge. */
  private final float[] remainingNs;

  private record Pass(
      TerminalGroup starts,
      LevelizedArcs forward,
      LevelizedArcs backward,
      Map<CriticalityScale, List<CheckPlan.Capture>> captures) {}

  /** Times a circuit that has no constraints. */
  public StaticTimer(DelayModel delays) {
    this(
        delays,
        new CheckPlan(
            delays.graph(), TimingConstraints.defaults(delays.graph().circuit()), Check.SETUP));
  }

  public StaticTimer(DelayModel delays, CheckPlan plan) {
    this(delays, plan, Workers.ALONE);
  }

  /** Shares the wide levels of the graph among threads, which does not change the result. */
  public StaticTimer(DelayModel delays, CheckPlan plan, Workers workers) {
    if (plan.check() != Check.SETUP) {
      throw new IllegalArgumentException("criticalities come from setup checks");
    }
    this.delays = delays;
    this.workers = workers;
    graph = delays.graph();
    arrivals = new Arrivals(delays, plan);
    remainingNs = new float[graph.nodeCount()];
    for (CheckPlan.Launch launch : plan.launches()) {
      Pass pass =
          new Pass(
              launch.starts(), plan.forward(launch), plan.backward(launch), new LinkedHashMap<>());
      for (CheckPlan.Capture capture : launch.captures()) {
        CriticalityScale scale = scaleOf(launch.starts(), capture);
        pass.captures().putIfAbsent(scale, new ArrayList<>());
        pass.captures().get(scale).add(capture);
        longestAllowanceNs = Math.max(longestAllowanceNs, allowanceNs(capture));
      }
      passes.add(pass);
    }
  }

  private CriticalityScale scaleOf(TerminalGroup starts, CheckPlan.Capture capture) {
    Requirement requirement = capture.requirement();
    long key =
        requirement.isBinding()
            ? (long) starts.clock() << Integer.SIZE | capture.ends().clock()
            : -Float.floatToIntBits(requirement.periods());
    scales.putIfAbsent(key, new CriticalityScale(requirement));
    return scales.get(key);
  }

  private static float allowanceNs(CheckPlan.Capture capture) {
    return capture.requirement().isBinding() ? (float) capture.requirement().allowanceNs() : 0;
  }

  /**
   * Returns the critical path if there is one clock. With several, it is the longest allowance less
   * the worst slack, which does not jump when another pair of clocks becomes the worst.
   */
  @Override
  public double update(float[] delayNs, float[] criticality) {
    arrivals.annotate(delayNs, workers);
    for (CriticalityScale scale : scales.values()) {
      scale.reset(criticality.length);
    }
    for (Pass pass : passes) {
      arrivals.depart(pass.starts());
      pass.forward()
          .sweep(workers, (from, to) -> arrivals.propagate(pass.forward().arcs(), from, to));
      for (Map.Entry<CriticalityScale, List<CheckPlan.Capture>> ends : pass.captures().entrySet()) {
        Arrays.fill(remainingNs, Arrivals.NEVER);
        for (CheckPlan.Capture capture : ends.getValue()) {
          capture(capture, ends.getKey());
        }
        float[] throughNs = ends.getKey().throughNs();
        pass.backward()
            .sweep(workers, (from, to) -> backward(pass.backward().arcs(), from, to, throughNs));
      }
    }
    float periodNs = 0;
    float constrainedNs = 0;
    for (CriticalityScale scale : scales.values()) {
      if (scale.isBinding()) {
        constrainedNs = Math.max(constrainedNs, longestAllowanceNs + scale.worstNs());
      } else {
        periodNs = Math.max(periodNs, scale.neededPeriodNs());
      }
    }
    Arrays.fill(criticality, 0);
    float neededNs = periodNs;
    for (CriticalityScale scale : scales.values()) {
      workers.overRange(
          criticality.length, (from, to) -> scale.raise(criticality, from, to, neededNs));
    }
    return Math.max(periodNs, constrainedNs);
  }

  private void capture(CheckPlan.Capture capture, CriticalityScale scale) {
    float[] arrivalNs = arrivals.arrivalNs();
    int[] nodes = graph.endpoints().nodes();
    int[] ends = capture.ends().terminals();
    float allowanceNs = allowanceNs(capture);
    for (int member = 0; member < ends.length; member++) {
      int node = nodes[ends[member]];
      if (arrivalNs[node] > Arrivals.NEVER) {
        float marginNs = arrivals.tailNs(capture, member) - allowanceNs;
        remainingNs[node] = Math.max(remainingNs[node], marginNs);
        scale.addEndpoints(arrivalNs[node] + marginNs, -marginNs);
      }
    }
  }

  /**
   * Raises each connection's entry to the lateness of the worst path through it. All its arcs leave
   * one node.
   */
  private void backward(int[] arcs, int first, int end, float[] throughNs) {
    float[] arcNs = arrivals.arcNs();
    float[] arrivalNs = arrivals.arrivalNs();
    int[] connection = delays.arcConnection();
    for (int i = first; i < end; i++) {
      int arc = arcs[i];
      int from = graph.from(arc);
      float onwardNs = arcNs[arc] + remainingNs[graph.to(arc)];
      remainingNs[from] = Math.max(remainingNs[from], onwardNs);
      int through = connection[arc];
      if (through >= 0) {
        throughNs[through] = Math.max(throughNs[through], arrivalNs[from] + onwardNs);
      }
    }
  }
}
