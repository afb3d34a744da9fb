package org.kilneda.core.placement;

import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.packing.BlockNetlist;

/** A position and a slot on a device for each block. It need not be legal. */
public final class Placement {
  private final BlockNetlist netlist;
  private final Device device;
  private final int[] x;
  private final int[] y;
  private final int[] slot;

  public Placement(BlockNetlist netlist, Device device, int[] x, int[] y, int[] slot) {
    this.netlist = netlist;
    this.device = device;
    this.x = x.clone();
    this.y = y.clone();
    this.slot = slot.clone();
  }

  public BlockNetlist netlist() {
    return netlist;
  }

  public Device device() {
    return device;
  }

  public int x(int block) {
    return x[block];
  }

  public int y(int block) {
    return y[block];
  }

  public int slot(int block) {
    return slot[block];
  }

  public TileType tileOf(int block) {
    return device.tileAt(x[block], y[block]);
  }

  /** Returns the pin class that a terminal has in the tile where its block is. */
  public int pinClassOf(int terminal) {
    int block = netlist.blockOf(terminal);
    return tileOf(block).classOf(slot[block], netlist.typeOf(block), netlist.pinOf(terminal));
  }
}
