package org.kilneda.place.anneal;

import java.util.List;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.DirectConnection;
import org.kilneda.core.placement.Placement;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.kernel.DelayCost;

/** Keeps a {@link DelayCost}'s weights in step with the placement's timing. */
final class TimingWeights {
  private static final int STEPS = 1024;

  private final PlacementProblem problem;
  private final DelayCost cost;
  private final Schedule.Weighting weighting;
  private final List<DirectConnection> directs;

  private final float[] criticality;
  private final float[] weights;
  private final float[] powers = new float[STEPS + 1];

  TimingWeights(PlacementProblem problem, DelayCost cost, Schedule.Weighting weighting) {
    this.weighting = weighting;
    this.problem = problem;
    this.cost = cost;
    BlockNetlist netlist = problem.netlist();
    directs =
        DirectConnection.of(netlist).stream()
            .filter(direct -> !netlist.isGlobal(netlist.netOf(direct.terminal())))
            .toList();

    criticality = new float[problem.netlist().terminalCount()];
    weights = new float[criticality.length];
  }

  /** Analyses a placement, when the range of a move has shrunk by a share from 0 to 1. */
  void refresh(Placement placement, double shrunk) {
    double exponent = weighting.firstExponent() * (1 - shrunk) + weighting.lastExponent() * shrunk;
    float memory = (float) weighting.memory();
    float[] delayNs = problem.delays().terminalDelays(placement);
    for (DirectConnection direct : directs) {
      delayNs[direct.terminal()] = direct.delayNs();
    }
    problem.weights().update(delayNs, criticality);
    for (int step = 0; step <= STEPS; step++) {
      powers[step] = (float) StrictMath.pow((double) step / STEPS, exponent);
    }
    for (int terminal = 0; terminal < weights.length; terminal++) {
      float fresh = powers[(int) (criticality[terminal] * STEPS)];
      weights[terminal] = memory * weights[terminal] + (1 - memory) * fresh;
    }
    for (DirectConnection direct : directs) {
      weights[direct.terminal()] = 0;
    }
    cost.reweigh(weights);
  }
}
