package org.kilneda.timing.statistical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.collect.FloatList;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.Requirement;
import org.kilneda.timing.TerminalGroup;
import org.kilneda.timing.TimingGraph;

/**
 * Writes the arrivals of a {@link CheckPlan} as steps of a {@link Schedule}: one copy of its cone
 * for each clock and for each launch, with a step more wherever a net branches.
 *
 * <p>Inputs are ordered by their nominal times, latest first. Clark's max is then most accurate,
 * and most inputs can be dismissed at a glance.
 */
final class ScheduleBuilder {
  private static final int UNREACHED = -1;

  private final DelayElements elements;
  private final Stretches stretches;
  private final CheckPlan plan;
  private final TimingGraph graph;
  private final float sign;
  private final Schedule schedule;

  /** By step: its time without variation. */
  private final FloatList nominalNs;

  private final List<int[]> clockSteps = new ArrayList<>();
  private final Map<Integer, Integer> clockPinSteps = new HashMap<>();
  private final int[] stepOfStretch;
  private int firstStepOfPass;

  /**
   * Data that reaches an endpoint.
   *
   * @param start one of the startpoints of its launch
   * @param guard the stretch of the setup or hold time
   * @param nominalNs the path's delay as static analysis has it, but negated for hold
   */
  record Arrival(
      int start,
      int endpoint,
      int step,
      int clockStep,
      int guard,
      float tailNs,
      float nominalNs,
      Requirement requirement) {}

  ScheduleBuilder(DelayElements elements, Stretches stretches, CheckPlan plan) {
    this.elements = elements;
    this.stretches = stretches;
    this.plan = plan;
    graph = elements.delays().graph();
    sign = plan.check() == Check.SETUP ? 1 : -1;
    stepOfStretch = new int[stretches.count()];
    int steps = stretches.count() + 2 * graph.endpoints().size() + graph.nodeCount() / 4;
    schedule = new Schedule(steps, steps + graph.arcCount() - graph.nodeCount() / 2);
    nominalNs = new FloatList(steps);
    nominalNs.add(0);
  }

  Schedule schedule() {
    return schedule;
  }

  List<Arrival> unroll() {
    int[] clockArcs = plan.clockArcs();
    for (Clock clock : plan.constraints().clocks()) {
      int[] steps = beginPass();
      clock.sourcePins().forEach(pin -> steps[graph.nodeOf(pin)] = Schedule.ORIGIN);
      propagate(clockArcs, steps, false);
      clockSteps.add(steps);
    }
    List<Arrival> arrivals = new ArrayList<>();
    for (CheckPlan.Launch launch : plan.launches()) {
      int[] steps = beginPass();
      launch(launch.starts(), steps);
      propagate(launch.arcs(), steps, true);
      launch.captures().forEach(capture -> addArrivals(launch, capture, steps, arrivals));
    }
    return arrivals;
  }

  private int[] beginPass() {
    firstStepOfPass = schedule.stepCount();
    int[] steps = new int[graph.nodeCount()];
    Arrays.fill(steps, UNREACHED);
    return steps;
  }

  private void launch(TerminalGroup starts, int[] steps) {
    float latencyNs = (float) plan.launchLatencyNs(starts);
    for (int member = 0; member < starts.terminals().length; member++) {
      int start = starts.terminals()[member];
      int node = graph.startpoints().nodes()[start];
      int clock = clockStep(starts, graph.startpoints().clockNodes()[start]);
      float leadNs = elements.delays().clockToOutputNs()[start] + starts.portDelayNs()[member];
      float ns = sign * (latencyNs + leadNs);
      // A pad may be in a group twice, with two delays.
      if (clock != UNREACHED
          && (steps[node] == UNREACHED || nominalNs.get(clock) + ns > nominalNs.get(steps[node]))) {
        steps[node] =
            addStep(clock, ns, stretches.of(elements.atStartpoint(start)), Schedule.NO_ARC);
      }
    }
  }

  private int clockStep(TerminalGroup group, int clockNode) {
    boolean hasNetwork = clockNode >= 0 && group.clock() < clockSteps.size();
    return hasNetwork ? clockSteps.get(group.clock())[clockNode] : Schedule.ORIGIN;
  }

  private void propagate(int[] arcs, int[] steps, boolean isData) {
    IntList reached = new IntList();
    for (int i = 0; i < arcs.length; i++) {
      int node = graph.to(arcs[i]);
      if (steps[graph.from(arcs[i])] != UNREACHED) {
        insertByTime(arcs[i], reached, steps);
      }
      boolean isLastIntoNode = i + 1 == arcs.length || graph.to(arcs[i + 1]) != node;
      if (isLastIntoNode && !reached.isEmpty()) {
        steps[node] =
            graph.isConnection(arcs[i])
                ? connect(arcs[i], steps, isData)
                : merge(node, reached, steps, isData);
        reached.clear();
      }
    }
  }

  private void insertByTime(int arc, IntList latestFirst, int[] steps) {
    latestFirst.add(arc);
    float ns = timeVia(arc, steps);
    int at = latestFirst.size() - 1;
    for (; at > 0 && timeVia(latestFirst.get(at - 1), steps) < ns; at--) {
      latestFirst.set(at, latestFirst.get(at - 1));
    }
    latestFirst.set(at, arc);
  }

  private float timeVia(int arc, int[] steps) {
    return nominalNs.get(steps[graph.from(arc)]) + sign * elements.arcNs(arc);
  }

  private int merge(int node, IntList arcs, int[] steps, boolean isData) {
    int stretch = stretches.of(elements.into(node));
    for (int i = 0; i < arcs.size(); i++) {
      int arc = arcs.get(i);
      float ns = sign * elements.arcNs(arc);
      schedule.addInput(
          steps[graph.from(arc)],
          ns + ns * stretches.shiftNs(stretch),
          ns,
          isData ? arc : Schedule.NO_ARC);
    }
    nominalNs.add(timeVia(arcs.get(0), steps));
    return schedule.endStep(stretch, null);
  }

  /** The whole nominal delay goes on the last step, so that it is rounded as in static analysis. */
  private int connect(int arc, int[] steps, boolean isData) {
    int last = stretches.of(elements.into(graph.to(arc)));
    int own = last == Stretches.NONE || stretches.branches(last) ? Stretches.NONE : last;
    int source =
        branchPoint(own == Stretches.NONE ? last : stretches.parent(own), steps[graph.from(arc)]);
    float ns = sign * elements.arcNs(arc);
    if (!isData && own == Stretches.NONE) {
      // Pins behind the same elements have the same time, so an ideal clock needs one step.
      return clockPinSteps.computeIfAbsent(
          source, shared -> addStep(shared, ns, own, Schedule.NO_ARC));
    }
    return addStep(source, ns, own, isData ? arc : Schedule.NO_ARC);
  }

  /** Returns the step at the end of a shared stretch, adding those on the way that are missing. */
  private int branchPoint(int stretch, int driverStep) {
    IntList missing = null;
    int known = stretch;
    for (;
        known != Stretches.NONE && stepOfStretch[known] < firstStepOfPass;
        known = stretches.parent(known)) {
      missing = missing == null ? new IntList() : missing;
      missing.add(known);
    }
    int step = known == Stretches.NONE ? driverStep : stepOfStretch[known];
    while (missing != null && !missing.isEmpty()) {
      int next = missing.removeLast();
      step = addStep(step, 0, next, Schedule.NO_ARC);
      stepOfStretch[next] = step;
    }
    return step;
  }

  private int addStep(int source, float ns, int stretch, int arc) {
    float shiftNs = stretch == Stretches.NONE ? 0 : sign * stretches.shiftNs(stretch);
    schedule.addInput(source, ns + shiftNs, sign, arc);
    nominalNs.add(nominalNs.get(source) + ns);
    return schedule.endStep(stretch, null);
  }

  private void addArrivals(
      CheckPlan.Launch launch, CheckPlan.Capture capture, int[] steps, List<Arrival> arrivals) {
    TerminalGroup ends = capture.ends();
    for (int member = 0; member < ends.terminals().length; member++) {
      int end = ends.terminals()[member];
      int step = steps[graph.endpoints().nodes()[end]];
      int clock = clockStep(ends, graph.endpoints().clockNodes()[end]);
      if (step != UNREACHED && clock != UNREACHED) {
        float tailNs =
            elements.delays().guardNs()[end]
                + sign * (ends.portDelayNs()[member] - (float) plan.captureLatencyNs(ends))
                + (float) capture.requirement().uncertaintyNs();
        float ns = nominalNs.get(step) + (tailNs - nominalNs.get(clock));
        arrivals.add(
            new Arrival(
                launch.starts().terminals()[0],
                end,
                step,
                clock,
                stretches.of(elements.atEndpoint(end)),
                tailNs,
                ns,
                capture.requirement()));
      }
    }
  }
}
