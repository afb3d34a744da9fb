package org.kilneda.place.classic.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kilneda.place.compose.Board;
import org.kilneda.place.construct.Targets;
import org.kilneda.place.kernel.Incidence;

/**
 * Places the blocks that a method leaves out, such as hard blocks, at the mean position of their
 * placed neighbours.
 */
public final class NeighbourPlacer {
  private NeighbourPlacer() {}

  /** Moves a block's target to the mean of its placed neighbours' targets, if it has any. */
  public static void follow(int block, Incidence nets, IntPredicate isPlaced, Targets targets) {
    double[] sums = new double[3];
    nets.forEachNeighbour(
        block,
        other -> {
          if (isPlaced.test(other)) {
            sums[0] += targets.x()[other];
            sums[1] += targets.y()[other];
            sums[2]++;
          }
        });
    if (sums[2] > 0) {
      targets.x()[block] = (float) (sums[0] / sums[2]);
      targets.y()[block] = (float) (sums[1] / sums[2]);
    }
  }

  /**
   * Moves the target of every block that is neither placed nor a pad to the mean of its placed
   * neighbours' targets, those with the most nets first.
   */
  public static void followAll(Board board, int[] placed, Targets targets) {
    BitSet known = new BitSet();
    Arrays.stream(placed).forEach(known::set);
    IntStream.range(0, targets.x().length).filter(board.occupancy()::isPad).forEach(known::set);
    Incidence nets = board.incidence();
    for (int block :
        IndexSort.of(
            IntStream.range(0, targets.x().length).filter(any -> !known.get(any)),
            any -> -nets.blockNets().size(any))) {
      follow(block, nets, known::get, targets);
      known.set(block);
    }
  }
}
