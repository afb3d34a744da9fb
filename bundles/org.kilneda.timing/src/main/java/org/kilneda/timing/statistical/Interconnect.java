package org.kilneda.timing.statistical;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.kilneda.core.clock.ClockSkew;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.timing.WireDelays;

/** The wiring between the blocks of a packed design: guessed, estimated or routed. */
public final class Interconnect {
  /** An estimated connection has a switch of its own for every so many tiles. */
  private static final int TILES_PER_SWITCH = 4;

  private final BlockNetlist netlist;
  private final float[] terminalNs;

  /** The placement and the routing, each {@code null} before its stage. */
  private final Placement placement;

  private final Routing routing;

  /** The clock skew, or {@code null} if the clock network has no programmable delays. */
  private final ClockSkew skew;

  private Interconnect(
      BlockNetlist netlist, float[] terminalNs, Placement placement, Routing routing) {
    this(netlist, terminalNs, placement, routing, null);
  }

  private Interconnect(
      BlockNetlist netlist,
      float[] terminalNs,
      Placement placement,
      Routing routing,
      ClockSkew skew) {
    this.skew = skew;
    this.netlist = netlist;
    this.terminalNs = terminalNs;
    this.placement = placement;
    this.routing = routing;
  }

  /** Gives every connection but the ideal ones the same delay, and puts all on one tile. */
  public static Interconnect guessed(BlockNetlist netlist, float connectionNs) {
    float[] terminalNs = new float[netlist.terminalCount()];
    for (int net = 0; net < netlist.netCount(); net++) {
      for (int sink = netlist.driver(net) + 1; sink < netlist.endTerminal(net); sink++) {
        terminalNs[sink] = netlist.isIdeal(sink) ? 0 : connectionNs;
      }
    }
    return unplaced(netlist, terminalNs);
  }

  /** Takes the delay to each terminal as given, and puts all on one tile. */
  public static Interconnect unplaced(BlockNetlist netlist, float[] terminalNs) {
    return new Interconnect(netlist, terminalNs, null, null);
  }

  /** Spreads the delay to each terminal along the straight line from its driver. */
  public static Interconnect estimated(Placement placement, float[] terminalNs) {
    return new Interconnect(placement.netlist(), terminalNs, placement, null);
  }

  public static Interconnect routed(Routing routing) {
    Placement placement = routing.placement();
    return new Interconnect(placement.netlist(), WireDelays.of(routing), placement, routing);
  }

  /**
   * Returns the wiring of a routing whose clocks are skewed. The delay of each rib is an element
   * that varies as a switch does. It is there even if it is zero, so that Monte Carlo draws the
   * same chips under any assignment.
   */
  public static Interconnect routed(Routing routing, ClockSkew skew) {
    Placement placement = routing.placement();
    float[] terminalNs = WireDelays.of(routing);
    for (int terminal = 0; terminal < terminalNs.length; terminal++) {
      terminalNs[terminal] +=
          (float) skew.skewNs(ClockSkew.ribOf(skew.ribs(), placement, terminal));
    }
    return new Interconnect(placement.netlist(), terminalNs, placement, routing, skew);
  }

  public BlockNetlist netlist() {
    return netlist;
  }

  /** Returns the nominal delay to each terminal. */
  public float[] terminalNs() {
    return terminalNs;
  }

  /** Returns {@code x * height + y}, or 0 before placement. */
  public int tileOf(int block) {
    return placement == null ? 0 : tileAt(placement.x(block), placement.y(block));
  }

  private int tileAt(int x, int y) {
    return x * placement.device().height() + y;
  }

  /** Adds the elements of a net below a root, and notes the last on the way to each terminal. */
  void trace(int net, int root, DelayElements elements, int[] lastElement) {
    for (int terminal = netlist.driver(net); terminal < netlist.endTerminal(net); terminal++) {
      boolean isEstimated = routing == null && terminalNs[terminal] > 0;
      lastElement[terminal] = isEstimated ? traceLine(terminal, root, elements) : root;
    }
    if (routing != null) {
      traceRoute(net, root, elements, lastElement);
    }
    if (skew != null) {
      traceRibs(net, root, elements, lastElement);
    }
  }

  private void traceRibs(int net, int root, DelayElements elements, int[] lastElement) {
    Map<Integer, Integer> ofRib = new HashMap<>(Map.of(skew.ribs().outside(), root));
    for (int terminal = netlist.driver(net) + 1; terminal < netlist.endTerminal(net); terminal++) {
      if (!netlist.isIdeal(terminal)) {
        continue;
      }
      int tile = tileOf(netlist.blockOf(terminal));
      lastElement[terminal] =
          ofRib.computeIfAbsent(
              ClockSkew.ribOf(skew.ribs(), placement, terminal),
              rib -> elements.add(root, ElementKind.SWITCH, tile, (float) skew.delayNs(rib)));
    }
  }

  private int traceLine(int terminal, int root, DelayElements elements) {
    if (placement == null) {
      return elements.add(root, ElementKind.SWITCH, 0, terminalNs[terminal]);
    }
    int from = netlist.blockOf(netlist.driver(netlist.netOf(terminal)));
    int dx = placement.x(netlist.blockOf(terminal)) - placement.x(from);
    int dy = placement.y(netlist.blockOf(terminal)) - placement.y(from);
    int pieces = 2 + (Math.abs(dx) + Math.abs(dy)) / TILES_PER_SWITCH;
    int last = root;
    for (int piece = 0; piece < pieces; piece++) {
      int x = placement.x(from) + dx * piece / (pieces - 1);
      int y = placement.y(from) + dy * piece / (pieces - 1);
      last = elements.add(last, ElementKind.SWITCH, tileAt(x, y), terminalNs[terminal] / pieces);
    }
    return last;
  }

  private void traceRoute(int net, int root, DelayElements elements, int[] lastElement) {
    RoutingGraph graph = routing.graph();
    RouteTree tree = routing.trees().get(net);
    WireDelays delays = new WireDelays(graph);
    delays.measure(tree, new float[1 + netlist.sinkCount(net)], 0);
    int[] atStep = new int[tree.size()];
    Arrays.fill(atStep, root);
    for (int step = 1; step < tree.size(); step++) {
      int node = tree.nodes()[step];
      int tile =
          tileAt(
              (graph.lowX(node) + graph.highX(node)) / 2,
              (graph.lowY(node) + graph.highY(node)) / 2);
      int last = atStep[tree.parents()[step]];
      float switchNs = delays.switchNs(tree, step);
      float wireNs = delays.wireNs(tree, step);
      last = switchNs > 0 ? elements.add(last, ElementKind.SWITCH, tile, switchNs) : last;
      atStep[step] = wireNs > 0 ? elements.add(last, ElementKind.WIRE, tile, wireNs) : last;
      if (tree.sinkIndices()[step] > 0) {
        lastElement[netlist.driver(net) + tree.sinkIndices()[step]] = atStep[step];
      }
    }
  }
}
