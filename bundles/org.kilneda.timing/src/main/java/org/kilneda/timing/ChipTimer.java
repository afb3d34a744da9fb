package org.kilneda.timing;

import java.util.function.IntToDoubleFunction;

/** Criticalities from static analysis of one chip, on which each atom has a speed of its own. */
public final class ChipTimer implements ConnectionWeights {
  private final DelayModel nominal;
  private final DelayModel onChip;
  private final IntToDoubleFunction slowdownOfAtom;
  private final StaticTimer timer;

  /** Takes each atom's relative extra delay, which is asked for again at every update. */
  public ChipTimer(DelayModel delays, CheckPlan plan, IntToDoubleFunction slowdownOfAtom) {
    nominal = delays;
    onChip =
        new DelayModel(
            delays.graph(),
            delays.arcNs().clone(),
            delays.arcConnection(),
            delays.clockToOutputNs().clone(),
            delays.guardNs().clone());
    this.slowdownOfAtom = slowdownOfAtom;
    timer = new StaticTimer(onChip, plan);
  }

  /** A connection is slowed by the mean of its two ends. */
  @Override
  public double update(float[] delayNs, float[] criticality) {
    TimingGraph graph = nominal.graph();
    float[] ofAtom = new float[graph.circuit().atomCount()];
    for (int atom = 0; atom < ofAtom.length; atom++) {
      ofAtom[atom] = 1 + (float) slowdownOfAtom.applyAsDouble(atom);
    }
    float[] slowedNs = delayNs.clone();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      float factor =
          (ofAtom[graph.atomOf(graph.from(arc))] + ofAtom[graph.atomOf(graph.to(arc))]) / 2;
      onChip.arcNs()[arc] = factor * nominal.arcNs()[arc];
      int connection = nominal.arcConnection()[arc];
      if (connection >= 0) {
        slowedNs[connection] = factor * delayNs[connection];
      }
    }
    slow(graph.startpoints(), ofAtom, nominal.clockToOutputNs(), onChip.clockToOutputNs());
    slow(graph.endpoints(), ofAtom, nominal.guardNs(), onChip.guardNs());
    return timer.update(slowedNs, criticality);
  }

  private void slow(
      TimingGraph.Terminals terminals, float[] ofAtom, float[] nominalNs, float[] slowedNs) {
    for (int terminal = 0; terminal < slowedNs.length; terminal++) {
      slowedNs[terminal] =
          nominalNs[terminal] * ofAtom[nominal.graph().atomOf(terminals.nodes()[terminal])];
    }
  }
}
