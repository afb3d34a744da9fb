package org.kilneda.pack.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.Sketch;
import org.kilneda.pack.PackOptions;

/**
 * The data that guides packing by position: the flat placement of the molecules, their datapath
 * stages and their best-choice groups. All threads share it.
 */
final class Guidance {

  /** At this many tiles from the seed, attraction is halved. */
  private static final float HALF_DISTANCE = 3;

  private static final float SAME_STAGE = 1.5f;
  private static final float RELATED_REACH = 8;
  private static final float UNRELATED_REACH = 3;

  /**
   * Logic that covers less of the device than this has no need to fill blocks with unrelated
   * molecules.
   */
  private static final double CROWDED_SHARE = 0.1;

  private final Sketch sketch;
  private final Districts districts;
  private final float strangerReach;

  /** The datapath stages and the best-choice groups, each {@code null} if its option is off. */
  private final int[] stages;

  private final BestChoiceClustering groups;

  /**
   * Takes each molecule's position, and the share of a block that it takes.
   *
   * @param isTight whether blocks must be few, however thinly the logic is spread
   */
  Guidance(
      Circuit circuit,
      MoleculePool pool,
      Sketch sketch,
      float[] shares,
      boolean isTight,
      Options options) {
    this.sketch = sketch;
    boolean isCrowded =
        IntStream.range(0, shares.length).mapToDouble(id -> shares[id]).sum()
            > CROWDED_SHARE * sketch.width() * sketch.height();
    float ifSparse = isTight ? sketch.width() + sketch.height() : 0;
    strangerReach = isCrowded ? UNRELATED_REACH : ifSparse;
    districts =
        new Districts(
            sketch, IntStream.range(0, pool.size()).filter(id -> !pool.isPacked(id)).toArray());
    stages = options.get(PackOptions.DATAPATH) ? DatapathExtractor.stages(circuit, pool) : null;
    groups =
        options.get(PackOptions.BEST_CHOICE)
            ? new BestChoiceClustering(circuit, pool, shares, this::kinship)
            : null;
  }

  Districts districts() {
    return districts;
  }

  /** Returns whether a molecule lies near enough to a seed to join it for the nets they share. */
  boolean isInReach(int seed, int molecule) {
    return sketch.distance(seed, molecule) <= RELATED_REACH;
  }

  /** Returns the wanted molecules that may fill a seed's block up, the nearest first. */
  int[] strangersNear(int seed, IntPredicate wanted) {
    return districts.around(seed, strangerReach, wanted);
  }

  /** Returns the factor on the attraction between two molecules. */
  float kinship(int one, int other) {
    float far = sketch.distance(one, other) / HALF_DISTANCE;
    boolean inOneStage =
        stages != null && stages[one] != DatapathExtractor.NONE && stages[one] == stages[other];
    return (inOneStage ? SAME_STAGE : 1) / (1 + far * far);
  }

  /** Adds the admitted molecules of a seed's group to the cluster that it has just started. */
  void addCompanions(ClusterGrower grower, int seed, IntPredicate admitted) {
    int[] group = groups == null ? new int[0] : groups.groupWith(seed);
    int[] companions = Arrays.stream(group).filter(admitted).toArray();
    if (companions.length > 1) {
      grower.addAll(companions);
      grower.admit(admitted);
    }
  }
}
