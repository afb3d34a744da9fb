package org.kilneda.core.hypergraph;

/**
 * Vertices and the nets that join them, in compressed rows both ways. A net has a weight, and a
 * vertex one for each kind of resource. No net lists a vertex twice. It is immutable.
 */
public final class Hypergraph {
  private final int resources;
  private final int[] vertexWeights;
  private final long[] totals;
  private final int[] netWeights;
  private final int[] netStart;
  private final int[] pins;
  private final int[] vertexStart;
  private final int[] nets;

  Hypergraph(int resources, int[] vertexWeights, int[] netWeights, int[] netStart, int[] pins) {
    this.resources = resources;
    this.vertexWeights = vertexWeights;
    this.netWeights = netWeights;
    this.netStart = netStart;
    this.pins = pins;
    totals = new long[resources];
    for (int i = 0; i < vertexWeights.length; i++) {
      totals[i % resources] += vertexWeights[i];
    }
    vertexStart = new int[vertexWeights.length / resources + 1];
    for (int vertex : pins) {
      vertexStart[vertex + 1]++;
    }
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      vertexStart[vertex + 1] += vertexStart[vertex];
    }
    nets = new int[pins.length];
    int[] next = vertexStart.clone();
    for (int net = 0; net < netCount(); net++) {
      for (int pin = netStart[net]; pin < netStart[net + 1]; pin++) {
        nets[next[pins[pin]]++] = net;
      }
    }
  }

  /** Returns a copy of this graph with other weights on its nets. */
  public Hypergraph withNetWeights(int[] weights) {
    return new Hypergraph(resources, vertexWeights, weights.clone(), netStart, pins);
  }

  public int vertexCount() {
    return vertexStart.length - 1;
  }

  public int netCount() {
    return netWeights.length;
  }

  public int pinCount() {
    return pins.length;
  }

  public int resourceCount() {
    return resources;
  }

  public int weight(int vertex, int resource) {
    return vertexWeights[vertex * resources + resource];
  }

  public long totalWeight(int resource) {
    return totals[resource];
  }

  public int netWeight(int net) {
    return netWeights[net];
  }

  public int firstPin(int net) {
    return netStart[net];
  }

  public int endPin(int net) {
    return netStart[net + 1];
  }

  public int size(int net) {
    return netStart[net + 1] - netStart[net];
  }

  public int vertexOf(int pin) {
    return pins[pin];
  }

  /** Returns where the nets of a vertex start, as a position for {@link #netAt}. */
  public int firstNet(int vertex) {
    return vertexStart[vertex];
  }

  public int endNet(int vertex) {
    return vertexStart[vertex + 1];
  }

  public int netAt(int position) {
    return nets[position];
  }
}
