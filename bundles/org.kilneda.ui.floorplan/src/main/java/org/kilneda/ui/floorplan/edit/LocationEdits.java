package org.kilneda.ui.floorplan.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.gef.commands.CompoundCommand;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.core.floorplan.CarryChain;
import org.kilneda.core.placement.Placement;
import org.kilneda.model.floorplan.Area;
import org.kilneda.model.floorplan.Extent;
import org.kilneda.model.floorplan.FloorplanFactory;
import org.kilneda.model.floorplan.Partition;
import org.kilneda.model.floorplan.RelativeGroup;
import org.kilneda.model.floorplan.RelativePlacement;
import org.kilneda.ui.floorplan.scene.Scene;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.BlockElement;
import org.kilneda.ui.selection.Counts;
import org.kilneda.ui.selection.Element;

/** Proposes exact locations, pinned chains and relative groups, and moves of them. */
public record LocationEdits(Draft draft) {
  /** An edit of more blocks would hold up the workbench, and name each of their atoms. */
  private static final int MAX_BLOCKS = 100;

  /** Proposes to fix some logic on a site, or to move the directive that already does. */
  public Proposal pin(Logic logic, Region.Rectangle site) {
    if (logic.isEmpty()) {
      return Proposal.refusal(
          List.of(site),
          "Select what is to go here first,\nin the floorplan or in the Netlist view.");
    }
    Optional<Mark> existing =
        draft.marks().stream()
            .filter(
                mark ->
                    mark.kind() == Kind.EXACT && Arrays.equals(draft.atomsOf(mark), logic.atoms()))
            .findFirst();
    Region.Rectangle root = rootOf(site);
    Room room = Room.at(draft, logic.atoms(), root, existing.flatMap(Mark::directive));
    if (room.isShort()) {
      return room.refusal(List.of(root));
    }
    return place(Kind.EXACT, existing, logic, root, root);
  }

  /**
   * Returns the site as the file must have it: a tile's root, with a sub-tile only if it has
   * several.
   */
  private Region.Rectangle rootOf(Region.Rectangle site) {
    Device device = draft.scene().device();
    if (!Tiles.isOn(device, site)) {
      return site;
    }
    int x = device.rootX(site.lowX(), site.lowY());
    int y = device.rootY(site.lowX(), site.lowY());
    return new Region.Rectangle(
        x, y, x, y, device.tileAt(x, y).capacity() > 1 ? site.slot() : Region.Rectangle.ANY_SLOT);
  }

  /** Proposes to fix a chain with its head on a tile. */
  public Proposal pin(CarryChain chain, int x, int y) {
    Optional<Mark> existing =
        draft.marks().stream()
            .filter(
                mark ->
                    mark.kind() == Kind.PINNED_CHAIN
                        && draft.chainOf(mark).equals(Optional.of(chain)))
            .findFirst();
    Region.Rectangle span = Marks.span(chain, x, y);
    for (int block = 0; block < chain.blockCount(); block++) {
      Region.Rectangle site = Tiles.at(x + block * chain.dx(), y + block * chain.dy());
      Room room = Room.at(draft, chain.piece(block), site, existing.flatMap(Mark::directive));
      if (room.isShort()) {
        return Proposal.refusal(
            List.of(span),
            room.isImpossible()
                ? room.note()
                : "The chain cannot run through " + Tiles.describe(site) + ".\n" + room.note());
      }
    }
    return place(
        Kind.PINNED_CHAIN,
        existing,
        Logic.of(chain, Extent.HEAD, draft.planner().circuit()),
        Tiles.at(x, y),
        span);
  }

  private Proposal place(
      Kind kind,
      Optional<Mark> existing,
      Logic logic,
      Region.Rectangle site,
      Region.Rectangle shown) {
    return draft.propose(
        List.of(shown),
        "Fix at " + Tiles.describe(site),
        (existing.isPresent() ? "Move " : "Add ") + kind.noun(),
        () -> {
          if (existing.isPresent()) {
            Tiles.store(site, (Area) existing.get().model());
          } else {
            Partition pin = RegionEdits.fixed(kind, site);
            Parts.select(pin, logic.selectors());
            Parts.add(draft.floorplan(), kind, pin, logic.nameOr("location"));
          }
        });
  }

  /**
   * Proposes to fix a chain where it is or, if it is not placed, on the first tiles that take it.
   */
  public Proposal pinInPlace(CarryChain chain) {
    Function<Region.Rectangle, Proposal> at = head -> pin(chain, head.lowX(), head.lowY());
    return draft.scene().isPlaced() ? at.apply(siteOf(chain.atoms()[0])) : onFirstFreeSite(at);
  }

  private Proposal onFirstFreeSite(Function<Region.Rectangle, Proposal> at) {
    Sites sites = new Sites(draft.scene().device());
    return IntStream.range(0, sites.count())
        .mapToObj(
            site ->
                at.apply(
                    new Region.Rectangle(
                        sites.x(site),
                        sites.y(site),
                        sites.x(site),
                        sites.y(site),
                        sites.slot(site))))
        .filter(Proposal::isLegal)
        .findFirst()
        .orElse(Proposal.refusal(List.of(), "No free site holds all of this."));
  }

  /** Proposes to fix each block of a selection where it is, or unplaced logic on a free site. */
  public Proposal pinInPlace(List<Element> selection) {
    if (!draft.scene().isPlaced()) {
      Logic logic = Logic.of(selection, draft.planner());
      return logic.fitsOneBlock(draft.planner())
          ? onFirstFreeSite(site -> pin(logic, site))
          : Proposal.refusal(List.of(), "No site holds all of this.");
    }
    if (spansTooMany(selection)) {
      return tooMany();
    }
    CompoundCommand all = new CompoundCommand("Add exact location");
    for (Map.Entry<Region.Rectangle, List<Element>> block : byBlock(selection).entrySet()) {
      Proposal one = pin(Logic.of(block.getValue(), draft.planner()), block.getKey());
      if (!one.isLegal()) {
        return one;
      }
      all.add(one.command().orElseThrow());
    }
    return new Proposal(List.of(), "", Optional.of(all));
  }

  private boolean spansTooMany(List<Element> selection) {
    return draft
        .scene()
        .placement()
        .map(
            placed ->
                selection.stream()
                        .flatMapToInt(element -> element.atoms().stream())
                        .map(placed.netlist().packing()::blockOf)
                        .distinct()
                        .count()
                    > MAX_BLOCKS)
        .orElse(false);
  }

  private static Proposal tooMany() {
    return Proposal.refusal(
        List.of(), "This has over " + MAX_BLOCKS + " blocks. Confine it to a region.");
  }

  /** Splits a selection by site, keeping its order. Unplaced elements get a row each. */
  private Map<Region.Rectangle, List<Element>> byBlock(List<Element> selection) {
    Map<Region.Rectangle, List<Element>> sites = new LinkedHashMap<>();
    Scene scene = draft.scene();
    for (Element element : selection) {
      boolean isWhole = element instanceof BlockElement || !scene.isPlaced();
      List<Element> parts =
          isWhole
              ? List.of(element)
              : element.atoms().stream()
                  .<Element>mapToObj(atom -> new AtomElement(scene.state(), atom))
                  .toList();
      for (Element part : parts) {
        Region.Rectangle site =
            scene.isPlaced() ? siteOf(part.atoms().nextSetBit(0)) : Tiles.at(0, sites.size());
        sites.computeIfAbsent(site, key -> new ArrayList<>()).add(part);
      }
    }
    return sites;
  }

  private Region.Rectangle siteOf(int atom) {
    Placement placement = draft.scene().placement().orElseThrow();
    int block = placement.netlist().packing().blockOf(atom);
    return new Region.Rectangle(
        placement.x(block),
        placement.y(block),
        placement.x(block),
        placement.y(block),
        placement.slot(block));
  }

  /** Proposes that the blocks of a selection keep the offsets that they have. */
  public Proposal group(List<Element> selection) {
    if (spansTooMany(selection)) {
      return tooMany();
    }
    Map<Region.Rectangle, List<Element>> blocks = byBlock(selection);
    List<Region.Rectangle> area = List.copyOf(blocks.keySet());
    if (blocks.size() < 2) {
      return Proposal.refusal(area, "A relative group needs two blocks or more.");
    }
    Region.Rectangle reference = area.get(0);
    return draft.propose(
        area,
        Counts.of(blocks.size(), "block") + " keep their offsets",
        "Add " + Kind.RELATIVE.noun(),
        () -> {
          RelativePlacement macro = FloorplanFactory.eINSTANCE.createRelativePlacement();
          blocks.forEach(
              (site, elements) -> {
                RelativeGroup group = FloorplanFactory.eINSTANCE.createRelativeGroup();
                group.setOffsetX(site.lowX() - reference.lowX());
                group.setOffsetY(site.lowY() - reference.lowY());
                group.setOffsetSubTile(site.slot() - reference.slot());
                Parts.select(group, Logic.of(elements, draft.planner()).selectors());
                macro.getGroups().add(group);
              });
          Parts.add(draft.floorplan(), Kind.RELATIVE, macro, "group");
        });
  }

  /** Proposes to move one block of a relative group against the others. */
  Proposal shift(Mark mark, int dx, int dy, int slots) {
    RelativeGroup moved = (RelativeGroup) mark.model();
    RelativePlacement macro = (RelativePlacement) moved.eContainer();
    Region.Rectangle tiles = Tiles.shifted(mark.tiles(), dx, dy);
    List<Integer> offset =
        List.of(moved.getOffsetX() + dx, moved.getOffsetY() + dy, moved.getOffsetSubTile() + slots);
    if (!Tiles.isOn(draft.scene().device(), tiles)) {
      return Proposal.refusal(List.of(tiles), "This reaches beyond the device.");
    }
    if (macro.getGroups().stream()
        .anyMatch(
            other ->
                other != moved
                    && offset.equals(
                        List.of(
                            other.getOffsetX(), other.getOffsetY(), other.getOffsetSubTile())))) {
      return Proposal.refusal(List.of(tiles), "Another block of the group has this offset.");
    }
    RelativeGroup reference = macro.getGroups().get(0);
    String note =
        moved == reference
            ? "The others' offsets count from this block"
            : String.format(
                Locale.ROOT,
                "Offset %+d,%+d",
                offset.get(0) - reference.getOffsetX(),
                offset.get(1) - reference.getOffsetY());
    return draft.propose(
        List.of(tiles),
        note,
        "Change offset",
        () -> {
          moved.setOffsetX(offset.get(0));
          moved.setOffsetY(offset.get(1));
          moved.setOffsetSubTile(offset.get(2));
        });
  }

  /** Proposes to move an exact location. */
  Proposal move(Mark mark, Region.Rectangle site) {
    Region.Rectangle root = rootOf(site);
    Room room = Room.at(draft, draft.atomsOf(mark), root, mark.directive());
    return room.isShort()
        ? room.refusal(List.of(root))
        : place(Kind.EXACT, Optional.of(mark), Logic.NONE, root, root);
  }
}
