package org.kilneda.timing.retiming;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.ConnectionWeights;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.TimingGraph;

/**
 * Weights for the period that a circuit will have once it is retimed, after Hu (2006). Each update
 * retimes it for the mean delays, and takes any kind of weights from the retimed graph. Logic that
 * other clocks time keeps its usual weights.
 */
public final class RetimingWeights implements ConnectionWeights {
  /** Delays are estimates while an optimiser works, so a rough retiming serves. */
  private static final double TOLERANCE_NS = 0.02;

  /** Makes one kind of weights for any circuit. */
  @FunctionalInterface
  public interface Kind {
    /** Takes, for each atom, the atom of the original circuit that it lies with. */
    ConnectionWeights of(DelayModel delays, CheckPlan plan, IntUnaryOperator originalAtom);
  }

  private final DelayModel delays;
  private final Retimer retimer;
  private final Kind kind;
  private final ConnectionWeights usual;

  /** The connections that paths of other clocks run through. */
  private final BitSet foreign = new BitSet();

  private RetimedCircuit retimed;
  private RetimedTiming timing;
  private ConnectionWeights ofRetimed;

  public RetimingWeights(DelayModel delays, CheckPlan plan, Fabric fabric, Kind kind) {
    this.delays = delays;
    this.kind = kind;
    retimer = new Retimer(delays, plan, fabric);
    usual = kind.of(delays, plan, atom -> atom);
    TimingGraph graph = delays.graph();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      boolean isData = graph.circuit().kindOf(graph.pinOf(graph.to(arc))) != PortKind.CLOCK;
      if (isData && delays.arcConnection()[arc] >= 0 && !retimer.owns(graph.to(arc))) {
        foreign.set(delays.arcConnection()[arc]);
      }
    }
  }

  /** Returns the figure of the retimed circuit. */
  @Override
  public double update(float[] delayNs, float[] criticality) {
    Retimer.Outcome outcome = retimer.retime(delayNs, TOLERANCE_NS);
    if (outcome.movable() == 0) {
      return usual.update(delayNs, criticality);
    }
    if (outcome.retimed() != retimed) {
      retimed = outcome.retimed();
      timing = retimer.timing();
      ofRetimed = kind.of(timing.delays(), timing.plan(), retimed::oldAtom);
    }
    if (!foreign.isEmpty()) {
      usual.update(delayNs, criticality);
    }
    for (int connection = 0; connection < criticality.length; connection++) {
      criticality[connection] = foreign.get(connection) ? criticality[connection] : 0;
    }
    float[] byPin = new float[retimed.circuit().pinCount()];
    double periodNs = ofRetimed.update(timing.connectionDelays(delayNs), byPin);
    timing.raise(criticality, byPin);
    return periodNs;
  }
}
