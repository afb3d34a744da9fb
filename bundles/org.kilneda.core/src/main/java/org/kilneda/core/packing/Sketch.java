package org.kilneda.core.packing;

import java.util.stream.IntStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.placement.Placement;

/**
 * A rough placement: a position in tiles for each block or group of atoms. It need not be legal.
 *
 * @param width that of the device that it was drawn on
 * @param x never written to, as is {@code y}
 */
public record Sketch(int width, int height, float[] x, float[] y) {

  public static Sketch of(Placement placement) {
    int blocks = placement.netlist().blockCount();
    Sketch sketch =
        new Sketch(
            placement.device().width(),
            placement.device().height(),
            new float[blocks],
            new float[blocks]);
    for (int block = 0; block < blocks; block++) {
      sketch.x[block] = placement.x(block);
      sketch.y[block] = placement.y(block);
    }
    return sketch;
  }

  public boolean isWithinDevice() {
    return IntStream.range(0, x.length)
        .allMatch(i -> x[i] >= 0 && x[i] <= width - 1f && y[i] >= 0 && y[i] <= height - 1f);
  }

  /** Returns whether every position is a tile of a device, as those of a placement on it are. */
  public boolean isOnTilesOf(Device device) {
    return width == device.width()
        && height == device.height()
        && IntStream.range(0, x.length).allMatch(i -> x[i] == (int) x[i] && y[i] == (int) y[i]);
  }

  /** Returns this sketch stretched to a device. */
  public Sketch on(Device device) {
    return new Sketch(
        device.width(),
        device.height(),
        stretched(x, width, device.width()),
        stretched(y, height, device.height()));
  }

  private static float[] stretched(float[] positions, int from, int to) {
    float[] result = new float[positions.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = Math.min(to - 1, positions[i] * (to - 1) / Math.max(1, from - 1));
    }
    return result;
  }

  /** Returns how far apart two entries are, along the axes. */
  public float distance(int one, int other) {
    return Math.abs(x[one] - x[other]) + Math.abs(y[one] - y[other]);
  }
}
