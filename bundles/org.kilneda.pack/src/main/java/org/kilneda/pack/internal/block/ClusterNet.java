package org.kilneda.pack.internal.block;

import org.kilneda.core.collect.IntList;

/** One net's demands on the wiring of a cluster, and the route that meets them. */
final class ClusterNet {
  final int net;

  /** The primitive's output that drives it, or -1 if it comes from another block. */
  int source = -1;

  /** The circuit's sink pins that are in the cluster, the most critical first. */
  final IntList sinks = new IntList(4);

  float criticality;

  /** Whether it has a pin in the part of the block that is being routed. */
  boolean isWanted;

  /** The pins of the route, and the edge into each, or -1. */
  final IntList pins = new IntList();

  final IntList edges = new IntList();

  ClusterNet(int net) {
    this.net = net;
  }
}
