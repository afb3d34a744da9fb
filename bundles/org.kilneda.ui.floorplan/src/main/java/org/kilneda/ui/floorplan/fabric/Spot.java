package org.kilneda.ui.floorplan.fabric;

import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.FabricEdit;
import org.kilneda.core.option.Options;

/**
 * A clickable object in the fabric drawing: a block, a pin, a channel or a switch box. A channel is
 * clicked beside one tile.
 *
 * @param x with {@code y}, a tile's root, or the tile left below a channel or a box
 * @param name of a pin, or of a channel's axis; otherwise empty
 */
public record Spot(FabricEdit.Kind kind, int x, int y, String name) {
  /** Which spots of the same kind an edit applies to. */
  public enum Reach {
    THIS,
    ALTERNATE,
    ALL
  }

  public static Spot channel(FabricEdit.Axis axis, int x, int y) {
    return new Spot(FabricEdit.Kind.CHANNEL, x, y, axis.name());
  }

  /** Returns the settings that select this spot, or others like it. */
  Options selecting(Reach reach, Device device) {
    int number =
        kind != FabricEdit.Kind.CHANNEL ? x + y : axis() == FabricEdit.Axis.HORIZONTAL ? y : x;
    Options settings =
        Options.DEFAULTS.with(
            FabricEdit.WHERE,
            switch (reach) {
              case THIS -> new FabricEdit.Where(FabricEdit.Where.Scope.ONE, x, y);
              case ALTERNATE -> FabricEdit.Where.alternate(number);
              case ALL -> FabricEdit.Where.ALL;
            });
    return switch (kind) {
      case BLOCK -> settings.with(FabricEdit.TILE, device.tileAt(x, y).name());
      case PIN ->
          settings.with(FabricEdit.TILE, device.tileAt(x, y).name()).with(FabricEdit.PINS, name);
      case CHANNEL -> settings.with(FabricEdit.AXIS, axis());
      case SWITCH_BOX -> settings;
    };
  }

  FabricEdit.Axis axis() {
    return FabricEdit.Axis.valueOf(name);
  }

  String title() {
    return switch (kind) {
      case BLOCK -> "Block at " + x + "," + y;
      case PIN -> "Pin " + name + " at " + x + "," + y;
      case CHANNEL ->
          axis() == FabricEdit.Axis.HORIZONTAL
              ? "Channel above row " + y
              : "Channel right of column " + x;
      case SWITCH_BOX -> "Switch box at " + x + "," + y;
    };
  }
}
