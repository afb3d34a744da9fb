package org.kilneda.timing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.kilneda.core.circuit.Circuit;

/**
 * Random delays for a circuit, all indexed by its pins.
 *
 * @param connectionNs from the driver to a sink pin
 * @param cellNs through an atom, as {@code [input][output]}
 */
record PinDelays(float[] connectionNs, float[][] cellNs, float[] clockToOutputNs, float[] setupNs) {
  static PinDelays random(Circuit circuit, Random random) {
    int pins = circuit.pinCount();
    float[][] cellNs = new float[pins][];
    Arrays.setAll(cellNs, pin -> draw(pins, random));
    return new PinDelays(draw(pins, random), cellNs, draw(pins, random), draw(pins, random));
  }

  /** Multiples of a power of two add up without rounding, so sums can be compared exactly. */
  private static float[] draw(int count, Random random) {
    float[] delayNs = new float[count];
    for (int i = 0; i < count; i++) {
      delayNs[i] = (1 + random.nextInt(256)) / 256f;
    }
    return delayNs;
  }

  /** Returns the sum along some pins, each of which leads to the next. */
  float along(Circuit circuit, List<Integer> pins) {
    float sumNs = 0;
    for (int i = 1; i < pins.size(); i++) {
      int pin = pins.get(i);
      sumNs += circuit.isDriver(pin) ? cellNs[pins.get(i - 1)][pin] : connectionNs[pin];
    }
    return sumNs;
  }

  DelayModel on(TimingGraph graph) {
    float[] arcNs = new float[graph.arcCount()];
    int[] connections = new int[arcNs.length];
    for (int arc = 0; arc < arcNs.length; arc++) {
      int to = graph.pinOf(graph.to(arc));
      connections[arc] = graph.isConnection(arc) ? to : -1;
      arcNs[arc] = graph.isConnection(arc) ? 0 : cellNs[graph.pinOf(graph.from(arc))][to];
    }
    return new DelayModel(
        graph,
        arcNs,
        connections,
        atRegisters(graph, graph.startpoints(), clockToOutputNs),
        atRegisters(graph, graph.endpoints(), setupNs));
  }

  private static float[] atRegisters(
      TimingGraph graph, TimingGraph.Terminals terminals, float[] byPin) {
    float[] delayNs = new float[terminals.size()];
    for (int i = 0; i < delayNs.length; i++) {
      int pin = graph.pinOf(terminals.nodes()[i]);
      delayNs[i] = graph.circuit().modelPort(pin).isRegistered() ? byPin[pin] : 0;
    }
    return delayNs;
  }
}
