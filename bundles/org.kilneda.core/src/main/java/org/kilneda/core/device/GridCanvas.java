package org.kilneda.core.device;

import java.util.HashMap;
import java.util.Map;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Layout;
import org.kilneda.core.fabric.TileType;

/**
 * A device grid that is being filled with tiles by the rules of a layout. As in VPR, a tile goes in
 * unless it meets a higher priority, and every tile that it touches is removed whole.
 */
final class GridCanvas {
  private static final int UNCLAIMED = Integer.MIN_VALUE;

  private final Fabric fabric;
  private final int width;
  private final int height;
  private final TileType empty;
  private final TileType[] tiles;
  private final int[] roots;
  private final int[] priorities;
  private final Map<Integer, Map<String, String>> metadata = new HashMap<>();

  GridCanvas(Fabric fabric, int width, int height) {
    this.fabric = fabric;
    this.width = width;
    this.height = height;
    empty = fabric.tileTypes().get(0);
    tiles = new TileType[width * height];
    roots = new int[tiles.length];
    priorities = new int[tiles.length];
    for (int position = 0; position < tiles.length; position++) {
      set(position, empty, position, UNCLAIMED);
    }
  }

  /** Proposes a tile that lies wholly inside the grid. */
  void offer(TileType tile, int x, int y, Layout.Rule rule) {
    int priority = rule.priority();
    int root = x * height + y;
    for (int dx = 0; dx < tile.width(); dx++) {
      for (int dy = 0; dy < tile.height(); dy++) {
        if (priorities[root + dx * height + dy] > priority) {
          return;
        }
      }
    }
    for (int dx = 0; dx < tile.width(); dx++) {
      for (int dy = 0; dy < tile.height(); dy++) {
        int position = root + dx * height + dy;
        if (tiles[position] != empty) {
          remove(tiles[position], roots[position]);
        }
        set(position, tile, root, priority);
      }
    }
    if (!rule.metadata().isEmpty()) {
      metadata.put(root, rule.metadata());
    }
  }

  Device toDevice() {
    return new Device(fabric, width, height, tiles, roots, metadata);
  }

  private void remove(TileType tile, int root) {
    for (int dx = 0; dx < tile.width(); dx++) {
      for (int dy = 0; dy < tile.height(); dy++) {
        int position = root + dx * height + dy;
        set(position, empty, position, UNCLAIMED);
      }
    }
  }

  private void set(int position, TileType tile, int root, int priority) {
    tiles[position] = tile;
    roots[position] = root;
    priorities[position] = priority;
    if (!metadata.isEmpty()) {
      metadata.remove(position);
    }
  }
}
