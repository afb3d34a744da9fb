package org.kilneda.core.placement;

import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.core.packing.BlockNetlist;

/**
 * The constraints on a placement beyond the types of the sites: rigid macros, fixed regions and
 * floating groups.
 *
 * @param macros no block is in two of them
 * @param regions by block, for the blocks that are confined; equal ones are best the same object
 * @param floating no block is in two of them
 */
public record PlacementConstraints(
    List<Macro> macros, Map<Integer, Region> regions, List<FloatingGroup> floating) {
  public static final PlacementConstraints NONE = new PlacementConstraints(List.of(), Map.of());

  public PlacementConstraints {
    macros = List.copyOf(macros);
    regions = Collections.unmodifiableMap(new TreeMap<>(regions));
    floating = List.copyOf(floating);
  }

  public PlacementConstraints(List<Macro> macros, Map<Integer, Region> regions) {
    this(macros, regions, List.of());
  }

  /** Returns whether anything but macros restricts the blocks. */
  public boolean confinesBlocks() {
    return !regions.isEmpty() || !floating.isEmpty();
  }

  /**
   * Returns for each block the sites of its type in its region. Blocks that are alike share a set.
   */
  public BitSet[] allowedSites(BlockNetlist netlist, Sites sites) {
    BitSet[] allowed = new BitSet[netlist.blockCount()];
    Map<Region, BitSet[]> shared = new IdentityHashMap<>();
    for (int block = 0; block < allowed.length; block++) {
      Region region = regions.getOrDefault(block, Region.EVERYWHERE);
      shared.putIfAbsent(region, new BitSet[sites.device().fabric().blockTypes().size()]);
      BitSet[] byType = shared.get(region);
      int type = netlist.typeOf(block).index();
      if (byType[type] == null) {
        byType[type] = sites.accepting(type, sites.within(region));
      }
      allowed[block] = byType[type];
    }
    return allowed;
  }
}
