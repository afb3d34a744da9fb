package org.kilneda.place.sites;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.device.Sites;
import org.kilneda.core.fabric.ClockModel;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.place.kernel.Incidence;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.Occupancy;

/**
 * Moves the pad of each routed clock to the free site that is nearest to its registers on average.
 * A placer leaves it anywhere, as the box of such a net covers the device wherever it is. From a
 * corner the clock is later and more skewed, and the router must then slow more paths for hold.
 */
public final class ClockPads {
  private final BlockNetlist netlist;
  private final Occupancy occupancy;
  private final Sites sites;

  private ClockPads(Placement placement, PlacementConstraints constraints) {
    netlist = placement.netlist();
    occupancy = Occupancy.of(placement, constraints);
    sites = occupancy.sites();
  }

  /** Leaves a pad alone that has other nets, or that directives tie to other blocks. */
  public static Placement centred(Placement placement, PlacementConstraints constraints) {
    BlockNetlist netlist = placement.netlist();
    if (!placement.device().fabric().clocking().uses(ClockModel.ROUTE)) {
      return placement;
    }
    ClockPads pads = new ClockPads(placement, constraints);
    Incidence incidence = Incidence.of(netlist);
    BitSet floating = new BitSet();
    constraints.floating().forEach(group -> Arrays.stream(group.blocks()).forEach(floating::set));
    for (int net = 0; net < netlist.netCount(); net++) {
      int pad = netlist.blockOf(netlist.driver(net));
      if (incidence.blockNets().size(pad) == 1
          && !pads.occupancy.isInMacro(pad)
          && !floating.get(pad)) {
        pads.centre(pad, net);
      }
    }
    return pads.occupancy.toPlacement();
  }

  private void centre(int pad, int net) {
    int[] clocked =
        IntStream.range(netlist.driver(net) + 1, netlist.endTerminal(net))
            .filter(sink -> netlist.portOf(sink).kind() == PortKind.CLOCK && !netlist.isIdeal(sink))
            .map(netlist::blockOf)
            .toArray();
    if (clocked.length == 0) {
      return;
    }
    int home = occupancy.siteOf(pad);
    int best = home;
    long least = distance(home, clocked);
    for (int site : occupancy.allowedSites(pad).stream().toArray()) {
      long distance = occupancy.blockAt(site) == Occupancy.NONE ? distance(site, clocked) : least;
      if (distance < least) {
        least = distance;
        best = site;
      }
    }
    Move move = new Move();
    move.add(pad, home, best);
    occupancy.apply(move);
  }

  private long distance(int site, int[] blocks) {
    return Arrays.stream(blocks)
        .mapToLong(
            block ->
                Math.abs(occupancy.x(block) - sites.x(site))
                    + Math.abs(occupancy.y(block) - sites.y(site)))
        .sum();
  }
}
