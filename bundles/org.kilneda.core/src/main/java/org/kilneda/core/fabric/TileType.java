package org.kilneda.core.fabric;

import java.util.List;

/**
 * A kind of physical tile. Each of its slots (VPR's sub-tile positions) holds one block. Pins and
 * pin classes are numbered across all slots, as VPR numbers them.
 *
 * @param index the position in {@link Fabric#tileTypes()}
 */
public record TileType(
    int index,
    String name,
    int width,
    int height,
    List<Slot> slots,
    List<Pin> pins,
    List<PinClass> classes) {

  /**
   * Room for one block.
   *
   * @param subTile the position among the tile's {@code sub_tile} elements of the one it is from
   * @param firstPin its pins are {@code firstPin} up to {@code firstPin + pinCount}
   */
  public record Slot(int subTile, int firstPin, int pinCount, List<Site> sites) {
    /** Returns how a block type sits in this slot, or {@code null} if it does not. */
    public Site siteFor(BlockType type) {
      for (Site site : sites) {
        if (site.blockType() == type) {
          return site;
        }
      }
      return null;
    }
  }

  /**
   * A block type that a slot accepts.
   *
   * @param slotPins for each external pin of the block, the pin counted from the slot's first
   */
  public record Site(BlockType blockType, int[] slotPins) {}

  /**
   * A pin of the tile.
   *
   * @param name as in VPR's routing graphs: {@code clb.I[3]}, or {@code io[2].inpad[0]}
   * @param port the position of its port among those of its sub-tile
   * @param global whether it is a clock or another global input, which routing leaves alone
   * @param flexibility its Fc for each segment type
   */
  public record Pin(
      String name,
      int slot,
      int port,
      int pinClass,
      boolean output,
      boolean global,
      List<PinLocation> locations,
      List<Flexibility> flexibility) {

    /** Returns whether general routing reaches the pin, rather than direct links alone. */
    public boolean meetsWires() {
      return flexibility.stream().anyMatch(fc -> fc.value() > 0);
    }
  }

  /**
   * Where a pin comes out. A pin has at most one location for each offset.
   *
   * @param sides a union of {@link Side#mask()}s
   */
  public record PinLocation(int dx, int dy, int sides) {}

  /** Fc: a number of tracks if absolute, otherwise a fraction of a segment type's tracks. */
  public record Flexibility(boolean absolute, float value) {}

  /** Pins that the router may use in each other's stead. */
  public record PinClass(boolean output, int[] pins) {}

  public boolean isEmpty() {
    return index == 0;
  }

  public int capacity() {
    return slots.size();
  }

  public boolean accepts(int slot, BlockType type) {
    return slot >= 0 && slot < slots.size() && slots.get(slot).siteFor(type) != null;
  }

  /** Returns the tile pin that an external pin of a block has in a slot that accepts the block. */
  public int pinOf(int slot, BlockType type, int blockPin) {
    Slot place = slots.get(slot);
    return place.firstPin() + place.siteFor(type).slotPins()[blockPin];
  }

  /** Returns the class of {@link #pinOf that pin}. */
  public int classOf(int slot, BlockType type, int blockPin) {
    return pins.get(pinOf(slot, type, blockPin)).pinClass();
  }

  /** Returns whether some slot accepts a block type that can hold a pad. */
  public boolean holdsPads() {
    for (Slot slot : slots) {
      for (Site site : slot.sites()) {
        if (site.blockType().holdsPads()) {
          return true;
        }
      }
    }
    return false;
  }
}
