package org.kilneda.core.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.kilneda.core.bookshelf.CellDesign;
import org.kilneda.core.bookshelf.CellKind;
import org.kilneda.core.bookshelf.CellPlacement;
import org.kilneda.core.bookshelf.Slot;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;

/**
 * Checks a placement of cells against its sites and the rules of the ISPD 2016 contest. It shares
 * no code with the packers.
 */
public final class SliceCheck {
  private static final String REMEDY = "Move the cell, or place again.";

  private final CellPlacement placement;
  private final CellDesign design;
  private final IntFunction<Location> locationOf;
  private final CheckErrors findings = new CheckErrors("slice");
  private final Map<Place, Integer> holders = new HashMap<>();

  private record Place(int resource, Slot slot) {}

  private SliceCheck(CellPlacement placement, IntFunction<Location> locationOf) {
    this.placement = placement;
    this.locationOf = locationOf;
    design = placement.design();
  }

  /**
   * Returns the errors of the cells that are placed; none if they are legal.
   *
   * @param locationOf by cell: the line to blame
   */
  public static List<Diagnostic> ofPlaced(
      CellPlacement placement, IntFunction<Location> locationOf) {
    SliceCheck check = new SliceCheck(placement, locationOf);
    check.forEachPlaced(check::checkCell);
    return check.findings.toList();
  }

  /** Returns the errors of the cells that are placed, and an error for each cell that is not. */
  public static List<Diagnostic> check(CellPlacement placement, IntFunction<Location> locationOf) {
    SliceCheck check = new SliceCheck(placement, locationOf);
    for (int cell = 0; cell < placement.slots().size(); cell++) {
      if (placement.slots().get(cell).isEmpty()) {
        String name = check.nameOf(cell);
        check.findings.add(
            "unplaced",
            locationOf.apply(cell),
            name,
            "cell " + CheckErrors.quote(name) + " is not placed",
            "Add a line for it.");
      }
    }
    check.forEachPlaced(check::checkCell);
    return check.findings.toList();
  }

  /** Returns what breaks a rule that Puget (master's thesis, UFRGS 2018) adds to the contest's. */
  public static List<Diagnostic> ofDrivenFlipFlops(
      CellPlacement placement, IntFunction<Location> locationOf) {
    SliceCheck check = new SliceCheck(placement, locationOf);
    check.forEachPlaced(
        (slot, cell) -> {
          int lut = check.design.lutBefore(cell);
          if (lut != CellDesign.NONE
              && placement
                  .slots()
                  .get(lut)
                  .filter(
                      at ->
                          at.x() == slot.x()
                              && at.y() == slot.y()
                              && at.index() / 2 != slot.index() / 2)
                  .isPresent()) {
            check.report(
                "driven-flip-flop",
                cell,
                "is in the slice of its LUT "
                    + CheckErrors.quote(check.nameOf(lut))
                    + ", but not beside that LUT's pair");
          }
        });
    return check.findings.toList();
  }

  private void forEachPlaced(ObjIntConsumer<Slot> action) {
    IntStream.range(0, placement.slots().size())
        .forEach(cell -> placement.slots().get(cell).ifPresent(slot -> action.accept(slot, cell)));
  }

  /** Holds a cell against those that came before it. */
  private void checkCell(Slot slot, int cell) {
    int resource = design.resourceOf(cell);
    design
        .cells()
        .get(cell)
        .fixed()
        .filter(fixed -> !fixed.equals(slot))
        .ifPresent(fixed -> report("fixed-moved", cell, "is fixed at " + describe(fixed)));
    if (slot.index() < 0 || slot.index() >= design.map().capacity(slot.x(), slot.y(), resource)) {
      report(
          "wrong-site",
          cell,
          "needs a " + design.map().resources().get(resource) + " slot, and there is no such slot");
      return;
    }
    Integer holder = holders.putIfAbsent(new Place(resource, slot), cell);
    if (holder != null) {
      report("overlap", cell, "shares its slot with " + CheckErrors.quote(nameOf(holder)));
    } else if (design.isLut(cell)) {
      checkLut(slot, cell);
    } else if (design.isFlipFlop(cell)) {
      int first = slot.index() < 8 ? 0 : 8;
      IntStream.range(first, first + 8)
          .filter(other -> other != slot.index())
          .forEach(
              other ->
                  neighbour(cell, slot, other)
                      .ifPresent(
                          mate -> checkFlipFlops(cell, mate, (other - slot.index()) % 2 == 0)));
    }
  }

  private Optional<Integer> neighbour(int cell, Slot slot, int index) {
    return Optional.ofNullable(
        holders.get(new Place(design.resourceOf(cell), new Slot(slot.x(), slot.y(), index))));
  }

  private void checkLut(Slot slot, int cell) {
    int size = kindOf(cell).inputCount();
    if (size >= 6 && slot.index() % 2 == 0) {
      report("even-slot", cell, "has six inputs, and so needs an odd slot");
    }
    neighbour(cell, slot, slot.index() % 2 == 0 ? slot.index() + 1 : slot.index() - 1)
        .ifPresent(
            mate -> {
              int larger = Math.max(size, kindOf(mate).inputCount());
              long inputs =
                  IntStream.of(cell, mate)
                      .flatMap(lut -> Arrays.stream(design.netsOn(lut, CellKind.Role.INPUT)))
                      .distinct()
                      .count();
              String with = "shares a pair of slots with " + CheckErrors.quote(nameOf(mate));
              if (larger >= 6) {
                report("blocked-slot", cell, with + ", but a LUT of six inputs needs both");
              } else if (larger > 3 && inputs > 5) {
                report(
                    "too-many-inputs",
                    cell,
                    with
                        + ", but they have "
                        + inputs
                        + " inputs between them, and five is the most");
              }
            });
  }

  private void checkFlipFlops(int cell, int mate, boolean inOneGroup) {
    String with = "shares half a slice with " + CheckErrors.quote(nameOf(mate)) + ", but ";
    boolean resets = design.netOn(cell, CellKind.Role.RESET) != CellDesign.NONE;
    boolean mateResets = design.netOn(mate, CellKind.Role.RESET) != CellDesign.NONE;
    if (differ(cell, mate, CellKind.Role.CLOCK)) {
      report("clock", cell, with + "has another clock");
    } else if (kindOf(cell).isLatch() != kindOf(mate).isLatch()) {
      report("latch-mode", cell, with + "only one of them is a latch");
    } else if (kindOf(cell).isAsynchronous() != kindOf(mate).isAsynchronous()) {
      report("reset-mode", cell, with + "only one of them is asynchronous");
    } else if (resets && mateResets && differ(cell, mate, CellKind.Role.RESET)) {
      report("reset", cell, with + "has another set or reset");
    } else if (inOneGroup && differ(cell, mate, CellKind.Role.ENABLE)) {
      report("enable", cell, with + "has another enable, and both slots are even or both odd");
    } else if (inOneGroup && resets != mateResets) {
      report(
          "reset-use",
          cell,
          with + "only one of them is set or reset, and both slots are even or both odd");
    }
  }

  private boolean differ(int cell, int mate, CellKind.Role role) {
    return design.netOn(cell, role) != design.netOn(mate, role);
  }

  private CellKind kindOf(int cell) {
    return design.cells().get(cell).kind();
  }

  private String nameOf(int cell) {
    return design.cells().get(cell).name();
  }

  private void report(String kind, int cell, String predicate) {
    findings.add(
        kind,
        locationOf.apply(cell),
        nameOf(cell),
        "cell "
            + CheckErrors.quote(nameOf(cell))
            + " at "
            + describe(placement.slots().get(cell).orElseThrow())
            + " "
            + predicate,
        REMEDY);
  }

  private static String describe(Slot slot) {
    return "(" + slot.x() + "," + slot.y() + ") slot " + slot.index();
  }
}
