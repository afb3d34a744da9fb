package org.kilneda.route;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.timing.WireDelays;

/**
 * Routes one net incrementally: rips up the branches that must change, and routes their sinks
 * again. It only proposes: the congestion is as it was afterwards, so that a proposal does not
 * depend on which router made it.
 */
final class NetRouter {

  private static final int BASE_DETOUR_TILES = 3;

  private final BlockNetlist netlist;
  private final SearchSpace space;
  private final RoutingGraph graph;
  private final Congestion congestion;
  private final Connections connections;
  private final GrowingTree tree;
  private final PathSearch search;
  private final ClockSearch clockSearch;
  private final DetourSearch detourSearch;
  private final WireDelays wires;
  private final BitSet connected = new BitSet();
  private int[] stepMap = new int[64];
  private long[] sinkOrder = new long[64];
  private float[] allowedNs = new float[64];

  NetRouter(
      BlockNetlist netlist,
      SearchSpace space,
      Congestion congestion,
      Connections connections,
      float astarFactor) {
    this.netlist = netlist;
    this.space = space;
    this.congestion = congestion;
    this.connections = connections;
    graph = space.graph();
    wires = new WireDelays(graph);
    tree = new GrowingTree(space);
    search = new PathSearch(space, tree, connections, astarFactor);
    clockSearch = new ClockSearch(netlist, space, tree, connections);
    detourSearch = new DetourSearch(space, tree, connections);
  }

  Congestion congestion() {
    return congestion;
  }

  /** Returns the look-ahead's guess at the delay from a source to a sink. */
  float expectedDelayNs(int source, int sink) {
    Lookahead lookahead = space.lookahead();
    int target = lookahead.targetKey(graph.lowX(sink), graph.lowY(sink));
    float delayNs = Float.POSITIVE_INFINITY;
    if (graph.firstEdge(source) < graph.endEdge(source)) {
      int pin = graph.target(graph.firstEdge(source));
      for (int edge = graph.firstEdge(pin); edge < space.firstPinEdge(pin); edge++) {
        int ahead = space.key(graph.target(edge)) + target;
        delayNs = Math.min(delayNs, space.edgeNs(edge) + lookahead.delayNs(ahead));
      }
    }
    return delayNs == Float.POSITIVE_INFINITY ? 0 : delayNs;
  }

  /**
   * Returns a net's route for this round, which is the old one if nothing is wrong with that.
   *
   * @throws InfeasibleException if the graph has no path to some sink
   */
  RouteTree reroute(int net, RouteTree old, boolean whole, int iteration) {
    if (!whole && isSound(net, old)) {
      return old;
    }
    congestion.release(old);
    open(net);
    if (!whole && old.size() > 0) {
      keepSoundBranches(net, old, connections::isLagging);
    }
    int unreached = connectTheRest(net, BASE_DETOUR_TILES + iteration / 4, true);
    boolean isComplete = unreached < 0 || tryOtherOutputPins(net);
    RouteTree route = tree.close();
    congestion.occupy(old);
    if (!isComplete) {
      throw noPath(net, unreached);
    }
    measure(net, route);
    return route;
  }

  /**
   * The first sink chooses among a block's equivalent outputs, and may choose one from which
   * another sink cannot be reached. This starts again from each of the others, until one serves.
   */
  private boolean tryOtherOutputPins(int net) {
    boolean isComplete = false;
    while (!isComplete && tree.size() > 1) {
      search.bar(tree.node(1));
      tree.close();
      open(net);
      isComplete = connectTheRest(net, BASE_DETOUR_TILES, true) < 0;
    }
    search.unbar();
    return isComplete;
  }

  /**
   * Routes a net afresh. Returns that route if no sink uses up its slack and it is either no longer
   * or faster where that matters; otherwise returns the old one.
   */
  RouteTree improve(int net, RouteTree old) {
    int driver = netlist.driver(net);
    int sinks = netlist.sinkCount(net);
    if (sinks >= allowedNs.length) {
      allowedNs = new float[2 * sinks];
    }
    for (int sink = 1; sink <= sinks; sink++) {
      allowedNs[sink] = connections.allowedDelayNs(driver + sink);
    }
    float criticalNs = criticalDelayNs(net);
    congestion.release(old);
    open(net);
    boolean better = connectTheRest(net, BASE_DETOUR_TILES, false) < 0;
    RouteTree route = tree.close();
    if (better) {
      measure(net, route);
      better = wireTiles(route) <= wireTiles(old) || criticalDelayNs(net) < 0.99f * criticalNs;
      for (int sink = 1; sink <= sinks; sink++) {
        better &= connections.delayNs(driver + sink) <= allowedNs[sink];
      }
    }
    congestion.occupy(old);
    if (!better) {
      measure(net, old);
    }
    return better ? route : old;
  }

  /** Returns a route on which one sink has a delay within a window, or else the old one. */
  RouteTree detour(int net, RouteTree old, int terminal, float leastNs, float mostNs) {
    congestion.release(old);
    open(net);
    keepSoundBranches(net, old, sink -> sink == terminal);
    if (tree.size() == 1) {
      tree.add(0, old.nodes()[1], -1);
    }
    int driver = netlist.driver(net);
    boolean isFound = detourSearch.connect(driver, terminal - driver, leastNs, mostNs);
    RouteTree route = tree.close();
    congestion.occupy(old);
    return isFound ? route : old;
  }

  /** Returns the sum of the delays to a net's critical sinks. */
  float criticalDelayNs(int net) {
    float sumNs = 0;
    for (int sink = netlist.driver(net) + 1; sink < netlist.endTerminal(net); sink++) {
      sumNs += connections.isCritical(sink) ? connections.delayNs(sink) : 0;
    }
    return sumNs;
  }

  private int wireTiles(RouteTree route) {
    int tiles = 0;
    for (int node : route.nodes()) {
      tiles += graph.isWire(node) ? graph.length(node) : 0;
    }
    return tiles;
  }

  private void open(int net) {
    tree.open(connections.node(netlist.driver(net)));
    connected.clear();
  }

  /** Brings the delays of a net's connections up to date. */
  void measure(int net, RouteTree route) {
    connections.measure(net, route, wires);
  }

  /** Returns whether a net has a route to all its sinks that is neither congested nor lagging. */
  boolean isSound(int net, RouteTree route) {
    if (route.size() == 0 || congestion.isOverused(route)) {
      return false;
    }
    for (int sink = netlist.driver(net) + 1; sink < netlist.endTerminal(net); sink++) {
      if (connections.isLagging(sink)) {
        return false;
      }
    }
    return true;
  }

  /** Copies the paths to those sinks that are neither behind a full node nor to be dropped. */
  private void keepSoundBranches(int net, RouteTree old, IntPredicate isDropped) {
    final int cut = -2;
    final int idle = -1;
    final int needed = 0;
    if (old.size() > stepMap.length) {
      stepMap = new int[2 * old.size()];
    }
    stepMap[0] = needed;
    for (int step = 1; step < old.size(); step++) {
      boolean blocked = stepMap[old.parents()[step]] == cut || congestion.isFull(old.nodes()[step]);
      stepMap[step] = blocked ? cut : idle;
    }
    for (int step = old.size() - 1; step > 0; step--) {
      int sink = old.sinkIndices()[step];
      if (sink > 0 && stepMap[step] != cut && !isDropped.test(netlist.driver(net) + sink)) {
        connected.set(sink);
        stepMap[step] = needed;
      }
      if (stepMap[step] == needed) {
        stepMap[old.parents()[step]] = needed;
      }
    }
    for (int step = 1; step < old.size(); step++) {
      if (stepMap[step] == needed) {
        int parent = stepMap[old.parents()[step]];
        stepMap[step] = tree.add(parent, old.nodes()[step], old.sinkIndices()[step]);
      }
    }
  }

  /** Routes the missing sinks, the most critical first. Returns one that it cannot reach, or -1. */
  private int connectTheRest(int net, float detourTiles, boolean insist) {
    int driver = netlist.driver(net);
    int sinks = netlist.sinkCount(net);
    if (sinks > sinkOrder.length) {
      sinkOrder = new long[2 * sinks];
    }
    int missing = 0;
    for (int sink = connected.nextClearBit(1); sink <= sinks; ) {
      if (!netlist.isIdeal(driver + sink)) {
        float criticality = connections.criticality(driver + sink);
        sinkOrder[missing++] = (long) -Float.floatToRawIntBits(criticality) << 32 | sink;
      }
      sink = connected.nextClearBit(sink + 1);
    }
    Arrays.sort(sinkOrder, 0, missing);
    for (int i = 0; i < missing; i++) {
      int sink = (int) sinkOrder[i];
      connections.markRouted(driver + sink);
      boolean isReached =
          ClockSearch.serves(netlist, driver + sink)
              ? clockSearch.connect(driver, sink)
              : search.connect(driver, sink, detourTiles + space.longestWire())
                  || insist && search.connect(driver, sink, PathSearch.ANY_DETOUR);
      if (!isReached) {
        return driver + sink;
      }
    }
    return -1;
  }

  private InfeasibleException noPath(int net, int terminal) {
    String cause =
        "at channel width "
            + graph.channelWidth()
            + ", no path takes net \""
            + netlist.netName(net)
            + "\" from "
            + graph.describe(connections.node(netlist.driver(net)))
            + " to "
            + graph.describe(connections.node(terminal));
    String remedy =
        ClockSearch.serves(netlist, terminal)
            ? "It is to take the clock network. Check that the graph has one, and that its taps"
                + " reach this tile."
            : netlist.portOf(terminal).kind() == PortKind.CLOCK
                ? "Check that this clock pin has an Fc above 0, or use --clock-model ideal."
                : "Try another channel width or placement, or check the architecture's Fc values"
                    + " and switch patterns.";
    return new InfeasibleException(
        Diagnostic.error("route.no-path", Location.NONE, cause, remedy)
            .about(netlist.netName(net)));
  }
}
