package org.kilneda.timing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.constraint.PathSet;
import org.kilneda.core.constraint.Transition;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.timing.ExceptionRule.Effect;

/**
 * Counts the endpoints of a design's paths, whether or not they are checked: by pair of clocks, and
 * by the exception that matches them.
 */
public final class PathCensus {
  /**
   * The paths from one clock to another or the same.
   *
   * @param timedEndpoints those at which at least one of them is checked
   */
  public record Crossing(String launch, String capture, int endpoints, int timedEndpoints) {}

  /**
   * What the exceptions of one line of the constraints match.
   *
   * @param endpoints those of the matching paths
   * @param decided those at which it counts for at least one of them, and nothing overrides it
   */
  public record Match(Location line, PathException.Kind kind, int endpoints, int decided) {}

  /** Sees the paths of one tag at an endpoint, with the exceptions that count for them. */
  @FunctionalInterface
  private interface Visitor {
    void visit(int launchClock, TimedTerminal end, Map<Effect, PathException> strongest);
  }

  private final CheckPlan plan;
  private final TimingGraph graph;
  private final List<PathTagger.Seed> seeds;

  /**
   * With and without exceptions: the unfolding that serves every selection which names only clocks
   * and ends.
   */
  private final Map<Boolean, PathTagger.Tagged> unselected = new HashMap<>();

  private PathCensus(CheckPlan plan) {
    this.plan = plan;
    graph = plan.graph();
    seeds =
        plan.terminals(true).stream()
            .map(
                start ->
                    PathTagger.Seed.of(
                        graph,
                        start,
                        new PathTagger.Launch(start.clock(), start.fallingEdge(), true, false, 0)))
            .toList();
  }

  /** Returns the pairs of clocks that paths join, in the order of the clocks. */
  public static List<Crossing> crossings(CheckPlan plan) {
    int count = plan.constraints().clocks().size() + 1;
    Map<Integer, BitSet> all = new TreeMap<>();
    new PathCensus(plan)
        .walk(
            false,
            PathSet.ALL,
            (launch, end, any) ->
                all.computeIfAbsent(launch * count + end.clock(), pair -> new BitSet())
                    .set(end.index()));
    Map<Integer, BitSet> timed = new HashMap<>();
    for (CheckedPaths.PathCheck check : plan.paths().checks()) {
      timed
          .computeIfAbsent(check.like().clock() * count + check.end().clock(), pair -> new BitSet())
          .set(check.end().index());
    }
    List<Crossing> crossings = new ArrayList<>();
    all.forEach(
        (pair, ends) ->
            crossings.add(
                new Crossing(
                    plan.clock(pair / count).name(),
                    plan.clock(pair % count).name(),
                    ends.cardinality(),
                    timed.getOrDefault(pair, new BitSet()).cardinality())));
    return crossings;
  }

  /** Returns a row for each line and kind of exception that the user has given. */
  public static List<Match> matches(CheckPlan setup, CheckPlan hold) {
    Map<Check, PathCensus> byCheck =
        Map.of(Check.SETUP, new PathCensus(setup), Check.HOLD, new PathCensus(hold));
    Map<Map.Entry<Location, PathException.Kind>, List<PathException>> byLine =
        setup.constraints().exceptions().stream()
            .filter(exception -> !ExceptionRules.isDefault(exception))
            .collect(
                Collectors.groupingBy(
                    exception -> Map.entry(exception.location(), exception.kind()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Match> matches = new ArrayList<>();
    byLine.forEach(
        (line, exceptions) -> {
          BitSet matched = new BitSet();
          BitSet decided = new BitSet();
          exceptions.forEach(
              exception -> byCheck.get(exception.check()).count(exception, matched, decided));
          matches.add(
              new Match(
                  line.getKey(), line.getValue(), matched.cardinality(), decided.cardinality()));
        });
    return matches;
  }

  /** Nothing overrides a false path. Any other counts where what is in force asks the same. */
  private void count(PathException exception, BitSet matched, BitSet decided) {
    Effect effect = ExceptionRules.effectOf(exception);
    walk(
        false,
        exception.paths(),
        (launch, end, any) -> {
          matched.set(end.index());
          decided.set(end.index(), decided.get(end.index()) || effect == Effect.CUT);
        });
    if (effect != Effect.CUT) {
      walk(
          true,
          exception.paths(),
          (launch, end, strongest) -> {
            PathException winner =
                strongest.getOrDefault(
                    Effect.CUT, strongest.getOrDefault(Effect.DELAY, strongest.get(effect)));
            if (winner != null
                && winner.kind() == exception.kind()
                && winner.value() == exception.value()) {
              decided.set(end.index());
            }
          });
    }
  }

  private void walk(boolean withExceptions, PathSet selection, Visitor visitor) {
    ExceptionRules rules =
        new ExceptionRules(
            graph,
            withExceptions ? plan.constraints().exceptions() : List.of(),
            plan.check(),
            selection);
    boolean needsTags =
        !selection.from().pins().isEmpty()
            || !selection.through().isEmpty()
            || selection.to().transition() != Transition.ANY;
    PathTagger.Tagged tagged =
        needsTags
            ? PathTagger.unfold(graph, rules, seeds)
            : unselected.computeIfAbsent(
                withExceptions, any -> PathTagger.unfold(graph, rules, seeds));
    for (TimedTerminal end : plan.terminals(false)) {
      int node = graph.endpoints().nodes()[end.index()];
      for (int vertex = tagged.graph().lastAt(node);
          vertex >= 0;
          vertex = tagged.graph().previous(vertex)) {
        PathTagger.Tag tag = tagged.tagOf(vertex);
        rules
            .decide(tag, graph.pinOf(node), end)
            .ifPresent(strongest -> visitor.visit(tag.launch().clock(), end, strongest));
      }
    }
  }
}
