package org.kilneda.place.kernel;

import java.util.SplittableRandom;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Sites;

/**
 * Builds the moves that carry a whole floating region somewhere else.
 *
 * <p>The region's blocks keep their arrangement as far as the device lets them. One that would land
 * on another kind of tile, or on a block that cannot give way, takes the nearest site that is left
 * in the new box. The blocks that are displaced go to the sites that the region vacates.
 */
final class FloatingMoves {
  private final Occupancy occupancy;
  private final Sites sites;
  private final FloatingSpans spans;

  /** One block of each macro that reaches into the region, then its other blocks. */
  private final IntList units = new IntList();

  private final IntList strays = new IntList();
  private final IntList spare = new IntList();

  // Stamps: the blocks that travel with the region, and the sites that have been given away.
  private final int[] travelling;
  private final int[] claimed;
  private int stamp;

  private int dx;
  private int dy;
  private boolean displacesFloating;

  FloatingMoves(Occupancy occupancy) {
    this.occupancy = occupancy;
    sites = occupancy.sites();
    spans = occupancy.floatingSpans();
    travelling = new int[occupancy.blockCount()];
    claimed = new int[sites.count()];
  }

  /** Fills in a move of a region over at most {@code range} tiles; returns whether it found one. */
  boolean propose(Move move, int group, int range, SplittableRandom random) {
    FloatingSpans.Axis columns = spans.columns(group);
    FloatingSpans.Axis rows = spans.rows(group);
    dx = drawShift(columns, sites.device().width(), range, random);
    dy = drawShift(rows, sites.device().height(), range, random);
    if (dx == 0 && dy == 0) {
      return false;
    }
    // Two regions can trade places or interleave, but each rules the other out.
    displacesFloating = random.nextBoolean();
    move.clear();
    stamp++;
    listUnits(group);
    strays.clear();
    for (int i = 0; i < units.size(); i++) {
      int site = sites.shifted(occupancy.siteOf(units.get(i)), dx, dy, 0);
      if (suits(units.get(i), site)) {
        send(move, units.get(i), site);
      } else {
        strays.add(units.get(i));
      }
    }
    int lowX = columns.low() + dx - random.nextInt(columns.slack() + 1);
    int lowY = rows.low() + dy - random.nextInt(rows.slack() + 1);
    return (strays.isEmpty() || seatStrays(move, lowX, lowY, columns.limit(), rows.limit()))
        && seatDisplaced(move);
  }

  private static int drawShift(
      FloatingSpans.Axis axis, int length, int range, SplittableRandom random) {
    int room = length - axis.low() - (axis.limit() - axis.slack());
    return random.nextInt(-Math.min(range, axis.low()), Math.min(range, room) + 1);
  }

  private void listUnits(int group) {
    units.clear();
    for (int block : spans.blocksOf(group)) {
      if (occupancy.isInMacro(block) && travelling[block] != stamp) {
        units.add(block);
        for (int i = 0; i < sizeOf(block); i++) {
          travelling[memberOf(block, i)] = stamp;
        }
      }
    }
    for (int block : spans.blocksOf(group)) {
      if (travelling[block] != stamp) {
        units.add(block);
        travelling[block] = stamp;
      }
    }
  }

  private int sizeOf(int unit) {
    return occupancy.isInMacro(unit) ? occupancy.rigidGroupOf(unit).size() : 1;
  }

  private int memberOf(int unit, int index) {
    return occupancy.isInMacro(unit) ? occupancy.rigidGroupOf(unit).get(index).block() : unit;
  }

  /** Returns where a member goes if its unit goes to a site. */
  private int landing(int member, int unit, int site) {
    int from = occupancy.siteOf(unit);
    return sites.shifted(
        occupancy.siteOf(member),
        sites.x(site) - sites.x(from),
        sites.y(site) - sites.y(from),
        sites.slot(site) - sites.slot(from));
  }

  private boolean suits(int unit, int site) {
    boolean suits = occupancy.allows(unit, site);
    for (int i = 0; suits && i < sizeOf(unit); i++) {
      int member = memberOf(unit, i);
      int to = landing(member, unit, site);
      suits =
          occupancy.allows(member, to)
              && claimed[to] != stamp
              && givesWay(occupancy.blockAt(to), member);
    }
    return suits;
  }

  private boolean givesWay(int holder, int newcomer) {
    return holder == Occupancy.NONE
        || travelling[holder] == stamp
        || !occupancy.isInMacro(holder)
            && (displacesFloating || spans.groupOf(holder) == Occupancy.NONE)
            && occupancy.allows(holder, occupancy.siteOf(newcomer));
  }

  private void send(Move move, int unit, int site) {
    for (int i = 0; i < sizeOf(unit); i++) {
      int member = memberOf(unit, i);
      claim(move, member, landing(member, unit, site));
    }
  }

  private void claim(Move move, int block, int site) {
    claimed[site] = stamp;
    if (site != occupancy.siteOf(block)) {
      move.add(block, occupancy.siteOf(block), site);
    }
  }

  private boolean seatStrays(Move move, int lowX, int lowY, int width, int height) {
    spare.clear();
    for (int x = lowX; x < lowX + width; x++) {
      for (int y = lowY; y < lowY + height; y++) {
        for (int slot = 0; sites.at(x, y, slot) != Occupancy.NONE; slot++) {
          addSpare(sites.at(x, y, slot));
        }
      }
    }
    for (int i = 0; i < strays.size(); i++) {
      int unit = strays.get(i);
      int from = occupancy.siteOf(unit);
      int site = nearestSpare(unit, sites.x(from) + dx, sites.y(from) + dy);
      if (site == Occupancy.NONE) {
        return false;
      }
      send(move, unit, site);
    }
    return true;
  }

  private boolean seatDisplaced(Move move) {
    int travellers = move.size();
    spare.clear();
    for (int i = 0; i < travellers; i++) {
      addSpare(move.from(i));
    }
    for (int i = 0; i < travellers; i++) {
      int holder = occupancy.blockAt(move.to(i));
      if (holder != Occupancy.NONE && travelling[holder] != stamp) {
        int site = siteBehind(move.to(i));
        if (!isSpareFor(holder, site)) {
          site = nearestSpare(holder, sites.x(move.to(i)), sites.y(move.to(i)));
        }
        if (site == Occupancy.NONE) {
          return false;
        }
        claim(move, holder, site);
      }
    }
    return travellers > 0;
  }

  /** Returns the first site that nothing has claimed, going back along the region's way. */
  private int siteBehind(int start) {
    int site = start;
    while (site != Occupancy.NONE && claimed[site] == stamp) {
      site = sites.shifted(site, -dx, -dy, 0);
    }
    return site;
  }

  private boolean isSpareFor(int block, int site) {
    return occupancy.allows(block, site)
        && occupancy.blockAt(site) != Occupancy.NONE
        && travelling[occupancy.blockAt(site)] == stamp;
  }

  private void addSpare(int site) {
    if (claimed[site] != stamp) {
      spare.add(site);
    }
  }

  private int nearestSpare(int unit, int x, int y) {
    int nearest = Occupancy.NONE;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < spare.size(); i++) {
      int site = spare.get(i);
      int distance = Math.abs(sites.x(site) - x) + Math.abs(sites.y(site) - y);
      if (distance < least && suits(unit, site)) {
        nearest = site;
        least = distance;
      }
    }
    return nearest;
  }
}
