package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.parallel.Workers;
import org.kilneda.timing.CheckedPaths.PathCheck;

/**
 * Criticalities from static setup analysis: one pass forward over the paths of a {@link CheckPlan},
 * and one back for each clock that captures them.
 *
 * <p>Between clocks with periods, criticality is {@code 1 - slack / latest required time}, for each
 * pair of clocks on its own. Where there is no period, the longest such path sets the time that all
 * are allowed. A connection gets the greatest of its criticalities. An instance keeps its working
 * arrays between calls and is not thread-safe.
 */
public final class StaticTimer implements ConnectionWeights {

  private final DelayModel delays;
  private final Workers workers;
  private final Arrivals arrivals;
  private final TimerPasses passes;
  private final List<Capturing> captures = new ArrayList<>();
  private final List<CriticalityScale> scales = new ArrayList<>();
  private float longestAllowanceNs;

  /** By vertex: the longest way on to a capturing edge. */
  private final float[] remainingNs;

  /**
   * A backward pass, with its working data.
   *
   * @param scales by launching clock
   * @param marginNs by check: what it adds to an arrival to give the lateness
   */
  private record Capturing(
      TimerPasses.Backward pass, CriticalityScale[] scales, float[] marginNs) {}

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

    arrivals = new Arrivals(delays, plan);
    passes = plan.passes();
    remainingNs = new float[plan.paths().graph().vertexCount()];
    for (TimerPasses.Backward pass : passes.backward()) {
      CriticalityScale[] byLaunch = new CriticalityScale[plan.constraints().clocks().size() + 1];
      for (PathCheck check : pass.checks()) {
        if (byLaunch[check.like().clock()] == null) {
          CriticalityScale scale = new CriticalityScale(check.requirement());
          scales.add(scale);
          byLaunch[check.like().clock()] = scale;
          if (!scale.isBinding()) {
            Arrays.fill(byLaunch, scale);
          }
        }
        longestAllowanceNs = Math.max(longestAllowanceNs, allowanceNs(check));
      }
      captures.add(new Capturing(pass, byLaunch, new float[pass.checks().size()]));
    }
  }

  private static float allowanceNs(PathCheck check) {
    return check.requirement().isBinding() ? (float) check.requirement().allowanceNs() : 0;
  }

  /**
   * Returns the critical path if there is one clock. With several, it is the longest allowance less
   * the worst slack, which does not jump when another pair of clocks becomes the worst.
   */
  @Override
  public double update(float[] delayNs, float[] criticality) {
    arrivals.depart(delayNs, workers);
    passes.forward().sweep(workers, this::forward);
    scales.forEach(CriticalityScale::reset);
    captures.forEach(this::check);
    float periodNs = 0;
    float constrainedNs = 0;
    for (CriticalityScale scale : scales) {
      if (scale.isBinding()) {
        constrainedNs = Math.max(constrainedNs, longestAllowanceNs + scale.worstNs());
      } else {
        periodNs = Math.max(periodNs, scale.neededPeriodNs());
      }
    }
    for (CriticalityScale scale : scales) {
      scale.settle(periodNs);
    }
    Arrays.fill(criticality, 0);
    for (Capturing capturing : captures) {
      Arrays.fill(remainingNs, Arrivals.NEVER);
      List<PathCheck> checks = capturing.pass().checks();
      for (int i = 0; i < checks.size(); i++) {
        int vertex = checks.get(i).vertex();
        remainingNs[vertex] = Math.max(remainingNs[vertex], capturing.marginNs()[i]);
      }
      capturing
          .pass()
          .edges()
          .sweep(
              workers,
              (words, from, to) -> backward(words, from, to, capturing.scales(), criticality));
    }
    return Math.max(periodNs, constrainedNs);
  }

  private void forward(int[] words, int first, int end) {
    float[] arcNs = arrivals.arcNs();
    float[] arrivalNs = arrivals.arrivalNs();
    for (int i = first; i < end; i += LevelizedEdges.STRIDE) {
      int to = words[i + 1];
      arrivalNs[to] = Math.max(arrivalNs[to], arrivalNs[words[i]] + arcNs[words[i + 2]]);
    }
  }

  private void check(Capturing capturing) {
    List<PathCheck> checks = capturing.pass().checks();
    for (int i = 0; i < checks.size(); i++) {
      PathCheck check = checks.get(i);
      float marginNs = arrivals.tailNs(check) - allowanceNs(check);
      capturing.marginNs()[i] = marginNs;
      capturing.scales()[check.like().clock()].addEndpoints(
          arrivals.arrivalNs()[check.vertex()] + marginNs, -marginNs);
    }
  }

  /**
   * Raises each connection's criticality to that of the worst path through it. All its arcs leave
   * one node.
   */
  private void backward(
      int[] words, int first, int end, CriticalityScale[] byLaunch, float[] criticality) {
    float[] arcNs = arrivals.arcNs();
    float[] arrivalNs = arrivals.arrivalNs();
    int[] connection = delays.arcConnection();
    int[] launchClocks = passes.launchClocks();
    for (int i = first; i < end; i += LevelizedEdges.STRIDE) {
      int from = words[i];
      int arc = words[i + 2];
      float onwardNs = arcNs[arc] + remainingNs[words[i + 1]];
      remainingNs[from] = Math.max(remainingNs[from], onwardNs);
      int through = connection[arc];
      if (through >= 0) {
        float share = byLaunch[launchClocks[from]].criticalityOf(arrivalNs[from] + onwardNs);
        if (share > criticality[through]) {
          criticality[through] = share < 1 ? share : 1;
        }
      }
    }
  }
}
