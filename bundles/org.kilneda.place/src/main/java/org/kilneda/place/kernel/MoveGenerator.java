package org.kilneda.place.kernel;

import org.kilneda.core.device.Sites;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Proposes legal moves: a random block goes to a random site in range, and displaces its holder.
 */
public final class MoveGenerator {
  private static final int ATTEMPTS = 8;

  private final Occupancy occupancy;
  private final Sites sites;
  private final SiteWindow[] windows;
  private final MacroMoves macroMoves;

  public MoveGenerator(Occupancy occupancy) {
    this.occupancy = occupancy;
    sites = occupancy.sites();
    windows = new SiteWindow[sites.device().fabric().blockTypes().size()];
    Arrays.setAll(windows, type -> new SiteWindow(sites, type));
    macroMoves = new MacroMoves(occupancy);
  }

  /** Fills in a move over at most {@code range} sites, and returns whether it found one. */
  public boolean propose(Move move, int range, SplittableRandom random) {
    int block = (int) ((random.nextLong() >>> 32) * occupancy.blockCount() >>> 32);
    int from = occupancy.siteOf(block);
    int x = sites.x(from);
    int y = sites.y(from);
    SiteWindow window = windows[occupancy.typeOf(block)];
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      int to = window.draw(x, y, range, random.nextLong());
      if (to != Occupancy.NONE && (sites.x(to) ^ x | sites.y(to) ^ y) != 0) {
        return relocate(move, block, to);
      }
    }
    return false;
  }

  /** Fills in the move that takes a block to another site, and returns whether that is legal. */
  public boolean relocate(Move move, int block, int to) {
    move.clear();
    int from = occupancy.siteOf(block);
    int holder = occupancy.blockAt(to);
    if (occupancy.isInMacro(block) || holder != Occupancy.NONE && occupancy.isInMacro(holder)) {
      return macroMoves.translate(move, from, to);
    }
    move.add(block, from, to);
    if (holder != Occupancy.NONE) {
      move.add(holder, to, from);
    }
    return occupancy.allows(block, to) && (move.size() == 1 || occupancy.allows(holder, from));
  }
}
