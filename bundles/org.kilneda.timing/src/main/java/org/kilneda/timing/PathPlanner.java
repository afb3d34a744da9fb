package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.constraint.PathException;
import org.kilneda.timing.CheckedPaths.Departure;
import org.kilneda.timing.CheckedPaths.PathCheck;
import org.kilneda.timing.ExceptionRule.Effect;

/** Unfolds the paths of a {@link CheckPlan}, and finds the requirement wherever they end. */
final class PathPlanner {
  private final CheckPlan plan;
  private final TimingGraph graph;
  private final List<ExceptionRule> datapathRules;
  private final List<PathTagger.Seed> seeds = new ArrayList<>();
  private final List<TimedTerminal> seeded = new ArrayList<>();
  private final Map<PathTagger.Launch, TimedTerminal> firstByLaunch = new HashMap<>();

  /** By tag and capturing edge: the requirement at the endpoints that no exception names. */
  private final Map<Long, Optional<Requirement>> usual = new HashMap<>();

  private PathPlanner(CheckPlan plan) {
    this.plan = plan;
    graph = plan.graph();
    datapathRules =
        IntStream.range(0, plan.rules().size())
            .mapToObj(plan.rules()::get)
            .filter(rule -> rule.exception().isDatapathOnly())
            .toList();
  }

  static CheckedPaths plan(CheckPlan plan) {
    return new PathPlanner(plan).plan();
  }

  private CheckedPaths plan() {
    for (int part = 0; part < plan.parts().size(); part++) {
      for (TimedTerminal start : plan.parts().get(part)) {
        seed(start, true, part);
        if (mayIgnoreLatency(start)) {
          seed(start.withoutLatency(), false, part);
        }
      }
    }
    PathTagger.Tagged tagged = PathTagger.unfold(graph, plan.rules(), seeds);
    List<Departure> departures = new ArrayList<>();
    for (int i = 0; i < tagged.seedVertices().size(); i++) {
      departures.add(
          new Departure(tagged.seedVertices().get(i), seeded.get(tagged.seedPositions().get(i))));
    }
    List<PathCheck> checks = new ArrayList<>();
    plan.terminals(false).forEach(end -> addChecks(tagged, end, checks));
    checks.sort(
        Comparator.comparingInt((PathCheck check) -> check.like().edge())
            .thenComparingInt(check -> check.end().edge()));
    return new CheckedPaths(tagged.graph(), departures, checks);
  }

  /** A port's register is outside the device, and may have the clock by another way. */
  private void seed(TimedTerminal start, boolean hasLatency, int part) {
    boolean sharesSource =
        hasLatency && plan.isOnChipClock(start) && plan.latencySpreadNs(start.clock()) != 0;
    PathTagger.Launch launch =
        new PathTagger.Launch(start.clock(), start.fallingEdge(), hasLatency, sharesSource, part);
    seeds.add(PathTagger.Seed.of(graph, start, launch));
    seeded.add(start);
    firstByLaunch.putIfAbsent(launch, start);
  }

  private boolean mayIgnoreLatency(TimedTerminal start) {
    return !datapathRules.isEmpty()
        && datapathRules.stream()
            .anyMatch(
                rule ->
                    rule.startsOn(start.clock(), start.fallingEdge())
                        || !Collections.disjoint(rule.fromPins(), graph.pinsNaming(start, true)));
  }

  private void addChecks(PathTagger.Tagged tagged, TimedTerminal end, List<PathCheck> checks) {
    int node = graph.endpoints().nodes()[end.index()];
    int pin = graph.pinOf(node);
    TaggedGraph paths = tagged.graph();
    for (int vertex = paths.lastAt(node); vertex >= 0; vertex = paths.previous(vertex)) {
      PathTagger.Tag tag = tagged.tagOf(vertex);
      long key = end.keyUnder(paths.tagOf(vertex));
      Optional<Requirement> asked =
          plan.rules().namesEnd(pin)
              ? requirement(tag, pin, end)
              : usual.computeIfAbsent(key, any -> requirement(tag, pin, end));
      if (asked.isPresent()) {
        PathTagger.Launch launch = tag.launch();
        checks.add(
            new PathCheck(
                vertex,
                firstByLaunch.get(launch),
                launch.hasLatency() ? end : end.withoutLatency(),
                asked.get(),
                launch.sharesSource() && plan.sharesRoot(launch.clock(), end)
                    ? Math.min(
                        plan.latencySpreadNs(launch.clock()), plan.latencySpreadNs(end.clock()))
                    : 0));
      }
    }
  }

  /** Of the two copies of a path, that without latency is checked just under -datapath_only. */
  private Optional<Requirement> requirement(PathTagger.Tag tag, int pin, TimedTerminal end) {
    return plan.rules()
        .decide(tag, pin, end)
        .filter(
            strongest -> tag.launch().hasLatency() != isDatapathOnly(strongest.get(Effect.DELAY)))
        .flatMap(
            strongest -> new RequirementRules(plan, tag.launch(), end, strongest).requirement());
  }

  private static boolean isDatapathOnly(PathException delay) {
    return delay != null && delay.isDatapathOnly();
  }
}
