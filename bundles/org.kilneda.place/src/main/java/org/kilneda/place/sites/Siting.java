package org.kilneda.place.sites;

import java.util.Optional;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.device.Sites;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.LegalSiteSearch;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.core.placement.Seating;
import org.kilneda.place.DelayTable;
import org.kilneda.place.construct.WiredSites;

/**
 * The device that a placer gets and the constraints that it must obey: the directives, less the
 * sites that the wires do not reach.
 */
public record Siting(Device device, PlacementConstraints constraints) {
  /** An automatic device may grow to so many times its width, to make up for such sites. */
  private static final int MAX_GROWTH = 4;

  /**
   * Finds the sites for a netlist, on a device or, unless that is fixed, on a larger one.
   *
   * @throws InfeasibleException if too few of them have wires
   */
  public static Siting of(
      BlockNetlist netlist,
      PlacementConstraints directives,
      Device smallest,
      boolean isFixed,
      Optional<RoutingGraph> givenGraph) {
    Siting first = on(smallest, netlist, directives, givenGraph);
    Seating.Failure failure = first.constraints.equals(directives) ? null : first.seat(netlist);
    if (failure == null) {
      return first;
    }
    int widest = isFixed || givenGraph.isPresent() ? 0 : MAX_GROWTH * smallest.width();
    for (int width = smallest.width() + 1; width <= widest; width += 1 + width / 16) {
      Optional<Siting> larger =
          DeviceLayouts.automatic(smallest.fabric(), width)
              .map(device -> on(device, netlist, directives, givenGraph))
              .filter(siting -> siting.seat(netlist) == null);
      if (larger.isPresent()) {
        return larger.get();
      }
    }
    int block = failure.blocks()[0];
    throw new InfeasibleException(
        "place.unwired-sites",
        "no %s site is left for block \"%s\" where wires reach the pins that it uses"
            .formatted(netlist.typeOf(block).name(), netlist.blockName(block)),
        givenGraph.isPresent()
            ? "Give a routing graph that reaches more sites, or loosen the block's directives."
            : "Give a larger device, loosen the block's directives, or check the architecture's"
                + " pin locations, direct links and edits.");
  }

  /** A graph is made at the probe's width, so that a placement is the same at every width. */
  private static Siting on(
      Device device,
      BlockNetlist netlist,
      PlacementConstraints directives,
      Optional<RoutingGraph> givenGraph) {
    WiredSites wired = new WiredSites(netlist, device);
    if (givenGraph.isPresent()) {
      wired.consult(givenGraph.get());
    } else if (!device.fabric().irregularity().edits().isEmpty() || mayFaceOutward(device)) {
      wired.consult(GraphGenerator.generate(device, DelayTable.probeWidth(device.fabric())));
    }
    return new Siting(device, wired.narrow(directives));
  }

  /** Returns whether a tile on the rim, where a side may have no channel, might lose a pin. */
  private static boolean mayFaceOutward(Device device) {
    for (int x = 0; x < device.width(); x++) {
      for (int y = 0; y < device.height(); y++) {
        int edges =
            (x == 0 || x == device.width() - 1 ? 1 : 0)
                + (y == 0 || y == device.height() - 1 ? 1 : 0);
        TileType tile = device.tileAt(x, y);
        if (edges == 2 && !tile.isEmpty() || edges == 1 && !hasPinsAllRound(tile)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean hasPinsAllRound(TileType tile) {
    return tile.pins().stream()
        .filter(pin -> !pin.global())
        .allMatch(
            pin ->
                pin.locations().stream()
                    .anyMatch(at -> Integer.bitCount(at.sides()) == Side.values().length));
  }

  private Seating.Failure seat(BlockNetlist netlist) {
    return LegalSiteSearch.find(netlist, new Sites(device), constraints).failure();
  }
}
