package org.kilneda.ui.floorplan.edit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.device.Region;
import org.kilneda.core.floorplan.CarryChain;
import org.kilneda.core.placement.Placement;
import org.kilneda.flow.picture.Box;
import org.kilneda.model.floorplan.Area;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.model.floorplan.FloatingBox;
import org.kilneda.model.floorplan.RelativeGroup;
import org.kilneda.model.floorplan.RelativePlacement;
import org.kilneda.ui.floorplan.scene.Scene;

/**
 * Works out where each directive is drawn. One with no position of its own goes where its logic is.
 */
final class Marks {
  private final Draft draft;
  private final Scene scene;
  private final Map<Object, Mark> marks = new LinkedHashMap<>();

  private Marks(Draft draft) {
    this.draft = draft;
    scene = draft.scene();
  }

  /** Returns the marks by their models, the large before the small so that those stay on top. */
  static Map<Object, Mark> of(Draft draft) {
    Marks maker = new Marks(draft);
    if (draft.scene().isPlaced()) {
      draft.planner().chains().stream()
          .filter(chain -> chain.blockCount() > 1)
          .forEach(maker::addChain);
    }
    Parts.directives(draft.floorplan()).forEach(maker::add);
    Map<Object, Mark> ordered = new LinkedHashMap<>();
    maker.marks.values().stream()
        .sorted(
            Comparator.comparingLong(
                mark -> -(long) Tiles.width(mark.tiles()) * Tiles.height(mark.tiles())))
        .forEach(mark -> ordered.put(mark.model(), mark));
    return ordered;
  }

  /** Returns the tiles of a chain whose head is at a position. */
  static Region.Rectangle span(CarryChain chain, int x, int y) {
    return Tiles.between(
        x, y, x + chain.dx() * (chain.blockCount() - 1), y + chain.dy() * (chain.blockCount() - 1));
  }

  /** Returns the tile of the head of a chain that spans some tiles. */
  static Region.Rectangle head(CarryChain chain, Region.Rectangle span) {
    return Tiles.at(
        chain.dx() < 0 ? span.highX() : span.lowX(), chain.dy() < 0 ? span.highY() : span.lowY());
  }

  private void addChain(CarryChain chain) {
    Region.Rectangle head = siteOf(chain.atoms()[0]);
    marks.put(
        chain,
        new Mark(chain, Kind.CHAIN, Optional.empty(), span(chain, head.lowX(), head.lowY()), ""));
  }

  private Region.Rectangle siteOf(int atom) {
    Placement placement = scene.placement().orElseThrow();
    int block = placement.netlist().packing().blockOf(atom);
    return Tiles.at(placement.x(block), placement.y(block));
  }

  private void add(Directive directive) {
    if (directive instanceof FloatingBox box) {
      put(box, box, whereFloats(box), box.getName());
    } else if (directive instanceof RelativePlacement macro) {
      addGroups(macro);
    } else {
      Optional<CarryChain> pinned = draft.chainPinnedBy(directive);
      pinned.ifPresent(marks::remove);
      for (Area area : Parts.areas(directive)) {
        put(
            area,
            directive,
            pinned.map(chain -> span(chain, area.getLowX(), area.getLowY())).orElse(Tiles.of(area)),
            directive.getName());
      }
    }
  }

  private Region.Rectangle whereFloats(FloatingBox box) {
    Box around =
        draft
            .sketchOf(box)
            .map(Box::of)
            .or(() -> scene.around(Arrays.stream(draft.atomsOf(box))))
            .orElse(Box.of(scene.device()));
    return Tiles.around(
        around.centreX(), around.centreY(), box.getWidth(), box.getHeight(), scene.device());
  }

  private void addGroups(RelativePlacement macro) {
    if (macro.getGroups().isEmpty()) {
      return;
    }
    RelativeGroup reference = macro.getGroups().get(0);
    Optional<Region.Rectangle> placed =
        Arrays.stream(draft.atomsOf(reference))
            .filter(atom -> scene.isPlaced())
            .mapToObj(this::siteOf)
            .findFirst();
    Region.Rectangle origin =
        draft
            .sketchOf(macro)
            .or(() -> placed)
            .orElse(Tiles.at(scene.device().width() / 2, scene.device().height() / 2));
    for (RelativeGroup group : macro.getGroups()) {
      int dx = group.getOffsetX() - reference.getOffsetX();
      int dy = group.getOffsetY() - reference.getOffsetY();
      put(
          group,
          macro,
          Tiles.shifted(origin, dx, dy),
          group == reference ? macro.getName() : String.format(Locale.ROOT, "%+d,%+d", dx, dy));
    }
  }

  private void put(Object model, Directive directive, Region.Rectangle tiles, String label) {
    marks.put(model, new Mark(model, Kind.of(directive), Optional.of(directive), tiles, label));
  }
}
