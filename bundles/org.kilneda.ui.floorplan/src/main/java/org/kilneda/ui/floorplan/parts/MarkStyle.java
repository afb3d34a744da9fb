package org.kilneda.ui.floorplan.parts;

import java.util.List;
import java.util.Optional;
import org.kilneda.core.device.Region;
import org.kilneda.flow.picture.Box;
import org.kilneda.flow.picture.Colours;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.edit.Mark;
import org.kilneda.ui.floorplan.edit.Tiles;
import org.kilneda.ui.floorplan.scene.Legend;
import org.kilneda.ui.floorplan.scene.Scene;

/** How each kind of mark is drawn, on the canvas and in the legend. */
public final class MarkStyle {
  private MarkStyle() {}

  static int colourOf(Kind kind, Colours colours) {
    return switch (kind) {
      case FIXED -> colours.accent();
      case FLOATING -> colours.floating();
      case RESERVED -> colours.reserved();
      case EXACT, PINNED_CHAIN -> colours.text();
      case RELATIVE -> colours.relative();
      case CHAIN -> colours.chain();
    };
  }

  /** Returns whether the frame is broken, which says that the placer may move it. */
  static boolean isDashed(Kind kind) {
    return kind == Kind.FLOATING || kind == Kind.RELATIVE;
  }

  /** Returns the legend of some marks, unless there are none. */
  public static Optional<Legend> legendOf(List<Mark> marks, Colours colours) {
    List<Legend.Key> keys =
        marks.stream()
            .map(Mark::kind)
            .distinct()
            .sorted()
            .map(
                kind ->
                    new Legend.Key(
                        isDashed(kind) ? Legend.Sample.DASHED_FRAME : Legend.Sample.FRAME,
                        colourOf(kind, colours),
                        kind.noun()))
            .toList();
    return keys.isEmpty() ? Optional.empty() : Optional.of(Legend.of("Frames", keys));
  }

  /** Returns where some tiles are drawn: a single site as its slot or its whole tall tile. */
  static Box boxOf(Region.Rectangle tiles, Scene scene) {
    boolean isSite =
        Tiles.width(tiles) * Tiles.height(tiles) == 1
            && scene.device().contains(tiles.lowX(), tiles.lowY());
    if (!isSite) {
      return Box.of(tiles);
    }
    boolean hasSlot =
        tiles.slot() >= 0
            && tiles.slot() < scene.device().tileAt(tiles.lowX(), tiles.lowY()).capacity();
    return hasSlot
        ? scene.slotBox(tiles.lowX(), tiles.lowY(), tiles.slot()).inset(-0.02)
        : scene.tileBox(tiles.lowX(), tiles.lowY()).inset(-0.08);
  }
}
