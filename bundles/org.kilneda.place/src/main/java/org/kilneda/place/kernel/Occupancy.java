package org.kilneda.place.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Sites;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.core.placement.Macro;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.placement.PlacementConstraints;

/**
 * The mutable state of a placement: which block is on which site, and which sites each block is
 * allowed on.
 */
public final class Occupancy {
  /** Stands for no block, no site and no macro. */
  public static final int NONE = -1;

  private static final BitSet NOWHERE = new BitSet(0);

  private final Connectivity nets;
  private final Sites sites;
  private final PlacementConstraints constraints;
  private final List<Macro> macros;
  private final int[] blockType;
  private final int[] blockMacro;
  private final BitSet[] allowed;
  private final BitSet[] allowedUnlessFrozen;

  /** The spans of the floating regions, or {@code null} if there are none. */
  private final FloatingSpans spans;

  private final int[] blockSite;
  private final int[] siteBlock;

  /** Makes an empty device. */
  public Occupancy(BlockNetlist netlist, Device device, PlacementConstraints constraints) {
    this(netlist, new Sites(device), constraints);
  }

  private Occupancy(BlockNetlist netlist, Sites sites, PlacementConstraints constraints) {
    this(
        netlist,
        sites,
        constraints,
        IntStream.range(0, netlist.blockCount())
            .map(block -> netlist.typeOf(block).index())
            .toArray(),
        constraints.allowedSites(netlist, sites));
  }

  /**
   * Makes empty sites for movable objects that are not whole blocks, such as logic elements.
   *
   * @param allowed the sites that each may move to; those that are alike share a set
   */
  public Occupancy(Connectivity nets, Sites sites, BitSet[] allowed) {
    this(nets, sites, PlacementConstraints.NONE, new int[allowed.length], allowed);
  }

  /**
   * Makes empty sites for movable objects of several types, such as clusters of blocks among pads.
   */
  public Occupancy(Connectivity nets, Sites sites, int[] types, BitSet[] allowed) {
    this(nets, sites, PlacementConstraints.NONE, types, allowed);
  }

  private Occupancy(
      Connectivity nets,
      Sites sites,
      PlacementConstraints constraints,
      int[] blockType,
      BitSet[] allowed) {
    this.nets = nets;
    this.sites = sites;
    this.constraints = constraints;
    this.blockType = blockType;
    this.allowed = allowed;
    allowedUnlessFrozen = allowed.clone();
    macros = constraints.macros();
    blockMacro = none(blockType.length);
    for (int macro = 0; macro < macros.size(); macro++) {
      for (Macro.Member member : macros.get(macro).members()) {
        blockMacro[member.block()] = macro;
      }
    }
    spans =
        constraints.floating().isEmpty()
            ? null
            : new FloatingSpans(sites, blockType.length, constraints.floating());
    blockSite = none(blockType.length);
    siteBlock = none(sites.count());
  }

  /** Copies an occupancy that has no floating regions. */
  Occupancy(Occupancy other) {
    nets = other.nets;
    sites = other.sites;
    constraints = other.constraints;
    macros = other.macros;
    blockType = other.blockType;
    blockMacro = other.blockMacro;
    allowed = other.allowed;
    allowedUnlessFrozen = other.allowedUnlessFrozen;
    spans = null;
    blockSite = other.blockSite.clone();
    siteBlock = other.siteBlock.clone();
  }

  private static int[] none(int length) {
    int[] array = new int[length];
    Arrays.fill(array, NONE);
    return array;
  }

  /** Returns the occupancy in which the blocks are where a placement has them. */
  public static Occupancy of(Placement placement, PlacementConstraints constraints) {
    Occupancy occupancy = new Occupancy(placement.netlist(), placement.device(), constraints);
    for (int block = 0; block < occupancy.blockCount(); block++) {
      occupancy.put(
          block,
          occupancy.sites().at(placement.x(block), placement.y(block), placement.slot(block)));
    }
    return occupancy;
  }

  public Connectivity nets() {
    return nets;
  }

  /** Returns the netlist that this was made for, which must be one of whole blocks. */
  public BlockNetlist netlist() {
    return (BlockNetlist) nets;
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

  public boolean isPad(int block) {
    return sites.device().fabric().isPadType(blockType[block]);
  }

  /** Returns the site of each block, to be given back to {@link #reseat}. */
  public int[] seats() {
    return blockSite.clone();
  }

  /** Puts every block on a site of its own, wherever they all were. */
  public void reseat(int[] seats) {
    clear();
    for (int block = 0; block < seats.length; block++) {
      put(block, seats[block]);
    }
  }

  public int siteOf(int block) {
    return blockSite[block];
  }

  public int x(int block) {
    return sites.x(blockSite[block]);
  }

  public int y(int block) {
    return sites.y(blockSite[block]);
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

  /** Returns whether a block is the first member of its rigid group. */
  public boolean isLeader(int block) {
    return rigidGroupOf(block).get(0).block() == block;
  }

  /** Returns where a member of a rigid group is when the first is on a site, or {@link #NONE}. */
  public int siteOf(Macro.Member member, int leaderSite) {
    return sites.shifted(leaderSite, member.dx(), member.dy(), member.slotOffset());
  }

  /** Returns whether each member then has a site that is free and allowed. */
  public boolean isFreeFor(List<Macro.Member> group, int leaderSite) {
    for (Macro.Member member : group) {
      int site = siteOf(member, leaderSite);
      if (!allows(member.block(), site) || blockAt(site) != NONE) {
        return false;
      }
    }
    return true;
  }

  /** Returns how many sites a block is allowed on. */
  public int choiceOf(int block) {
    return allowed[block].cardinality();
  }

  public boolean allowsAny(int block, BitSet among) {
    return allowed[block].intersects(among);
  }

  /** Returns, by block type, the sites that some block of that type is allowed on. */
  public BitSet[] usableSites() {
    int types = 1 + Arrays.stream(blockType).max().orElse(0);
    BitSet[] usable = new BitSet[Math.max(types, sites.device().fabric().blockTypes().size())];
    Arrays.setAll(usable, type -> new BitSet());
    for (int block = 0; block < allowed.length; block++) {
      if (block == 0 || allowed[block] != allowed[block - 1]) {
        usable[blockType[block]].or(allowed[block]);
      }
    }
    return usable;
  }

  public PlacementConstraints constraints() {
    return constraints;
  }

  /** Returns the sites that a block is allowed on. Blocks that are alike share one set. */
  public BitSet allowedSites(int block) {
    return allowed[block];
  }

  FloatingSpans floatingSpans() {
    return spans;
  }

  /** Returns whether a site, which may be {@link #NONE}, suits a block and lies in its region. */
  public boolean allows(int block, int site) {
    return site != NONE && allowed[block].get(site);
  }

  /**
   * Allows a block on no site, so that moves which are prepared from now on leave it where it is.
   */
  public void freeze(int block) {
    allowed[block] = NOWHERE;
  }

  /** Undoes every {@link #freeze}. */
  public void thaw() {
    System.arraycopy(allowedUnlessFrozen, 0, allowed, 0, allowed.length);
  }

  /**
   * Returns whether only its allowed sites restrict a block: it is in no macro and no floating
   * region.
   */
  public boolean isLoose(int block) {
    return !isInMacro(block) && (spans == null || spans.groupOf(block) == NONE);
  }

  /** Puts a block that is not on the device on a free site. */
  public void put(int block, int site) {
    blockSite[block] = site;
    siteBlock[site] = block;
    if (spans != null) {
      spans.count(block, site, 1);
    }
  }

  /** Puts a rigid group on sites that it {@link #isFreeFor}. */
  public void put(List<Macro.Member> group, int leaderSite) {
    for (Macro.Member member : group) {
      put(member.block(), siteOf(member, leaderSite));
    }
  }

  /** Takes all blocks off the device. */
  public void clear() {
    for (int block = 0; block < blockSite.length; block++) {
      if (blockSite[block] != NONE) {
        lift(block);
      }
    }
  }

  /** Takes a block off the device. */
  public void lift(int block) {
    vacate(block, blockSite[block]);
    blockSite[block] = NONE;
  }

  private void vacate(int block, int site) {
    siteBlock[site] = NONE;
    if (spans != null) {
      spans.count(block, site, -1);
    }
  }

  public void apply(Move move) {
    for (int i = 0; i < move.size(); i++) {
      vacate(move.block(i), move.from(i));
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
    return new Placement(netlist(), sites.device(), x, y, slot);
  }
}
