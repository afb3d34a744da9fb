package org.kilneda.core.device;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.fabric.TileType;

/** The places where a block can be: every slot of every tile, numbered by x, then y, then slot. */
public final class Sites {
  private final Device device;
  private final int[] firstAt;
  private final int[] siteX;
  private final int[] siteY;
  private final BitSet[] accepting;

  public Sites(Device device) {
    this.device = device;
    firstAt = new int[device.width() * device.height() + 1];
    accepting = new BitSet[device.fabric().blockTypes().size()];
    Arrays.setAll(accepting, type -> new BitSet());
    IntList xs = new IntList();
    IntList ys = new IntList();
    for (int x = 0; x < device.width(); x++) {
      for (int y = 0; y < device.height(); y++) {
        List<TileType.Slot> slots = device.isRoot(x, y) ? device.tileAt(x, y).slots() : List.of();
        for (TileType.Slot slot : slots) {
          for (TileType.Site site : slot.sites()) {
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

  /** Returns those of some sites that accept a block type. */
  public BitSet accepting(int blockType, BitSet among) {
    BitSet found = (BitSet) among.clone();
    found.and(accepting[blockType]);
    return found;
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
