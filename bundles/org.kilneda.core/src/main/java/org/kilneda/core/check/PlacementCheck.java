package org.kilneda.core.check;

import static org.kilneda.core.check.CheckErrors.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.FloatingGroup;
import org.kilneda.core.placement.Macro;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.placement.PlacementConstraints;

/** Checks that each block has a slot of its own that accepts it, and obeys the constraints. */
public final class PlacementCheck {
  private final Placement placement;
  private final BlockNetlist netlist;
  private final Device device;
  private final CheckErrors findings = new CheckErrors("placement");

  /** For each position that has a block, the block in each slot, or -1. */
  private final int[][] occupants;

  private PlacementCheck(Placement placement) {
    this.placement = placement;
    netlist = placement.netlist();
    device = placement.device();
    occupants = new int[device.width() * device.height()][];
  }

  /** Returns the errors of a placement; none if it is legal. */
  public static List<Diagnostic> check(Placement placement, PlacementConstraints constraints) {
    PlacementCheck check = new PlacementCheck(placement);
    for (int block = 0; block < placement.netlist().blockCount(); block++) {
      check.checkSite(block);
    }
    for (Macro macro : constraints.macros()) {
      check.checkMacro(macro);
    }
    for (Map.Entry<Integer, Region> confined : constraints.regions().entrySet()) {
      check.checkRegion(confined.getKey(), confined.getValue());
    }
    constraints.floating().forEach(check::checkFloating);
    return check.findings.toList();
  }

  private void checkSite(int block) {
    int x = placement.x(block);
    int y = placement.y(block);
    int slot = placement.slot(block);
    if (!device.contains(x, y)) {
      report(
          "off-device",
          block,
          "is outside the " + device.width() + " x " + device.height() + " device");
      return;
    }
    TileType tile = device.tileAt(x, y);
    if (!device.isRoot(x, y)) {
      String root = "(" + device.rootX(x, y) + "," + device.rootY(x, y) + ")";
      report(
          "off-root",
          block,
          "is not on the lower left corner " + root + " of its " + tile.name() + " tile");
    } else if (!tile.accepts(slot, netlist.typeOf(block))) {
      report(
          "wrong-site",
          block,
          "is of type "
              + netlist.typeOf(block).name()
              + ", but the "
              + tile.name()
              + " tile there has no such slot for it");
    } else {
      occupy(device.index(x, y), tile, block);
    }
  }

  private void occupy(int position, TileType tile, int block) {
    if (occupants[position] == null) {
      occupants[position] = new int[tile.capacity()];
      Arrays.fill(occupants[position], -1);
    }
    int other = occupants[position][placement.slot(block)];
    if (other >= 0) {
      report("overlap", block, "shares its slot with block " + quote(netlist.blockName(other)));
    }
    occupants[position][placement.slot(block)] = block;
  }

  private void checkMacro(Macro macro) {
    for (Macro.Member member : macro.members()) {
      if (!exists(member.block())) {
        return;
      }
      int head = macro.members().get(0).block();
      int block = member.block();
      int x = placement.x(head) + member.dx();
      int y = placement.y(head) + member.dy();
      int slot = placement.slot(head) + member.slotOffset();
      if (placement.x(block) != x || placement.y(block) != y || placement.slot(block) != slot) {
        report(
            "macro-broken",
            block,
            "moves with block "
                + quote(netlist.blockName(head))
                + " and so belongs at "
                + site(x, y, slot));
      }
    }
  }

  private void checkRegion(int block, Region region) {
    if (exists(block)
        && !region.contains(placement.x(block), placement.y(block), placement.slot(block))) {
      report("outside-region", block, "is outside the region that it is confined to");
    }
  }

  private void checkFloating(FloatingGroup group) {
    int lowX = Integer.MAX_VALUE;
    int lowY = Integer.MAX_VALUE;
    for (int block : group.blocks()) {
      if (!exists(block)) {
        return;
      }
      lowX = Math.min(lowX, placement.x(block));
      lowY = Math.min(lowY, placement.y(block));
    }
    for (int block : group.blocks()) {
      if (placement.x(block) - lowX >= group.width()
          || placement.y(block) - lowY >= group.height()) {
        report("outside-region", block, "is too far from the rest of its floating region");
      }
    }
  }

  private boolean exists(int block) {
    boolean exists = block >= 0 && block < netlist.blockCount();
    if (!exists) {
      findings.add(
          "malformed", "", "a constraint refers to block " + block + ", which does not exist");
    }
    return exists;
  }

  private void report(String kind, int block, String predicate) {
    String name = netlist.blockName(block);
    String site = site(placement.x(block), placement.y(block), placement.slot(block));
    findings.add(
        kind,
        name,
        "block " + quote(name) + " at " + site + " " + predicate,
        "Move the block, or place again.");
  }

  private static String site(int x, int y, int slot) {
    return "(" + x + "," + y + ") slot " + slot;
  }
}
