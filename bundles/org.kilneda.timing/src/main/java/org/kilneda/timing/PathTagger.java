package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.constraint.ClockSense;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.Transition;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/**
 * Unfolds the data paths of a timing graph by what the exceptions can tell apart.
 *
 * <p>The tag of a path says which clock edge launched it, and how far it has come through each
 * exception that names its startpoint or pins on its way. A tag forgets an exception as soon as the
 * path can no longer complete it, or a stronger one is sure to match. So paths merge again, and an
 * exception adds vertices only between the pins that it names.
 */
final class PathTagger {
  private static final int MAX_EDGES = 50_000_000;
  private static final int ANY_NODE = -1;

  /**
   * What paths have in common that begin alike.
   *
   * @param hasLatency false for the copy of the paths that {@code -datapath_only} times
   * @param sharesSource whether a capturing clock may share the source latency of this launch
   * @param part keeps apart what a caller does not want merged
   */
  record Launch(
      int clock, boolean fallingEdge, boolean hasLatency, boolean sharesSource, int part) {}

  /**
   * A node at which paths begin, with the clock pin of its register or -1, and their first edge.
   */
  record Seed(int node, int clockNode, Launch launch, Transition transition) {
    static Seed of(TimingGraph graph, TimedTerminal start, Launch launch) {
      return new Seed(
          graph.startpoints().nodes()[start.index()],
          start.role() == TimedTerminal.Role.REGISTER
              ? graph.startpoints().clockNodes()[start.index()]
              : -1,
          launch,
          start.role() == TimedTerminal.Role.CLOCK_SOURCE
              ? Transition.of(start.fallingEdge())
              : Transition.ANY);
    }
  }

  /**
   * The state of some paths.
   *
   * @param transition the edge of the data, where an exception ahead depends on it
   * @param pending the rules that await a further {@code -through}, each with the number passed
   * @param matched the rules that await only their end
   */
  record Tag(Launch launch, Transition transition, Map<Integer, Integer> pending, BitSet matched) {
    boolean isPlain() {
      return transition == Transition.ANY && pending.isEmpty() && matched.isEmpty();
    }
  }

  /**
   * The unfolded paths.
   *
   * @param seedVertices the vertices at which they begin
   * @param seedPositions for each of those, the position of its seed
   */
  record Tagged(TaggedGraph graph, List<Tag> tags, IntList seedVertices, IntList seedPositions) {
    Tag tagOf(int vertex) {
      return tags.get(graph.tagOf(vertex));
    }
  }

  private final TimingGraph graph;
  private final ExceptionRules rules;
  private final List<Tag> tags = new ArrayList<>();
  private final Map<Tag, Integer> numbers = new HashMap<>();
  private final BitSet plainTags = new BitSet();
  private final Map<Launch, Integer> plainByLaunch = new HashMap<>();

  // By pin: the rules that start there, and those that have it in a -through.
  private final Map<Integer, List<Integer>> startingAt = new HashMap<>();
  private final Map<Integer, List<Integer>> passing = new HashMap<>();

  /** The pins that a rule names for only one edge of the data. */
  private final BitSet edgePins = new BitSet();

  /** The pins at which a plain tag may change. */
  private final BitSet waypoints = new BitSet();

  /** By rule and the number of points passed: the pins that it needs next, in {@link #ahead}. */
  private final int[][] nextTargets;

  private final Map<Collection<Integer>, Integer> targets = new LinkedHashMap<>();
  private final int edgeTarget;
  private final Reachability ahead;

  private PathTagger(TimingGraph graph, ExceptionRules rules) {
    this.graph = graph;
    this.rules = rules;
    nextTargets = new int[rules.size()][];
    for (int id = 0; id < rules.size(); id++) {
      index(id);
    }
    waypoints.or(edgePins);
    edgeTarget = targetOf(edgePins.stream().boxed().toList());
    ahead = new Reachability(graph, List.copyOf(targets.keySet()));
  }

  static Tagged unfold(TimingGraph graph, ExceptionRules rules, List<Seed> seeds) {
    return new PathTagger(graph, rules).unfold(seeds);
  }

  private void index(int id) {
    ExceptionRule rule = rules.get(id);
    noteEdges(rule.fromPins(), rule.exception().from());
    noteEdges(rule.toPins(), rule.exception().to());
    if (!rule.needsTracking()) {
      return;
    }
    rule.fromPins()
        .forEach(pin -> startingAt.computeIfAbsent(pin, any -> new ArrayList<>()).add(id));
    List<PathEnd> through = rule.through();
    nextTargets[id] = new int[through.size() + 1];
    for (int passed = 0; passed < through.size(); passed++) {
      PathEnd point = through.get(passed);
      noteEdges(point.pins(), point);
      nextTargets[id][passed] =
          passed == 0 && rule.fromPins().isEmpty() ? ANY_NODE : targetOf(point.pins());
    }
    nextTargets[id][through.size()] = targetOf(rule.toPins());
    for (int pin : through.stream().flatMap(point -> point.pins().stream()).distinct().toList()) {
      passing.computeIfAbsent(pin, any -> new ArrayList<>()).add(id);
      waypoints.set(pin);
    }
  }

  private void noteEdges(Collection<Integer> pins, PathEnd end) {
    if (end.transition() != Transition.ANY) {
      pins.forEach(edgePins::set);
    }
  }

  private int targetOf(Collection<Integer> pins) {
    return pins.isEmpty() ? ANY_NODE : targets.computeIfAbsent(pins, any -> targets.size());
  }

  /** No path runs into a node at which paths begin: a clock's source hides the logic before it. */
  private Tagged unfold(List<Seed> seeds) {
    Rows seedsByNode =
        Rows.groupBy(seeds.stream().mapToInt(Seed::node).toArray(), graph.nodeCount());
    BitSet starts = new BitSet();
    Arrays.stream(graph.startpoints().nodes()).forEach(starts::set);
    TaggedGraph.Builder paths =
        new TaggedGraph.Builder(graph.nodeCount(), graph.nodeCount() + 1, graph.arcCount() + 1);
    IntList seedVertices = new IntList();
    IntList seedPositions = new IntList();
    IntList entered = new IntList();
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int at = seedsByNode.start(node); at < seedsByNode.end(node); at++) {
        begin(seeds.get(seedsByNode.item(at)), entered);
        while (!entered.isEmpty()) {
          seedVertices.add(paths.vertex(node, entered.removeLast()));
          seedPositions.add(seedsByNode.item(at));
        }
      }
      if (!starts.get(node)) {
        gather(node, paths, entered);
      }
    }
    return new Tagged(paths.build(), tags, seedVertices, seedPositions);
  }

  private void gather(int node, TaggedGraph.Builder paths, IntList entered) {
    boolean isWaypoint = waypoints.get(graph.pinOf(node));
    for (int arc = graph.firstArcInto(node); arc < graph.endArcInto(node); arc++) {
      for (int from = paths.lastAt(graph.from(arc)); from >= 0; from = paths.previous(from)) {
        int tag = paths.tagOf(from);
        if (!isWaypoint && (plainTags.get(tag) || staysAt(tags.get(tag), node))) {
          entered.add(tag);
        } else {
          Tag old = tags.get(tag);
          for (Transition edge : edgesAt(node, after(arc, old.transition()))) {
            enter(old, node, edge, entered);
          }
        }
        while (!entered.isEmpty()) {
          paths.addEdge(from, paths.vertex(node, entered.removeLast()), arc);
        }
      }
    }
    if (paths.edgeCount() > MAX_EDGES) {
      throw new InputException(
          "timing.too-intricate",
          rules.size() == 0 ? Location.NONE : rules.get(0).exception().location(),
          "the clocks and exceptions divide the timing graph into more than " + MAX_EDGES + " arcs",
          "Name clocks or endpoints in place of long lists of -through pins.");
    }
  }

  private void begin(Seed seed, IntList entered) {
    int pin = graph.pinOf(seed.node());
    int clockPin = seed.clockNode() < 0 ? -1 : graph.pinOf(seed.clockNode());
    if (!waypoints.get(pin)
        && !startingAt.containsKey(pin)
        && !startingAt.containsKey(clockPin)
        && seed.transition() == Transition.ANY) {
      entered.add(
          plainByLaunch.computeIfAbsent(
              seed.launch(),
              launch -> numberOf(new Tag(launch, Transition.ANY, Map.of(), new BitSet()))));
      return;
    }
    boolean activeFalls = graph.circuit().details(graph.atomOf(seed.node())).fallingEdge();
    for (Transition edge : edgesAt(seed.node(), seed.transition())) {
      Map<Integer, Integer> pending = new HashMap<>();
      BitSet matched = new BitSet();
      for (int named : new int[] {pin, clockPin}) {
        for (int id : startingAt.getOrDefault(named, List.of())) {
          ExceptionRule rule = rules.get(id);
          boolean falls =
              rule.fromPins().contains(clockPin) ? activeFalls : edge == Transition.FALL;
          if (rule.exception().from().transition().includes(falls)) {
            advance(id, 0, pending, matched);
          }
        }
      }
      enter(new Tag(seed.launch(), edge, pending, matched), seed.node(), edge, entered);
    }
  }

  private void advance(int id, int passed, Map<Integer, Integer> pending, BitSet matched) {
    if (passed == rules.get(id).through().size()) {
      pending.remove(id);
      matched.set(id);
    } else {
      pending.put(id, passed);
    }
  }

  /**
   * A hard block, whose function is unknown, may make either edge of either, except at a clock pin.
   */
  private Transition after(int arc, Transition before) {
    if (before == Transition.ANY || graph.isConnection(arc)) {
      return before;
    }
    int input = graph.pinOf(graph.from(arc));
    boolean hasSense =
        graph.circuit().model(graph.atomOf(graph.to(arc))).kind() == CellModel.Kind.LUT
            || graph.circuit().kindOf(input) == PortKind.CLOCK;
    return switch (hasSense ? graph.senseOf(arc) : ClockSense.BOTH) {
      case NON_INVERTING -> before;
      case INVERTING -> Transition.of(before == Transition.RISE);
      case BOTH, NONE -> Transition.ANY;
    };
  }

  private List<Transition> edgesAt(int node, Transition known) {
    return known == Transition.ANY && edgePins.get(graph.pinOf(node))
        ? List.of(Transition.RISE, Transition.FALL)
        : List.of(known);
  }

  /** Returns whether a tag is the same at a node that no rule names. */
  private boolean staysAt(Tag tag, int node) {
    for (int id = tag.matched().nextSetBit(0); id >= 0; id = tag.matched().nextSetBit(id + 1)) {
      if (!canComplete(id, nextTargets[id].length - 1, node)) {
        return false;
      }
    }
    for (Map.Entry<Integer, Integer> rule : tag.pending().entrySet()) {
      if (!canComplete(rule.getKey(), rule.getValue(), node)) {
        return false;
      }
    }
    return tag.transition() == Transition.ANY;
  }

  private boolean canComplete(int id, int passed, int node) {
    return nextTargets[id][passed] == ANY_NODE || ahead.leads(node, nextTargets[id][passed]);
  }

  /** Adds the tag that paths have once they are at a node, unless they are cut for certain. */
  private void enter(Tag old, int node, Transition edge, IntList entered) {
    Map<Integer, Integer> pending = new HashMap<>(old.pending());
    BitSet matched = (BitSet) old.matched().clone();
    int pin = graph.pinOf(node);
    for (int id : passing.getOrDefault(pin, List.of())) {
      ExceptionRule rule = rules.get(id);
      if (!matched.get(id)
          && (pending.containsKey(id)
              || rule.startsOn(old.launch().clock(), old.launch().fallingEdge()))) {
        int passed = pending.getOrDefault(id, 0);
        PathEnd point = rule.through().get(passed);
        if (point.transition().includes(edge == Transition.FALL) && point.pins().contains(pin)) {
          advance(id, passed + 1, pending, matched);
        }
      }
    }
    pending.entrySet().removeIf(rule -> !canComplete(rule.getKey(), rule.getValue(), node));
    Map<ExceptionRule.Effect, Integer> decidingWeights = new EnumMap<>(ExceptionRule.Effect.class);
    Set<List<Object>> decidedShapes = new HashSet<>();
    BitSet kept = new BitSet();
    for (int id = matched.length() - 1; id >= 0; id = matched.previousSetBit(id - 1)) {
      ExceptionRule rule = rules.get(id);
      if (rule.weight() >= decidingWeights.getOrDefault(rule.effect(), 0)
          && !decidedShapes.contains(rule.shape())
          && canComplete(id, rule.through().size(), node)) {
        kept.set(rules.representativeOf(id));
        if (rule.endsAnywhere()) {
          decidingWeights.put(rule.effect(), rule.weight());
          decidedShapes.add(rule.shape());
        }
      }
    }
    if (!decidingWeights.containsKey(ExceptionRule.Effect.CUT)) {
      boolean matters =
          edge != Transition.ANY && edgeTarget != ANY_NODE && ahead.leads(node, edgeTarget);
      entered.add(numberOf(new Tag(old.launch(), matters ? edge : Transition.ANY, pending, kept)));
    }
  }

  private int numberOf(Tag tag) {
    return numbers.computeIfAbsent(
        tag,
        any -> {
          plainTags.set(tags.size(), tag.isPlain());
          tags.add(tag);
          return tags.size() - 1;
        });
  }
}
