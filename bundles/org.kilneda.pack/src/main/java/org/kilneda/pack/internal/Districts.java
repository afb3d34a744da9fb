package org.kilneda.pack.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.packing.Sketch;

/**
 * A spatial index of the molecules: by tile, and by districts of the device that can be packed in
 * parallel.
 */
final class Districts {

  private static final int MIN_MOLECULES = 2500;

  private final Sketch sketch;
  private final int[] districtOf;
  private final Rows byTile;
  private int count;

  /** Takes the molecules that are to be packed. */
  Districts(Sketch sketch, int[] molecules) {
    this.sketch = sketch;
    districtOf = new int[sketch.x().length];
    Arrays.fill(districtOf, -1);
    int[] tiles = districtOf.clone();
    for (int id : molecules) {
      tiles[id] = Math.round(sketch.x()[id]) * sketch.height() + Math.round(sketch.y()[id]);
    }
    byTile = Rows.groupBy(tiles, sketch.width() * sketch.height());
    halve(Arrays.stream(molecules).asLongStream().toArray(), 0, molecules.length, true);
  }

  private void halve(long[] molecules, int from, int to, boolean inX) {
    if (to - from < 2 * MIN_MOLECULES) {
      Arrays.stream(molecules, from, to).forEach(id -> districtOf[(int) id] = count);
      count++;
      return;
    }
    for (int i = from; i < to; i++) {
      int id = (int) molecules[i];
      molecules[i] =
          (long) Float.floatToRawIntBits((inX ? sketch.x() : sketch.y())[id] + 1) << 32 | id;
    }
    Arrays.sort(molecules, from, to);
    halve(molecules, from, (from + to) >>> 1, !inX);
    halve(molecules, (from + to) >>> 1, to, !inX);
  }

  int count() {
    return count;
  }

  /** Returns a molecule's district, or -1 if it was not to be packed. */
  int of(int molecule) {
    return districtOf[molecule];
  }

  /** Returns the wanted molecules within a distance of one, the nearest first. */
  int[] around(int molecule, float reach, IntPredicate wanted) {
    LongStream.Builder found = LongStream.builder();
    int lowY = Math.max(0, Math.round(sketch.y()[molecule] - reach));
    int highY = Math.min(sketch.height() - 1, Math.round(sketch.y()[molecule] + reach));
    int highX = Math.min(sketch.width() - 1, Math.round(sketch.x()[molecule] + reach));
    for (int x = Math.max(0, Math.round(sketch.x()[molecule] - reach)); x <= highX; x++) {
      for (int i = byTile.start(x * sketch.height() + lowY);
          i < byTile.end(x * sketch.height() + highY);
          i++) {
        int id = byTile.item(i);
        float distance = sketch.distance(molecule, id);
        if (distance <= reach && wanted.test(id)) {
          found.add((long) Float.floatToRawIntBits(distance) << 32 | id);
        }
      }
    }
    return found.build().sorted().mapToInt(key -> (int) key).toArray();
  }
}
