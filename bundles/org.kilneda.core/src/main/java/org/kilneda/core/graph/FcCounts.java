package org.kilneda.core.graph;

import java.util.List;
import org.kilneda.core.fabric.TileType;

/** Turns the Fc of a tile's pins into numbers of tracks. */
final class FcCounts {
  private FcCounts() {}

  /**
   * Returns the tracks of a kind that each input meets, or each output. A port's total is rounded
   * as a whole and then dealt out, so that a small fraction is not lost by rounding at every pin.
   */
  static int[] of(TileType tile, int segment, Tracks tracks, boolean outputs) {
    List<TileType.Pin> pins = tile.pins();
    int[] counts = new int[pins.size()];
    int step = tracks.setSize();
    int available = tracks.countOf(segment);
    for (int first = 0, end; first < counts.length; first = end) {
      TileType.Pin pin = pins.get(first);
      end = first + 1;
      while (end < counts.length && isSamePort(pins.get(end), pin)) {
        end++;
      }
      TileType.Flexibility fc = pin.flexibility().get(segment);
      if (pin.global() || pin.output() != outputs || fc.value() == 0) {
        continue;
      }
      int width = end - first;
      float perPin = fc.absolute() ? fc.value() : fc.value() * available;
      int sets = Math.max(1, (Math.round(perPin * width) + step - 1) / step);
      for (int bit = 0; bit < width; bit++) {
        int share = sets / width + (bit < sets % width ? 1 : 0);
        counts[first + bit] = Math.min(available, share * step);
      }
    }
    return counts;
  }

  private static boolean isSamePort(TileType.Pin a, TileType.Pin b) {
    return a.slot() == b.slot() && a.port() == b.port();
  }
}
