package org.kilneda.place.anneal;

import org.kilneda.core.placement.Placement;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.kernel.DelayCost;

/** Keeps a {@link DelayCost}'s weights in step with the placement's timing. */
final class TimingWeights {
  private static final int STEPS = 1024;

  private final PlacementProblem problem;
  private final DelayCost cost;

  private final float[] criticality;
  private final float[] weights;
  private final float[] powers = new float[STEPS + 1];

  TimingWeights(PlacementProblem problem, DelayCost cost) {
    this.problem = problem;
    this.cost = cost;

    criticality = new float[problem.netlist().terminalCount()];
    weights = new float[criticality.length];
  }

  void refresh(Placement placement, double exponent) {
    problem.weights().update(problem.delays().terminalDelays(placement), criticality);
    for (int step = 0; step <= STEPS; step++) {
      powers[step] = (float) StrictMath.pow((double) step / STEPS, exponent);
    }
    for (int terminal = 0; terminal < weights.length; terminal++) {
      weights[terminal] = powers[(int) (criticality[terminal] * STEPS)];
    }
    cost.reweigh(weights);
  }
}
