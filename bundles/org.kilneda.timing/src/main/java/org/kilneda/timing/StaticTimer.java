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
  /** Over fewer arcs, a pass is done before another thread has woken. */
  private static final int ARCS_PER_THREAD = 1 << 15;

  private final TimingGraph graph;
  private final DelayModel delays;
  private final Workers workers;
  private final Arrivals arrivals;
  private final List<Pass> passes = new ArrayList<>();
  private final Map<Long, CriticalityScale> scales = new LinkedHashMap<>();
  private float longestAllowanceNs;

  /** By node: the longest way on to a capturing edge. */
  private final float[] remainingNs;

  /** By connection: the same from its source, through it. */
  private final float[] onwardNs;

  /** By connection: the node that all its arcs leave. */
  private final int[] sources;

  private record Pass(
      TerminalGroup starts,
      Waves forward,
      Waves backward,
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

  /**
   * Makes the passes forward and back side by side, and shares the wide levels of the graph among
   * further threads. That does not change the result.
   */
  public StaticTimer(DelayModel delays, CheckPlan plan, Workers workers) {
    if (plan.check() != Check.SETUP) {
      throw new IllegalArgumentException("criticalities come from setup checks");
    }
    this.delays = delays;
    graph = delays.graph();
    this.workers = workers.atMost(graph.arcCount() / ARCS_PER_THREAD);
    int[] connection = delays.arcConnection();
    sources = new int[Arrays.stream(connection).max().orElse(-1) + 1];
    onwardNs = new float[sources.length];
    for (int arc = 0; arc < connection.length; arc++) {
      if (connection[arc] >= 0) {
        sources[connection[arc]] = graph.from(arc);
      }
    }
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
    passes.forEach(this::analyse);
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

  private void analyse(Pass pass) {
    Workers half = workers.atMost(workers.lanes() / 2);
    boolean hasArrived = false;
    for (Map.Entry<CriticalityScale, List<CheckPlan.Capture>> ends : pass.captures().entrySet()) {
      if (hasArrived) {
        backward(pass, ends.getValue(), workers);
      } else {
        workers.runAll(() -> forward(pass, half), () -> backward(pass, ends.getValue(), half));
        hasArrived = true;
      }
      ends.getValue().forEach(capture -> addEndpoints(capture, ends.getKey()));
      workers.overRange(sources.length, (from, to) -> join(from, to, ends.getKey().throughNs()));
    }
  }

  private void forward(Pass pass, Workers crew) {
    arrivals.depart(pass.starts());
    pass.forward().sweep(crew, (from, to) -> arrivals.propagate(pass.forward().arcs(), from, to));
  }

  private void backward(Pass pass, List<CheckPlan.Capture> captures, Workers crew) {
    Arrays.fill(remainingNs, Arrivals.NEVER);
    Arrays.fill(onwardNs, Arrivals.NEVER);
    for (CheckPlan.Capture capture : captures) {
      for (int member = 0; member < capture.ends().terminals().length; member++) {
        int node = nodeOf(capture, member);
        remainingNs[node] = Math.max(remainingNs[node], marginNs(capture, member));
      }
    }
    pass.backward().sweep(crew, (from, to) -> retreat(pass.backward().arcs(), from, to));
  }

  private void retreat(int[] arcs, int first, int end) {
    float[] arcNs = arrivals.arcNs();
    int[] connection = delays.arcConnection();
    for (int i = first; i < end; i++) {
      int arc = arcs[i];
      int from = graph.from(arc);
      float viaNs = arcNs[arc] + remainingNs[graph.to(arc)];
      remainingNs[from] = Math.max(remainingNs[from], viaNs);
      if (connection[arc] >= 0) {
        onwardNs[connection[arc]] = Math.max(onwardNs[connection[arc]], viaNs);
      }
    }
  }

  private void addEndpoints(CheckPlan.Capture capture, CriticalityScale scale) {
    for (int member = 0; member < capture.ends().terminals().length; member++) {
      float arrivalNs = arrivals.arrivalNs()[nodeOf(capture, member)];
      if (arrivalNs > Arrivals.NEVER) {
        float marginNs = marginNs(capture, member);
        scale.addEndpoints(arrivalNs + marginNs, -marginNs);
      }
    }
  }

  /** Raises some connections' entries to the lateness of the worst path through each. */
  private void join(int first, int end, float[] throughNs) {
    float[] arrivalNs = arrivals.arrivalNs();
    for (int connection = first; connection < end; connection++) {
      float latenessNs = arrivalNs[sources[connection]] + onwardNs[connection];
      if (latenessNs > throughNs[connection]) {
        throughNs[connection] = latenessNs;
      }
    }
  }

  private int nodeOf(CheckPlan.Capture capture, int member) {
    return graph.endpoints().nodes()[capture.ends().terminals()[member]];
  }

  private float marginNs(CheckPlan.Capture capture, int member) {
    return arrivals.tailNs(capture, member) - allowanceNs(capture);
  }
}
