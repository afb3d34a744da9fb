package org.kilneda.timing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.ClockSense;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.timing.Unconstrained.Cause;
import org.kilneda.timing.Unconstrained.Extent;
import org.kilneda.timing.Unconstrained.Gap;

/**
 * Finds the unconstrained paths: those that a {@link CheckPlan} does not check, and that no
 * constraint excludes on purpose.
 */
final class UncheckedPathFinder {
  private final CheckPlan plan;
  private final TimingGraph graph;
  private final Circuit circuit;

  /** If nothing has a requirement, a path that is timed for speed is as covered as any can be. */
  private final boolean isForSpeed;

  /** Pins at which a checked path ends. */
  private final BitSet checked = new BitSet();

  /** By pin: why some path that ends there is not checked. */
  private final Map<Integer, Cause> unchecked = new HashMap<>();

  /** The pins of the input pads at which unchecked paths begin. */
  private final BitSet inputs = new BitSet();

  private final UntimedPins loose;
  private final Map<Integer, BitSet> startNames;
  private final Map<Integer, BitSet> endNames;

  private UncheckedPathFinder(CheckPlan plan, UntimedPins loose) {
    this.plan = plan;
    this.loose = loose;
    graph = plan.graph();
    circuit = graph.circuit();
    isForSpeed = asksNothing(plan.constraints());
    startNames = TerminalGrouper.namesByPin(plan.constraints(), true);
    endNames = TerminalGrouper.namesByPin(plan.constraints(), false);
    int[] clockNodes = graph.startpoints().clockNodes();
    for (TerminalGroup from : plan.groups(true)) {
      if (plan.isClocked(from)) {
        follow(from, null);
      } else {
        follow(from.only(start -> clockNodes[start] < 0), Cause.NO_INPUT_DELAY);
        follow(from.only(start -> canTick(clockNodes[start])), Cause.FROM_NO_CLOCK);
      }
    }
    loose.outputs().forEach(this::followLoose);
  }

  static List<Gap> gapsOf(CheckPlan setupPlan, CheckPlan holdPlan) {
    UntimedPins loose = UntimedPins.of(setupPlan.graph().circuit());
    UncheckedPathFinder setup = new UncheckedPathFinder(setupPlan, loose);
    List<Gap> gaps = new ArrayList<>();
    setup.unchecked.forEach(
        (pin, cause) ->
            gaps.add(
                new Gap(pin, setup.checked.get(pin) ? Extent.SOME_PATHS : Extent.ENDPOINT, cause)));
    if (!setup.isForSpeed) {
      Map<Integer, Cause> ofHold = new UncheckedPathFinder(holdPlan, loose).unchecked;
      ofHold.keySet().removeAll(setup.unchecked.keySet());
      ofHold.forEach((pin, cause) -> gaps.add(new Gap(pin, Extent.HOLD, cause)));
    }
    setup.inputs.stream()
        .forEach(pin -> gaps.add(new Gap(pin, Extent.INPUT, Cause.NO_INPUT_DELAY)));
    setupPlan
        .network()
        .gatingPins()
        .forEach(pin -> gaps.add(new Gap(pin, Extent.CLOCK_GATE, Cause.NO_GATING_CHECK)));
    gaps.sort(Comparator.comparing(Gap::extent).thenComparingInt(Gap::pin));
    return gaps;
  }

  private static boolean asksNothing(TimingConstraints constraints) {
    return constraints.clocks().stream().noneMatch(Clock::hasPeriod)
        && constraints.exceptions().stream()
            .noneMatch(given -> given.kind() == PathException.Kind.DELAY);
  }

  /** A register whose clock is a constant never takes or sends anything. */
  private boolean canTick(int clockNode) {
    return clockNode >= 0 && !circuit.isConstant(circuit.netOf(graph.pinOf(clockNode)));
  }

  /** Follows the paths from some startpoints; the cause is {@code null} if they have a clock. */
  private void follow(TerminalGroup from, Cause ofStart) {
    if (from.terminals().length == 0) {
      return;
    }
    boolean[] open = judge(from, CheckPlan.reachedFrom(graph, from), ofStart, true);
    if (ofStart == Cause.NO_INPUT_DELAY) {
      graph.spreadBackward(open);
      for (int start : from.terminals()) {
        int node = graph.startpoints().nodes()[start];
        inputs.set(graph.pinOf(node), open[node]);
      }
    }
  }

  private void followLoose(Cause cause, List<Integer> pins) {
    Map<BitSet, boolean[]> byNames = new HashMap<>();
    for (int pin : pins) {
      BitSet names = startNames.getOrDefault(pin, new BitSet());
      boolean[] reached = byNames.computeIfAbsent(names, any -> new boolean[graph.nodeCount()]);
      reached[graph.nodeOf(pin)] = true;
    }
    byNames.forEach(
        (names, reached) -> {
          graph.spreadForward(reached);
          judge(unclocked(names), reached, cause, false);
        });
  }

  /**
   * Notes what becomes of the paths to each endpoint, and marks the nodes of the unchecked ones.
   *
   * @param isPlanned whether the paths begin at startpoints, without which none can be checked
   */
  private boolean[] judge(TerminalGroup from, boolean[] reached, Cause ofStart, boolean isPlanned) {
    boolean[] open = new boolean[reached.length];
    int[] nodes = graph.endpoints().nodes();
    for (TerminalGroup to : plan.groups(false)) {
      if (!CheckPlan.reachesAny(reached, nodes, to)) {
        continue;
      }
      RequirementRules rules = new RequirementRules(plan, from, to);
      Optional<PathException> cut = rules.falsePath();
      if (cut.isPresent() && !cut.get().location().equals(Location.NONE)) {
        continue;
      }
      boolean isChecked =
          isPlanned
              && rules.requirement().filter(asked -> asked.isBinding() || isForSpeed).isPresent();
      for (int end : to.terminals()) {
        int node = nodes[end];
        if (reached[node] && isChecked) {
          checked.set(graph.pinOf(node));
        } else if (reached[node]) {
          open[node] |= note(node, causeAt(end, from, to, ofStart, cut.isPresent()));
        }
      }
    }
    for (Map.Entry<Integer, Cause> input : loose.inputs().entrySet()) {
      int node = graph.nodeOf(input.getKey());
      TerminalGroup to = unclocked(endNames.getOrDefault(input.getKey(), new BitSet()));
      if (reached[node] && new RequirementRules(plan, from, to).falsePath().isEmpty()) {
        open[node] = note(node, Optional.of(input.getValue()));
      }
    }
    return open;
  }

  /** Returns nothing if the paths need no check, or have one under another clock. */
  private Optional<Cause> causeAt(
      int end, TerminalGroup from, TerminalGroup to, Cause ofStart, boolean isCutByDefault) {
    int clockNode = graph.endpoints().clockNodes()[end];
    if (!plan.isClocked(to)) {
      return clockNode < 0
          ? Optional.of(Cause.NO_OUTPUT_DELAY)
          : Optional.of(Cause.NO_CLOCK).filter(any -> canTick(clockNode));
    }
    if (ofStart != null) {
      return Optional.of(ofStart);
    }
    if (!isCutByDefault) {
      return Optional.of(Cause.NO_PERIOD);
    }
    boolean sharesClock =
        clockNode >= 0 && plan.network().senseAt(from.clock(), clockNode) != ClockSense.NONE;
    return sharesClock ? Optional.empty() : Optional.of(Cause.CLOCK_CROSSING);
  }

  private boolean note(int node, Optional<Cause> cause) {
    cause.ifPresent(
        found -> unchecked.merge(graph.pinOf(node), found, BinaryOperator.minBy(Cause::compareTo)));
    return cause.isPresent();
  }

  private TerminalGroup unclocked(BitSet names) {
    return new TerminalGroup(
        plan.constraints().clocks().size(), false, names, new int[0], new float[0]);
  }
}
