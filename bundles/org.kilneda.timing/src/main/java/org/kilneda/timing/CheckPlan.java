package org.kilneda.timing;

import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.PathSet;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.parallel.Workers;

/**
 * The setup or hold checks to make: which paths are checked against which clock edges, and how much
 * time they are allowed. It follows from the graph and the constraints and knows no delays, so
 * every kind of analysis can share it.
 */
public final class CheckPlan {
  private static final Clock NO_CLOCK = Clock.withoutPeriod("unclocked", List.of());

  private final TimingGraph graph;
  private final TimingConstraints constraints;
  private final Check check;
  private final ClockNetwork network;
  private final boolean tellsWaysApart;
  private final List<TimedTerminal> starts;
  private final List<TimedTerminal> ends;
  private final ExceptionRules rules;

  /** The startpoints whose paths are checked, in parts whose paths never merge. */
  private final List<List<TimedTerminal>> parts;

  private final Supplier<CheckedPaths> paths = Workers.lazily(() -> PathPlanner.plan(this));
  private final Supplier<TimerPasses> passes = Workers.lazily(() -> new TimerPasses(this));
  private final Supplier<List<Launch>> launches = Workers.lazily(() -> LaunchGrouper.of(this));

  /**
   * A group of startpoints, and where its data is checked.
   *
   * @param arcs those that the data reaches, in order
   */
  public record Launch(TerminalGroup starts, int[] arcs, List<Capture> captures) {}

  /** A group of endpoints, with a requirement on paths to them from one launch. */
  public record Capture(TerminalGroup ends, Requirement requirement) {}

  public CheckPlan(TimingGraph graph, TimingConstraints constraints, Check check) {
    this.graph = graph;
    this.constraints = constraints;
    this.check = check;
    network = new ClockNetwork(graph, constraints.clocks());
    tellsWaysApart =
        hasClockSpread()
            && constraints.rules() == ClockRules.STANDARD
            && constraints.clocks().stream().anyMatch(Clock::hasPeriod);
    TerminalClocking clocking = new TerminalClocking(graph, constraints, network, check);
    starts = clocking.of(true);
    ends = clocking.of(false);
    rules = new ExceptionRules(graph, constraints.exceptions(), check, PathSet.ALL);
    boolean timesUnclocked = RequirementRules.canTimeUnclocked(constraints, check);
    parts = List.of(starts.stream().filter(start -> timesUnclocked || isClocked(start)).toList());
  }

  private CheckPlan(CheckPlan whole, ExceptionRules rules, List<List<TimedTerminal>> parts) {
    graph = whole.graph;
    constraints = whole.constraints;
    check = whole.check;
    network = whole.network;
    tellsWaysApart = whole.tellsWaysApart;
    starts = whole.starts;
    ends = whole.ends;
    this.rules = rules;
    this.parts = parts;
  }

  /** Returns the plan of only the paths that begin at some startpoints. */
  public CheckPlan from(IntPredicate isWanted) {
    return new CheckPlan(
        this,
        rules,
        parts.stream()
            .map(part -> part.stream().filter(start -> isWanted.test(start.index())).toList())
            .toList());
  }

  /** Returns the plan with the paths of several that {@link #from} has made of this one. */
  public CheckPlan joined(List<CheckPlan> some) {
    return new CheckPlan(this, rules, some.stream().flatMap(plan -> plan.parts.stream()).toList());
  }

  /** Returns the plan of only some paths, under the same exceptions. */
  public CheckPlan selecting(PathSet selection) {
    return new CheckPlan(
        this, new ExceptionRules(graph, constraints.exceptions(), check, selection), parts);
  }

  public TimingConstraints constraints() {
    return constraints;
  }

  public Check check() {
    return check;
  }

  /** Returns the paths and their checks, which are worked out when first asked for. */
  public CheckedPaths paths() {
    return paths.get();
  }

  public ClockNetwork network() {
    return network;
  }

  /** Returns the checks by groups of startpoints, which do not tell apart what -through does. */
  public List<Launch> launches() {
    return launches.get();
  }

  /** Returns a group's clock. One that has none gets a stand-in with no period or latency. */
  public Clock clockOf(TerminalGroup group) {
    return clock(group.clock());
  }

  /** Returns the source latency of a launching clock: late for setup, early for hold. */
  public double launchLatencyNs(TerminalGroup group) {
    return sourceLatencyNs(group.clock(), check == Check.SETUP);
  }

  /** Returns the source latency of a capturing clock: early for setup, late for hold. */
  public double captureLatencyNs(TerminalGroup group) {
    return sourceLatencyNs(group.clock(), check == Check.HOLD);
  }

  /** Returns the source latency that counts at a startpoint, or at an endpoint. */
  public float sourceLatencyNs(TimedTerminal terminal, boolean launches) {
    return terminal.clockVertex() < 0
        ? 0
        : (float) sourceLatencyNs(terminal.clock(), launches == (check == Check.SETUP));
  }

  /** A generated clock has that of its first master. The rest is part of the clock network. */
  double sourceLatencyNs(int clock, boolean isLate) {
    Clock root = clock < constraints.clocks().size() ? clock(network.rootOf(clock)) : NO_CLOCK;
    return isLate ? root.lateLatencyNs() : root.earlyLatencyNs();
  }

  /** Returns a clock's late source latency less its early one, where pessimism is removed. */
  float latencySpreadNs(int clock) {
    return constraints.rules() == ClockRules.STANDARD
        ? (float) (sourceLatencyNs(clock, true) - sourceLatencyNs(clock, false))
        : 0;
  }

  /** Returns the arcs that carry clocks from their sources to clock pins, in order. */
  public int[] clockArcs() {
    return network.arcs().clone();
  }

  /** Returns whether a clock is generated, reconverges, or has an early and a late latency. */
  public boolean hasClockSpread() {
    return network.reconverges()
        || constraints.clocks().stream()
            .anyMatch(
                clock ->
                    clock.earlyLatencyNs() != clock.lateLatencyNs()
                        || clock.derivation().isPresent());
  }

  /**
   * Returns whether data is launched by a clock's worst way and delays, and captured by the
   * opposite ones. Without such a spread, or where only speed is asked for, both are alike, as in
   * VPR.
   */
  public boolean tellsWaysApart() {
    return tellsWaysApart;
  }

  Clock clock(int clock) {
    return clock < constraints.clocks().size() ? constraints.clocks().get(clock) : NO_CLOCK;
  }

  boolean isClocked(TimedTerminal terminal) {
    return terminal.clock() < constraints.clocks().size();
  }

  /**
   * Returns whether a terminal's clock passes through the device, as a port's does if it is
   * generated.
   */
  boolean isOnChipClock(TimedTerminal terminal) {
    return terminal.role() != TimedTerminal.Role.PORT
        || clock(terminal.clock()).derivation().isPresent();
  }

  /** Returns whether an endpoint's clock comes from the same source as a launching one. */
  boolean sharesRoot(int launchClock, TimedTerminal end) {
    return launchClock < constraints.clocks().size()
        && isClocked(end)
        && isOnChipClock(end)
        && haveOneSource(network.rootOf(launchClock), network.rootOf(end.clock()));
  }

  boolean haveOneSource(int clock, int other) {
    return clock == other
        || !Collections.disjoint(clock(clock).sourcePins(), clock(other).sourcePins());
  }

  TimingGraph graph() {
    return graph;
  }

  ExceptionRules rules() {
    return rules;
  }

  /** Returns the passes of a {@link StaticTimer}, which every timer on this plan shares. */
  TimerPasses passes() {
    return passes.get();
  }

  List<List<TimedTerminal>> parts() {
    return parts;
  }

  /** Returns all startpoints, or all endpoints, whether or not they have a clock. */
  List<TimedTerminal> terminals(boolean ofStarts) {
    return ofStarts ? starts : ends;
  }
}
