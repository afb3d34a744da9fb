package org.kilneda.place.construct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.kilneda.core.collect.RandomOrder;
import org.kilneda.core.device.Sites;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.LegalSiteSearch;
import org.kilneda.core.placement.Macro;
import org.kilneda.core.placement.Seating;
import org.kilneda.place.kernel.Occupancy;

/**
 * Puts every block on a random legal site, the hardest to please first.
 *
 * <p>Macros scattered at random can leave no gap long enough for the next. If that happens, it
 * starts again and stacks them from one corner. Where that fails too, or blocks are confined to
 * regions, it leaves the search to {@link LegalSiteSearch}.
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
    if (!occupancy.constraints().confinesBlocks()) {
      List<Integer> leaders = leadersHardestFirst();
      if (tryAll(leaders, true) || tryAll(leaders, false)) {
        return;
      }
    }
    Seating.Outcome outcome =
        LegalSiteSearch.find(occupancy.netlist(), sites, occupancy.constraints());
    if (outcome.failure() != null) {
      throw noRoom(outcome.failure().blocks()[0]);
    }
    for (int block = 0; block < occupancy.blockCount(); block++) {
      occupancy.put(block, outcome.sites()[block]);
    }
  }

  /** Returns the first member of each macro, and each block that is in none. */
  private List<Integer> leadersHardestFirst() {
    int[] siteCounts = new int[sitesByType.length];
    Arrays.setAll(siteCounts, type -> sites.accepting(type).length);
    int[] choices = new int[occupancy.blockCount()];
    List<Integer> leaders = new ArrayList<>();
    for (int block = 0; block < choices.length; block++) {
      if (occupancy.isLeader(block)) {
        leaders.add(block);
        choices[block] = siteCounts[occupancy.typeOf(block)] / occupancy.rigidGroupOf(block).size();
      }
    }
    leaders.sort(Comparator.comparingInt(block -> choices[block]));
    return leaders;
  }

  /** Returns whether every leader found a site. If not, the device is empty again. */
  private boolean tryAll(List<Integer> leaders, boolean scatter) {
    for (int type = 0; type < sitesByType.length; type++) {
      sitesByType[type] = sites.accepting(type);
      if (scatter) {
        RandomOrder.of(sitesByType[type], random);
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
      while (at < candidates.length && !occupancy.isFreeFor(group, candidates[at])) {
        at++;
      }
      if (at == candidates.length) {
        occupancy.clear();
        return false;
      }
      occupancy.put(group, candidates[at]);
    }
    return true;
  }

  private boolean isFree(int site) {
    return occupancy.blockAt(site) == Occupancy.NONE;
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
