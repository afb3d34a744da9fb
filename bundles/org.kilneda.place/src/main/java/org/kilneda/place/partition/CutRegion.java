package org.kilneda.place.partition;

import org.kilneda.core.device.Region;

/** A rectangle of tiles, ends included, that the cuts so far have confined some blocks to. */
record CutRegion(int lowX, int lowY, int highX, int highY) {

  boolean isOneTile() {
    return lowX == highX && lowY == highY;
  }

  /** Returns whether this region is to be cut into a left and a right half. */
  boolean isWide() {
    return highX - lowX >= highY - lowY;
  }

  int low(boolean inX) {
    return inX ? lowX : lowY;
  }

  int high(boolean inX) {
    return inX ? highX : highY;
  }

  CutRegion half(int side) {
    int middle = (low(isWide()) + high(isWide())) / 2;
    int low = side == 0 ? low(isWide()) : middle + 1;
    int high = side == 0 ? middle : high(isWide());
    return isWide() ? new CutRegion(low, lowY, high, highY) : new CutRegion(lowX, low, highX, high);
  }

  /** Returns the least distance along an axis between a tile of this and one of another. */
  int gap(CutRegion other, boolean inX) {
    return Math.max(0, Math.max(low(inX) - other.high(inX), other.low(inX) - high(inX)));
  }

  Region region() {
    return Region.box(lowX, lowY, highX, highY);
  }
}
