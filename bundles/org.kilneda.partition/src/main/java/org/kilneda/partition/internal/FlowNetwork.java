package org.kilneda.partition.internal;

import java.util.Arrays;
import org.kilneda.core.collect.IntList;

/** A flow network whose sources and sinks may grow, with the flow kept. */
final class FlowNetwork {
  static final int UNLIMITED = Integer.MAX_VALUE;

  private static final int NONE = -1;

  private final int[] firstEdge;
  private final IntList nextEdge = new IntList();
  private final IntList heads = new IntList();

  /** An edge and its reverse are neighbours, the first of them even. */
  private final IntList residuals = new IntList();

  /** By node: 0 for a source, 1 for a sink, or none. */
  private final byte[] roles;

  private final int[] levels;
  private final IntList queue = new IntList();
  private final IntList path = new IntList();

  FlowNetwork(int nodes) {
    firstEdge = new int[nodes];
    roles = new byte[nodes];
    levels = new int[nodes];
    Arrays.fill(firstEdge, NONE);
    Arrays.fill(roles, (byte) NONE);
  }

  int nodeCount() {
    return roles.length;
  }

  void connect(int from, int to, int capacity) {
    addEdge(from, to, capacity);
    addEdge(to, from, 0);
  }

  private void addEdge(int from, int to, int capacity) {
    nextEdge.add(firstEdge[from]);
    firstEdge[from] = heads.size();
    heads.add(to);
    residuals.add(capacity);
  }

  /** Makes a node a source, for side 0, or a sink. */
  void pin(int node, int side) {
    roles[node] = (byte) side;
  }

  boolean isPinned(int node) {
    return roles[node] != NONE;
  }

  /** Raises the flow to its maximum by Dinic's method, and returns by how much. */
  long augment() {
    long added = 0;
    while (layer()) {
      int[] current = firstEdge.clone();
      for (int node = 0; node < roles.length; node++) {
        added += roles[node] == 0 ? drain(node, current) : 0;
      }
    }
    return added;
  }

  /** Numbers the nodes by their distance from the sources, and says whether a sink is in reach. */
  private boolean layer() {
    queue.clear();
    for (int node = 0; node < roles.length; node++) {
      levels[node] = roles[node] == 0 ? 0 : NONE;
      if (roles[node] == 0) {
        queue.add(node);
      }
    }
    boolean reachesSink = false;
    for (int i = 0; i < queue.size(); i++) {
      int node = queue.get(i);
      reachesSink |= roles[node] == 1;
      for (int edge = firstEdge[node];
          edge != NONE && roles[node] != 1;
          edge = nextEdge.get(edge)) {
        if (residuals.get(edge) > 0 && levels[heads.get(edge)] == NONE) {
          levels[heads.get(edge)] = levels[node] + 1;
          queue.add(heads.get(edge));
        }
      }
    }
    return reachesSink;
  }

  private long drain(int source, int[] current) {
    long sent = 0;
    int node = source;
    while (node != source || current[source] != NONE) {
      int edge = current[node];
      if (roles[node] == 1) {
        sent += push();
        node = source;
      } else if (edge == NONE) {
        node = heads.get(path.removeLast() ^ 1);
        current[node] = nextEdge.get(current[node]);
      } else if (residuals.get(edge) > 0 && levels[heads.get(edge)] == levels[node] + 1) {
        path.add(edge);
        node = heads.get(edge);
      } else {
        current[node] = nextEdge.get(edge);
      }
    }
    return sent;
  }

  private int push() {
    int amount = UNLIMITED;
    for (int i = 0; i < path.size(); i++) {
      amount = Math.min(amount, residuals.get(path.get(i)));
    }
    while (!path.isEmpty()) {
      int edge = path.removeLast();
      residuals.set(edge, residuals.get(edge) - amount);
      residuals.set(edge ^ 1, residuals.get(edge ^ 1) + amount);
    }
    return amount;
  }

  /** Marks, and adds to a list, what a node joins to its side through edges with room to spare. */
  void spread(int start, int side, boolean[] reached, IntList found) {
    if (reached[start]) {
      return;
    }
    reached[start] = true;
    found.add(start);
    for (int i = found.size() - 1; i < found.size(); i++) {
      for (int edge = firstEdge[found.get(i)]; edge != NONE; edge = nextEdge.get(edge)) {
        if (residuals.get(edge ^ side) > 0 && !reached[heads.get(edge)]) {
          reached[heads.get(edge)] = true;
          found.add(heads.get(edge));
        }
      }
    }
  }

  /**
   * Marks, and adds to a list, all that a side's pinned nodes reach through edges with capacity to
   * spare.
   */
  void spreadAll(int side, boolean[] reached, IntList found) {
    for (int node = 0; node < roles.length; node++) {
      if (roles[node] == side) {
        spread(node, side, reached, found);
      }
    }
  }
}
