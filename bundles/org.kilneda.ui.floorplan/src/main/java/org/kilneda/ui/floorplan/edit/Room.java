package org.kilneda.ui.floorplan.edit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.device.Region;
import org.kilneda.core.floorplan.CarryChain;
import org.kilneda.core.floorplan.SiteDemand;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.ui.floorplan.scene.Scene;

/**
 * The result of a quick capacity check: whether an area can hold some atoms. The check is quick
 * enough for each move of the mouse, and leaves the subtler conflicts to the check that follows
 * each edit.
 *
 * @param shortfall the sites that are missing, of all types together
 * @param note the sites needed against the sites available, or what else stands in the way
 * @param shares for each line of the note that is about sites, the need against what is available
 */
record Room(int shortfall, String note, List<Double> shares) {
  private static final int IMPOSSIBLE = Integer.MAX_VALUE;

  private Room(int shortfall, String note) {
    this(shortfall, note, List.of());
  }

  static Room of(Draft draft, int[] atoms, List<Region.Rectangle> area) {
    if (!area.stream().allMatch(tiles -> Tiles.isOn(draft.scene().device(), tiles))) {
      return new Room(IMPOSSIBLE, "This reaches beyond the device.");
    }

    List<SiteDemand.Balance> balances = draft.planner().balance(atoms, area);
    int missing =
        balances.stream().mapToInt(one -> Math.max(0, one.needed() - one.available())).sum();
    int rows =
        (int)
            area.stream()
                .flatMapToInt(tiles -> IntStream.rangeClosed(tiles.lowY(), tiles.highY()))
                .distinct()
                .count();
    int chainRows = chainHeightOf(draft, atoms);
    if (missing == 0 && rows < chainRows) {
      return new Room(
          chainRows - rows,
          "rows for a carry chain: " + chainRows + " needed, " + rows + " available");
    }
    List<SiteDemand.Balance> all =
        Stream.concat(balances.stream(), spare(draft.scene(), area, balances)).toList();
    String sites =
        all.stream()
            .map(
                one ->
                    one.types()
                        + " sites: "
                        + one.needed()
                        + " needed, "
                        + one.available()
                        + " available")
            .collect(Collectors.joining("\n"));
    return new Room(
        missing,
        atoms.length == 0 ? ("No logic yet\n" + sites).strip() : sites,
        all.stream().map(one -> (double) one.needed() / one.available()).toList());
  }

  /**
   * Returns the balances of the types of block that an area has sites for, and that are not needed.
   */
  private static Stream<SiteDemand.Balance> spare(
      Scene scene, List<Region.Rectangle> area, List<SiteDemand.Balance> needed) {
    List<String> named =
        needed.stream().flatMap(one -> Stream.of(one.types().split(" or "))).toList();
    BitSet sites = scene.sites().within(new Region(area));
    return scene.device().fabric().blockTypes().stream()
        .filter(type -> !named.contains(type.name()))
        .map(
            type ->
                new SiteDemand.Balance(
                    type.name(),
                    new int[0],
                    0,
                    scene.sites().accepting(type.index(), sites).cardinality()))
        .filter(one -> one.available() > 0);
  }

  /**
   * Checks the room for atoms that must be on one site, which another directive may have claimed.
   */
  static Room at(Draft draft, int[] atoms, Region.Rectangle site, Optional<Directive> own) {
    Room room = of(draft, atoms, List.of(site));
    if (room.isShort()) {
      return room;
    }
    for (Mark other : draft.marks()) {
      if (other.directive().isEmpty()
          || other.directive().equals(own)
          || !Tiles.overlap(other.tiles(), site)) {
        continue;
      }
      int[] theirs = draft.atomsOf(other);
      int[] both =
          IntStream.concat(Arrays.stream(atoms), Arrays.stream(theirs)).distinct().toArray();
      boolean isTaken =
          switch (other.kind()) {
            case RESERVED, PINNED_CHAIN -> both.length > theirs.length;
            case EXACT -> of(draft, both, List.of(site)).isShort();
            default -> false;
          };
      if (isTaken) {
        return new Room(
            IMPOSSIBLE,
            "The "
                + other.kind().noun()
                + " \""
                + other.directive().get().getName()
                + "\" has this site.");
      }
    }
    return room;
  }

  /** Returns the most rows that some atoms span on one carry chain. */
  static int chainHeightOf(Draft draft, int[] atoms) {
    BitSet wanted = new BitSet();
    Arrays.stream(atoms).forEach(wanted::set);
    int rows = 1;
    for (CarryChain chain : draft.planner().chains()) {
      IntSummaryStatistics blocks =
          IntStream.range(0, chain.atoms().length)
              .filter(i -> wanted.get(chain.atoms()[i]))
              .map(i -> i / chain.atomsPerBlock())
              .summaryStatistics();
      rows =
          blocks.getCount() == 0
              ? rows
              : Math.max(rows, Math.abs(chain.dy()) * (blocks.getMax() - blocks.getMin()) + 1);
    }
    return rows;
  }

  boolean isShort() {
    return shortfall > 0;
  }

  boolean isImpossible() {
    return shortfall == IMPOSSIBLE;
  }

  /** Returns the refusal of an edit for lack of this room. */
  Proposal refusal(List<Region.Rectangle> area) {
    return Proposal.refusal(area, isImpossible() ? note : "Not enough room.\n" + note)
        .showing(this);
  }
}
