package org.kilneda.core.check;

import static org.kilneda.core.check.CheckErrors.quote;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.ClockModel;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.graph.Joints;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;

/** Checks that each net is a tree of the graph that joins its terminals, and that all nets fit. */
public final class RoutingCheck {
  private final Placement placement;
  private final BlockNetlist netlist;
  private final RoutingGraph graph;
  private final ConstantProof constants;
  private final CheckErrors findings = new CheckErrors("routing");
  private final int[] occupancy;
  private final Set<Integer> drivenGroups = new HashSet<>();

  /** For each node, the last net that used it, or -1. */
  private final int[] lastUser;

  private final boolean[] reachedTerminals;

  private RoutingCheck(Routing routing) {
    placement = routing.placement();
    netlist = placement.netlist();
    graph = routing.graph();
    constants = new ConstantProof(netlist.packing().circuit());
    occupancy = new int[graph.nodeCount()];
    lastUser = new int[graph.nodeCount()];
    Arrays.fill(lastUser, -1);
    reachedTerminals = new boolean[netlist.terminalCount()];
  }

  /** Returns the errors of a routing; none if it is legal. */
  public static List<Diagnostic> check(Routing routing) {
    RoutingCheck check = new RoutingCheck(routing);
    List<RouteTree> trees = routing.trees();
    if (check.hasOneTreeForEachNet(trees) && check.blocksAreOnTheGraph()) {
      for (int net = 0; net < trees.size(); net++) {
        check.checkNet(net, trees.get(net));
      }
    }
    return check.findings.toList();
  }

  private boolean hasOneTreeForEachNet(List<RouteTree> trees) {
    if (trees.size() != netlist.netCount()) {
      findings.add(
          "malformed",
          "",
          "there are " + trees.size() + " routes for " + netlist.netCount() + " nets");
    }
    return trees.size() == netlist.netCount();
  }

  private boolean blocksAreOnTheGraph() {
    for (int block = 0; block < netlist.blockCount(); block++) {
      int x = placement.x(block);
      int y = placement.y(block);
      if (!placement.device().accepts(x, y, placement.slot(block), netlist.typeOf(block))
          || !graph.device().contains(x, y)
          || !graph.device().isRoot(x, y)
          || graph.device().tileAt(x, y) != placement.tileOf(block)) {
        String name = netlist.blockName(block);
        findings.add(
            "block-off-graph",
            name,
            "the routing cannot be checked, as the graph has no site for block "
                + quote(name)
                + " at ("
                + x
                + ","
                + y
                + ")",
            "Use a legal placement, and a graph of the same device.");
        return false;
      }
    }
    return true;
  }

  private void checkNet(int net, RouteTree tree) {
    if (tree.size() == 0) {
      if (!RouteTree.WAIVED.equals(tree) && sinksOf(net).anyMatch(this::needsWire)) {
        report("unrouted", net, "has no route");
      }
    } else if (sinksOf(net).allMatch(sink -> netlist.portOf(sink).global())
        && netlist.sinkCount(net) > 0) {
      reportGlobalRoute(net, netlist.driver(net) + 1);
    } else if (isTree(tree)) {
      checkRoute(net, tree);
    } else {
      report("malformed", net, "has a route that is not a tree of nodes of the graph");
    }
  }

  private IntStream sinksOf(int net) {
    return IntStream.range(netlist.driver(net) + 1, netlist.endTerminal(net));
  }

  /** Decides afresh, and not by {@link BlockNetlist#isIdeal}, which the router went by. */
  private boolean needsWire(int terminal) {
    int net = netlist.circuitNet(netlist.netOf(terminal));
    return netlist.packing().clockModelAt(net, netlist.portOf(terminal)) != ClockModel.IDEAL
        && (netlist.packing().fabric().clocking().wiresConstants() || !constants.holdsFor(net));
  }

  private boolean isTree(RouteTree tree) {
    int size = tree.size();
    int[] parents = tree.parents();
    if (parents.length != size
        || tree.switches().length != size
        || tree.sinkIndices().length != size) {
      return false;
    }
    for (int step = 0; step < size; step++) {
      int node = tree.nodes()[step];
      boolean parentPrecedes =
          step == 0 ? parents[0] < 0 : parents[step] >= 0 && parents[step] < step;
      if (node < 0 || node >= graph.nodeCount() || !parentPrecedes) {
        return false;
      }
    }
    return true;
  }

  private void checkRoute(int net, RouteTree tree) {
    int[] nodes = tree.nodes();
    int driver = netlist.driver(net);
    if (nodes[0] != graph.terminalNode(placement, driver)) {
      report(
          "wrong-source",
          net,
          "starts at " + graph.describe(nodes[0]) + ", not at " + terminal(driver));
    }
    int[] children = new int[nodes.length];
    for (int step = 1; step < nodes.length; step++) {
      children[tree.parents()[step]]++;
      checkEdge(net, nodes[tree.parents()[step]], nodes[step], tree.switches()[step]);
    }
    for (int step = 0; step < nodes.length; step++) {
      occupy(net, nodes[step]);
      if (step > 0
          && !graph
              .joints()
              .continues(nodes[tree.parents()[step]], nodes[step], tree.switches()[step])) {
        drive(net, nodes[step]);
      }
      checkBranches(net, nodes[step], children[step], tree.sinkIndices()[step]);
    }
    for (int step = 1;
        step < nodes.length && netlist.packing().fabric().clocking().uses(ClockModel.DEDICATED);
        step++) {
      checkClockNetwork(net, tree, step);
    }
    if (children[0] > 1) {
      checkOutputPins(net, tree);
    }
    for (int terminal = driver + 1; terminal < netlist.endTerminal(net); terminal++) {
      if (!reachedTerminals[terminal] && needsWire(terminal)) {
        report("sink-missing", net, "does not reach " + terminal(terminal));
      }
    }
  }

  private void checkClockNetwork(int net, RouteTree tree, int step) {
    int sink = tree.sinkIndices()[step];
    int terminal = netlist.driver(net) + sink;
    if (sink > 0
        && sink <= netlist.sinkCount(net)
        && netlist.packing().clockModelAt(netlist.circuitNet(net), netlist.portOf(terminal))
            == ClockModel.DEDICATED
        && !graph.isClockWire(tree.nodes()[Math.max(0, tree.parents()[tree.parents()[step]])])) {
      report("network-bypassed", net, "does not take the clock network to " + terminal(terminal));
    }
  }

  private void checkEdge(int net, int from, int to, int switchType) {
    boolean joined = false;
    for (int edge = graph.firstEdge(from); edge < graph.endEdge(from); edge++) {
      if (graph.target(edge) == to) {
        if (graph.switchOf(edge) == switchType) {
          return;
        }
        joined = true;
      }
    }
    String hop = "goes from " + graph.describe(from) + " to " + graph.describe(to);
    if (joined) {
      report(
          "wrong-switch",
          net,
          hop + " by switch " + switchType + ", but the graph has another there");
    } else {
      report("no-such-edge", net, hop + ", but the graph has no such edge");
    }
  }

  private void occupy(int net, int node) {
    int other = lastUser[node];
    lastUser[node] = net;
    if (other == net && graph.kind(node) != NodeKind.SINK) {
      report("node-twice", net, "reaches " + graph.describe(node) + " twice");
    } else if (occupancy[node]++ == graph.capacity(node)) {
      String rival = other < 0 ? "" : ", which net " + quote(netlist.netName(other)) + " uses too";
      report(
          "overuse",
          net,
          "exceeds the capacity " + graph.capacity(node) + " of " + graph.describe(node) + rival);
    }
  }

  /** Wires that fixed metal joins can have one driver. */
  private void drive(int net, int node) {
    Joints joints = graph.joints();
    if (joints.nextLeg(node) != node && !drivenGroups.add(joints.groupOf(node))) {
      report(
          "overuse",
          net,
          "drives "
              + graph.describe(node)
              + ", which is hard-wired to a wire that is driven already");
    }
  }

  private void checkBranches(int net, int node, int children, int sinkIndex) {
    NodeKind kind = graph.kind(node);
    if (kind == NodeKind.SINK) {
      checkSink(net, node, sinkIndex);
    } else if (children == 0
        && netlist.sinkCount(net) > 0
        && graph.joints().nextLeg(node) == node) {
      report("dead-branch", net, "has a branch that ends at " + graph.describe(node));
    } else if (kind == NodeKind.IPIN && children > 1) {
      report("pin-shared", net, "uses " + graph.describe(node) + " for several terminals");
    }
  }

  private void checkSink(int net, int node, int sinkIndex) {
    if (sinkIndex < 1 || sinkIndex > netlist.sinkCount(net)) {
      report(
          "wrong-sink",
          net,
          "ends at "
              + graph.describe(node)
              + " for sink "
              + sinkIndex
              + ", but has "
              + netlist.sinkCount(net));
      return;
    }
    int terminal = netlist.driver(net) + sinkIndex;
    if (node != graph.terminalNode(placement, terminal)) {
      report(
          "wrong-sink", net, "ends at " + graph.describe(node) + ", not at " + terminal(terminal));
    } else if (reachedTerminals[terminal]) {
      report("sink-twice", net, "reaches " + terminal(terminal) + " twice");
    } else if (netlist.portOf(terminal).global()) {
      reportGlobalRoute(net, terminal);
    }
    reachedTerminals[terminal] = true;
  }

  /** One pin of a large tile can be several nodes, so pins are told apart by their numbers. */
  private void checkOutputPins(int net, RouteTree tree) {
    int driver = netlist.driver(net);
    if (netlist.portOf(driver).equivalence() == PbPort.Equivalence.FULL) {
      return;
    }
    int pin = graph.number(tree.nodes()[1]);
    for (int step = 2; step < tree.size(); step++) {
      if (tree.parents()[step] == 0 && graph.number(tree.nodes()[step]) != pin) {
        report("several-outputs", net, "leaves " + terminal(driver) + " by more than one pin");
        return;
      }
    }
  }

  private String terminal(int terminal) {
    int block = netlist.blockOf(terminal);
    BlockType type = netlist.typeOf(block);
    int pin = netlist.pinOf(terminal);
    String port = type.portOf(pin).name() + "[" + type.bitOf(pin) + "]";
    return "pin " + port + " of block " + quote(netlist.blockName(block));
  }

  private void reportGlobalRoute(int net, int terminal) {
    String name = netlist.netName(net);
    findings.add(
        "global-routed",
        name,
        "net " + quote(name) + " has a route to the global " + terminal(terminal),
        "Route again with ideal clocks, or give the --clock-model that it was routed with.");
  }

  private void report(String kind, int net, String predicate) {
    String name = netlist.netName(net);
    findings.add(kind, name, "net " + quote(name) + " " + predicate);
  }
}
