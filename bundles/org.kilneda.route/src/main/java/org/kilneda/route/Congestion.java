package org.kilneda.route;

import java.util.Arrays;
import org.kilneda.core.graph.Joints;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.routing.RouteTree;

/**
 * The congestion state of negotiated routing: the number of nets on each node, and node prices that
 * follow present and historical overuse.
 */
final class Congestion {
  private static final float HISTORY_FACTOR = 0.5f;

  private final SearchSpace space;
  private final RoutingGraph graph;

  /** By node: its capacity less the nets on it. */
  private final int[] room;

  private final float[] history;
  private final long wireTiles;
  private long usedWireTiles;
  private float presentFactor;

  Congestion(SearchSpace space) {
    this.space = space;
    graph = space.graph();
    room = new int[graph.nodeCount()];
    history = new float[room.length];
    long tiles = 0;
    for (int node = 0; node < room.length; node++) {
      // A class is full only if one of its pins is overused, so it need not be negotiated.
      boolean isClass = graph.kind(node) == NodeKind.SOURCE || graph.kind(node) == NodeKind.SINK;
      room[node] = isClass ? Integer.MAX_VALUE : graph.capacity(node);
      tiles += graph.isWire(node) ? graph.length(node) : 0;
      reprice(node);
    }
    wireTiles = tiles;
  }

  void occupy(RouteTree route) {
    change(route, 1);
  }

  void release(RouteTree route) {
    change(route, -1);
  }

  /** A net takes all the legs of a hard-wired group where it enters one. */
  private void change(RouteTree route, int nets) {
    Joints joints = graph.joints();
    for (int step = 0; step < route.size(); step++) {
      if (step == 0
          || !joints.continues(
              route.nodes()[route.parents()[step]], route.nodes()[step], route.switches()[step])) {
        int leg = route.nodes()[step];
        do {
          change(leg, nets);
          leg = joints.nextLeg(leg);
        } while (leg != route.nodes()[step]);
      }
    }
  }

  /** Returns whether any node of a route has more nets than room. */
  boolean isOverused(RouteTree route) {
    for (int node : route.nodes()) {
      if (isOverused(node)) {
        return true;
      }
    }
    return false;
  }

  private void change(int node, int nets) {
    room[node] -= nets;
    usedWireTiles += graph.isWire(node) ? nets * graph.length(node) : 0;
    reprice(node);
  }

  private void reprice(int node) {
    float present = room[node] > 0 ? 1 : 1 + presentFactor * (1 - room[node]);
    space.setPrice(node, space.basePrice(node) * (1 + history[node]) * present);
  }

  boolean isOverused(int node) {
    return room[node] < 0;
  }

  boolean isFull(int node) {
    return room[node] <= 0;
  }

  int overusedCount() {
    int count = 0;
    for (int left : room) {
      count += left >>> 31;
    }
    return count;
  }

  /** Returns the length of wire that the nets use, over all that there is. */
  double wireUtilization() {
    return (double) usedWireTiles / Math.max(1, wireTiles);
  }

  /** Makes the nodes that are overused now dearer for good, from the next change of price on. */
  void rememberOveruse() {
    for (int node = 0; node < room.length; node++) {
      if (room[node] < 0) {
        history[node] -= HISTORY_FACTOR * room[node];
      }
    }
  }

  void setPresentFactor(float factor) {
    presentFactor = factor;
    for (int node = 0; node < room.length; node++) {
      if (room[node] <= 0) {
        reprice(node);
      }
    }
  }

  /** From now on, a free node has its base price and a full one cannot be had. */
  void forbidSharing() {
    Arrays.fill(history, 0);
    presentFactor = Float.POSITIVE_INFINITY;
    for (int node = 0; node < room.length; node++) {
      reprice(node);
    }
  }
}
