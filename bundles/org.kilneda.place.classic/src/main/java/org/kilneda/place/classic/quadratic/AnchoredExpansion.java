package org.kilneda.place.classic.quadratic;

import java.util.Arrays;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.placement.BoundingBoxCost;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.classic.internal.BestPlacement;
import org.kilneda.place.classic.internal.LogicBlocks;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.construct.Springs;
import org.kilneda.place.construct.Targets;

/**
 * The first stage of QPF (Xu, MASc thesis, Windsor 2005). Each net is a clique of springs, and the
 * pads stay where they are. The solution is mapped to sites, and solved again with each block tied
 * to its site, and then to where {@link LinearAdjustment} wants it. The ties double from round to
 * round.
 *
 * <p>The mapping is the shared legaliser, which cuts in halves where the thesis cuts in quadrants.
 */
public final class AnchoredExpansion implements Step {
  private static final double FIRST_TIE = 0.1;
  private static final double LEAST_GAIN = 0.1;

  /** Larger nets weigh no more than this one, or they would draw all into a point. */
  private static final int MOST_PINS = 49;

  @Override
  public void apply(Board board) {
    Model model = new Model(board);
    double cost = model.solve(board.positions(), 0);
    board.note("mapped_cost", cost);
    BestPlacement best = new BestPlacement(board.occupancy(), cost);
    for (double tie = FIRST_TIE; ; tie *= 2) {
      double before = best.cost();
      double expanded = model.solve(board.positions(), tie);
      best.isBeatenBy(expanded);
      double adjusted = model.solve(LinearAdjustment.targets(board), tie);
      best.isBeatenBy(adjusted);
      if (tie == FIRST_TIE) {
        board.note("expanded_cost", expanded);
        board.note("adjusted_cost", adjusted);
      }
      if (best.cost() >= (1 - LEAST_GAIN) * before) {
        best.restore();
        return;
      }
    }
  }

  /** The springs of a board's nets. */
  private static final class Model {
    private final Board board;
    private final Springs springs;
    private final double[] meanWeights;

    Model(Board board) {
      this.board = board;
      Rows nets = board.incidence().netBlocks();
      int blocks = board.occupancy().blockCount();
      Springs.Builder builder = new Springs.Builder(blocks);
      meanWeights = new double[blocks];
      int[] edges = new int[blocks];
      for (int net = 0; net < nets.rowCount(); net++) {
        int pins = nets.size(net);
        double factor =
            board.options().get(ClassicOptions.FANOUT_WEIGHTS)
                ? BoundingBoxCost.crossingFactor(Math.min(MOST_PINS, pins))
                : 1;
        builder.joinAll(nets.row(net), 2 * factor / pins);
        for (int block : nets.row(net)) {
          meanWeights[block] += 2 * factor / pins * (pins - 1);
          edges[block] += pins - 1;
        }
      }
      Arrays.setAll(meanWeights, block -> meanWeights[block] / Math.max(1, edges[block]));
      springs = builder.build();
    }

    /** Balances the springs against anchors, maps the result, and returns its cost. */
    double solve(Targets anchors, double tie) {
      board.progress().checkpoint(0, "solving");
      double[] holds = LogicBlocks.holdsOf(board.occupancy());
      Arrays.setAll(holds, block -> holds[block] + tie * meanWeights[block]);
      board.legalize(
          new Targets(
              springs.balance(anchors.x(), holds),
              springs.balance(anchors.y(), holds),
              anchors.urgency()));
      board.show();
      return board.wirelength();
    }
  }
}
