package org.kilneda.pack.internal;

import java.util.BitSet;
import org.kilneda.core.floorplan.Zoning;

/**
 * A group of molecules that are under the same placement directives.
 *
 * @param sites where they may be; never written to
 * @param floating their floating region, or {@link Zoning#NOT_FLOATING}
 * @param members in the order in which they are to be seeds
 * @param binding how closely they must keep to themselves
 */
record DirectiveGroup(BitSet sites, int floating, int[] members, Binding binding) {
  /** How strictly a group's molecules are kept apart from others, the strictest first. */
  enum Binding {
    /** The molecules must all be in one block. */
    ONE_BLOCK,
    /** The molecules are short of sites, so their blocks are filled completely. */
    CROWDED,
    /** The molecules come first in their blocks, but only related molecules share one. */
    CONFINED,
    /** No directive names the molecules. */
    FREE
  }

  /**
   * Returns whether these molecules can join a block without narrowing where it may go. Blocks that
   * were narrowed could overfill the overlap of two regions, or pull a macro apart.
   *
   * @param usable the sites of the host's group that suit the block's type
   */
  boolean canJoin(DirectiveGroup host, BitSet usable) {
    if (!mayMeet(host, usable) || floating != Zoning.NOT_FLOATING && floating != host.floating) {
      return false;
    }
    BitSet lost = (BitSet) usable.clone();
    lost.andNot(sites);
    return lost.isEmpty();
  }

  /** Returns whether a block of the host's would have anywhere to go with these molecules in it. */
  boolean mayMeet(DirectiveGroup host, BitSet usable) {
    return binding != Binding.ONE_BLOCK
        && sites.intersects(usable)
        && (floating == host.floating || Math.min(floating, host.floating) == Zoning.NOT_FLOATING);
  }

  /** Returns what a block of this group is bound by once it holds a guest. */
  DirectiveGroup narrowedBy(DirectiveGroup guest) {
    BitSet common = (BitSet) sites.clone();
    common.and(guest.sites);
    return new DirectiveGroup(common, Math.max(floating, guest.floating), members, binding);
  }
}
