package org.kilneda.timing;

/** The setup criticality of each connection of a finished design, from 0 to 1. */
public final class Criticalities {
  private final float[] bySinkPin;
  private final float[] byTerminal;

  /**
   * Analyses a packed design as {@link StaticTimer} does, connections inside blocks included.
   *
   * @param delayNs the delay to each terminal of the block netlist
   */
  public Criticalities(DelayModel delays, CheckPlan plan, float[] delayNs) {
    bySinkPin = bySinkPin(delays, plan, delayNs);
    byTerminal = new float[delayNs.length];
    new StaticTimer(delays, plan).update(delayNs, byTerminal);
  }

  /** Returns the criticality of the connection into each pin of the circuit. */
  public static float[] bySinkPin(DelayModel delays, CheckPlan plan, float[] delayNs) {
    TimingGraph graph = delays.graph();
    int[] terminals = delays.arcConnection();
    float[] arcNs = delays.arcNs().clone();
    int[] sinkPins = new int[arcNs.length];
    for (int arc = 0; arc < arcNs.length; arc++) {
      arcNs[arc] += terminals[arc] < 0 ? 0 : delayNs[terminals[arc]];
      sinkPins[arc] = graph.isConnection(arc) ? graph.pinOf(graph.to(arc)) : -1;
    }
    DelayModel whole =
        new DelayModel(graph, arcNs, sinkPins, delays.clockToOutputNs(), delays.guardNs());
    float[] criticality = new float[graph.circuit().pinCount()];
    new StaticTimer(whole, plan).update(new float[criticality.length], criticality);
    return criticality;
  }

  /** Returns the criticality of the connection into a pin of the circuit; 0 for a driver. */
  public float ofSinkPin(int pin) {
    return bySinkPin[pin];
  }

  /**
   * Returns the criticality of the connection into a terminal of the block netlist; 0 for a driver.
   */
  public float ofTerminal(int terminal) {
    return byTerminal[terminal];
  }
}
