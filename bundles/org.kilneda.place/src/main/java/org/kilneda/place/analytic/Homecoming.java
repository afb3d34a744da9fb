package org.kilneda.place.analytic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Sketch;
import org.kilneda.core.placement.Macro;
import org.kilneda.place.kernel.Occupancy;

/** Seats blocks where their atoms were in an earlier run, so that none pushes another aside. */
final class Homecoming {
  private static final int REACH_TILES = 10;

  private final Occupancy occupancy;
  private final Sketch wanted;

  /**
   * By block: the site that most of its atoms were on if it is wanted there, or {@link
   * Occupancy#NONE}.
   */
  private final int[] homes;

  Homecoming(EarlierRun earlier, Occupancy occupancy, Sketch wanted) {
    this.occupancy = occupancy;
    this.wanted = wanted;
    homes = new int[occupancy.blockCount()];
    Arrays.setAll(
        homes,
        block -> {
          Cluster cluster = occupancy.netlist().packing().cluster(block);
          return Optional.ofNullable(earlier.intact().get(cluster))
              .or(
                  () ->
                      earlier
                          .homeOf(cluster.atoms())
                          .filter(
                              site ->
                                  site.x() == Math.round(wanted.x()[block])
                                      && site.y() == Math.round(wanted.y()[block])))
              .map(site -> occupancy.sites().at(site.x(), site.y(), site.slot()))
              .orElse(Occupancy.NONE);
        });
  }

  int homeOf(int block) {
    return homes[block];
  }

  boolean isAtHome(int block) {
    return occupancy.siteOf(block) == homes[block];
  }

  /** Puts each rigid group, the largest first, where its first block was if there is room. */
  void seatAtHome() {
    for (int leader : leaders()) {
      List<Macro.Member> group = occupancy.rigidGroupOf(leader);
      if (homes[leader] != Occupancy.NONE && occupancy.isFreeFor(group, homes[leader])) {
        occupancy.put(group, homes[leader]);
      }
    }
  }

  /**
   * Puts the other groups on the free sites nearest to the sketch, and returns whether all are near
   * it.
   */
  boolean seatTheRest() {
    for (int leader : leaders()) {
      List<Macro.Member> group = occupancy.rigidGroupOf(leader);
      if (occupancy.siteOf(leader) == Occupancy.NONE) {
        Optional<Integer> nearest =
            occupancy.allowedSites(leader).stream()
                .filter(site -> occupancy.isFreeFor(group, site))
                .boxed()
                .min(Comparator.comparingDouble(site -> strayOf(leader, site)));
        if (nearest.filter(site -> strayOf(leader, site) <= REACH_TILES).isEmpty()) {
          return false;
        }
        occupancy.put(group, nearest.get());
      }
    }
    return true;
  }

  private double strayOf(int block, int site) {
    return Math.abs(occupancy.sites().x(site) - wanted.x()[block])
        + Math.abs(occupancy.sites().y(site) - wanted.y()[block]);
  }

  private List<Integer> leaders() {
    return IntStream.range(0, homes.length)
        .filter(occupancy::isLeader)
        .boxed()
        .sorted(Comparator.comparingInt(block -> -occupancy.rigidGroupOf(block).size()))
        .toList();
  }
}
