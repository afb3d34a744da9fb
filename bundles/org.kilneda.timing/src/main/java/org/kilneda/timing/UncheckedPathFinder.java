package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.constraint.Transition;
import org.kilneda.timing.ExceptionRule.Effect;
import org.kilneda.timing.TimedTerminal.Role;
import org.kilneda.timing.Unconstrained.Cause;
import org.kilneda.timing.Unconstrained.Extent;
import org.kilneda.timing.Unconstrained.Gap;

/**
 * Finds the unconstrained paths: those that a {@link CheckPlan} does not check, and that no
 * constraint excludes on purpose.
 */
final class UncheckedPathFinder {
  /** How paths begin, and why that may leave them unchecked. Paths are kept apart by it. */
  private enum Beginning {
    CLOCKED(null, true),
    BARE_INPUT(Cause.NO_INPUT_DELAY, true),
    UNCLOCKED_REGISTER(Cause.FROM_NO_CLOCK, true),
    OPEN_CLOCK_PIN(Cause.FROM_NO_CLOCK, false),
    UNTIMED_PIN(Cause.FROM_NO_ARC, false);

    private final Cause cause;

    /** Only paths from startpoints can be checked. */
    private final boolean isStartpoint;

    Beginning(Cause cause, boolean isStartpoint) {
      this.cause = cause;
      this.isStartpoint = isStartpoint;
    }
  }

  /** What the constraints do with the paths of one tag at an endpoint. */
  private enum Fate {
    CHECKED,
    CUT_ON_PURPOSE,
    CUT_BY_DEFAULT,
    UNCHECKED
  }

  private static final Beginning[] BEGINNINGS = Beginning.values();

  private final CheckPlan plan;
  private final TimingGraph graph;
  private final Circuit circuit;

  /** If nothing has a requirement, a path that is timed for speed is as covered as any can be. */
  private final boolean isForSpeed;

  private final PathTagger.Tagged tagged;

  /** By tag and capturing edge: the fate at the endpoints that no exception names. */
  private final Map<Long, Fate> usual = new HashMap<>();

  /** Pins at which a checked path ends. */
  private final BitSet checked = new BitSet();

  /** By pin: why some path that ends there is not checked. */
  private final Map<Integer, Cause> unchecked = new HashMap<>();

  /** By vertex: whether an unchecked path ends there. */
  private final boolean[] open;

  private UncheckedPathFinder(CheckPlan plan, UntimedPins loose) {
    this.plan = plan;
    graph = plan.graph();
    circuit = graph.circuit();
    isForSpeed = !plan.constraints().setsRequirements();
    tagged = PathTagger.unfold(graph, plan.rules(), seeds(loose));
    open = new boolean[tagged.graph().vertexCount()];
    for (TimedTerminal end : plan.terminals(false)) {
      judge(graph.endpoints().nodes()[end.index()], end, null);
    }
    TimedTerminal none =
        new TimedTerminal(
            -1, Role.PORT, plan.constraints().clocks().size(), false, TaggedGraph.NONE, 0, 0);
    loose.inputs().forEach((pin, cause) -> judge(graph.nodeOf(pin), none, cause));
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
    setup.bareInputs().forEach(pin -> gaps.add(new Gap(pin, Extent.INPUT, Cause.NO_INPUT_DELAY)));
    setup
        .uncheckedEnables()
        .forEach(pin -> gaps.add(new Gap(pin, Extent.CLOCK_GATE, Cause.NO_GATING_CHECK)));
    gaps.sort(Comparator.comparing(Gap::extent).thenComparingInt(Gap::pin));
    return gaps;
  }

  private List<PathTagger.Seed> seeds(UntimedPins loose) {
    List<PathTagger.Seed> seeds = new ArrayList<>();
    for (TimedTerminal start : plan.terminals(true)) {
      Beginning beginning =
          plan.isClocked(start)
              ? Beginning.CLOCKED
              : start.role() == Role.PORT ? Beginning.BARE_INPUT : Beginning.UNCLOCKED_REGISTER;
      if (beginning != Beginning.UNCLOCKED_REGISTER
          || canTick(graph.startpoints().clockNodes()[start.index()])) {
        seeds.add(
            PathTagger.Seed.of(
                graph, start, launch(start.clock(), start.fallingEdge(), beginning)));
      }
    }
    loose
        .outputs()
        .forEach(
            (cause, pins) -> {
              PathTagger.Launch launch =
                  launch(
                      plan.constraints().clocks().size(),
                      false,
                      cause == Cause.FROM_NO_ARC
                          ? Beginning.UNTIMED_PIN
                          : Beginning.OPEN_CLOCK_PIN);
              pins.stream()
                  .filter(pin -> !plan.network().isClocked(graph.nodeOf(pin)))
                  .forEach(
                      pin ->
                          seeds.add(
                              new PathTagger.Seed(graph.nodeOf(pin), -1, launch, Transition.ANY)));
            });
    return seeds;
  }

  private static PathTagger.Launch launch(int clock, boolean falls, Beginning beginning) {
    return new PathTagger.Launch(clock, falls, true, false, beginning.ordinal());
  }

  private Beginning beginningOf(int vertex) {
    return BEGINNINGS[tagged.tagOf(vertex).launch().part()];
  }

  /** A register whose clock is a constant never takes or sends anything. */
  private boolean canTick(int clockNode) {
    int pin = graph.pinOf(clockNode);
    return !circuit.isConstant(circuit.netOf(pin)) && !graph.cases().holds(pin);
  }

  /**
   * Notes what becomes of the paths to a node.
   *
   * @param untimed why it is no endpoint, or {@code null} if it is one
   */
  private void judge(int node, TimedTerminal end, Cause untimed) {
    TaggedGraph paths = tagged.graph();
    int pin = graph.pinOf(node);
    for (int vertex = paths.lastAt(node); vertex >= 0; vertex = paths.previous(vertex)) {
      int at = vertex;
      Fate fate =
          plan.rules().namesEnd(pin)
              ? fateOf(vertex, pin, end)
              : usual.computeIfAbsent(
                  end.keyUnder(paths.tagOf(vertex)), any -> fateOf(at, pin, end));
      if (fate == Fate.CHECKED && untimed == null) {
        checked.set(pin);
      } else if (fate != Fate.CUT_ON_PURPOSE) {
        Optional<Cause> cause = untimed == null ? causeAt(vertex, end, fate) : Optional.of(untimed);
        cause.ifPresent(
            found -> unchecked.merge(pin, found, BinaryOperator.minBy(Cause::compareTo)));
        open[vertex] |= cause.isPresent();
      }
    }
  }

  private Fate fateOf(int vertex, int pin, TimedTerminal end) {
    PathTagger.Tag tag = tagged.tagOf(vertex);
    Map<Effect, PathException> strongest = plan.rules().decide(tag, pin, end).orElseThrow();
    if (strongest.containsKey(Effect.CUT)) {
      return ExceptionRules.isDefault(strongest.get(Effect.CUT))
          ? Fate.CUT_BY_DEFAULT
          : Fate.CUT_ON_PURPOSE;
    }
    boolean isChecked =
        beginningOf(vertex).isStartpoint
            && new RequirementRules(plan, tag.launch(), end, strongest)
                .requirement()
                .filter(asked -> asked.isBinding() || isForSpeed)
                .isPresent();
    return isChecked ? Fate.CHECKED : Fate.UNCHECKED;
  }

  /** Returns nothing if the paths need no check, or have one under another clock. */
  private Optional<Cause> causeAt(int vertex, TimedTerminal end, Fate fate) {
    int clockNode = graph.endpoints().clockNodes()[end.index()];
    if (!plan.isClocked(end)) {
      return clockNode < 0
          ? Optional.of(Cause.NO_OUTPUT_DELAY)
          : Optional.of(Cause.NO_CLOCK).filter(any -> canTick(clockNode));
    }
    if (beginningOf(vertex) != Beginning.CLOCKED) {
      return Optional.of(beginningOf(vertex).cause);
    }
    if (fate != Fate.CUT_BY_DEFAULT) {
      return Optional.of(Cause.NO_PERIOD);
    }
    boolean sharesClock =
        clockNode >= 0 && plan.network().carries(tagged.tagOf(vertex).launch().clock(), clockNode);
    return sharesClock ? Optional.empty() : Optional.of(Cause.CLOCK_CROSSING);
  }

  /** Returns the pins of the input pads at which unchecked paths begin. */
  private IntStream bareInputs() {
    tagged.graph().spreadBackward(open);
    return Arrays.stream(tagged.seedVertices().toArray())
        .filter(vertex -> open[vertex] && beginningOf(vertex) == Beginning.BARE_INPUT)
        .map(vertex -> graph.pinOf(tagged.graph().nodeOf(vertex)))
        .distinct();
  }

  /** Returns the pins that gate or select a clock, and are no endpoints. */
  private IntStream uncheckedEnables() {
    BitSet ends = new BitSet();
    Arrays.stream(graph.endpoints().nodes()).forEach(ends::set);
    return plan.network().gatings().stream()
        .mapToInt(ClockNetwork.Gating::enableNode)
        .filter(node -> !ends.get(node))
        .map(graph::pinOf)
        .distinct();
  }
}
