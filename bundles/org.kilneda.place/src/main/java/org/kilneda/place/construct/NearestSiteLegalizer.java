package org.kilneda.place.construct;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.core.placement.FloatingGroup;
import org.kilneda.core.placement.Macro;
import org.kilneda.place.kernel.Occupancy;

/**
 * Puts each rigid group on the free sites nearest to its target: first those with the least choice,
 * and among equals the most urgent. Whoever gets its very target is served before anyone is moved.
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
    occupancy.constraints().floating().forEach(this::giveBox);
    int[] choices = IntStream.range(0, boxes.length).map(this::choiceOf).toArray();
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
    new RandomConstructor(occupancy, random).construct();
    int[] seats = IntStream.range(0, boxes.length).map(occupancy::siteOf).toArray();

    loose.forEach(occupancy::lift);
    if (!seat(loose)) {
      occupancy.clear();
      IntStream.range(0, seats.length).forEach(block -> occupancy.put(block, seats[block]));
    }
  }

  private int choiceOf(int block) {
    return Math.min(
        occupancy.choiceOf(block),
        boxes[block] == null ? Integer.MAX_VALUE : boxes[block].cardinality());
  }

  /** The box is around the middle of the group's targets, as far as the device allows. */
  private void giveBox(FloatingGroup group) {
    int x = cornerOf(group.blocks(), targets.x(), group.width(), sites.device().width());
    int y = cornerOf(group.blocks(), targets.y(), group.height(), sites.device().height());
    BitSet box = sites.within(Region.box(x, y, x + group.width() - 1, y + group.height() - 1));
    Arrays.stream(group.blocks()).forEach(block -> boxes[block] = box);
  }

  private static int cornerOf(int[] blocks, int[] positions, int size, int limit) {
    double middle = Arrays.stream(blocks).map(block -> positions[block]).average().orElse(0);
    return (int) Math.max(0, Math.min(limit - size, Math.round(middle - (size - 1) / 2.0)));
  }

  private boolean seat(List<Integer> leaders) {
    List<Integer> displaced = leaders.stream().filter(leader -> !seat(leader, 0)).toList();
    return displaced.stream().allMatch(leader -> seat(leader, diameter));
  }

  private boolean seat(int leader, int reach) {
    List<Macro.Member> group = occupancy.rigidGroupOf(leader);
    Macro.Member middle = group.get(group.size() / 2);
    int x = targets.x()[leader] - middle.dx();
    int y = targets.y()[leader] - middle.dy();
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
