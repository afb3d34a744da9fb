package org.kilneda.ui.floorplan.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.kilneda.core.placement.Placement;
import org.kilneda.flow.picture.Box;
import org.kilneda.flow.picture.Colours;
import org.kilneda.flow.picture.TileShape;
import org.kilneda.launch.RunComparison;

/**
 * A comparison of two runs as the painters need it.
 *
 * @param moved the blocks that lay elsewhere in the base
 * @param longest the moves that get a line, at most {@link #MAX_LINES}
 */
record Changes(String base, BitSet moved, int blockCount, List<RunComparison.Move> longest) {
  private static final int MAX_LINES = 100;
  private static final double DOT_PIXELS = 2.5;

  static Changes of(RunComparison comparison, Placement placement) {
    BitSet moved = new BitSet();
    comparison.moves().forEach(move -> moved.set(move.block()));
    return new Changes(
        comparison.base().title(),
        moved,
        placement.netlist().blockCount(),
        comparison.moves().stream()
            .sorted(
                Comparator.comparingDouble(
                    move ->
                        -Math.hypot(
                            placement.x(move.block()) - move.fromX(),
                            placement.y(move.block()) - move.fromY())))
            .limit(MAX_LINES)
            .toList());
  }

  /** Frames the moved blocks, and draws a line to each from a dot where it was. */
  void paint(Scene scene, Raster raster, Colours colours) {
    double pitch = raster.camera().pitch();
    if (pitch >= TileShape.CHANNEL_PITCH) {
      moved.stream().forEach(block -> raster.frame(scene.blockBox(block), 1, colours.text()));
    }
    for (RunComparison.Move move : longest) {
      Box now = scene.blockBox(move.block());
      double x = move.fromX() + 0.5;
      double y = move.fromY() + 0.5;
      raster.line(x, y, now.centreX(), now.centreY(), 1, colours.text());
      raster.fill(new Box(x, y, x, y).inset(-DOT_PIXELS / pitch), colours.text());
    }
  }

  Legend legend(Colours colours) {
    List<Legend.Key> keys = new ArrayList<>();
    keys.add(new Legend.Key(Legend.Sample.NONE, 0, base));
    keys.add(
        new Legend.Key(
            Legend.Sample.FRAME,
            colours.text(),
            moved.cardinality() + " of " + blockCount + " moved"));
    keys.add(new Legend.Key(Legend.Sample.LINE, colours.text(), "from where it was"));
    if (longest.size() < moved.cardinality()) {
      keys.add(new Legend.Key(Legend.Sample.NONE, 0, "the " + MAX_LINES + " longest"));
    }
    keys.add(new Legend.Key(Legend.Sample.NONE, 0, "pale: not moved"));
    return Legend.of("Against the run", keys);
  }
}
