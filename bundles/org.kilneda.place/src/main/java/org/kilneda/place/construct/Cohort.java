package org.kilneda.place.construct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.RandomOrder;
import org.kilneda.place.kernel.Occupancy;

/**
 * A set of interchangeable blocks and their sites: the placement stays legal however these blocks
 * are arranged on these sites. Most published methods know only such blocks: no macros, no regions,
 * one kind of site.
 *
 * @param blocks in ascending order
 * @param sites those that they are on, and free ones that they may take; no other cohort has any of
 *     them
 */
public record Cohort(int[] blocks, BitSet sites) {
  /** Returns the cohorts of a placement, largest first. */
  public static List<Cohort> all(Occupancy occupancy) {
    Map<BitSet, IntList> alike = new IdentityHashMap<>();
    BitSet claimed = new BitSet();
    for (int block = 0; block < occupancy.blockCount(); block++) {
      claimed.set(occupancy.siteOf(block));
      if (occupancy.isLoose(block) && occupancy.allows(block, occupancy.siteOf(block))) {
        alike.computeIfAbsent(occupancy.allowedSites(block), any -> new IntList()).add(block);
      }
    }
    List<Cohort> cohorts = new ArrayList<>();
    for (int[] blocks :
        alike.values().stream()
            .map(IntList::toArray)
            .sorted(
                Comparator.comparingInt((int[] some) -> -some.length)
                    .thenComparingInt(some -> some[0]))
            .toList()) {
      BitSet sites = (BitSet) occupancy.allowedSites(blocks[0]).clone();
      sites.andNot(claimed);
      claimed.or(sites);
      Arrays.stream(blocks).map(occupancy::siteOf).forEach(sites::set);
      cohorts.add(new Cohort(blocks, sites));
    }
    return cohorts;
  }

  /** Returns the largest cohort that is not of pads, which may be empty. */
  public static Cohort logicOf(Occupancy occupancy) {
    return all(occupancy).stream()
        .filter(cohort -> !occupancy.isPad(cohort.blocks[0]))
        .findFirst()
        .orElse(new Cohort(new int[0], new BitSet()));
  }

  /** Takes the blocks off the device. */
  public void lift(Occupancy occupancy) {
    Arrays.stream(blocks).forEach(occupancy::lift);
  }

  /** Arranges the blocks at random. */
  public void shuffle(Occupancy occupancy, SplittableRandom random) {
    lift(occupancy);
    int[] order = RandomOrder.of(sites.stream().toArray(), random);
    for (int i = 0; i < blocks.length; i++) {
      occupancy.put(blocks[i], order[i]);
    }
  }
}
