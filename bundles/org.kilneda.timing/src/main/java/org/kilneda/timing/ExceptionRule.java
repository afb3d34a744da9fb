package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.constraint.Transition;

/**
 * A timing exception, or the part of one whose ends are either pins or clocks.
 *
 * <p>Of the rules with one effect that match a path, the most specific counts: pins at the start
 * weigh most, then pins at the end, {@code -through}, clocks at the start and clocks at the end.
 * Among equals with {@code -through} or for different edges the tightest counts, and otherwise the
 * last.
 *
 * @param fromPins empty if it starts at clocks or anywhere
 * @param toPins empty if it ends at clocks or anywhere
 */
record ExceptionRule(
    Effect effect,
    PathException exception,
    Set<Integer> fromPins,
    Set<Integer> toPins,
    int weight) {
  /** What a rule decides. Rules compete only with those of the same effect. */
  enum Effect {
    CUT,
    DELAY,
    SETUP_CYCLES,
    HOLD_CYCLES,
    /** Picks the paths that a query is about. */
    SELECTION
  }

  /** The order of precedence, weakest first. A stable sort keeps the later of equals stronger. */
  static final Comparator<ExceptionRule> WEAKEST_FIRST =
      Comparator.comparingInt(ExceptionRule::weight)
          .thenComparingDouble(ExceptionRule::tightnessAmongThroughs);

  /** The order of precedence among rules of different {@link #shape}s, weakest first. */
  static final Comparator<ExceptionRule> LOOSEST_FIRST =
      Comparator.comparingInt(ExceptionRule::weight).thenComparingDouble(ExceptionRule::tightness);

  /** Returns the rules of an exception: two for an end that has both pins and clocks. */
  static List<ExceptionRule> of(Effect effect, PathException exception, TimingGraph graph) {
    List<ExceptionRule> rules = new ArrayList<>();
    PathEnd to = exception.to();
    for (Set<Integer> fromPins : partsOf(exception.from())) {
      for (Set<Integer> toPins : partsOf(to)) {
        int weight =
            (fromPins.isEmpty() ? exception.from().isAnywhere() ? 0 : 2 : 16)
                + (toPins.isEmpty() ? to.isAnywhere() ? 0 : 1 : 8)
                + (exception.through().isEmpty() ? 0 : 4);
        boolean isAboutData = to.isAnywhere() && to.transition() != Transition.ANY;
        rules.add(
            new ExceptionRule(
                effect, exception, fromPins, isAboutData ? endPinsOf(graph) : toPins, weight));
      }
    }
    return rules;
  }

  private static List<Set<Integer>> partsOf(PathEnd end) {
    Set<Integer> pins = Set.copyOf(end.pins());
    return pins.isEmpty() || end.clocks().isEmpty() ? List.of(pins) : List.of(pins, Set.of());
  }

  private static Set<Integer> endPinsOf(TimingGraph graph) {
    return Arrays.stream(graph.endpoints().nodes())
        .mapToObj(graph::pinOf)
        .collect(Collectors.toSet());
  }

  private double tightnessAmongThroughs() {
    return through().isEmpty() ? 0 : tightness();
  }

  private double tightness() {
    boolean isMinimum = effect == Effect.DELAY && exception.check() == Check.HOLD;
    return isMinimum ? exception.value() : -exception.value();
  }

  /** Returns what a rule has in common with those that it replaces where both match. */
  List<Object> shape() {
    return List.of(effect, weight, exception.from().transition(), exception.to().transition());
  }

  List<PathEnd> through() {
    return exception.through();
  }

  /** Returns whether its clocks and its endpoint do not tell if a path matches. */
  boolean needsTracking() {
    return !fromPins.isEmpty() || !through().isEmpty();
  }

  boolean endsAnywhere() {
    return toPins.isEmpty() && exception.to().isAnywhere();
  }

  /** Returns whether it covers all that one edge of a clock launches. */
  boolean startsOn(int clock, boolean fallingEdge) {
    return fromPins.isEmpty() && exception.from().covers(clock, fallingEdge);
  }

  /** Takes the edge of the data at the endpoint, which must be known if the rule asks for one. */
  boolean endsAt(int pin, Transition data, TimedTerminal end) {
    PathEnd to = exception.to();
    return toPins.isEmpty()
        ? to.covers(end.clock(), end.fallingEdge())
        : toPins.contains(pin) && to.transition().includes(data == Transition.FALL);
  }
}
