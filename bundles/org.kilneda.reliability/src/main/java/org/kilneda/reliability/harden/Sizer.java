package org.kilneda.reliability.harden;

import java.util.Comparator;
import java.util.List;
import org.kilneda.core.progress.Progress;
import org.kilneda.reliability.GateNetlist;
import org.kilneda.reliability.Node;
import org.kilneda.reliability.Observability;

/**
 * Hardens a netlist by gate sizing: it enlarges gates fourfold, after which they are taken never to
 * fail.
 *
 * <p>The thesis ranks gates by observability times the delay that they save for their area. Here
 * they rank by the risk that they remove for their area, which is what is to be gained, and none
 * may lengthen the longest path.
 */
public final class Sizer {
  public static final int ENLARGED = 4;

  private Sizer() {}

  /** Returns the netlist with as many gates enlarged as an area allows. */
  public static GateNetlist size(Observability simulated, double mostArea, Progress progress) {
    GateNetlist netlist = simulated.netlist();
    List<Node> nodes = netlist.nodes();
    double spare = mostArea - GateCosts.areaOf(nodes);
    double delay = GateCosts.delayOf(netlist, nodes);
    List<Integer> ranked =
        netlist
            .gates()
            .filter(gate -> simulated.risk(gate) > 0 && GateCosts.areaOf(netlist.node(gate)) > 0)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    gate -> -simulated.risk(gate) / GateCosts.areaOf(netlist.node(gate))))
            .toList();
    for (int gate : ranked) {
      Node small = nodes.get(gate);
      Node large =
          new Node(small.net(), small.kind(), small.literals(), small.isInverted(), 0, ENLARGED);
      double extra = GateCosts.areaOf(large) - GateCosts.areaOf(small);
      if (extra <= spare) {
        progress.checkpoint(1 - spare / mostArea, "sizing");
        nodes.set(gate, large);
        boolean fits = GateCosts.delayOf(netlist, nodes) <= delay + 1e-9;
        nodes.set(gate, fits ? large : small);
        spare -= fits ? extra : 0;
      }
    }
    return new GateNetlist(netlist.circuit(), nodes, netlist.outputs());
  }
}
