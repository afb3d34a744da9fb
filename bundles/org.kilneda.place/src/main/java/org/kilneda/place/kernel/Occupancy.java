package org.kilneda.place.kernel;

import org.kilneda.core.device.Sites;

import java.util.Arrays;
import java.util.List;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.Macro;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.placement.PlacementConstraints;

/** Which block is on which site, and where each is allowed to be. This is what a placer changes. */
public final class Occupancy {
  /** Stands for no block, no site and no macro. */
  public static final int NONE = -1;

  private final BlockNetlist netlist;
  private final Sites sites;
  private final List<Macro> macros;
  private final int[] blockType;
  private final int[] blockMacro;
  private final Region[] blockRegion;
  private final int[] blockSite;
  private final int[] siteBlock;

  /** Makes an empty device. */
  public Occupancy(BlockNetlist netlist, Device device, PlacementConstraints constraints) {
    this.netlist = netlist;
    sites = new Sites(device);
    macros = constraints.macros();
    blockType = new int[netlist.blockCount()];
    Arrays.setAll(blockType, block -> netlist.typeOf(block).index());
    blockMacro = none(blockType.length);
    for (int macro = 0; macro < macros.size(); macro++) {
      for (Macro.Member member : macros.get(macro).members()) {
        blockMacro[member.block()] = macro;
      }
    }
    blockRegion = new Region[blockType.length];
    constraints.regions().forEach((block, region) -> blockRegion[block] = region);
    blockSite = none(blockType.length);
    siteBlock = none(sites.count());
  }

  private static int[] none(int length) {
    int[] array = new int[length];
    Arrays.fill(array, NONE);
    return array;
  }

  public BlockNetlist netlist() {
    return netlist;
  }

  public Sites sites() {
    return sites;
  }

  public int blockCount() {
    return blockSite.length;
  }

  public int typeOf(int block) {
    return blockType[block];
  }

  public int siteOf(int block) {
    return blockSite[block];
  }

  public int blockAt(int site) {
    return siteBlock[site];
  }

  public boolean isInMacro(int block) {
    return blockMacro[block] != NONE;
  }

  /** Returns the members of a block's macro; a block that is in none is its own only member. */
  public List<Macro.Member> rigidGroupOf(int block) {
    return isInMacro(block)
        ? macros.get(blockMacro[block]).members()
        : List.of(new Macro.Member(block, 0, 0, 0));
  }

  /** Returns the region that a block is confined to, or {@code null}. */
  public Region regionOf(int block) {
    return blockRegion[block];
  }

  /** Returns whether a site, which may be {@link #NONE}, suits a block and lies in its region. */
  public boolean allows(int block, int site) {
    if (site == NONE || !sites.accepts(site, blockType[block])) {
      return false;
    }
    Region region = blockRegion[block];
    return region == null || region.contains(sites.x(site), sites.y(site), sites.slot(site));
  }

  /** Puts a block that is not on the device on a free site. */
  public void put(int block, int site) {
    blockSite[block] = site;
    siteBlock[site] = block;
  }

  /** Takes a block off the device. */
  public void lift(int block) {
    siteBlock[blockSite[block]] = NONE;
    blockSite[block] = NONE;
  }

  public void apply(Move move) {
    for (int i = 0; i < move.size(); i++) {
      siteBlock[move.from(i)] = NONE;
    }
    for (int i = 0; i < move.size(); i++) {
      put(move.block(i), move.to(i));
    }
  }

  /** Returns the present state, in which every block must be on the device. */
  public Placement toPlacement() {
    int[] x = new int[blockSite.length];
    int[] y = new int[blockSite.length];
    int[] slot = new int[blockSite.length];
    for (int block = 0; block < blockSite.length; block++) {
      x[block] = sites.x(blockSite[block]);
      y[block] = sites.y(blockSite[block]);
      slot[block] = sites.slot(blockSite[block]);
    }
    return new Placement(netlist, sites.device(), x, y, slot);
  }
}
