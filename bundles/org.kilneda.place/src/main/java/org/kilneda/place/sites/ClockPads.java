package org.kilneda.place.sites;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.device.Sites;
import org.kilneda.core.fabric.ClockModel;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.Placement;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.kernel.Incidence;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.Occupancy;

/**
 * Moves the pad of each routed clock to the site that is nearest to its registers on average. A
 * placer leaves it anywhere, as the box of such a net covers the device wherever it is. From a
 * corner the clock is later and more skewed, and the router must then slow more paths for hold.
 */
public final class ClockPads {
  /** A pad changes places with a clock's only if its connections are less critical than this. */
  private static final float SPARE_CRITICALITY = 0.5f;

  private final BitSet movable = new BitSet();
  private final BitSet critical = new BitSet();
  private final BlockNetlist netlist;
  private final Occupancy occupancy;
  private final Sites sites;

  private ClockPads(Placement placement, PlacementProblem problem) {
    netlist = placement.netlist();
    occupancy = Occupancy.of(placement, problem.constraints());
    sites = occupancy.sites();
    Incidence incidence = Incidence.of(netlist);
    for (int block = 0; block < netlist.blockCount(); block++) {
      movable.set(block, incidence.blockNets().size(block) == 1 && !occupancy.isInMacro(block));
    }
    problem
        .constraints()
        .floating()
        .forEach(group -> Arrays.stream(group.blocks()).forEach(movable::clear));
    float[] criticality = new float[netlist.terminalCount()];
    problem.weights().locate(placement::x, placement::y);
    problem.weights().update(problem.delays().terminalDelays(placement), criticality);
    for (int sink = 0; sink < criticality.length; sink++) {
      if (criticality[sink] >= SPARE_CRITICALITY || isWiredClock(sink)) {
        critical.set(netlist.blockOf(sink));
        critical.set(netlist.blockOf(netlist.driver(netlist.netOf(sink))));
      }
    }
  }

  /** Leaves a pad alone that has other nets, or that directives tie to other blocks. */
  public static Placement centred(Placement placement, PlacementProblem problem) {
    BlockNetlist netlist = placement.netlist();
    if (!placement.device().fabric().clocking().uses(ClockModel.ROUTE)) {
      return placement;
    }
    ClockPads pads = new ClockPads(placement, problem);
    for (int net = 0; net < netlist.netCount(); net++) {
      int pad = netlist.blockOf(netlist.driver(net));
      if (pads.movable.get(pad)) {
        pads.centre(pad, net);
      }
    }
    return pads.occupancy.toPlacement();
  }

  private boolean isWiredClock(int terminal) {
    return netlist.portOf(terminal).kind() == PortKind.CLOCK && !netlist.isIdeal(terminal);
  }

  private boolean givesWay(int block, int toSite) {
    return block == Occupancy.NONE
        || movable.get(block) && !critical.get(block) && occupancy.allows(block, toSite);
  }

  private void centre(int pad, int net) {
    int[] clocked =
        IntStream.range(netlist.driver(net) + 1, netlist.endTerminal(net))
            .filter(this::isWiredClock)
            .map(netlist::blockOf)
            .toArray();
    if (clocked.length == 0) {
      return;
    }
    int home = occupancy.siteOf(pad);
    int best = home;
    long least = distance(home, clocked);
    for (int site : occupancy.allowedSites(pad).stream().toArray()) {
      long distance = givesWay(occupancy.blockAt(site), home) ? distance(site, clocked) : least;
      if (distance < least) {
        least = distance;
        best = site;
      }
    }
    Move move = new Move();
    move.add(pad, home, best);
    if (best != home && occupancy.blockAt(best) != Occupancy.NONE) {
      move.add(occupancy.blockAt(best), best, home);
    }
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
