package org.kilneda.ui.floorplan.scene;

import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;

/**
 * The legend of a colouring or an overlay: what its colours mean.
 *
 * @param ramp the colours of a scale, in equal steps; empty if there is none
 * @param low with {@code high}, the ends of the scale
 */
public record Legend(String title, List<Key> keys, List<Integer> ramp, String low, String high) {
  private static final int RAMP_STEPS = 48;

  /** How a key is drawn. */
  public enum Sample {
    PATCH,
    LINE,
    FRAME,
    DASHED_FRAME,
    NONE
  }

  /** One colour and its meaning. */
  public record Key(Sample sample, int colour, String label) {}

  public static Legend of(String title, List<Key> keys) {
    return new Legend(title, keys, List.of(), "", "");
  }

  static Legend scaled(String title, DoubleToIntFunction scale, String low, String high) {
    return new Legend(title, List.of(), rampOf(scale), low, high);
  }

  static List<Integer> rampOf(DoubleToIntFunction scale) {
    return IntStream.rangeClosed(0, RAMP_STEPS)
        .mapToObj(step -> scale.applyAsInt((double) step / RAMP_STEPS))
        .toList();
  }

  static Legend remark(String title, String text) {
    return of(title, List.of(new Key(Sample.NONE, 0, text)));
  }
}
