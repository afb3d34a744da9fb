package org.kilneda.route;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.routing.PinSwaps;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.timing.ConnectionWeights;
import org.kilneda.timing.WireDelays;

/** What the router knows about each terminal: its node, its delay and its criticality. */
final class Connections {
  /** Even the most critical connection must feel congestion, or it would never give way. */
  private static final float MAX_CRITICALITY = 0.99f;

  private static final float RIP_UP_CRITICALITY = 0.9f;
  private static final float RIP_UP_SLOWDOWN = 1.1f;
  private static final float RIP_UP_RISE = 0.04f;

  /** Estimates the delay between two nodes. */
  @FunctionalInterface
  interface Estimator {
    float delayNs(int source, int sink);
  }

  private final BlockNetlist netlist;
  private final ConnectionWeights weights;

  private final boolean sharpens;
  private final boolean startsCritical;
  private final int[] node;

  /** By terminal: the pins of its tile that it must keep to, or {@code null}. */
  private final BitSet[] pins;

  /** The clock pins that wires lead to. Their delay is skew, so they count as critical. */
  private final int[] wiredClocks;

  private final float[] delayNs;
  private final float[] bestDelayNs;
  private final float[] criticality;

  /** By terminal: its criticality when it was last routed. */
  private final float[] routedFor;

  /** By terminal: whether the route that its net has taken over does not reach it. */
  private final boolean[] isMissing;

  Connections(RoutingProblem problem, RoutingGraph graph) {
    netlist = problem.placement().netlist();
    boolean timed =
        problem.options().get(CommonOptions.OBJECTIVE) == CommonOptions.Objective.TIMING;
    weights = timed ? problem.weights() : ConnectionWeights.NONE;

    sharpens = !RouteOptions.isTextbook(problem.options()) && !new WireDelays(graph).hasPassGates();
    startsCritical = timed && problem.options().get(RouteOptions.START_CRITICAL);
    weights.locate(problem.placement()::x, problem.placement()::y);
    node = new int[netlist.terminalCount()];
    for (int terminal = 0; terminal < node.length; terminal++) {
      node[terminal] = graph.terminalNode(problem.placement(), terminal);
      if (node[terminal] < 0 && !netlist.isIdeal(terminal)) {
        String block = netlist.blockName(netlist.blockOf(terminal));
        throw new InfeasibleException(
            "route.missing-node",
            "the routing graph has no source or sink for a pin of block \"" + block + "\"",
            "Give a graph that was made for this architecture.");
      }
    }
    PinSwaps swaps = new PinSwaps(netlist);
    pins = new BitSet[node.length];
    Arrays.setAll(pins, terminal -> swaps.tilePinsOf(problem.placement(), terminal));
    wiredClocks =
        IntStream.range(0, timed ? node.length : 0)
            .filter(
                terminal ->
                    !netlist.isIdeal(terminal) && netlist.portOf(terminal).kind() == PortKind.CLOCK)
            .toArray();
    delayNs = new float[node.length];
    bestDelayNs = new float[node.length];
    Arrays.fill(bestDelayNs, Float.POSITIVE_INFINITY);
    criticality = new float[node.length];
    routedFor = new float[node.length];
    isMissing = new boolean[node.length];
  }

  /** Sets the criticalities for the first round, when nothing is routed. */
  void estimate(Estimator estimator) {
    for (int terminal = 0; terminal < node.length; terminal++) {
      int net = netlist.netOf(terminal);
      if (!netlist.isIdeal(terminal) && terminal != netlist.driver(net)) {
        delayNs[terminal] = estimator.delayNs(node[netlist.driver(net)], node[terminal]);
      }
    }
    if (startsCritical) {
      Arrays.fill(criticality, 1);
    } else {
      analyse();
    }
  }

  /** Brings the criticalities up to date with the measured delays. */
  void analyse() {
    weights.update(delayNs, criticality);
    for (int terminal : wiredClocks) {
      criticality[terminal] = 1;
    }
  }

  /** Different nets may be measured at once, each thread with its own {@code wires}. */
  void measure(int net, RouteTree tree, WireDelays wires) {
    wires.measure(tree, delayNs, netlist.driver(net));
    for (int sink = netlist.driver(net) + 1; sink < netlist.endTerminal(net); sink++) {
      bestDelayNs[sink] = Math.min(bestDelayNs[sink], delayNs[sink]);
    }
  }

  int node(int terminal) {
    return node[terminal];
  }

  /** Returns the pins of its tile that a terminal must keep to, or {@code null} for any. */
  BitSet pins(int terminal) {
    return pins[terminal];
  }

  float delayNs(int terminal) {
    return delayNs[terminal];
  }

  /**
   * Cubing, in the default flow, spends wire on delay only where the slack is really small. It is
   * left out among pass gates, where delay grows with the square of a detour and soon eats any
   * slack.
   */
  float criticality(int terminal) {
    float plain = criticality[terminal];
    return Math.min(MAX_CRITICALITY, sharpens ? plain * plain * plain : plain);
  }

  void markRouted(int terminal) {
    routedFor[terminal] = criticality[terminal];
    isMissing[terminal] = false;
  }

  /** Takes the sinks that a route reaches to be as good as they can be, and the others to lag. */
  void inherit(int net, RouteTree route) {
    for (int sink = netlist.driver(net) + 1; sink < netlist.endTerminal(net); sink++) {
      isMissing[sink] = !netlist.isIdeal(sink);
    }
    for (int sink : route.sinkIndices()) {
      if (sink > 0) {
        markRouted(netlist.driver(net) + sink);
      }
    }
  }

  boolean isCritical(int terminal) {
    return criticality[terminal] > RIP_UP_CRITICALITY && !netlist.isIdeal(terminal);
  }

  /**
   * Returns whether a critical connection has been clearly faster, or was routed with less care.
   */
  boolean isLagging(int terminal) {
    return isMissing[terminal]
        || isCritical(terminal)
            && (delayNs[terminal] > RIP_UP_SLOWDOWN * bestDelayNs[terminal]
                || criticality[terminal] > routedFor[terminal] + RIP_UP_RISE);
  }

  /**
   * Returns how much slower a connection may become without harm: its share of the slack, were all
   * connections of its longest path slowed alike.
   */
  float allowedDelayNs(int terminal) {
    return delayNs[terminal] / Math.max(0.01f, criticality[terminal]);
  }
}
