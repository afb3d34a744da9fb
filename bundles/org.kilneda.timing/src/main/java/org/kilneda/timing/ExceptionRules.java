package org.kilneda.timing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.constraint.PathSet;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.timing.ExceptionRule.Effect;

/**
 * The {@link ExceptionRule}s that bear on one check, numbered from the weakest to the strongest.
 */
final class ExceptionRules {
  private final List<ExceptionRule> rules = new ArrayList<>();

  /** By rule: the one that stands for it once a path is sure to match. */
  private final int[] representatives;

  // The rules that need no tracking: those that end at clocks or anywhere, and the others by pin.
  private final IntList broad = new IntList();
  private final Map<Integer, IntList> byEndPin = new HashMap<>();
  private final BitSet namedEnds = new BitSet();

  /** The lines of the rules that stand for others too. */
  private final Set<Location> sharedOrigins = new HashSet<>();

  private final boolean selects;

  /** Takes the paths that are of interest, whatever exceptions they have. */
  ExceptionRules(
      TimingGraph graph, List<PathException> exceptions, Check check, PathSet selection) {
    Map<List<Object>, List<ExceptionRule>> lastByPaths = new LinkedHashMap<>();
    for (PathException exception : exceptions) {
      Effect effect = effectOf(exception);
      if (exception.check() == check || effect == Effect.SETUP_CYCLES) {
        List<Object> key = List.of(effect, exception.paths(), isDefault(exception));
        lastByPaths.remove(key);
        lastByPaths.put(key, ExceptionRule.of(effect, exception, graph));
      }
    }
    lastByPaths.values().forEach(rules::addAll);
    rules.sort(ExceptionRule.WEAKEST_FIRST);
    selects = !selection.equals(PathSet.ALL);
    if (selects) {
      PathException query =
          new PathException(
              PathException.Kind.FALSE_PATH,
              check,
              selection.from(),
              selection.to(),
              0,
              Location.NONE,
              selection.through(),
              false);
      rules.addAll(ExceptionRule.of(Effect.SELECTION, query, graph));
    }
    representatives = new int[rules.size()];
    index();
  }

  /** Returns whether an exception is one of the defaults, and not what a user has asked for. */
  static boolean isDefault(PathException exception) {
    return exception.location().equals(Location.NONE);
  }

  static Effect effectOf(PathException exception) {
    return switch (exception.kind()) {
      case FALSE_PATH -> Effect.CUT;
      case DELAY -> Effect.DELAY;
      case CAPTURE_CYCLES, LAUNCH_CYCLES ->
          exception.check() == Check.SETUP ? Effect.SETUP_CYCLES : Effect.HOLD_CYCLES;
    };
  }

  /**
   * Rules that end anywhere and ask the same share a representative. Otherwise a node would have a
   * vertex for each of the hundreds of registers before it that have a multicycle path.
   */
  private void index() {
    Map<List<Object>, Integer> alike = new HashMap<>();
    for (int id = 0; id < rules.size(); id++) {
      ExceptionRule rule = rules.get(id);
      PathException given = rule.exception();
      List<Object> demand =
          List.of(
              rule.effect(),
              rule.weight(),
              given.from().transition(),
              given.kind(),
              given.value(),
              given.isDatapathOnly());
      representatives[id] =
          rule.endsAnywhere() && rule.needsTracking() ? alike.merge(demand, id, Math::min) : id;
      if (representatives[id] != id) {
        sharedOrigins.add(rules.get(representatives[id]).exception().location());
      }
      rule.toPins().forEach(namedEnds::set);
      if (!rule.needsTracking()) {
        for (int pin : rule.toPins()) {
          byEndPin.computeIfAbsent(pin, any -> new IntList(1)).add(id);
        }
        if (rule.toPins().isEmpty()) {
          broad.add(id);
        }
      }
    }
  }

  int size() {
    return rules.size();
  }

  ExceptionRule get(int id) {
    return rules.get(id);
  }

  int representativeOf(int id) {
    return representatives[id];
  }

  /** Returns whether a rule singles out a pin as its end. */
  boolean namesEnd(int pin) {
    return namedEnds.get(pin);
  }

  /**
   * Returns the exception of each effect that counts for some paths, or nothing if they are not
   * selected.
   */
  Optional<Map<Effect, PathException>> decide(PathTagger.Tag tag, int endPin, TimedTerminal end) {
    BitSet candidates = (BitSet) tag.matched().clone();
    for (IntList ids : List.of(broad, byEndPin.getOrDefault(endPin, new IntList(1)))) {
      for (int i = 0; i < ids.size(); i++) {
        if (rules.get(ids.get(i)).startsOn(tag.launch().clock(), tag.launch().fallingEdge())) {
          candidates.set(ids.get(i));
        }
      }
    }
    Map<List<Object>, ExceptionRule> lastByShape = new LinkedHashMap<>();
    candidates.stream()
        .mapToObj(rules::get)
        .filter(rule -> rule.endsAt(endPin, tag.transition(), end))
        .forEach(rule -> lastByShape.put(rule.shape(), rule));
    Map<Effect, PathException> strongest = new EnumMap<>(Effect.class);
    lastByShape.values().stream()
        .sorted(ExceptionRule.LOOSEST_FIRST)
        .forEach(rule -> strongest.put(rule.effect(), rule.exception()));
    return selects && !strongest.containsKey(Effect.SELECTION)
        ? Optional.empty()
        : Optional.of(strongest);
  }

  /**
   * Returns the line of the very exception that decides a path, given that of its representative.
   *
   * @param startPins those by which an exception names its startpoint
   */
  Location originOf(
      Location representative,
      TimedTerminal start,
      List<Integer> startPins,
      List<TimingPath.Step> steps) {
    if (!sharedOrigins.contains(representative)) {
      return representative;
    }
    List<Integer> pins = steps.stream().map(TimingPath.Step::pin).toList();
    for (int id = rules.size() - 1; id >= 0; id--) {
      ExceptionRule rule = rules.get(id);
      if (representatives[id] != id
          && rules.get(representatives[id]).exception().location().equals(representative)
          && (rule.startsOn(start.clock(), start.fallingEdge())
              || !Collections.disjoint(rule.fromPins(), startPins))
          && rule.through().stream().noneMatch(point -> Collections.disjoint(point.pins(), pins))) {
        return rule.exception().location();
      }
    }
    return representative;
  }
}
