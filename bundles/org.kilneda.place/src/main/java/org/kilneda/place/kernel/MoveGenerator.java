package org.kilneda.place.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Sites;

/**
 * Proposes legal moves: a random block goes to a random site in range, and displaces its holder.
 * Sites are drawn from the block's own region, so a small one wastes no draws. About once in a
 * sweep over its blocks, a floating region moves as a whole instead.
 */
public final class MoveGenerator {
  private static final int ATTEMPTS = 8;

  private final Occupancy occupancy;
  private final Sites sites;

  /** The blocks that have more than one site to choose from, and for each its sites. */
  private final int[] movable;

  private final SiteWindow[] windows;
  private final MacroMoves macroMoves;

  /**
   * The spans and the moves of floating regions, both {@code null} unless there are floating
   * regions.
   */
  private final FloatingSpans spans;

  private final FloatingMoves floatingMoves;

  /** Is {@code null} if no move is aimed. */
  private final DirectedMoves directed;

  /** No move leaves this, unless it is {@code null}. */
  private final Strip strip;

  public MoveGenerator(Occupancy occupancy) {
    this(occupancy, null);
  }

  /** Aims some of the moves, unless {@code directed} is {@code null}. */
  public MoveGenerator(Occupancy occupancy, DirectedMoves directed) {
    this.occupancy = occupancy;
    this.directed = directed;
    strip = null;
    sites = occupancy.sites();
    windows = new SiteWindow[occupancy.blockCount()];
    IntList free = new IntList();
    Map<BitSet, SiteWindow> shared = new IdentityHashMap<>();
    for (int block = 0; block < windows.length; block++) {
      BitSet allowed = occupancy.allowedSites(block);
      if (allowed.nextSetBit(0) + 1 < allowed.length()) {
        free.add(block);
        windows[block] = shared.computeIfAbsent(allowed, key -> new SiteWindow(sites, key));
      }
    }
    movable = free.toArray();
    macroMoves = new MacroMoves(occupancy);
    spans = occupancy.floatingSpans();
    floatingMoves = spans == null ? null : new FloatingMoves(occupancy);
  }

  /** Makes the moves of another generator on a fork of its occupancy, within a strip. */
  MoveGenerator(MoveGenerator whole, Occupancy fork, Strip strip) {
    occupancy = fork;
    this.strip = strip;
    sites = whole.sites;
    windows = whole.windows;
    directed = whole.directed;
    movable =
        Arrays.stream(whole.movable)
            .filter(block -> strip.contains(sites, fork.siteOf(block)))
            .toArray();
    macroMoves = new MacroMoves(fork);
    spans = null;
    floatingMoves = null;
  }

  /** Returns the blocks that moves start from. The array is never written to. */
  int[] movable() {
    return movable;
  }

  /** Returns one of the blocks that have a choice of sites, by its number among them. */
  public int movable(int index) {
    return movable[index];
  }

  /**
   * Fills a list with the sites that a {@link #movable(int)} block may take within a range, its own
   * included.
   */
  public void sitesNear(int block, int range, IntList found) {
    found.clear();
    windows[block].collect(occupancy.x(block), occupancy.y(block), range, found);
  }

  /** Fills in a move over at most {@code range} sites, and returns whether it found one. */
  public boolean propose(Move move, int range, SplittableRandom random) {
    if (movable.length == 0) {
      return false;
    }
    int block = movable[(int) ((random.nextLong() >>> 32) * movable.length >>> 32)];
    int group = spans == null ? Occupancy.NONE : spans.groupOf(block);
    if (group == Occupancy.NONE) {
      return proposeFor(block, move, range, random);
    }
    if (random.nextInt(spans.blocksOf(group).length + 1) == 0) {
      return floatingMoves.propose(move, group, range, random) && spans.survive(move);
    }
    int side = Math.max(spans.columns(group).limit(), spans.rows(group).limit());
    return proposeFor(block, move, Math.min(range, side), random);
  }

  /**
   * Fills in a move of a given block, which must be {@link #movable(int)}, and returns whether it
   * found one.
   */
  public boolean proposeFor(int block, Move move, int range, SplittableRandom random) {
    int from = occupancy.siteOf(block);
    int x = sites.x(from);
    int y = sites.y(from);
    SiteWindow window = windows[block];
    int aim = directed == null ? DirectedMoves.NOWHERE : directed.aim(block, occupancy, random);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      int to =
          aim == DirectedMoves.NOWHERE
              ? window.draw(x, y, range, random.nextLong())
              : window.draw(
                  DirectedMoves.x(aim),
                  DirectedMoves.y(aim),
                  Math.min(attempt, 1),
                  random.nextLong());
      if (to != Occupancy.NONE && (sites.x(to) ^ x | sites.y(to) ^ y) != 0) {
        return relocate(move, block, to) && (strip == null || strip.contains(sites, move));
      }
    }
    return false;
  }

  /** Fills in the move that takes a block to another site, and returns whether that is legal. */
  public boolean relocate(Move move, int block, int to) {
    return to != occupancy.siteOf(block)
        && exchange(move, block, to)
        && (spans == null || spans.survive(move));
  }

  private boolean exchange(Move move, int block, int to) {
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
