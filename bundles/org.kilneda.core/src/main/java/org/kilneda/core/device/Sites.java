package org.kilneda.core.device;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.fabric.TileType;

/** The placement sites of a device: every slot of every tile, numbered by x, then y, then slot. */
public final class Sites {
  private final Device device;
  private final int[] firstAt;
  private final int[] siteX;
  private final int[] siteY;
  private final BitSet[] accepting;

  public Sites(Device device) {
    this(device, tile -> slotsOf(device, tile));
  }

  /** Makes a number of sites on each tile, by its index, that are for parts of blocks. */
  public static Sites within(Device device, int[] slotsByTile) {
    return new Sites(device, tile -> Collections.nCopies(slotsByTile[tile], List.of()));
  }

  private static List<List<TileType.Site>> slotsOf(Device device, int tile) {
    int x = tile / device.height();
    int y = tile % device.height();
    return device.isRoot(x, y)
        ? device.tileAt(x, y).slots().stream().map(TileType.Slot::sites).toList()
        : List.of();
  }

  private Sites(Device device, IntFunction<List<List<TileType.Site>>> slotsOf) {
    this.device = device;
    firstAt = new int[device.width() * device.height() + 1];
    accepting = new BitSet[device.fabric().blockTypes().size()];
    Arrays.setAll(accepting, type -> new BitSet());
    IntList xs = new IntList();
    IntList ys = new IntList();
    for (int x = 0; x < device.width(); x++) {
      for (int y = 0; y < device.height(); y++) {
        for (List<TileType.Site> slot : slotsOf.apply(device.index(x, y))) {
          for (TileType.Site site : slot) {
            accepting[site.blockType().index()].set(xs.size());
          }
          xs.add(x);
          ys.add(y);
        }
        firstAt[device.index(x, y) + 1] = xs.size();
      }
    }
    siteX = xs.toArray();
    siteY = ys.toArray();
  }

  public Device device() {
    return device;
  }

  public int count() {
    return siteX.length;
  }

  public int x(int site) {
    return siteX[site];
  }

  public int y(int site) {
    return siteY[site];
  }

  public int slot(int site) {
    return site - firstAt[device.index(siteX[site], siteY[site])];
  }

  /** Returns the site at a position and slot, or -1 if there is none. */
  public int at(int x, int y, int slot) {
    if (!device.contains(x, y) || slot < 0) {
      return -1;
    }
    int index = device.index(x, y);
    return firstAt[index] + slot < firstAt[index + 1] ? firstAt[index] + slot : -1;
  }

  /** Returns the site at an offset from another, or -1 if there is none. */
  public int shifted(int site, int dx, int dy, int slotOffset) {
    return at(siteX[site] + dx, siteY[site] + dy, slot(site) + slotOffset);
  }

  public boolean accepts(int site, int blockType) {
    return accepting[blockType].get(site);
  }

  /** Returns the sites that accept a block type, in ascending order. */
  public int[] accepting(int blockType) {
    return accepting[blockType].stream().toArray();
  }

  /** Returns the sites in a given set that accept a block type. */
  public BitSet accepting(int blockType, BitSet among) {
    BitSet found = (BitSet) among.clone();
    found.and(accepting[blockType]);
    return found;
  }

  /** Returns the smallest box around some sites. */
  public Region.Rectangle around(IntStream some) {
    int[] box = {Integer.MAX_VALUE, Integer.MAX_VALUE, 0, 0};
    some.forEach(
        site -> {
          box[0] = Math.min(box[0], siteX[site]);
          box[1] = Math.min(box[1], siteY[site]);
          box[2] = Math.max(box[2], siteX[site]);
          box[3] = Math.max(box[3], siteY[site]);
        });
    return new Region.Rectangle(box[0], box[1], box[2], box[3], Region.Rectangle.ANY_SLOT);
  }

  /** Returns the sites of a region. A tile is where its root is. */
  public BitSet within(Region region) {
    BitSet found = new BitSet();
    region.rectangles().forEach(rectangle -> mark(found, rectangle, true));
    region.holes().forEach(hole -> mark(found, hole, false));
    return found;
  }

  private void mark(BitSet marks, Region.Rectangle box, boolean value) {
    for (int x = Math.max(0, box.lowX()); x <= box.highX() && x < device.width(); x++) {
      for (int y = Math.max(0, box.lowY()); y <= box.highY() && y < device.height(); y++) {
        int index = device.index(x, y);
        if (box.slot() == Region.Rectangle.ANY_SLOT) {
          marks.set(firstAt[index], firstAt[index + 1], value);
        } else if (box.slot() < firstAt[index + 1] - firstAt[index]) {
          marks.set(firstAt[index] + box.slot(), value);
        }
      }
    }
  }
}
