package org.kilneda.core.placement;

import java.util.List;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Layout;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Packing;

/** Enlarges an automatically sized device that has enough sites, but is too short for a chain. */
public final class ChainRoom {
  private ChainRoom() {}

  /**
   * Returns a device unchanged if each chain fits somewhere on it, since VPR accepts no other size.
   * Otherwise it returns the smallest larger one on which each does, if there is one.
   */
  public static Device enlarged(Device smallest, Packing packing) {
    BlockNetlist netlist = new BlockNetlist(packing);
    List<Macro> chains = new MacroBuilder(netlist).addChains().build();
    if (holdsEach(smallest, netlist, chains)) {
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
      if (holdsEach(device, netlist, chains) && DeviceLayouts.holds(device, blocksByType)) {
        return device;
      }
    }
  }

  private static boolean holdsEach(Device device, BlockNetlist netlist, List<Macro> chains) {
    for (Macro chain : chains) {
      if (!holds(device, netlist, chain)) {
        return false;
      }
    }
    return true;
  }

  private static boolean holds(Device device, BlockNetlist netlist, Macro chain) {
    for (int x = 0; x < device.width(); x++) {
      for (int y = 0; y < device.height(); y++) {
        for (int slot = 0; slot < device.tileAt(x, y).capacity(); slot++) {
          if (fitsAt(device, netlist, chain, x, y, slot)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean fitsAt(
      Device device, BlockNetlist netlist, Macro chain, int x, int y, int slot) {
    for (Macro.Member member : chain.members()) {
      BlockType type = netlist.typeOf(member.block());
      if (!device.accepts(x + member.dx(), y + member.dy(), slot + member.slotOffset(), type)) {
        return false;
      }
    }
    return true;
  }
}
