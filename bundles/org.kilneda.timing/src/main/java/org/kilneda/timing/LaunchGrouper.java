package org.kilneda.timing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.PathException;
import org.kilneda.timing.CheckedPaths.Departure;
import org.kilneda.timing.CheckedPaths.PathCheck;

/** Presents the checks of a plan by {@link TerminalGroup}s, for those that need no single paths. */
final class LaunchGrouper {
  private final CheckPlan plan;
  private final TimingGraph graph;
  private final CheckedPaths paths;
  private final Map<Integer, BitSet> startNames;
  private final Map<Integer, BitSet> endNames;

  private record Key(int clock, boolean fallingEdge, BitSet namedBy) {
    TerminalGroup of(Stream<TimedTerminal> members) {
      List<TimedTerminal> sorted =
          members
              .map(TimedTerminal::withoutLatency)
              .distinct()
              .sorted(Comparator.comparingInt(TimedTerminal::index))
              .toList();
      float[] delayNs = new float[sorted.size()];
      for (int i = 0; i < delayNs.length; i++) {
        delayNs[i] = sorted.get(i).portDelayNs();
      }
      int[] indices = sorted.stream().mapToInt(TimedTerminal::index).toArray();
      return new TerminalGroup(clock, fallingEdge, namedBy, indices, delayNs);
    }
  }

  private LaunchGrouper(CheckPlan plan) {
    this.plan = plan;
    graph = plan.graph();
    paths = plan.paths();
    startNames = namesByPin(PathException::from);
    endNames = namesByPin(PathException::to);
  }

  static List<CheckPlan.Launch> of(CheckPlan plan) {
    LaunchGrouper grouper = new LaunchGrouper(plan);
    return grouped(plan.paths().departures(), departure -> grouper.keyOf(departure.start(), true))
        .entrySet()
        .stream()
        .sorted(Comparator.comparingInt(group -> group.getValue().get(0).start().edge()))
        .map(group -> grouper.launch(group.getKey(), group.getValue()))
        .filter(launch -> !launch.captures().isEmpty())
        .toList();
  }

  private static <K, V> Map<K, List<V>> grouped(List<V> all, Function<V, K> key) {
    return all.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private Map<Integer, BitSet> namesByPin(Function<PathException, PathEnd> end) {
    Map<Integer, BitSet> names = new HashMap<>();
    List<PathException> exceptions = plan.constraints().exceptions();
    for (int i = 0; i < exceptions.size(); i++) {
      for (int pin : end.apply(exceptions.get(i)).pins()) {
        names.computeIfAbsent(pin, any -> new BitSet()).set(i);
      }
    }
    return names;
  }

  private Key keyOf(TimedTerminal terminal, boolean starts) {
    BitSet names = new BitSet();
    for (int pin : graph.pinsNaming(terminal, starts)) {
      names.or((starts ? startNames : endNames).getOrDefault(pin, new BitSet()));
    }
    return new Key(terminal.clock(), terminal.fallingEdge(), names);
  }

  private CheckPlan.Launch launch(Key starts, List<Departure> departures) {
    TaggedGraph tagged = paths.graph();
    BitSet reached = new BitSet();
    departures.forEach(departure -> reached.set(departure.vertex()));
    BitSet arcs = new BitSet();
    for (int edge = 0; edge < tagged.edgeCount(); edge++) {
      if (reached.get(tagged.from(edge))) {
        reached.set(tagged.to(edge));
        arcs.set(tagged.arcOf(edge));
      }
    }
    List<PathCheck> checks =
        paths.checks().stream().filter(check -> reached.get(check.vertex())).toList();
    List<CheckPlan.Capture> captures = new ArrayList<>();
    grouped(checks, check -> Map.entry(keyOf(check.end(), false), check.requirement()))
        .forEach(
            (key, alike) ->
                captures.add(
                    new CheckPlan.Capture(
                        key.getKey().of(alike.stream().map(PathCheck::end)), key.getValue())));
    return new CheckPlan.Launch(
        starts.of(departures.stream().map(Departure::start)),
        arcs.stream().toArray(),
        List.copyOf(captures));
  }
}
