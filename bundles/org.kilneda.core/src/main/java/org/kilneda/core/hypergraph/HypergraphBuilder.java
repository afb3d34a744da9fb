package org.kilneda.core.hypergraph;

import org.kilneda.core.collect.IntList;

/**
 * Collects a {@link Hypergraph}. The weights of a resource, and those of the nets, must each add up
 * to no more than an {@code int} holds.
 */
public final class HypergraphBuilder {
  private final int resources;
  private final int[] vertexWeights;
  private final IntList netWeights = new IntList();
  private final IntList netStart = new IntList();
  private final IntList pins = new IntList();

  /** By vertex: the last net that was begun with it, counted from 1. */
  private final int[] seenIn;

  private int begun = 1;

  /** Starts with vertices that weigh nothing. */
  public HypergraphBuilder(int vertices, int resources) {
    this.resources = resources;
    vertexWeights = new int[vertices * resources];
    seenIn = new int[vertices];
    netStart.add(0);
  }

  public void addWeight(int vertex, int resource, int weight) {
    vertexWeights[vertex * resources + resource] += weight;
  }

  /** Adds a vertex to the net in hand, unless that has it already. */
  public void addPin(int vertex) {
    if (seenIn[vertex] != begun) {
      seenIn[vertex] = begun;
      pins.add(vertex);
    }
  }

  /** Returns how many vertices the net in hand has. */
  public int pendingPins() {
    return pins.size() - netStart.get(netWeights.size());
  }

  /** Ends the net in hand, and returns its number. */
  public int endNet(int weight) {
    netStart.add(pins.size());
    netWeights.add(weight);
    begun++;
    return netWeights.size() - 1;
  }

  /** Forgets the net in hand. */
  public void dropNet() {
    pins.truncate(netStart.get(netWeights.size()));
    begun++;
  }

  /** Adds the weight of the net in hand to an earlier one, if that has just the same vertices. */
  public boolean mergeInto(int net, int weight) {
    int end = netStart.get(net + 1);
    if (end - netStart.get(net) != pendingPins()) {
      return false;
    }
    for (int pin = netStart.get(net); pin < end; pin++) {
      if (seenIn[pins.get(pin)] != begun) {
        return false;
      }
    }
    netWeights.set(net, netWeights.get(net) + weight);
    dropNet();
    return true;
  }

  /** Returns a hash of the vertices of the net in hand, whatever their order. */
  public int pendingHash() {
    long hash = 0;
    for (int pin = netStart.get(netWeights.size()); pin < pins.size(); pin++) {
      long bits = (pins.get(pin) + 1) * 0x9e3779b97f4a7c15L;
      hash += bits ^ bits >>> 29;
    }
    return (int) (hash * 0xbf58476d1ce4e5b9L >>> Integer.SIZE);
  }

  public Hypergraph build() {
    return new Hypergraph(
        resources, vertexWeights, netWeights.toArray(), netStart.toArray(), pins.toArray());
  }
}
