package org.kilneda.core.device;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.TileType;

/**
 * Gives as many blocks as possible a site, by augmenting paths between block types and pools of
 * like slots. It is exact where several types compete for the same sites.
 */
final class SiteMatching {
  private final List<BlockType> types;
  private final List<TileType.Slot> pools = new ArrayList<>();
  private final long[] free;

  /** How many blocks of each type sit in each pool. */
  private final long[][] seated;

  SiteMatching(Fabric fabric, long[] tilesByType) {
    types = fabric.blockTypes();
    int slots = 0;
    for (TileType tile : fabric.tileTypes()) {
      slots += tile.capacity();
    }
    free = new long[slots];
    for (TileType tile : fabric.tileTypes()) {
      int subTile = -1;
      for (TileType.Slot slot : tile.slots()) {
        if (slot.subTile() != subTile) {
          subTile = slot.subTile();
          pools.add(slot);
        }
        free[pools.size() - 1] += tilesByType[tile.index()];
      }
    }
    seated = new long[types.size()][pools.size()];
  }

  /** Returns groups of types that together need more sites than they can use; none if all fit. */
  List<List<BlockType>> starved(int[] blocksByType) {
    List<List<BlockType>> groups = new ArrayList<>();
    for (BlockType type : types) {
      long left = blocksByType[type.index()];
      while (left > 0) {
        BitSet tried = new BitSet();
        long moved = seat(type, left, tried);
        if (moved == 0) {
          List<BlockType> group = tried.stream().mapToObj(types::get).toList();
          groups.removeIf(group::containsAll);
          groups.add(group);
          break;
        }
        left -= moved;
      }
    }
    return groups;
  }

  /**
   * Assigns sites to up to {@code wanted} blocks along one path, which visits each type at most
   * once.
   */
  private long seat(BlockType type, long wanted, BitSet tried) {
    tried.set(type.index());
    for (int pool = 0; pool < pools.size(); pool++) {
      if (pools.get(pool).siteFor(type) != null) {
        long moved = makeRoom(pool, wanted, tried);
        if (moved > 0) {
          seated[type.index()][pool] += moved;
          return moved;
        }
      }
    }
    return 0;
  }

  private long makeRoom(int pool, long wanted, BitSet tried) {
    long room = Math.min(wanted, free[pool]);
    free[pool] -= room;
    for (int other = 0; room == 0 && other < types.size(); other++) {
      if (seated[other][pool] > 0 && !tried.get(other)) {
        room = seat(types.get(other), Math.min(wanted, seated[other][pool]), tried);
        seated[other][pool] -= room;
      }
    }
    return room;
  }
}
