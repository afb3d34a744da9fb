package org.kilneda.place.construct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.kilneda.core.device.Region;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.Macro;
import org.kilneda.place.kernel.Occupancy;
import org.kilneda.core.device.Sites;

/**
 * Puts every block on a random legal site, the hardest to please first.
 *
 * <p>Macros scattered at random can leave no gap long enough for the next. If that happens, it
 * starts again and stacks them from one corner.
 */
public final class RandomConstructor {
  private final Occupancy occupancy;
  private final Sites sites;
  private final SplittableRandom random;
  private final int[][] sitesByType;

  public RandomConstructor(Occupancy occupancy, SplittableRandom random) {
    this.occupancy = occupancy;
    this.random = random;
    sites = occupancy.sites();
    sitesByType = new int[sites.device().fabric().blockTypes().size()][];
  }

  /**
   * Fills an empty device.
   *
   * @throws InfeasibleException if some block finds no site
   */
  public void construct() {
    List<Integer> leaders = leadersHardestFirst();
    if (tryAll(leaders, true) == Occupancy.NONE) {
      return;
    }
    for (int block = 0; block < occupancy.blockCount(); block++) {
      if (occupancy.siteOf(block) != Occupancy.NONE) {
        occupancy.lift(block);
      }
    }
    int homeless = tryAll(leaders, false);
    if (homeless != Occupancy.NONE) {
      throw noRoom(homeless);
    }
  }

  /** Returns the first member of each macro, and each block that is in none. */
  private List<Integer> leadersHardestFirst() {
    int[] siteCounts = new int[sitesByType.length];
    Arrays.setAll(siteCounts, type -> sites.accepting(type).length);
    long[] choices = new long[occupancy.blockCount()];
    List<Integer> leaders = new ArrayList<>();
    for (int block = 0; block < choices.length; block++) {
      List<Macro.Member> group = occupancy.rigidGroupOf(block);
      if (group.get(0).block() == block) {
        leaders.add(block);
        long area = Integer.MAX_VALUE;
        for (Macro.Member member : group) {
          area = Math.min(area, area(occupancy.regionOf(member.block())));
        }
        choices[block] = (area << 31) + siteCounts[occupancy.typeOf(block)] / group.size();
      }
    }
    leaders.sort(Comparator.comparingLong(block -> choices[block]));
    return leaders;
  }

  private static long area(Region region) {
    if (region == null) {
      return Integer.MAX_VALUE;
    }
    long area = 0;
    for (Region.Rectangle box : region.rectangles()) {
      long tiles = (box.highX() - box.lowX() + 1L) * (box.highY() - box.lowY() + 1L);
      area += box.slot() == Region.Rectangle.ANY_SLOT ? 2 * tiles : tiles;
    }
    return area;
  }

  /** Returns the first leader that found no site, or {@link Occupancy#NONE}. */
  private int tryAll(List<Integer> leaders, boolean scatter) {
    for (int type = 0; type < sitesByType.length; type++) {
      sitesByType[type] = sites.accepting(type);
      if (scatter) {
        shuffle(sitesByType[type]);
      }
    }
    int[] firstFree = new int[sitesByType.length];
    for (int leader : leaders) {
      int type = occupancy.typeOf(leader);
      int[] candidates = sitesByType[type];
      while (firstFree[type] < candidates.length && !isFree(candidates[firstFree[type]])) {
        firstFree[type]++;
      }
      List<Macro.Member> group = occupancy.rigidGroupOf(leader);
      int at = firstFree[type];
      while (at < candidates.length && !fits(group, candidates[at])) {
        at++;
      }
      if (at == candidates.length) {
        return leader;
      }
      for (Macro.Member member : group) {
        occupancy.put(member.block(), siteOf(member, candidates[at]));
      }
    }
    return Occupancy.NONE;
  }

  private void shuffle(int[] items) {
    for (int i = items.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int item = items[i];
      items[i] = items[other];
      items[other] = item;
    }
  }

  private boolean isFree(int site) {
    return occupancy.blockAt(site) == Occupancy.NONE;
  }

  private boolean fits(List<Macro.Member> group, int leaderSite) {
    for (Macro.Member member : group) {
      int site = siteOf(member, leaderSite);
      if (!occupancy.allows(member.block(), site) || !isFree(site)) {
        return false;
      }
    }
    return true;
  }

  private int siteOf(Macro.Member member, int leaderSite) {
    return sites.shifted(leaderSite, member.dx(), member.dy(), member.slotOffset());
  }

  private InfeasibleException noRoom(int leader) {
    BlockNetlist netlist = occupancy.netlist();
    int size = occupancy.rigidGroupOf(leader).size();
    String what = size == 1 ? "block" : "the macro of " + size + " blocks that starts with";
    String name = netlist.blockName(leader);
    return new InfeasibleException(
        Diagnostic.error(
                "place.no-room",
                Location.NONE,
                "no free " + netlist.typeOf(leader) + " site suits " + what + " \"" + name + "\"",
                "Give a larger device with --grid, or loosen the block's constraints.")
            .about(name));
  }
}
