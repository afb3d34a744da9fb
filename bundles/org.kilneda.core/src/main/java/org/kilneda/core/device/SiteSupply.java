package org.kilneda.core.device;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.TileType;

/** Counts the sites of a device, and tells whether they are enough for given numbers of blocks. */
final class SiteSupply {
  private final Fabric fabric;
  private final long[] tilesByType;

  SiteSupply(Fabric fabric, long[] tilesByType) {
    this.fabric = fabric;
    this.tilesByType = tilesByType;
  }

  static SiteSupply of(Device device) {
    long[] counts = new long[device.fabric().tileTypes().size()];
    for (int x = 0; x < device.width(); x++) {
      for (int y = 0; y < device.height(); y++) {
        if (device.isRoot(x, y)) {
          counts[device.tileAt(x, y).index()]++;
        }
      }
    }
    return new SiteSupply(device.fabric(), counts);
  }

  /** Tells whether each type would have enough sites if it were the only one. */
  boolean hasSitesFor(int[] blocksByType) {
    for (BlockType type : fabric.blockTypes()) {
      if (blocksByType[type.index()] > sitesFor(List.of(type))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Tells whether automatic sizing may stop here. VPR's estimate can be too strict, and is followed
   * because VPR accepts no other size; where it is too lax, VPR itself fails to place.
   */
  boolean sufficesForSizing(int[] blocksByType) {
    return passesGreedyEstimate(blocksByType) && shortage(blocksByType) == null;
  }

  /** Returns a clause that says what is short, or null if every block can have a site. */
  String shortage(int[] blocksByType) {
    StringJoiner clauses = new StringJoiner("; ");
    for (List<BlockType> rivals : new SiteMatching(fabric, tilesByType).starved(blocksByType)) {
      StringJoiner names = new StringJoiner(" and ");
      long needed = 0;
      for (BlockType type : rivals) {
        names.add(type.name());
        needed += blocksByType[type.index()];
      }
      clauses.add(
          names
              + " blocks need "
              + needed
              + (needed == 1 ? " site" : " sites")
              + ", but there "
              + (sitesFor(rivals) == 1 ? "is " : "are ")
              + sitesFor(rivals));
    }
    return clauses.length() == 0 ? null : clauses.toString();
  }

  private long sitesFor(List<BlockType> types) {
    long sites = 0;
    for (TileType tile : fabric.tileTypes()) {
      for (TileType.Slot slot : tile.slots()) {
        boolean usable = false;
        for (BlockType type : types) {
          usable |= slot.siteFor(type) != null;
        }
        sites += usable ? tilesByType[tile.index()] : 0;
      }
    }
    return sites;
  }

  /** The types with the fewest kinds of tile choose first, and take the tightest tiles first. */
  private boolean passesGreedyEstimate(int[] blocksByType) {
    long[] free = new long[tilesByType.length];
    for (TileType tile : fabric.tileTypes()) {
      free[tile.index()] = tilesByType[tile.index()] * tile.capacity();
    }
    List<BlockType> types = new ArrayList<>(fabric.blockTypes());
    types.sort(Comparator.comparingInt(type -> tilesFor(type).size()));
    for (BlockType type : types) {
      long left = blocksByType[type.index()];
      for (TileType tile : tilesFor(type)) {
        long taken = Math.min(left, free[tile.index()]);
        free[tile.index()] -= taken;
        left -= taken;
      }
      if (left > 0) {
        return false;
      }
    }
    return true;
  }

  private List<TileType> tilesFor(BlockType type) {
    List<TileType> tiles = new ArrayList<>();
    for (TileType tile : fabric.tileTypes()) {
      for (TileType.Slot slot : tile.slots()) {
        if (slot.siteFor(type) != null) {
          tiles.add(tile);
          break;
        }
      }
    }
    tiles.sort(Comparator.comparingInt(SiteSupply::pinsOfDistinctSlots));
    return tiles;
  }

  private static int pinsOfDistinctSlots(TileType tile) {
    int pins = 0;
    int subTile = -1;
    for (TileType.Slot slot : tile.slots()) {
      pins += slot.subTile() == subTile ? 0 : slot.pinCount();
      subTile = slot.subTile();
    }
    return pins;
  }
}
