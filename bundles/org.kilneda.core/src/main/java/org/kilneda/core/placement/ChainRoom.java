package org.kilneda.core.placement;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.device.Sites;
import org.kilneda.core.fabric.Layout;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Packing;

/** Enlarges an automatically sized device that has enough sites, but no room for its chains. */
public final class ChainRoom {
  private ChainRoom() {}

  /**
   * Returns a device unchanged if the chains fit on it together, since VPR accepts no other size.
   * Otherwise it returns the smallest larger one on which they do, if there is one.
   */
  public static Device enlarged(Device smallest, Packing packing) {
    BlockNetlist netlist = new BlockNetlist(packing);
    List<Macro> chains = new MacroBuilder(netlist).addChains().build();
    if (holdsAll(smallest, netlist, chains)) {
      return smallest;
    }
    int reach = 0;
    for (Macro chain : chains) {
      for (Macro.Member member : chain.members()) {
        reach = Math.max(reach, Math.abs(member.dx()) + Math.abs(member.dy()));
      }
    }
    for (Layout layout : packing.fabric().layouts()) {
      if (layout.isAutomatic()) {
        return search(smallest, layout, reach, netlist, chains);
      }
    }
    return smallest;
  }

  /** Gives up once both sides have grown by more than the longest chain's reach. */
  private static Device search(
      Device smallest, Layout layout, int reach, BlockNetlist netlist, List<Macro> chains) {
    int[] blocksByType = netlist.packing().blocksByType();
    for (int width = smallest.width() + 1; ; width++) {
      int height = Math.max(1, (int) (width / layout.aspectRatio() + 0.5));
      int growth = Math.min(width - smallest.width(), height - smallest.height());
      if (growth > reach + 1 || Math.max(width, height) > Layout.MAX_SIDE) {
        return smallest;
      }
      Device device = DeviceLayouts.of(smallest.fabric(), width, height);
      if (holdsAll(device, netlist, chains) && DeviceLayouts.holds(device, blocksByType)) {
        return device;
      }
    }
  }

  /** First fit nearly always settles it, and is much faster than the search. */
  private static boolean holdsAll(Device device, BlockNetlist netlist, List<Macro> chains) {
    Sites sites = new Sites(device);
    BitSet taken = new BitSet();
    return chains.stream()
            .sorted(Comparator.comparingInt(chain -> -chain.members().size()))
            .allMatch(chain -> seat(chain, netlist, sites, taken))
        || chains.stream().allMatch(chain -> seat(chain, netlist, sites, new BitSet()))
            && LegalSiteSearch.find(
                        netlist, sites, new PlacementConstraints(chains, Map.of(), List.of()))
                    .failure()
                == null;
  }

  /** Takes the first free sites that suit a chain, and returns whether there are any. */
  private static boolean seat(Macro chain, BlockNetlist netlist, Sites sites, BitSet taken) {
    for (int first = taken.nextClearBit(0);
        first < sites.count();
        first = taken.nextClearBit(first + 1)) {
      if (isFreeFrom(first, chain, netlist, sites, taken)) {
        for (Macro.Member member : chain.members()) {
          taken.set(sites.shifted(first, member.dx(), member.dy(), member.slotOffset()));
        }
        return true;
      }
    }
    return false;
  }

  private static boolean isFreeFrom(
      int first, Macro chain, BlockNetlist netlist, Sites sites, BitSet taken) {
    for (Macro.Member member : chain.members()) {
      int site = sites.shifted(first, member.dx(), member.dy(), member.slotOffset());
      if (site < 0
          || taken.get(site)
          || !sites.accepts(site, netlist.typeOf(member.block()).index())) {
        return false;
      }
    }
    return true;
  }
}
