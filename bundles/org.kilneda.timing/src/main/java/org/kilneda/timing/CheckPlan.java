package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.TimingConstraints;

/**
 * The setup or hold checks to make: which launching groups are checked against which capturing
 * groups, and how much time is allowed. It follows from the graph and the constraints and knows no
 * delays, so every kind of analysis can share it.
 *
 * <p>An analysis makes one forward pass for each {@link Launch}, and reads off the endpoints of its
 * captures. Pairs that no path joins are left out.
 */
public final class CheckPlan {
  private static final Clock NO_CLOCK = Clock.withoutPeriod("unclocked", List.of());

  private final TimingConstraints constraints;
  private final TimingGraph timed;
  private final Map<Launch, LevelizedArcs> forward = new IdentityHashMap<>();
  private final Map<Launch, LevelizedArcs> backward = new IdentityHashMap<>();
  private final Check check;
  private final ClockNetwork network;
  private final List<TerminalGroup> starts;
  private final List<TerminalGroup> ends;
  private final List<Launch> launches = new ArrayList<>();

  /**
   * Startpoints whose data can be propagated together, and where it is checked.
   *
   * @param arcs those that the data reaches, in order. An exception on one register costs a pass
   *     over its cone alone.
   */
  public record Launch(TerminalGroup starts, int[] arcs, List<Capture> captures) {}

  /** A group of endpoints, with the requirement on the paths to them from one launch. */
  public record Capture(TerminalGroup ends, Requirement requirement) {}

  public CheckPlan(TimingGraph graph, TimingConstraints constraints, Check check) {
    timed = graph;
    this.constraints = constraints;
    this.check = check;
    network = new ClockNetwork(graph, constraints.clocks());
    TerminalGrouper grouper = new TerminalGrouper(graph, constraints, network, check);
    starts = grouper.group(true);
    ends = grouper.group(false);
    boolean timesUnclocked = RequirementRules.canTimeUnclocked(constraints, check);
    for (TerminalGroup from : starts) {
      if (!timesUnclocked && !isClocked(from)) {
        continue;
      }
      boolean[] reached = reachedFrom(graph, from);
      List<Capture> captures = new ArrayList<>();
      for (TerminalGroup to : ends) {
        if (reachesAny(reached, graph.endpoints().nodes(), to)) {
          Optional<Requirement> asked = new RequirementRules(this, from, to).requirement();
          if (asked.isPresent()) {
            captures.add(new Capture(to, asked.get()));
          }
        }
      }
      if (!captures.isEmpty()) {
        launches.add(new Launch(from, arcsOutOf(graph, reached), List.copyOf(captures)));
      }
    }
  }

  private CheckPlan(CheckPlan whole, List<Launch> some) {
    timed = whole.timed;
    constraints = whole.constraints;
    check = whole.check;
    network = whole.network;
    starts = whole.starts;
    ends = whole.ends;
    launches.addAll(some);
  }

  /** Returns the plan of only the paths that begin at some startpoints. */
  public CheckPlan from(IntPredicate isWanted) {
    List<Launch> some = new ArrayList<>();
    for (Launch launch : launches) {
      TerminalGroup part = launch.starts().only(isWanted);
      if (part.terminals().length > 0) {
        some.add(new Launch(part, arcsOutOf(timed, reachedFrom(timed, part)), launch.captures()));
      }
    }
    return new CheckPlan(this, some);
  }

  /** Returns the plan with the launches of several that {@link #from} has made of this one. */
  public CheckPlan joined(List<CheckPlan> parts) {
    return new CheckPlan(this, parts.stream().flatMap(part -> part.launches.stream()).toList());
  }

  static boolean[] reachedFrom(TimingGraph graph, TerminalGroup from) {
    boolean[] reached = new boolean[graph.nodeCount()];
    for (int start : from.terminals()) {
      reached[graph.startpoints().nodes()[start]] = true;
    }
    graph.spreadForward(reached);
    return reached;
  }

  private static int[] arcsOutOf(TimingGraph graph, boolean[] reached) {
    IntList arcs = new IntList();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (reached[graph.from(arc)]) {
        arcs.add(arc);
      }
    }
    return arcs.toArray();
  }

  static boolean reachesAny(boolean[] reached, int[] nodes, TerminalGroup to) {
    for (int end : to.terminals()) {
      if (reached[nodes[end]]) {
        return true;
      }
    }
    return false;
  }

  public TimingConstraints constraints() {
    return constraints;
  }

  /** Returns a launch's arcs in waves, which every timer on this plan shares. */
  synchronized LevelizedArcs forward(Launch launch) {
    return forward.computeIfAbsent(launch, key -> LevelizedArcs.forward(timed, key.arcs()));
  }

  synchronized LevelizedArcs backward(Launch launch) {
    return backward.computeIfAbsent(launch, key -> LevelizedArcs.backward(timed, key.arcs()));
  }

  public Check check() {
    return check;
  }

  public List<Launch> launches() {
    return Collections.unmodifiableList(launches);
  }

  /** Returns a group's clock. One that has none gets a stand-in with no period or latency. */
  public Clock clockOf(TerminalGroup group) {
    return isClocked(group) ? constraints.clocks().get(group.clock()) : NO_CLOCK;
  }

  boolean isClocked(TerminalGroup group) {
    return group.clock() < constraints.clocks().size();
  }

  /** Returns the source latency of a launching clock: late for setup, early for hold. */
  public double launchLatencyNs(TerminalGroup group) {
    Clock clock = clockOf(group);
    return check == Check.SETUP ? clock.lateLatencyNs() : clock.earlyLatencyNs();
  }

  /** Returns the source latency of a capturing clock: early for setup, late for hold. */
  public double captureLatencyNs(TerminalGroup group) {
    Clock clock = clockOf(group);
    return check == Check.SETUP ? clock.earlyLatencyNs() : clock.lateLatencyNs();
  }

  /** Returns the arcs that carry clocks from their sources to clock pins, in order. */
  public int[] clockArcs() {
    return network.arcs().clone();
  }

  TimingGraph graph() {
    return timed;
  }

  ClockNetwork network() {
    return network;
  }

  /** Returns all startpoints, or all endpoints. */
  List<TerminalGroup> groups(boolean ofStarts) {
    return ofStarts ? starts : ends;
  }
}
