package org.kilneda.pack.internal;

import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.Sketch;
import org.kilneda.pack.PackOptions;

/**
 * What is known of the molecules before logic blocks are filled by position. All threads share it.
 */
final class Guidance {

  /** At this many tiles from the seed, attraction is halved. */
  private static final float HALF_DISTANCE = 3;

  private static final float SAME_STAGE = 1.5f;

  /** Logic that covers less of the device than this has no need to share blocks with strangers. */
  private static final double CROWDED_SHARE = 0.1;

  private final Sketch sketch;
  private final Districts districts;
  private final boolean isCrowded;

  /** Either is {@code null} if its option is off. */
  private final int[] stages;

  private final BestChoice groups;

  /** Takes each molecule's position, and the share of a block that it takes. */
  Guidance(Circuit circuit, Pool pool, Sketch sketch, float[] shares, Options options) {
    this.sketch = sketch;
    isCrowded =
        IntStream.range(0, shares.length).mapToDouble(id -> shares[id]).sum()
            > CROWDED_SHARE * sketch.width() * sketch.height();
    districts =
        new Districts(
            sketch, IntStream.range(0, pool.size()).filter(id -> !pool.isPacked(id)).toArray());
    stages = options.get(PackOptions.DATAPATH) ? Datapath.stages(circuit, pool) : null;
    groups =
        options.get(PackOptions.BEST_CHOICE)
            ? new BestChoice(circuit, pool, shares, this::kinship)
            : null;
  }

  Sketch sketch() {
    return sketch;
  }

  Districts districts() {
    return districts;
  }

  /**
   * Returns whether blocks are filled up with unrelated molecules, which a directive may later pull
   * apart.
   */
  boolean mixesUnrelated() {
    return isCrowded;
  }

  /** Returns the factor on the attraction between two molecules. */
  float kinship(int one, int other) {
    float far = sketch.distance(one, other) / HALF_DISTANCE;
    boolean inOneStage =
        stages != null && stages[one] != Datapath.NONE && stages[one] == stages[other];
    return (inOneStage ? SAME_STAGE : 1) / (1 + far * far);
  }

  /** Returns the molecules that are to be tried first with a seed. */
  int[] companionsOf(int seed) {
    return groups == null ? new int[0] : groups.groupWith(seed);
  }
}
