package org.kilneda.core.device;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.fabric.Tiling;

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
  private final Map<Integer, Map<String, String>> metadata;

  /**
   * Makes a device from arrays that are indexed by {@code x * height + y}, and which it keeps.
   *
   * @param tiles the type of the tile that covers each position
   * @param roots the index of that tile's root
   */
  public Device(Fabric fabric, int width, int height, TileType[] tiles, int[] roots) {
    this(fabric, width, height, tiles, roots, Map.of());
  }

  Device(
      Fabric fabric,
      int width,
      int height,
      TileType[] tiles,
      int[] roots,
      Map<Integer, Map<String, String>> metadata) {
    this.metadata = metadata;
    this.fabric = fabric;
    this.width = width;
    this.height = height;
    this.tiles = tiles;
    this.roots = roots;
  }

  /** Returns a grid of empty tiles, for sites that no architecture file describes. */
  public static Device bare(int width, int height) {
    TileType empty = new TileType(0, "EMPTY", 1, 1, List.of(), List.of(), List.of());
    Fabric fabric =
        new Fabric(
            new SourceFile("", ""),
            new CellLibrary(1, List.of()),
            List.of(),
            List.of(empty),
            List.of(),
            List.of(),
            -1,
            List.of(),
            Fabric.SwitchBox.SUBSET,
            0,
            List.of());
    TileType[] tiles = new TileType[width * height];
    Arrays.fill(tiles, empty);
    return new Device(fabric, width, height, tiles, IntStream.range(0, tiles.length).toArray());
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

  /**
   * Returns the sides on which the tile with a root has pins if the fabric is tileable. Pads on the
   * rim have none that face outwards, nor along the rim unless channels run there.
   */
  public int tileableSides(int x, int y) {
    Side outward =
        y == height - 1
            ? Side.TOP
            : x == width - 1 ? Side.RIGHT : y == 0 ? Side.BOTTOM : x == 0 ? Side.LEFT : null;
    if (outward == null || !tileAt(x, y).holdsPads()) {
      return Side.ALL;
    }
    return fabric.topology().tiling().filter(Tiling::perimeterChannels).isPresent()
        ? Side.ALL & ~outward.mask()
        : outward.opposite().mask();
  }

  /** Returns the metadata of the layout's rule that put down the tile with a root. */
  public Map<String, String> metadataAt(int x, int y) {
    return metadata.getOrDefault(index(x, y), Map.of());
  }
}
