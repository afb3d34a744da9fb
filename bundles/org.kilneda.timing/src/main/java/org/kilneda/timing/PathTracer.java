package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.kilneda.core.constraint.AsynchronousPins;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.timing.CheckedPaths.Departure;
import org.kilneda.timing.CheckedPaths.PathCheck;

/**
 * Finds the worst paths to a check, by a best-first search back along the arrival times.
 *
 * <p>Where a clock has an early and a late time, the pessimism that a path gets back depends on
 * both its ends, so the latest arrival need not be the worst path. The search then goes on until no
 * path that is left could be worse even if it got nothing back.
 */
final class PathTracer {
  private final TimingGraph graph;
  private final DelayModel delays;
  private final CheckPlan plan;
  private final TaggedGraph paths;
  private final Arrivals arrivals;
  private final CommonPessimism pessimism;
  private final TimedTerminal[] startAt;

  /**
   * The last part of a path.
   *
   * @param edge the one by which it leaves its vertex for the rest, unless that is {@code null}
   * @param lossNs how much earlier than the latest path the latest one with this part arrives
   * @param digest of its nodes, since a rising and a falling edge along them are one path
   */
  private record Suffix(int vertex, int edge, Suffix rest, float lossNs, long digest) {}

  /** A whole path, its delay as {@link Arrivals} keeps it, and the clock's spread given back. */
  private record Found(Suffix path, float delayNs, float commonNs) {}

  PathTracer(DelayModel delays, CheckPlan plan, float[] delayNs) {
    this.delays = delays;
    this.plan = plan;
    graph = delays.graph();
    paths = plan.paths().graph();
    arrivals = Arrivals.of(delays, plan, delayNs);
    pessimism = new CommonPessimism(plan, delays, arrivals.clocks());
    startAt = new TimedTerminal[paths.vertexCount()];
    for (Departure departure : plan.paths().departures()) {
      if (arrivals.departureNs(departure.start()) == arrivals.arrivalNs()[departure.vertex()]) {
        startAt[departure.vertex()] = departure.start();
      }
    }
  }

  Arrivals arrivals() {
    return arrivals;
  }

  /** Returns {@link TimingPath#marginNs} of the worst path to a check. */
  double marginNs(PathCheck check) {
    float delayNs = spreadNs(check) == 0 ? latestNs(check) : search(check, 1).get(0).delayNs();
    return TimingPath.marginNs(plan.check(), check.requirement(), arrivals.sign() * delayNs);
  }

  /** Returns what the capturing clock's own way and delays add to {@link Arrivals#tailNs}. */
  float correctionNs(PathCheck check) {
    return spreadNs(check) == 0 ? 0 : search(check, 1).get(0).delayNs() - latestNs(check);
  }

  TimingPath worstTo(PathCheck check) {
    return pathOf(check, search(check, 1).get(0), false);
  }

  /** Returns up to so many paths, worst first, with the ways of their clocks. */
  List<TimingPath> worstTo(PathCheck check, int count) {
    return search(check, count).stream().map(found -> pathOf(check, found, true)).toList();
  }

  private float latestNs(PathCheck check) {
    return arrivals.arrivalNs()[check.vertex()] + arrivals.tailNs(check);
  }

  private float spreadNs(PathCheck check) {
    return plan.tellsWaysApart() ? arrivals.clocks().spreadNs(check.end().clockVertex()) : 0;
  }

  private List<Found> search(PathCheck check, int count) {
    float boundNs = latestNs(check) + spreadNs(check);
    boolean needsOthers = count > 1 || spreadNs(check) > 0;
    List<Found> found = new ArrayList<>(1);
    PriorityQueue<Suffix> open = new PriorityQueue<>(1, Comparator.comparingDouble(Suffix::lossNs));
    Map<Integer, Set<Long>> visits = new HashMap<>();
    open.add(new Suffix(check.vertex(), -1, null, 0, 0));
    while (!open.isEmpty()
        && (found.size() < count
            || boundNs - open.peek().lossNs() > found.get(count - 1).delayNs())) {
      Suffix part = open.remove();
      while (!needsOthers || isAmongFirst(part, count, visits)) {
        TimedTerminal start = startAt[part.vertex()];
        if (start != null) {
          float commonNs = spreadNs(check) == 0 ? 0 : pessimism.of(start, check);
          found.add(new Found(part, boundNs - part.lossNs() - commonNs, commonNs));
          found.sort(Comparator.comparingDouble(path -> -path.delayNs()));
          break;
        }
        part = extend(part, needsOthers ? open : null);
      }
    }
    return found.subList(0, Math.min(count, found.size()));
  }

  /**
   * No more ways on from a vertex can matter than paths are asked for. A startpoint counts once.
   */
  private boolean isAmongFirst(Suffix part, int count, Map<Integer, Set<Long>> visits) {
    int place = startAt[part.vertex()] == null ? part.vertex() : ~paths.nodeOf(part.vertex());
    Set<Long> earlier = visits.computeIfAbsent(place, any -> new HashSet<>());
    return earlier.size() < count && earlier.add(part.digest());
  }

  /** Extends a part by the edge that decides its arrival, and queues the others if asked to. */
  private Suffix extend(Suffix part, PriorityQueue<Suffix> others) {
    Suffix deciding = null;
    long digest = (part.digest() + paths.nodeOf(part.vertex()) + 1) * 0x9E3779B97F4A7C15L;
    for (int edge = paths.firstEdgeInto(part.vertex());
        edge < paths.endEdgeInto(part.vertex());
        edge++) {
      float lossNs = arrivals.arrivalNs()[part.vertex()] - arrivals.arrivalVia(edge);
      if (deciding == null && lossNs == 0) {
        deciding = new Suffix(paths.from(edge), edge, part, part.lossNs(), digest);
      } else if (others != null) {
        others.add(new Suffix(paths.from(edge), edge, part, part.lossNs() + lossNs, digest));
      }
    }
    return deciding;
  }

  private TimingPath pathOf(PathCheck check, Found found, boolean withWays) {
    float sign = arrivals.sign();
    TimedTerminal start = startAt[found.path().vertex()];
    List<TimingPath.Step> steps = new ArrayList<>();
    steps.add(new TimingPath.Step(pinOf(found.path().vertex()), start.clockToOutputNs(delays)));
    for (Suffix part = found.path(); part.rest() != null; part = part.rest()) {
      steps.add(
          new TimingPath.Step(
              pinOf(part.rest().vertex()), sign * arrivals.arcNs()[paths.arcOf(part.edge())]));
    }
    TimedTerminal end = check.end();
    Requirement asked = check.requirement();

    Location origin =
        plan.rules().originOf(asked.origin(), start, graph.pinsNaming(start, true), steps);
    return new TimingPath(
        plan.check(),
        edge(start, sign * arrivals.edgeNs(start, true), withWays, true),
        new PathSteps(steps),
        end.guardNs(delays),
        edge(
            end,
            sign * (arrivals.edgeNs(end, false) - spreadNs(check)),
            withWays,
            !plan.tellsWaysApart()),
        origin.equals(asked.origin())
            ? asked
            : new Requirement(
                asked.isBinding(),
                asked.allowanceNs(),
                asked.uncertaintyNs(),
                asked.periods(),
                origin),
        sign * found.delayNs(),
        check.sharedLatencyNs() + found.commonNs(),
        targetOf(end, pinOf(check.vertex())));
  }

  private int pinOf(int vertex) {
    return graph.pinOf(paths.nodeOf(vertex));
  }

  private TimingPath.Target targetOf(TimedTerminal end, int pin) {
    if (end.role() == TimedTerminal.Role.GATE) {
      return TimingPath.Target.CLOCK_GATE;
    }
    return AsynchronousPins.includes(graph.circuit(), pin)
        ? TimingPath.Target.ASYNCHRONOUS_PIN
        : TimingPath.Target.DATA;
  }

  private TimingPath.Edge edge(
      TimedTerminal terminal, float latencyNs, boolean withWay, boolean isGreatest) {
    return new TimingPath.Edge(
        plan.clock(terminal.clock()).name(),
        terminal.fallingEdge(),
        latencyNs,
        terminal.portDelayNs(),
        withWay
            ? arrivals.clocks().stepsTo(terminal.clockVertex(), isGreatest, arrivals.sign())
            : List.of());
  }
}
