package org.kilneda.ui.floorplan.edit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kilneda.core.device.Region;
import org.kilneda.core.floorplan.CarryChain;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.model.floorplan.RelativeGroup;
import org.kilneda.model.floorplan.RelativePlacement;
import org.kilneda.model.floorplan.Selector;
import org.kilneda.ui.selection.Counts;

/** Proposes changes to a mark of any kind. */
public record MarkEdits(Draft draft) {
  /** Proposes that a mark have other tiles. Only a region's may differ in size. */
  public Proposal reshape(Mark mark, Region.Rectangle tiles) {
    int dx = tiles.lowX() - mark.tiles().lowX();
    int dy = tiles.lowY() - mark.tiles().lowY();
    LocationEdits locations = new LocationEdits(draft);
    Optional<CarryChain> chain = draft.chainOf(mark);
    if (chain.isPresent()) {
      Region.Rectangle head = Marks.head(chain.get(), tiles);
      return locations.pin(chain.get(), head.lowX(), head.lowY());
    }
    if (mark.kind() == Kind.RELATIVE) {
      return locations.shift(mark, dx, dy, 0);
    }
    boolean isOneTile = Tiles.width(tiles) * Tiles.height(tiles) == 1;
    return mark.kind() == Kind.EXACT && isOneTile
        ? locations.move(mark, tiles)
        : new RegionEdits(draft).reshape(mark, tiles);
  }

  /**
   * Proposes to give a directive more logic.
   *
   * @param mustFit whether to refuse what makes it too small
   */
  public Proposal assign(Mark mark, Logic logic, boolean mustFit) {
    Directive directive = mark.directive().orElseThrow();
    EObject owner = mark.model() instanceof RelativeGroup group ? group : directive;
    List<Region.Rectangle> area =
        owner == directive ? RegionEdits.areaOf(draft, directive) : List.of(mark.tiles());
    if (logic.isTooLong()) {
      return Logic.tooLong(area);
    }
    int[] before = draft.atomsOf(owner);
    int[] after =
        IntStream.concat(Arrays.stream(before), Arrays.stream(logic.atoms())).distinct().toArray();
    if (after.length == before.length) {
      return Proposal.refusal(
          area,
          logic.isEmpty()
              ? "This matches no atom."
              : "\"" + directive.getName() + "\" has all of this already.");
    }
    Room room = Room.of(draft, after, area);
    if (room.isShort() && mustFit) {
      return room.refusal(area);
    }
    String note =
        "Add "
            + Counts.of(after.length - before.length, "atom")
            + " to \""
            + directive.getName()
            + "\"\n"
            + room.note();
    return draft
        .propose(area, note, "Assign logic", () -> Parts.select(owner, logic.selectors()))
        .showing(room);
  }

  /** Proposes to give the region of some name more logic, if it has room for it. */
  public Proposal assign(String region, Logic logic) {
    return draft.marks().stream()
        .filter(mark -> mark.isResizable() && region.equals(mark.label()))
        .findFirst()
        .map(mark -> assign(mark, logic, true))
        .orElse(Proposal.refusal(List.of(), "There is no region \"" + region + "\" any more."));
  }

  /** Proposes to take some of its patterns from a directive. */
  public Proposal unassign(List<Selector> selectors) {
    return draft.propose(List.of(), "", "Remove logic", () -> selectors.forEach(EcoreUtil::remove));
  }

  /** Proposes another name for a directive. */
  public Proposal rename(Directive directive, String typed) {
    String name = typed.strip();
    if (name.isBlank()
        || Parts.directives(draft.floorplan()).stream()
            .anyMatch(other -> other != directive && name.equals(other.getName()))) {
      return Proposal.refusal(List.of(), "Give a name that no other directive has.");
    }
    return draft.propose(List.of(), "", "Rename", () -> directive.setName(name));
  }

  /**
   * Proposes to remove marks. A directive goes with its last rectangle, or its last but one block.
   */
  public Proposal delete(List<Mark> marks) {
    List<Mark> stored = marks.stream().filter(mark -> mark.directive().isPresent()).toList();
    if (stored.isEmpty()) {
      return Proposal.refusal(List.of(), "Only directives can be deleted.");
    }
    return draft.propose(
        List.of(),
        "",
        "Delete",
        () -> {
          for (Mark mark : stored) {
            Directive directive = mark.directive().orElseThrow();
            int spare =
                directive instanceof RelativePlacement macro
                    ? macro.getGroups().size() - 2
                    : Parts.areas(directive).size() - 1;
            EcoreUtil.remove(spare > 0 ? (EObject) mark.model() : directive);
          }
        });
  }
}
