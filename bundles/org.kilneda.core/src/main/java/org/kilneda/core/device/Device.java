package org.kilneda.core.device;

import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.TileType;

/**
 * A grid of tiles, rim included. A tile that covers several positions has its <em>root</em> at the
 * lower left.
 */
public final class Device {
  private final Fabric fabric;
  private final int width;
  private final int height;
  private final TileType[] tiles;
  private final int[] roots;

  /**
   * Makes a device from arrays that are indexed by {@code x * height + y}, and which it keeps.
   *
   * @param tiles the type of the tile that covers each position
   * @param roots the index of that tile's root
   */
  public Device(Fabric fabric, int width, int height, TileType[] tiles, int[] roots) {
    this.fabric = fabric;
    this.width = width;
    this.height = height;
    this.tiles = tiles;
    this.roots = roots;
  }

  public Fabric fabric() {
    return fabric;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public boolean contains(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height;
  }

  /** Returns a position's place in an array that has one entry for each position. */
  public int index(int x, int y) {
    return x * height + y;
  }

  public TileType tileAt(int x, int y) {
    return tiles[index(x, y)];
  }

  public int rootX(int x, int y) {
    return roots[index(x, y)] / height;
  }

  public int rootY(int x, int y) {
    return roots[index(x, y)] % height;
  }

  public boolean isRoot(int x, int y) {
    return roots[index(x, y)] == index(x, y);
  }

  /** Returns whether a block of a type can be placed at a position and slot. */
  public boolean accepts(int x, int y, int slot, BlockType type) {
    return contains(x, y) && isRoot(x, y) && tileAt(x, y).accepts(slot, type);
  }
}
