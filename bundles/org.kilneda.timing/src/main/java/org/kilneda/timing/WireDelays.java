package org.kilneda.timing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kilneda.core.fabric.SwitchType;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;

/**
 * The Elmore delays of routed nets. Each wire is a distributed RC line; each switch has an
 * intrinsic delay and a resistance, and, if it is buffered, hides what lies behind it.
 */
public final class WireDelays {
  /** Ohms times farads, in nanoseconds. */
  private static final float RC_NS = 1e9f;

  private final RoutingGraph graph;
  private final SwitchType[] switches;
  private float[] loadFarads = new float[0];
  private float[] stepNs = new float[0];

  public WireDelays(RoutingGraph graph) {
    this.graph = graph;
    switches = graph.switches().toArray(new SwitchType[0]);
  }

  /** Returns the delay from its driver to each terminal; 0 on drivers and on ideal sinks. */
  public static float[] of(Routing routing) {
    BlockNetlist netlist = routing.placement().netlist();
    WireDelays delays = new WireDelays(routing.graph());
    float[] terminalNs = new float[netlist.terminalCount()];
    for (int net = 0; net < netlist.netCount(); net++) {
      delays.measure(routing.trees().get(net), terminalNs, netlist.driver(net));
    }
    return terminalNs;
  }

  /** Writes the delay to each sink of a tree at {@code driver} plus the sink's index. */
  public void measure(RouteTree tree, float[] terminalNs, int driver) {
    int size = tree.size();
    if (size > stepNs.length) {
      stepNs = new float[2 * size];
      loadFarads = new float[2 * size];
    }
    int[] nodes = tree.nodes();
    Arrays.fill(loadFarads, 0, size, 0);
    for (int step = size - 1; step > 0; step--) {
      loadFarads[step] += graph.capacitance(nodes[step]);
      SwitchType via = switches[tree.switches()[step]];
      loadFarads[tree.parents()[step]] +=
          via.internalCapacitance() + (via.isBuffered() ? 0 : loadFarads[step]);
    }
    for (int step = 1; step < size; step++) {
      SwitchType via = switches[tree.switches()[step]];
      stepNs[step] = stepNs[tree.parents()[step]] + delayNs(via, nodes[step], loadFarads[step]);
      if (tree.sinkIndices()[step] > 0) {
        terminalNs[driver + tree.sinkIndices()[step]] = stepNs[step];
      }
    }
  }

  /** Returns the part of a step's delay that is its switch's, in the tree last measured. */
  public float switchNs(RouteTree tree, int step) {
    SwitchType via = switches[tree.switches()[step]];
    return via.delayNs() + via.resistance() * loadFarads[step] * RC_NS;
  }

  /** Returns the part of a step's delay that is its wire's, in the tree last measured. */
  public float wireNs(RouteTree tree, int step) {
    return 0.5f * graph.resistance(tree.nodes()[step]) * loadFarads[step] * RC_NS;
  }

  /**
   * Returns the delay through a switch and a node with nothing behind it. Among buffered switches
   * without internal capacitance, the delay of a path is exactly the sum of these.
   */
  public float hopNs(int switchType, int node) {
    return delayNs(switches[switchType], node, graph.capacitance(node));
  }

  /**
   * Returns the capacitance that a hop hangs on the resistance upstream of it, in nanofarads: times
   * ohms, that is nanoseconds. A buffer hides its node; a pass gate does not.
   */
  public float hopNanofarads(int switchType, int node) {
    SwitchType via = switches[switchType];
    return (via.internalCapacitance() + (via.isBuffered() ? 0 : graph.capacitance(node))) * RC_NS;
  }

  /** Returns the resistance of a hop, through which all that it does not buffer is charged. */
  public float hopOhms(int switchType, int node) {
    return switches[switchType].resistance() + 0.5f * graph.resistance(node);
  }

  public boolean isBuffered(int switchType) {
    return switches[switchType].isBuffered();
  }

  /** Returns whether any edge is unbuffered, so that the delays of hops do not simply add up. */
  public boolean hasPassGates() {
    return !Arrays.stream(switches).allMatch(SwitchType::isBuffered)
        && IntStream.range(0, graph.edgeCount())
            .anyMatch(edge -> !isBuffered(graph.switchOf(edge)));
  }

  private float delayNs(SwitchType via, int node, float farads) {
    return via.delayNs() + (via.resistance() + 0.5f * graph.resistance(node)) * farads * RC_NS;
  }
}
