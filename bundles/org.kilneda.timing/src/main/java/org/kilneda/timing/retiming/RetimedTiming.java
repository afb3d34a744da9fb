package org.kilneda.timing.retiming;

import java.util.function.IntUnaryOperator;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.TimingGraph;

/**
 * The timing of a retimed circuit, on the wiring of the old one. Only the retimed clock's logic
 * takes time, and a connection is a sink pin of the new circuit.
 */
public final class RetimedTiming {
  private final DelayModel old;
  private final DelayModel delays;
  private final CheckPlan plan;

  /** A piece is a run of old arcs with no register on it. This is the new pin that each ends at. */
  private final IntList pins = new IntList();

  private final Rows arcsOfPiece;

  /** Takes, for each old arc, how many registers now sit at its start. */
  RetimedTiming(
      DelayModel old,
      RetimedCircuit retimed,
      Fabric fabric,
      RetimedDomain domain,
      Registers registers,
      IntUnaryOperator registersBefore) {
    this.old = old;
    Circuit circuit = retimed.circuit();
    TimingGraph graph = TimingGraph.of(circuit, DiagnosticSink.IGNORE);
    plan = new CheckPlan(graph, TimingConstraints.defaults(circuit), Check.SETUP);
    delays = DelayModel.beforePacking(graph, fabric);
    IntList pieces = new IntList();
    IntList arcs = new IntList();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int pin = graph.pinOf(graph.to(arc));
      int oldNode = retimed.oldPin(pin) < 0 ? -1 : old.graph().nodeOf(retimed.oldPin(pin));
      if (oldNode < 0 || !domain.times(oldNode)) {
        delays.arcNs()[arc] = 0;
      } else if (graph.isConnection(arc)) {
        pins.add(pin);
        for (int oldArc = old.graph().firstArcInto(oldNode);
            oldArc >= 0;
            oldArc = registers.arcBefore(oldArc)) {
          pieces.add(pins.size() - 1);
          arcs.add(oldArc);
          for (int left = registersBefore.applyAsInt(oldArc); left > 0; left--) {
            pin =
                circuit.findPin(
                    circuit.atomOf(circuit.driver(circuit.netOf(pin))), Registers.DATA_PORT, 0);
            pins.add(pin);
          }
        }
      }
    }
    arcsOfPiece = Rows.of(pieces, arcs, pins.size());
  }

  public DelayModel delays() {
    return delays;
  }

  public CheckPlan plan() {
    return plan;
  }

  /** Returns the delay of each new connection, given those of the old ones. */
  public float[] connectionDelays(float[] oldNs) {
    float[] byPin = new float[delays.graph().circuit().pinCount()];
    for (int piece = 0; piece < pins.size(); piece++) {
      float ns = 0;
      for (int at = arcsOfPiece.start(piece); at < arcsOfPiece.end(piece); at++) {
        ns += old.arcNs(arcsOfPiece.item(at), oldNs);
      }
      byPin[pins.get(piece)] = Math.max(byPin[pins.get(piece)], ns);
    }
    return byPin;
  }

  /** Raises the criticality of each old connection to that of the new ones that it is a part of. */
  void raise(float[] oldCriticality, float[] byPin) {
    for (int piece = 0; piece < pins.size(); piece++) {
      for (int at = arcsOfPiece.start(piece); at < arcsOfPiece.end(piece); at++) {
        int connection = old.arcConnection()[arcsOfPiece.item(at)];
        if (connection >= 0) {
          oldCriticality[connection] = Math.max(oldCriticality[connection], byPin[pins.get(piece)]);
        }
      }
    }
  }
}
