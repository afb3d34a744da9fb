package org.kilneda.place.kernel;

import java.util.List;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Sites;
import org.kilneda.core.placement.Macro;

/**
 * Builds the moves that involve rigid macros.
 *
 * <p>A set of sites, the <em>patch</em>, is translated, and whatever it lands on goes back into the
 * sites that it vacates. The patch grows until it cuts through no macro at either end.
 */
final class MacroMoves {
  /** A patch may outgrow the macro that started it by this many sites. */
  private static final int MAX_GROWTH = 24;

  private final Occupancy occupancy;
  private final Sites sites;
  private final IntList patch = new IntList();
  private final int[] patchStamp;
  private final int[] targetOf;
  private int stamp;
  private int dx;
  private int dy;
  private int slotOffset;

  MacroMoves(Occupancy occupancy) {
    this.occupancy = occupancy;
    sites = occupancy.sites();
    patchStamp = new int[sites.count()];
    targetOf = new int[occupancy.blockCount()];
  }

  /** Fills in the move that takes the block on one site to another; returns whether it is legal. */
  boolean translate(Move move, int from, int to) {
    dx = sites.x(to) - sites.x(from);
    dy = sites.y(to) - sites.y(from);
    slotOffset = sites.slot(to) - sites.slot(from);
    stamp++;
    patch.clear();
    include(from);
    includeMacro(occupancy.blockAt(from), 0);
    int limit = patch.size() + MAX_GROWTH;
    for (int i = 0; i < patch.size(); i++) {
      int landing = step(patch.get(i), 1);
      if (landing == Occupancy.NONE
          || patch.size() > limit
          || !includeMacro(occupancy.blockAt(patch.get(i)), 0)
          || !isInPatch(landing) && !includeMacro(occupancy.blockAt(landing), -1)) {
        return false;
      }
    }
    for (int i = 0; i < patch.size(); i++) {
      int site = patch.get(i);
      int landing = step(site, 1);
      if (!send(move, site, landing) || !isInPatch(landing) && !send(move, landing, tail(site))) {
        return false;
      }
    }
    return keepsMacrosRigid(move);
  }

  private int step(int site, int times) {
    return sites.shifted(site, times * dx, times * dy, times * slotOffset);
  }

  private boolean isInPatch(int site) {
    return site != Occupancy.NONE && patchStamp[site] == stamp;
  }

  private void include(int site) {
    if (!isInPatch(site)) {
      patchStamp[site] = stamp;
      patch.add(site);
    }
  }

  /** Adds the sites of a block's macro, shifted; returns false if one of them does not exist. */
  private boolean includeMacro(int block, int shift) {
    if (block == Occupancy.NONE || !occupancy.isInMacro(block)) {
      return true;
    }
    List<Macro.Member> members = occupancy.rigidGroupOf(block);
    for (int i = 0; i < members.size(); i++) {
      int site = step(occupancy.siteOf(members.get(i).block()), shift);
      if (site == Occupancy.NONE) {
        return false;
      }
      include(site);
    }
    return true;
  }

  /** Returns the site that is left empty behind one of the patch. */
  private int tail(int site) {
    int last = site;
    while (isInPatch(step(last, -1))) {
      last = step(last, -1);
    }
    return last;
  }

  private boolean send(Move move, int from, int to) {
    int block = occupancy.blockAt(from);
    if (block == Occupancy.NONE) {
      return true;
    }
    move.add(block, from, to);
    targetOf[block] = to;
    return occupancy.allows(block, to);
  }

  /** Every macro that is touched moves whole, but those sent back may have gone unequally far. */
  private boolean keepsMacrosRigid(Move move) {
    for (int i = 0; i < move.size(); i++) {
      if (!occupancy.isInMacro(move.block(i))) {
        continue;
      }
      List<Macro.Member> members = occupancy.rigidGroupOf(move.block(i));
      for (int m = 1; members.get(0).block() == move.block(i) && m < members.size(); m++) {
        Macro.Member member = members.get(m);
        int expected = sites.shifted(move.to(i), member.dx(), member.dy(), member.slotOffset());
        if (targetOf[member.block()] != expected) {
          return false;
        }
      }
    }
    return true;
  }
}
