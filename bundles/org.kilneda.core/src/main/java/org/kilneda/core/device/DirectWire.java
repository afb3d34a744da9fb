package org.kilneda.core.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
 *
 * @param step what two blocks keep between them so that this wire joins them
 */
public record DirectWire(DirectLink link, End from, End to, Step step) {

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
      return at().sides() & only.map(Side::mask).orElse(Side.ALL);
    }
  }

  /** Where the root of one tile lies from that of another. */
  public record Step(int dx, int dy) {}

  /** Returns the wires of all of a fabric's links. */
  public static List<DirectWire> of(Fabric fabric) {
    List<TileType> tiles = fabric.tileTypes();
    DirectSteps steps = new DirectSteps(fabric);
    List<DirectWire> wires = new ArrayList<>();
    for (DirectLink link : fabric.directs()) {
      for (DirectWire wire : of(link, tiles.get(link.fromTile()), tiles.get(link.toTile()))) {
        wires.add(new DirectWire(link, wire.from(), wire.to(), steps.laidOut(wire)));
      }
    }
    return wires;
  }

  /** Returns the wires of a link between its two types of tile, whatever their layout. */
  public static List<DirectWire> of(DirectLink link, TileType fromTile, TileType toTile) {
    List<DirectWire> wires = new ArrayList<>();
    for (int bit = 0; bit < link.fromPins().length; bit++) {
      for (int slot = 0; slot < fromTile.capacity(); slot++) {
        List<End> inputs =
            ends(toTile, link.toPins()[bit], slot + link.slotOffset(), link.toSide());
        for (End output : ends(fromTile, link.fromPins()[bit], slot, link.fromSide())) {
          if (!inputs.isEmpty()) {
            DirectSteps.nearest(link, DirectSteps.possible(link, output, toTile))
                .ifPresent(step -> wires.add(new DirectWire(link, output, inputs.get(0), step)));
          }
        }
      }
    }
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
    if (device.tileAt(x, y).index() != link.fromTile() || !device.isRoot(x, y)) {
      return Optional.empty();
    }
    return link.betweenRoots() ? stepBetweenRoots(device, x, y) : stepFromPin(device, x, y);
  }

  private Optional<Step> stepBetweenRoots(Device device, int x, int y) {
    int endX = x + link.dx();
    int endY = y + link.dy();
    boolean isBuilt =
        endX >= 0
            && endX < device.width() - 1
            && endY >= 0
            && endY < device.height() - 1
            && device.tileAt(endX, endY).index() == link.toTile()
            && device.isRoot(endX, endY)
            && (from.sides(link.fromSide()) & device.tileableSides(x, y)) != 0
            && (to.sides(link.toSide()) & device.tileableSides(endX, endY)) != 0;
    return isBuilt ? Optional.of(new Step(link.dx(), link.dy())) : Optional.empty();
  }

  private Optional<Step> stepFromPin(Device device, int x, int y) {
    int endX = x + from.at().dx() + link.dx();
    int endY = y + from.at().dy() + link.dy();
    if (endX <= 0
        || endX >= device.width() - 1
        || endY <= 0
        || endY >= device.height() - 1
        || device.tileAt(endX, endY).index() != link.toTile()) {
      return Optional.empty();
    }
    int rootX = device.rootX(endX, endY);
    int rootY = device.rootY(endX, endY);
    boolean hasPins =
        (from.sides(link.fromSide()) & sidesWithPins(device, x, y) & drivingSides(device, x, y))
                != 0
            && (to.sides(link.toSide()) & sidesWithPins(device, rootX, rootY)) != 0;
    return hasPins ? Optional.of(new Step(rootX - x, rootY - y)) : Optional.empty();
  }

  /**
   * Beside bidirectional wires, an output in a cell of the rim must face inwards, off the corners.
   */
  private int drivingSides(Device device, int rootX, int rootY) {
    int inward = sidesWithPins(device, rootX + from.at().dx(), rootY + from.at().dy());
    boolean isCorner = Integer.bitCount(inward) == 2;
    return device.fabric().isUnidirectional() ? Side.ALL : isCorner ? 0 : inward;
  }

  /** A tile whose root is on the rim has only the pins that face inwards. */
  private static int sidesWithPins(Device device, int x, int y) {
    int inward =
        (x == 0 ? Side.RIGHT.mask() : 0)
            | (x == device.width() - 1 ? Side.LEFT.mask() : 0)
            | (y == 0 ? Side.TOP.mask() : 0)
            | (y == device.height() - 1 ? Side.BOTTOM.mask() : 0);
    return inward == 0 ? Side.ALL : inward;
  }
}
