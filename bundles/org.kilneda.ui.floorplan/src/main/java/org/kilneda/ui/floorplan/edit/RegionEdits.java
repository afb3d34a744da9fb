package org.kilneda.ui.floorplan.edit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.flow.picture.Box;
import org.kilneda.model.floorplan.Area;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.model.floorplan.FloatingBox;
import org.kilneda.model.floorplan.FloorplanFactory;
import org.kilneda.model.floorplan.Partition;
import org.kilneda.ui.floorplan.scene.Scene;

/** Proposes fixed, floating and reserved regions, and changes to their shapes. */
public record RegionEdits(Draft draft) {
  /**
   * What a need is multiplied by to size a region: it is a lower bound, which packers seldom meet.
   */
  private static final double SPARE = 1.5;

  /** Proposes a new region, which holds some logic or none. */
  public Proposal create(Kind kind, Region.Rectangle tiles, Logic logic) {
    List<Region.Rectangle> area = List.of(tiles);
    if (logic.isTooLong()) {
      return Logic.tooLong(area);
    }
    Room room = Room.of(draft, logic.atoms(), area);
    if (room.isShort()) {
      return room.refusal(area);
    }
    return draft
        .propose(
            area,
            Tiles.describe(tiles) + "\n" + room.note(),
            "Add " + kind.noun(),
            () -> {
              Directive region = kind == Kind.FLOATING ? floating(tiles) : fixed(kind, tiles);
              Parts.select(region, logic.selectors());
              Parts.add(
                  draft.floorplan(),
                  kind,
                  region,
                  logic.nameOr(kind == Kind.RESERVED ? "reserved" : "region"));
            })
        .showing(room);
  }

  private Directive floating(Region.Rectangle tiles) {
    FloatingBox box = FloorplanFactory.eINSTANCE.createFloatingBox();
    resize(box, tiles);
    return box;
  }

  static Partition fixed(Kind kind, Region.Rectangle tiles) {
    FloorplanFactory factory = FloorplanFactory.eINSTANCE;
    Partition partition =
        kind == Kind.RESERVED ? factory.createReservation() : factory.createPartition();
    partition.getEntries().add(Tiles.store(tiles, factory.createArea()));
    return partition;
  }

  private void resize(FloatingBox box, Region.Rectangle tiles) {
    box.setWidth(Tiles.width(tiles));
    box.setHeight(Tiles.height(tiles));
    draft.sketch(box, tiles);
  }

  /**
   * Proposes the smallest square region that holds some logic with room to spare, where it now is.
   */
  public Proposal enclose(Kind kind, Logic logic) {
    Scene scene = draft.scene();
    return enclose(
        kind, logic, scene.around(Arrays.stream(logic.atoms())).orElse(Box.of(scene.device())));
  }

  /**
   * Proposes the smallest square region that holds some logic with room to spare, around the middle
   * of a box.
   */
  public Proposal enclose(Kind kind, Logic logic, Box now) {
    Device device = draft.scene().device();
    int least = Room.chainHeightOf(draft, logic.atoms());
    IntFunction<Region.Rectangle> square =
        side ->
            Tiles.around(
                now.centreX(),
                now.centreY(),
                Math.min(side, device.width()),
                Math.min(Math.max(side, least), device.height()),
                device);
    int low = 2;
    int high = Math.max(device.width(), device.height());
    while (low < high) {
      int side = (low + high) / 2;
      if (draft.planner().balance(logic.atoms(), List.of(square.apply(side))).stream()
          .allMatch(one -> one.available() >= (int) (SPARE * one.needed()))) {
        high = side;
      } else {
        low = side + 1;
      }
    }
    return create(kind, square.apply(low), logic);
  }

  /** Proposes one more rectangle for a fixed or reserved region. */
  public Proposal extend(Partition region, Region.Rectangle tiles) {
    List<Region.Rectangle> area =
        Stream.concat(Stream.of(tiles), Parts.areas(region).stream().map(Tiles::of)).toList();
    return changeOf(
        region,
        area,
        "Add rectangle",
        () -> region.getEntries().add(Tiles.store(tiles, FloorplanFactory.eINSTANCE.createArea())));
  }

  /** Proposes to give the mark of a region other tiles. */
  Proposal reshape(Mark mark, Region.Rectangle tiles) {
    Directive region = mark.directive().orElseThrow();
    boolean isMove =
        Tiles.width(tiles) == Tiles.width(mark.tiles())
            && Tiles.height(tiles) == Tiles.height(mark.tiles());
    if (region instanceof FloatingBox box) {
      return isMove
          ? Proposal.refusal(
              List.of(tiles),
              "The placer chooses where a floating region goes.\n"
                  + "To choose yourself, make it a fixed region.")
          : changeOf(box, List.of(tiles), "Resize region", () -> resize(box, tiles));
    }
    Stream<Region.Rectangle> others =
        Parts.areas(region).stream().filter(area -> area != mark.model()).map(Tiles::of);
    return changeOf(
        region,
        Stream.concat(Stream.of(tiles), others).toList(),
        isMove ? "Move region" : "Resize region",
        () -> Tiles.store(tiles, (Area) mark.model()));
  }

  /** A region that is too small already may be changed in any way that does not make it worse. */
  private Proposal changeOf(
      Directive region, List<Region.Rectangle> area, String label, Runnable change) {
    int[] atoms = draft.atomsOf(region);
    Room room = Room.of(draft, atoms, area);
    if (room.isImpossible()
        || room.shortfall() > Room.of(draft, atoms, areaOf(draft, region)).shortfall()) {
      return room.refusal(area);
    }
    return draft
        .propose(area, Tiles.describe(area.get(0)) + "\n" + room.note(), label, change)
        .showing(room);
  }

  /** Returns all tiles that a directive is drawn on. */
  static List<Region.Rectangle> areaOf(Draft draft, Directive directive) {
    return draft.marks().stream()
        .filter(mark -> mark.directive().equals(Optional.of(directive)))
        .map(Mark::tiles)
        .toList();
  }

  /** Proposes to make a floating region fixed where it is drawn, or a fixed one floating. */
  public Proposal convert(Mark mark) {
    Directive old = mark.directive().orElseThrow();
    Kind kind = mark.kind() == Kind.FLOATING ? Kind.FIXED : Kind.FLOATING;
    return draft.propose(
        List.of(mark.tiles()),
        "",
        "Make a " + kind.noun(),
        () -> {
          Directive region =
              kind == Kind.FLOATING ? floating(mark.tiles()) : fixed(kind, mark.tiles());
          Parts.select(region, List.copyOf(EcoreUtil.copyAll(Parts.selectors(old))));
          region.getComments().addAll(old.getComments());
          Parts.areas(old).forEach(area -> region.getClosingComments().addAll(area.getComments()));
          region.getClosingComments().addAll(old.getClosingComments());
          EcoreUtil.remove(old);
          Parts.add(draft.floorplan(), kind, region, old.getName());
        });
  }
}
