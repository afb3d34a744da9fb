package org.kilneda.place.construct;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.core.placement.FloatingGroup;
import org.kilneda.core.placement.Macro;
import org.kilneda.place.kernel.Occupancy;

/**
 * Puts each rigid group on the free sites nearest to its target: first those with the least choice,
 * and among equals the most urgent. The single blocks that may go almost anywhere come last, and
 * share what is left by a {@link Spreader}, so that none of them is sent far.
 *
 * <p>Where directives are too tight for that, the groups that they bind stay where a {@link
 * RandomConstructor} seats them, and only the others go to their targets.
 */
public final class NearestSiteLegalizer {
  private final Occupancy occupancy;
  private final Sites sites;
  private final Targets targets;
  private final int diameter;

  /** By block: the box that its floating group has been given, or {@code null}. */
  private final BitSet[] boxes;

  public NearestSiteLegalizer(Occupancy occupancy, Targets targets) {
    this.occupancy = occupancy;
    this.targets = targets;
    sites = occupancy.sites();
    diameter = sites.device().width() + sites.device().height();
    boxes = new BitSet[occupancy.blockCount()];
  }

  /** Fills an empty device. */
  public void legalize(SplittableRandom random) {
    legalize(() -> new RandomConstructor(occupancy, random).construct());
  }

  /**
   * Moves the blocks of a legal placement. Those whose directives are too tight stay where they
   * are.
   */
  public void relegalize() {
    int[] before = occupancy.seats();
    occupancy.clear();
    legalize(() -> occupancy.reseat(before));
  }

  private void legalize(Runnable seatAnyhow) {
    occupancy.constraints().floating().forEach(this::giveBox);
    Map<BitSet, Integer> counted = new IdentityHashMap<>();
    int[] choices =
        IntStream.range(0, boxes.length).map(block -> choiceOf(block, counted)).toArray();
    int[] usable = Arrays.stream(occupancy.usableSites()).mapToInt(BitSet::cardinality).toArray();
    Map<Boolean, List<Integer>> byLooseness =
        IntStream.range(0, boxes.length)
            .filter(occupancy::isLeader)
            .boxed()
            .sorted(
                Comparator.comparingInt(
                        (Integer block) -> choices[block] / occupancy.rigidGroupOf(block).size())
                    .thenComparingDouble(block -> -targets.urgency()[block]))
            .collect(
                Collectors.partitioningBy(
                    block ->
                        !occupancy.isInMacro(block)
                            && boxes[block] == null
                            && 2 * choices[block] > usable[occupancy.typeOf(block)]));
    List<Integer> loose = byLooseness.get(true);
    if (byLooseness.get(false).stream().allMatch(leader -> seat(leader, diameter)) && seat(loose)) {
      return;
    }
    occupancy.clear();
    seatAnyhow.run();
    int[] seats = occupancy.seats();

    loose.forEach(occupancy::lift);
    if (!seat(loose)) {
      occupancy.reseat(seats);
    }
  }

  private int choiceOf(int block, Map<BitSet, Integer> counted) {
    return Math.min(
        counted.computeIfAbsent(occupancy.allowedSites(block), BitSet::cardinality),
        boxes[block] == null ? Integer.MAX_VALUE : boxes[block].cardinality());
  }

  /** The box is around the middle of the group's targets, as far as the device allows. */
  private void giveBox(FloatingGroup group) {
    int x = cornerOf(group.blocks(), targets.x(), group.width(), sites.device().width());
    int y = cornerOf(group.blocks(), targets.y(), group.height(), sites.device().height());
    BitSet box = sites.within(Region.box(x, y, x + group.width() - 1, y + group.height() - 1));
    Arrays.stream(group.blocks()).forEach(block -> boxes[block] = box);
  }

  private static int cornerOf(int[] blocks, float[] positions, int size, int limit) {
    double middle =
        Arrays.stream(blocks).mapToDouble(block -> positions[block]).average().orElse(0);
    return (int) Math.max(0, Math.min(limit - size, Math.round(middle - (size - 1) / 2.0)));
  }

  private boolean seat(List<Integer> leaders) {
    Map<Integer, List<Integer>> byType =
        leaders.stream()
            .collect(Collectors.groupingBy(occupancy::typeOf, TreeMap::new, Collectors.toList()));
    byType.values().forEach(this::spread);
    return leaders.stream()
        .allMatch(leader -> occupancy.siteOf(leader) != Occupancy.NONE || seat(leader, diameter));
  }

  /**
   * Seats some single blocks of one type, but for those that are not allowed on the site they get.
   */
  private void spread(List<Integer> blocks) {
    BitSet free = new BitSet();
    float[] x = new float[blocks.size()];
    float[] y = new float[blocks.size()];
    for (int i = 0; i < x.length; i++) {
      free.or(occupancy.allowedSites(blocks.get(i)));
      x[i] = targets.x()[blocks.get(i)];
      y[i] = targets.y()[blocks.get(i)];
    }
    IntStream.range(0, sites.count())
        .filter(site -> occupancy.blockAt(site) != Occupancy.NONE)
        .forEach(free::clear);
    int[] seats = free.isEmpty() ? new int[0] : new Spreader(sites, free).spread(x, y);
    for (int i = 0; i < seats.length; i++) {
      if (occupancy.blockAt(seats[i]) == Occupancy.NONE
          && occupancy.allows(blocks.get(i), seats[i])) {
        occupancy.put(blocks.get(i), seats[i]);
      }
    }
  }

  private boolean seat(int leader, int reach) {
    List<Macro.Member> group = occupancy.rigidGroupOf(leader);
    Macro.Member last = group.get(group.size() - 1);
    int x = Math.round(targets.x()[leader] - last.dx() / 2f);
    int y = Math.round(targets.y()[leader] - last.dy() / 2f);
    for (int distance = 0; distance <= reach; distance++) {
      for (int dx = -distance; dx <= distance; dx++) {
        int dy = distance - Math.abs(dx);
        if (seatOnTile(group, x + dx, y + dy) || dy > 0 && seatOnTile(group, x + dx, y - dy)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean seatOnTile(List<Macro.Member> group, int x, int y) {
    for (int slot = 0; sites.at(x, y, slot) != Occupancy.NONE; slot++) {
      int first = sites.at(x, y, slot);
      if (occupancy.isFreeFor(group, first) && isInBoxes(group, first)) {
        occupancy.put(group, first);
        return true;
      }
    }
    return false;
  }

  private boolean isInBoxes(List<Macro.Member> group, int first) {
    return group.stream()
        .allMatch(
            member ->
                boxes[member.block()] == null
                    || boxes[member.block()].get(occupancy.siteOf(member, first)));
  }
}
