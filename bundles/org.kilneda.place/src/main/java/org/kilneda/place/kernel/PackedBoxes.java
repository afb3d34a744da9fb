package org.kilneda.place.kernel;

/**
 * Positions and bounding boxes as four 16-bit lanes of one {@code long}.
 *
 * <p>A position is {@code (x + 1, y + 1, LIMIT - x, LIMIT - y)}. The lane-wise maximum of some
 * positions is then their bounding box, 0 is the empty box, and the sum of the lanes is the
 * half-perimeter plus a constant. Nothing here branches.
 */
final class PackedBoxes {
  private static final int LIMIT = 1 << 13;
  private static final long SIGNS = 0x8000_8000_8000_8000L;
  private static final long ONES = 0x0001_0001_0001_0001L;

  private PackedBoxes() {}

  static long of(int x, int y) {
    return x + 1 | (long) (y + 1) << 16 | (long) (LIMIT - x) << 32 | (long) (LIMIT - y) << 48;
  }

  /** Returns a mask of the lanes in which {@code a >= b}. */
  static long atLeast(long a, long b) {
    long signs = (a | SIGNS) - b & SIGNS;
    return signs - (signs >>> 15);
  }

  /** Returns {@code a}'s lanes where the mask is set, and {@code b}'s elsewhere. */
  static long select(long mask, long a, long b) {
    return b ^ (a ^ b) & mask;
  }

  static long max(long a, long b) {
    return select(atLeast(a, b), a, b);
  }

  /** Returns width plus height, ends included. */
  static int halfPerimeter(long box) {
    return (int) (box * ONES >>> 48) - 2 * LIMIT;
  }
}
