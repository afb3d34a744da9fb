package org.kilneda.ui.floorplan.scene;

import java.util.List;

/**
 * The legend of a colouring or an overlay: what its colours mean.
 *
 * @param low with {@code high}, the ends of the colour scale; empty if it is not used
 */
public record Legend(String title, List<Key> keys, String low, String high) {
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
    return new Legend(title, keys, "", "");
  }

  static Legend remark(String title, String text) {
    return of(title, List.of(new Key(Sample.NONE, 0, text)));
  }
}
