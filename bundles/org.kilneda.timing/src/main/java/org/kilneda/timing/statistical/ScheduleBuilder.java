package org.kilneda.timing.statistical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.collect.FloatList;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.constraint.Check;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.CheckedPaths;
import org.kilneda.timing.ClockNetwork;
import org.kilneda.timing.Requirement;
import org.kilneda.timing.SlackAnalysis;
import org.kilneda.timing.TaggedGraph;
import org.kilneda.timing.TimedTerminal;
import org.kilneda.timing.TimingGraph;

/**
 * Writes the arrivals of a {@link CheckPlan} as steps of a {@link Schedule}: one for each vertex of
 * its clocks' ways and of its paths, and a step more wherever a net branches.
 *
 * <p>Inputs are ordered by their nominal times, latest first. Clark's max is then most accurate,
 * and most inputs can be dismissed at a glance.
 */
final class ScheduleBuilder {

  private final DelayElements elements;
  private final Stretches stretches;
  private final CheckPlan plan;
  private final TimingGraph graph;
  private final float sign;
  private final Schedule schedule;

  /** By step: its time without variation. */
  private final FloatList nominalNs;

  /** The steps of clock pins, by the step before, their own stretch and their delay. */
  private final Map<List<Integer>, Integer> sharedSteps = new HashMap<>();

  // By stretch: its first step, and the step of the driver behind which that is.
  private final int[] stepOfStretch;
  private final int[] driverOfStretch;

  /** The steps of stretches behind further steps of their drivers. */
  private final Map<List<Integer>, Integer> furtherCopies = new HashMap<>();

  private int[] clockSteps;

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
    driverOfStretch = new int[stretches.count()];
    Arrays.fill(driverOfStretch, -1);
    int steps = stretches.count() + 2 * graph.endpoints().size() + graph.nodeCount() / 4;
    schedule = new Schedule(steps, steps + graph.arcCount() - graph.nodeCount() / 2);
    nominalNs = new FloatList(steps);
    nominalNs.add(0);
  }

  Schedule schedule() {
    return schedule;
  }

  List<Arrival> unroll() {
    TaggedGraph ways = plan.network().ways();
    clockSteps = new int[ways.vertexCount()];
    propagate(ways, clockSteps, false);
    CheckedPaths paths = plan.paths();
    int[] steps = new int[paths.graph().vertexCount()];
    paths.departures().forEach(departure -> depart(departure, steps));
    propagate(paths.graph(), steps, true);
    float[] clockSpreadNs =
        SlackAnalysis.clockSpreadNs(elements.delays(), plan, elements.connectionNs());
    List<Arrival> arrivals = new ArrayList<>();
    for (CheckedPaths.PathCheck check : paths.checks()) {
      arrivals.add(arrivalAt(check, steps[check.vertex()], clockSpreadNs[arrivals.size()]));
    }
    return arrivals;
  }

  private void depart(CheckedPaths.Departure departure, int[] steps) {
    TimedTerminal start = departure.start();
    int clock = clockStep(start);
    float leadNs = start.clockToOutputNs(elements.delays()) + start.portDelayNs();
    float ns = sign * (plan.sourceLatencyNs(start, true) + leadNs);
    int known = steps[departure.vertex()];
    // A pad may depart twice, with two delays.
    if (known == Schedule.ORIGIN || nominalNs.get(clock) + ns > nominalNs.get(known)) {
      int stretch =
          start.role() == TimedTerminal.Role.CLOCK_SOURCE
              ? Stretches.NONE
              : stretches.of(elements.atStartpoint(start.index()));
      steps[departure.vertex()] = addStep(clock, ns, stretch, Schedule.NO_ARC);
    }
  }

  private int clockStep(TimedTerminal terminal) {
    return terminal.clockVertex() < 0 ? Schedule.ORIGIN : clockSteps[terminal.clockVertex()];
  }

  private void propagate(TaggedGraph tagged, int[] steps, boolean isData) {
    IntList latestFirst = new IntList();
    for (int vertex = 0; vertex < steps.length; vertex++) {
      for (int edge = tagged.firstEdgeInto(vertex); edge < tagged.endEdgeInto(vertex); edge++) {
        latestFirst.add(edge);
        float ns = timeVia(tagged, edge, steps);
        int at = latestFirst.size() - 1;
        for (; at > 0 && timeVia(tagged, latestFirst.get(at - 1), steps) < ns; at--) {
          latestFirst.set(at, latestFirst.get(at - 1));
        }
        latestFirst.set(at, edge);
      }
      if (!latestFirst.isEmpty()) {
        int arc = tagged.arcOf(latestFirst.get(0));
        steps[vertex] =
            arc >= 0 && !graph.isConnection(arc)
                ? merge(tagged, latestFirst, steps, isData)
                : latestOf(tagged, latestFirst, steps, isData);
        latestFirst.clear();
      }
    }
  }

  private float timeVia(TaggedGraph tagged, int edge, int[] steps) {
    return nominalNs.get(steps[tagged.from(edge)]) + delayNs(tagged.arcOf(edge));
  }

  private float delayNs(int arc) {
    if (arc == ClockNetwork.LINK) {
      return 0;
    }
    return sign
        * (arc >= 0
            ? elements.arcNs(arc)
            : elements.delays().clockToOutputNs()[ClockNetwork.startpointOf(arc)]);
  }

  /** Returns the step of a cell's output, whose arcs share one element. */
  private int merge(TaggedGraph tagged, IntList edges, int[] steps, boolean isData) {
    int stretch = stretches.of(elements.into(tagged.nodeOf(tagged.to(edges.get(0)))));
    for (int i = 0; i < edges.size(); i++) {
      int arc = tagged.arcOf(edges.get(i));
      float ns = delayNs(arc);
      schedule.addInput(
          steps[tagged.from(edges.get(i))],
          ns + ns * stretches.shiftNs(stretch),
          ns,
          isData ? arc : Schedule.NO_ARC);
    }
    nominalNs.add(timeVia(tagged, edges.get(0), steps));
    return schedule.endStep(stretch, null);
  }

  /** Returns the step behind edges that pass no cell's logic. Only differing tags make several. */
  private int latestOf(TaggedGraph tagged, IntList edges, int[] steps, boolean isData) {
    int latest = pass(tagged.arcOf(edges.get(0)), steps[tagged.from(edges.get(0))], isData);
    for (int i = 1; i < edges.size(); i++) {
      int other = pass(tagged.arcOf(edges.get(i)), steps[tagged.from(edges.get(i))], isData);
      if (other != latest) {
        schedule.addInput(latest, 0, 0, Schedule.NO_ARC);
        schedule.addInput(other, 0, 0, Schedule.NO_ARC);
        nominalNs.add(nominalNs.get(latest));
        latest = schedule.endStep(Stretches.NONE, null);
      }
    }
    return latest;
  }

  private int pass(int arc, int source, boolean isData) {
    if (arc >= 0) {
      return connect(arc, source, isData);
    }
    return arc == ClockNetwork.LINK
        ? source
        : clockStepBehind(
            source,
            delayNs(arc),
            stretches.of(elements.atStartpoint(ClockNetwork.startpointOf(arc))));
  }

  /** The whole nominal delay goes on the last step, so that it is rounded as in static analysis. */
  private int connect(int arc, int driverStep, boolean isData) {
    int last = stretches.of(elements.into(graph.to(arc)));
    int own = last == Stretches.NONE || stretches.branches(last) ? Stretches.NONE : last;
    int source = branchPoint(own == Stretches.NONE ? last : stretches.parent(own), driverStep);
    return isData
        ? addStep(source, delayNs(arc), own, arc)
        : clockStepBehind(source, delayNs(arc), own);
  }

  /** Pins behind the same elements have the same time, so an ideal clock needs one step. */
  private int clockStepBehind(int source, float ns, int stretch) {
    return sharedSteps.computeIfAbsent(
        List.of(source, stretch, Float.floatToIntBits(ns)),
        any -> addStep(source, ns, stretch, Schedule.NO_ARC));
  }

  /** Returns the step at the end of a shared stretch, adding those on the way that are missing. */
  private int branchPoint(int stretch, int driverStep) {
    IntList missing = null;
    int known = stretch;
    for (;
        known != Stretches.NONE && stepOf(known, driverStep) < 0;
        known = stretches.parent(known)) {
      missing = missing == null ? new IntList() : missing;
      missing.add(known);
    }
    int step = known == Stretches.NONE ? driverStep : stepOf(known, driverStep);
    while (missing != null && !missing.isEmpty()) {
      int next = missing.removeLast();
      step = addStep(step, 0, next, Schedule.NO_ARC);
      if (driverOfStretch[next] < 0) {
        driverOfStretch[next] = driverStep;
        stepOfStretch[next] = step;
      } else {
        furtherCopies.put(List.of(next, driverStep), step);
      }
    }
    return step;
  }

  /** Returns -1 if a stretch has no step yet behind that of its driver. */
  private int stepOf(int stretch, int driverStep) {
    if (driverOfStretch[stretch] == driverStep) {
      return stepOfStretch[stretch];
    }
    return driverOfStretch[stretch] < 0
        ? -1
        : furtherCopies.getOrDefault(List.of(stretch, driverStep), -1);
  }

  private int addStep(int source, float ns, int stretch, int arc) {
    float shiftNs = stretch == Stretches.NONE ? 0 : sign * stretches.shiftNs(stretch);
    schedule.addInput(source, ns + shiftNs, sign, arc);
    nominalNs.add(nominalNs.get(source) + ns);
    return schedule.endStep(stretch, null);
  }

  /**
   * Launch and capture share the steps of their common clock way, whose variation thus cancels.
   * What a clock's other way adds is taken at its nominal value.
   */
  private Arrival arrivalAt(CheckedPaths.PathCheck check, int step, float clockSpreadNs) {
    TimedTerminal end = check.end();
    int clock = clockStep(end);
    float tailNs =
        end.guardNs(elements.delays())
            + sign * (end.portDelayNs() - plan.sourceLatencyNs(end, false))
            + (float) check.requirement().uncertaintyNs()
            - check.sharedLatencyNs()
            + clockSpreadNs;
    float ns = nominalNs.get(step) + (tailNs - nominalNs.get(clock));
    return new Arrival(
        check.like().index(),
        end.index(),
        step,
        clock,
        stretches.of(elements.atEndpoint(end.index())),
        tailNs,
        ns,
        check.requirement());
  }
}
