package org.kilneda.flow.picture;

import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.TileType;

/**
 * The floorplan's colours in one theme, as {@code 0xRRGGBB}. They stay apart under the common kinds
 * of colour blindness: the kinds are from Paul Tol's schemes, the accents from Okabe and Ito's, and
 * the scale follows viridis, by van der Walt and Smith.
 */
public record Colours(boolean isDark) {
  private static final int[] KINDS = {
    0x6699cc, 0xddaa33, 0x44aa99, 0xaa4499, 0x999933, 0x88ccee, 0xcc6677, 0x117733, 0x5544aa,
    0x882255
  };
  private static final int[] SCALE = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725};

  /** How many shades the types of one kind have, and by how many 256ths each is darker. */
  private static final int SHADES = 4;

  private static final int SHADE_STEP = 45;

  /** The theme of files and pages. */
  public static final Colours LIGHT = new Colours(false);

  /** How far a free site fades, in 256ths. */
  public static final int UNUSED = 215;

  /** How many kinds have colours of their own. */
  public static final int KIND_COUNT = 2 * KINDS.length;

  public int background() {
    return isDark ? 0x1e1f22 : 0xffffff;
  }

  public int text() {
    return isDark ? 0xe6e6e6 : 0x1c1c1c;
  }

  public int neutral() {
    return isDark ? 0x6b7078 : 0xb4b9c0;
  }

  public int wire() {
    return isDark ? 0x8d96a3 : 0x707a87;
  }

  public int critical() {
    return isDark ? 0xff7a33 : 0xd55e00;
  }

  /** Returns the colour of the paths after the worst. */
  public int lesserPath() {
    return faded(critical(), 100);
  }

  /**
   * Returns the colour of a type of block, which is that of its kind on every fabric: logic, RAM,
   * multiplier, pads or other. Further types of one kind are darker.
   */
  public int of(Fabric fabric, BlockType type) {
    BlockKind kind = BlockKind.of(type);
    long rank =
        fabric.blockTypes().stream()
            .limit(type.index())
            .filter(other -> BlockKind.of(other) == kind)
            .count();
    return mix(of(kind), 0, (int) (rank % SHADES) * SHADE_STEP);
  }

  public int of(BlockKind kind) {
    return KINDS[kind.ordinal()];
  }

  /** Returns the colour of the first type of block that a tile takes. */
  public int of(Fabric fabric, TileType tile) {
    return tile.isEmpty() ? neutral() : of(fabric, tile.slots().get(0).sites().get(0).blockType());
  }

  public int incoming() {
    return isDark ? 0x56b4e9 : 0x0060a8;
  }

  public int outgoing() {
    return isDark ? 0xf0e442 : 0x9a2d8a;
  }

  public int accent() {
    return isDark ? 0x56b4e9 : 0x0072b2;
  }

  public int floating() {
    return isDark ? 0x3fd4a8 : 0x007a5a;
  }

  public int relative() {
    return isDark ? 0xe6a0c8 : 0xa83f7d;
  }

  public int reserved() {
    return isDark ? 0xb0b5bd : 0x555b63;
  }

  public int chain() {
    return isDark ? 0xf0c040 : 0x8a6500;
  }

  public int kind(int number) {
    int colour = KINDS[number % KINDS.length];
    return number / KINDS.length % 2 == 0 ? colour : mix(colour, 0xffffff, 130);
  }

  /** Returns the colour of a share from 0 to 1. High stands out: dark on light, light on dark. */
  public int scale(double share) {
    double along = (SCALE.length - 1) * Math.max(0, Math.min(1, isDark ? share : 1 - share));
    int stop = Math.min(SCALE.length - 2, (int) along);
    return mix(SCALE[stop], SCALE[stop + 1], (int) (256 * (along - stop)));
  }

  /**
   * Returns the colour of a channel with a share of its tracks in use. An empty one is as faint as
   * a free site, and the scale sets in by half.
   */
  public int congestion(double share) {
    return mix(
        faded(neutral(), UNUSED), scale(share), (int) (256 * Math.max(0, Math.min(1, 2 * share))));
  }

  /** Returns a colour that has faded into the background by some 256ths. */
  public int faded(int colour, int share) {
    return mix(colour, background(), share);
  }

  /** Returns black or white, whichever reads better on a colour. */
  public static int textOn(int colour) {
    return 299 * (colour >> 16) + 587 * (colour >> 8 & 0xff) + 114 * (colour & 0xff) > 135_000
        ? 0
        : 0xffffff;
  }

  /** Returns a colour that is {@code share} 256ths of the way from one to another. */
  public static int mix(int from, int to, int share) {
    int redAndBlue = ((from & 0xff00ff) * (256 - share) + (to & 0xff00ff) * share) >>> 8;
    int green = ((from & 0xff00) * (256 - share) + (to & 0xff00) * share) >>> 8;
    return redAndBlue & 0xff00ff | green & 0xff00;
  }
}
