package org.kilneda.place.anneal;

import java.util.List;
import java.util.SplittableRandom;
import org.kilneda.place.DelayEstimate;
import org.kilneda.place.DelayTable;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.kernel.CostTerm;
import org.kilneda.place.kernel.DelayCost;
import org.kilneda.place.kernel.DirectedMoves;
import org.kilneda.place.kernel.MoveGenerator;
import org.kilneda.place.kernel.MoveKernel;
import org.kilneda.place.kernel.Occupancy;
import org.kilneda.place.kernel.WirelengthCost;

/**
 * The cost that an anneal lowers: wirelength and weighted delay, each scaled to its share after
 * every timing analysis, with the kernel that prices moves by it.
 */
public final class Objective {

  private final Occupancy occupancy;
  private final DelayTable table;
  private final double tradeoff;
  private final MoveKernel kernel;

  /** Both are {@code null} if timing is ignored. */
  private final DelayCost delay;

  private final TimingWeights weights;

  /** Starts from a device on which every block is placed. */
  public Objective(
      Occupancy occupancy,
      CostTerm wire,
      DelayEstimate timing,
      Schedule.Weighting weighting,
      DirectedMoves.Mix mix,
      SplittableRandom random) {
    this.occupancy = occupancy;
    table = timing.table();
    tradeoff = weighting.tradeoff();
    delay = tradeoff > 0 ? new DelayCost(occupancy, table) : null;
    weights =
        tradeoff > 0
            ? new TimingWeights(timing, occupancy.nets().terminalCount(), weighting)
            : null;
    DirectedMoves directed =
        mix.equals(DirectedMoves.Mix.NONE) ? null : new DirectedMoves(occupancy.nets(), delay, mix);
    kernel =
        new MoveKernel(
            occupancy,
            delay == null ? List.of(wire) : List.of(wire, delay),
            new MoveGenerator(occupancy, directed),
            random);
  }

  /** Returns the objective for a problem's own blocks. */
  public static Objective of(
      PlacementProblem problem,
      Occupancy occupancy,
      Schedule.Weighting weighting,
      DirectedMoves.Mix mix,
      SplittableRandom random) {
    return new Objective(
        occupancy,
        new WirelengthCost(occupancy),
        DelayEstimate.of(problem),
        weighting,
        mix,
        random);
  }

  public MoveKernel kernel() {
    return kernel;
  }

  /** Analyses timing, and scales the cost to 1. The anneal is done by a share from 0 to 1. */
  public void rebalance(double done) {
    kernel.normalize(0, 1 - tradeoff);
    if (delay != null) {
      delay.reweigh(
          weights.refresh(
              table.terminalDelays(occupancy.nets(), occupancy::x, occupancy::y), done));
      kernel.normalize(1, tradeoff);
    }
  }
}
