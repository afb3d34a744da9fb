package org.kilneda.core.check;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.routing.PinSwaps;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;

/**
 * Compares the pins that a routing uses with those of its packing. Another tool's router may swap
 * pins that are equivalent only by declaration. That is legal, so it draws a warning.
 */
public final class PackingPinsCheck {
  private PackingPinsCheck() {}

  /**
   * Returns a warning if a legal routing uses pins for which the packing's timing does not hold.
   */
  public static Optional<Diagnostic> check(Routing routing, Location file) {
    BlockNetlist netlist = routing.placement().netlist();
    PinSwaps swaps = new PinSwaps(netlist);
    Set<String> astray = new LinkedHashSet<>();
    for (int net = 0; net < netlist.netCount(); net++) {
      RouteTree tree = routing.trees().get(net);
      for (int step = 1; step < tree.size(); step++) {
        int parent = tree.parents()[step];
        int sink = tree.sinkIndices()[step];
        if (parent == 0 || sink > 0) {
          BitSet pins =
              swaps.tilePinsOf(routing.placement(), netlist.driver(net) + Math.max(0, sink));
          int pin = routing.graph().number(tree.nodes()[parent == 0 ? step : parent]);
          if (pins != null && !pins.get(pin)) {
            astray.add(netlist.netName(net));
          }
        }
      }
    }
    return astray.stream().findFirst().map(first -> warning(first, astray.size() - 1, file));
  }

  private static Diagnostic warning(String net, int others, Location file) {
    return Diagnostic.warning(
            "routing.false-equivalence",
            file,
            "net \""
                + net
                + (others == 0
                    ? "\" uses a pin that is"
                    : "\" and " + others + " more use pins that are")
                + " declared equivalent to the packing's but not really, so the timing and the"
                + " implemented netlist do not hold for this routing",
            "Route again with Kiln, which keeps to the pins that are really equivalent.")
        .about(net);
  }
}
