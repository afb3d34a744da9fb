package org.kilneda.core.clock;

import org.kilneda.core.option.OptionType;

/**
 * A spine-and-rib clock network, after Sivaswamy (University of Minnesota, 2009). Each row of tiles
 * is cut into ribs of equal length, and each rib is fed through a row of delay blocks.
 *
 * <p>The clock of whatever is outside the device has such blocks too, which lets a rib be early
 * against the pads as well as late. It is numbered after the ribs.
 *
 * @param blocks how many delay blocks a rib has
 * @param blockNs the delay of one
 */
public record ClockRibs(int width, int height, int perRow, int blocks, double blockNs) {
  public static final int MAX_PER_ROW = 8;
  public static final int MAX_BLOCKS = 15;

  /** The delays that a block may have. */
  public static final OptionType<Double> BLOCK_NS = new OptionType.Real(0.001, 10);

  public int at(int x, int y) {
    return y * perRow + x * perRow / width;
  }

  public int outside() {
    return height * perRow;
  }

  /** Returns the number of ribs, and one for the outside. */
  public int count() {
    return outside() + 1;
  }
}
