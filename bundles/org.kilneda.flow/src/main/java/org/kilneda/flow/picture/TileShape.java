package org.kilneda.flow.picture;

import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.TileType;

/** Where tiles and their slots lie on the device, on which each position is a square of side 1. */
public final class TileShape {
  /** The share of the pitch that a channel takes. */
  public static final double CHANNEL = 0.24;

  /** Below this many pixels a tile, a channel is thinner than two, and would only make a moiré. */
  public static final double CHANNEL_PITCH = 8;

  private TileShape() {}

  /** Returns the body of the tile that covers a position. */
  public static Box tileBox(Device device, int x, int y) {
    TileType tile = device.tileAt(x, y);
    double left = device.rootX(x, y);
    double bottom = device.rootY(x, y);
    return new Box(left, bottom, left + tile.width(), bottom + tile.height()).inset(CHANNEL / 2);
  }

  public static Box slotBox(Device device, int x, int y, int slot) {
    int slots = device.tileAt(x, y).capacity();
    Box tile = tileBox(device, x, y);
    return slots <= 1 ? tile : tile.cell(slot, slots, 2).inset(0.012);
  }

  /** Returns a slot as it is drawn at a pitch: from afar, it covers the channels around it. */
  public static Box body(Box slot, double pitch) {
    return pitch < CHANNEL_PITCH && slot.height() > 0.5 ? slot.inset(-CHANNEL / 2) : slot;
  }
}
