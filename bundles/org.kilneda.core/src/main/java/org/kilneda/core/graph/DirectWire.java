package org.kilneda.core.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.DirectLink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.TileType;

/**
 * One wire of a {@link DirectLink}, from an output of one slot to an input of another. The graph,
 * the packer and the placer all take their wires from here, and so agree.
 *
 * <p>The rules are VPR's. A link joins the pins at the same positions in every slot, whatever
 * sub-tile that is from. Its offset counts from the cell in which the output comes out, and may end
 * in any cell of the other tile that is not on the rim.
 */
public record DirectWire(DirectLink link, End from, End to) {
  private static final int ALL_SIDES = (1 << Side.values().length) - 1;

  /**
   * A pin at one of its locations.
   *
   * @param location position in {@link TileType.Pin#locations()}
   */
  public record End(TileType tile, int pin, int location) {
    public TileType.Pin tilePin() {
      return tile.pins().get(pin);
    }

    TileType.PinLocation at() {
      return tilePin().locations().get(location);
    }

    private int sides(Optional<Side> only) {
      return at().sides() & only.map(Side::mask).orElse(ALL_SIDES);
    }
  }

  /** Where the root of one tile lies from that of another. */
  public record Step(int dx, int dy) {}

  /** Returns the wires of all of a fabric's links. */
  public static List<DirectWire> of(Fabric fabric) {
    List<TileType> tiles = fabric.tileTypes();
    List<DirectWire> wires = new ArrayList<>();
    for (DirectLink link : fabric.directs()) {
      wires.addAll(of(link, tiles.get(link.fromTile()), tiles.get(link.toTile())));
    }
    return wires;
  }

  /** Returns the wires of a link between its two types of tile. */
  public static List<DirectWire> of(DirectLink link, TileType fromTile, TileType toTile) {
    List<DirectWire> wires = new ArrayList<>();
    for (int bit = 0; bit < link.fromPins().length; bit++) {
      for (int slot = 0; slot < fromTile.capacity(); slot++) {
        List<End> inputs =
            ends(toTile, link.toPins()[bit], slot + link.slotOffset(), link.toSide());
        for (End output : ends(fromTile, link.fromPins()[bit], slot, link.fromSide())) {
          if (!inputs.isEmpty()) {
            wires.add(new DirectWire(link, output, inputs.get(0)));
          }
        }
      }
    }
    wires.removeIf(wire -> wire.steps().findAny().isEmpty());
    return wires;
  }

  /** Returns where a slot's counterpart of a pin comes out, if the slot has one. */
  private static List<End> ends(TileType tile, int declared, int slot, Optional<Side> side) {
    if (slot < 0 || slot >= tile.capacity()) {
      return List.of();
    }
    TileType.Pin original = tile.pins().get(declared);
    int position = declared - tile.slots().get(original.slot()).firstPin();
    int pin = tile.slots().get(slot).firstPin() + position;
    if (position >= tile.slots().get(slot).pinCount()
        || tile.pins().get(pin).output() != original.output()) {
      return List.of();
    }
    List<End> ends = new ArrayList<>();
    for (int location = 0; location < tile.pins().get(pin).locations().size(); location++) {
      ends.add(new End(tile, pin, location));
    }
    ends.removeIf(end -> end.sides(side) == 0);
    return ends;
  }

  /** Returns whether general routing misses one of the two pins, which then needs this wire. */
  public boolean isDedicated() {
    return !from.tilePin().meetsWires() || !to.tilePin().meetsWires();
  }

  /**
   * Returns the step to the tile that this wire reaches from the tile whose root is at a position,
   * or nothing if the wire is not built there.
   */
  public Optional<Step> stepFrom(Device device, int x, int y) {
    int endX = x + from.at().dx() + link.dx();
    int endY = y + from.at().dy() + link.dy();
    if (device.tileAt(x, y).index() != link.fromTile()
        || !device.isRoot(x, y)
        || endX <= 0
        || endX >= device.width() - 1
        || endY <= 0
        || endY >= device.height() - 1
        || device.tileAt(endX, endY).index() != link.toTile()) {
      return Optional.empty();
    }
    int rootX = device.rootX(endX, endY);
    int rootY = device.rootY(endX, endY);
    boolean hasPins =
        (from.sides(link.fromSide()) & sidesWithPins(device, x, y)) != 0
            && (to.sides(link.toSide()) & sidesWithPins(device, rootX, rootY)) != 0;
    return hasPins ? Optional.of(new Step(rootX - x, rootY - y)) : Optional.empty();
  }

  /** A tile whose root is on the rim has only the pins that face inwards. */
  private static int sidesWithPins(Device device, int x, int y) {
    int inward =
        (x == 0 ? Side.RIGHT.mask() : 0)
            | (x == device.width() - 1 ? Side.LEFT.mask() : 0)
            | (y == 0 ? Side.TOP.mask() : 0)
            | (y == device.height() - 1 ? Side.BOTTOM.mask() : 0);
    return inward == 0 ? ALL_SIDES : inward;
  }

  /**
   * Returns the step that two blocks keep so that this wire joins them. A large tile may have
   * several: then it is the link's own offset, else one between tiles that are stacked without
   * gaps, else the nearest to that offset.
   */
  public Step step() {
    return steps()
        .min(
            Comparator.comparing((Step step) -> detour(step) > 0)
                .thenComparing(step -> !isAligned(step))
                .thenComparingInt(this::detour))
        .orElseThrow();
  }

  /** Returns each position of the other tile in which it covers the wire's end. */
  private Stream<Step> steps() {
    int endX = from.at().dx() + link.dx();
    int endY = from.at().dy() + link.dy();
    int height = to.tile().height();
    return IntStream.range(0, to.tile().width() * height)
        .mapToObj(cell -> new Step(endX - cell / height, endY - cell % height))
        .filter(step -> !collides(step));
  }

  private boolean collides(Step step) {
    boolean isSameTile = link.fromTile() == link.toTile() && step.dx() == 0 && step.dy() == 0;
    return !isSameTile
        && step.dx() < from.tile().width()
        && step.dx() > -to.tile().width()
        && step.dy() < from.tile().height()
        && step.dy() > -to.tile().height();
  }

  private boolean isAligned(Step step) {
    return step.dx() % to.tile().width() == 0 && step.dy() % to.tile().height() == 0;
  }

  private int detour(Step step) {
    return Math.abs(step.dx() - link.dx()) + Math.abs(step.dy() - link.dy());
  }
}
