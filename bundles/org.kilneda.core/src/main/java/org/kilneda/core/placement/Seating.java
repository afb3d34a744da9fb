package org.kilneda.core.placement;

import org.kilneda.core.device.Sites;
import org.kilneda.core.packing.BlockNetlist;

/**
 * The assignment of a legal site to every block: the types of its result, and a facade over {@link
 * LegalSiteSearch}, which finds it.
 */
public final class Seating {
  /** Why blocks found no sites. */
  public enum Obstacle {
    /** The regions of the blocks have too few sites. */
    SITES,
    /** No position of a floating group has enough sites. */
    FLOATING,
    /** No position suits a macro. */
    MACRO
  }

  /**
   * Blocks that could not all be given a site.
   *
   * @param available the sites that they have between them, unless they are a macro
   */
  public record Failure(Obstacle obstacle, int[] blocks, int available) {}

  /** Either each block's site, or a failure; the other is {@code null}. */
  public record Outcome(int[] sites, Failure failure) {}

  private Seating() {}

  /** Finds a legal site for each block, by {@link LegalSiteSearch#find}. */
  public static Outcome find(BlockNetlist netlist, Sites sites, PlacementConstraints constraints) {
    return LegalSiteSearch.find(netlist, sites, constraints);
  }
}
