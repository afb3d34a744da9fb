package org.kilneda.place.classic.quadratic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kilneda.core.collect.Rows;
import org.kilneda.place.classic.internal.BestPlacement;
import org.kilneda.place.classic.internal.IndexSort;
import org.kilneda.place.classic.internal.LogicBlocks;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.construct.Targets;

/**
 * The second stage of QPF (Xu, MASc thesis, Windsor 2005). All blocks at once go to the nearest
 * position at which their nets' boxes are smallest, and are mapped to sites again, for as long as
 * that gains.
 */
public final class LinearAdjustment implements Step {
  @Override
  public void apply(Board board) {
    BestPlacement best = new BestPlacement(board.occupancy(), board.wirelength());
    do {
      board.progress().checkpoint(0, "adjusting");
      board.legalize(targets(board));
    } while (best.isBeatenBy(board.wirelength()));
    best.restore();
    board.note("start_cost", best.cost());
  }

  /** Returns where each block would be best if no other moved. Pads stay. */
  static Targets targets(Board board) {
    Targets now = board.positions();
    return new Targets(along(now.x(), board), along(now.y(), board), now.urgency());
  }

  private static float[] along(float[] at, Board board) {
    float[] ends = endsOf(board.incidence().netBlocks(), at);
    Rows nets = board.incidence().blockNets();
    float[] targets = at.clone();
    for (int block = 0; block < at.length; block++) {
      if (LogicBlocks.isPinned(board.occupancy(), block)) {
        continue;
      }
      // Each net gives the two edges of its box without this block.
      float[] edges = new float[2 * nets.size(block)];
      double[] weights = new double[edges.length];
      for (int i = 0; i < edges.length; i++) {
        int net = nets.item(nets.start(block) + i / 2);
        int end = 4 * net + 2 * (i % 2);
        edges[i] = ends[end] == at[block] ? ends[end + 1] : ends[end];
        weights[i] = board.incidence().netBlocks().size(net) > 1 ? board.crossingFactor(net) : 0;
      }
      targets[block] = nearestMedian(edges, weights, at[block]);
    }
    return targets;
  }

  /**
   * Returns for each net its lowest and second lowest position, then its highest and second
   * highest.
   */
  private static float[] endsOf(Rows nets, float[] at) {
    float[] ends = new float[4 * nets.rowCount()];
    for (int net = 0; net < nets.rowCount(); net++) {
      double[] sorted =
          Arrays.stream(nets.row(net)).mapToDouble(block -> at[block]).sorted().toArray();
      for (int i = 0; i < 2 && sorted.length > 1; i++) {
        ends[4 * net + i] = (float) sorted[i];
        ends[4 * net + 2 + i] = (float) sorted[sorted.length - 1 - i];
      }
    }
    return ends;
  }

  private static float nearestMedian(float[] edges, double[] weights, float own) {
    double half = Arrays.stream(weights).sum() / 2;
    double slack = 1e-9 * half;
    double below = 0;
    float target = own;
    for (int i : IndexSort.of(IntStream.range(0, edges.length), any -> edges[any])) {
      if (below < half - slack) {
        target = Math.max(target, edges[i]);
      }
      below += weights[i];
      if (below > half + slack) {
        return Math.min(target, edges[i]);
      }
    }
    return target;
  }
}
