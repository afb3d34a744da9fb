package org.kilneda.place.construct;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;

/**
 * Tests whether an empty routing graph has a path from an output pin to a sink.
 *
 * <p>The wires are merged into their strongly connected components (Tarjan, 1972). A fabric has few
 * of those, typically one, or one for each track under subset switch boxes, so a question takes a
 * few steps and no search of the device.
 */
final class PinReachability {
  private static final int OPEN = -1;

  private final RoutingGraph graph;

  /** By wire: its component. */
  private final int[] component;

  private int componentCount;

  /** By component: the others that its wires drive. */
  private final Rows successors;

  /** By sink: its pins. By input pin: the wires and output pins that drive it. */
  private final Rows feeders;

  /** By output pin that was asked about: the components that it reaches. */
  private final Map<Integer, BitSet> reached = new HashMap<>();

  PinReachability(RoutingGraph graph) {
    this.graph = graph;
    component = new int[graph.nodeCount()];
    findComponents();
    IntList from = new IntList();
    IntList to = new IntList();
    IntList fed = new IntList();
    IntList feeding = new IntList();
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
        int next = graph.target(edge);
        if (graph.kind(next) == NodeKind.IPIN || graph.kind(next) == NodeKind.SINK) {
          fed.add(next);
          feeding.add(node);
        } else if (graph.isWire(node) && graph.isWire(next) && component[node] != component[next]) {
          from.add(component[node]);
          to.add(component[next]);
        }
      }
    }
    successors = Rows.of(from, to, componentCount);
    feeders = Rows.of(fed, feeding, graph.nodeCount());
  }

  /**
   * Walks depth first on a stack of its own, since a path can be as long as the device is large.
   */
  private void findComponents() {
    Arrays.fill(component, OPEN);
    int[] order = new int[component.length];
    int[] lowest = new int[component.length];
    int[] edgesDone = new int[component.length];
    IntList path = new IntList();
    IntList open = new IntList();
    int visits = 0;
    for (int root = 0; root < component.length; root++) {
      if (graph.isWire(root) && order[root] == 0) {
        path.add(root);
      }
      while (!path.isEmpty()) {
        int wire = path.get(path.size() - 1);
        if (order[wire] == 0) {
          order[wire] = ++visits;
          lowest[wire] = visits;
          open.add(wire);
        }
        int edge = graph.firstEdge(wire) + edgesDone[wire];
        if (edge == graph.endEdge(wire) || !graph.isWire(graph.target(edge))) {
          path.removeLast();
          if (lowest[wire] == order[wire]) {
            close(wire, open);
          }
        } else if (order[graph.target(edge)] == 0) {
          path.add(graph.target(edge));
        } else {
          if (component[graph.target(edge)] == OPEN) {
            lowest[wire] = Math.min(lowest[wire], lowest[graph.target(edge)]);
          }
          edgesDone[wire]++;
        }
      }
    }
  }

  private void close(int first, IntList open) {
    while (component[first] == OPEN) {
      component[open.removeLast()] = componentCount;
    }
    componentCount++;
  }

  boolean joins(int outputPin, int sink) {
    BitSet components = reached.computeIfAbsent(outputPin, this::flood);
    for (int i = feeders.start(sink); i < feeders.end(sink); i++) {
      int pin = feeders.item(i);
      for (int j = feeders.start(pin); j < feeders.end(pin); j++) {
        int node = feeders.item(j);
        if (graph.isWire(node) ? components.get(component[node]) : node == outputPin) {
          return true;
        }
      }
    }
    return false;
  }

  private BitSet flood(int outputPin) {
    IntList waiting = new IntList();
    for (int edge = graph.firstEdge(outputPin); edge < graph.endEdge(outputPin); edge++) {
      if (graph.isWire(graph.target(edge))) {
        waiting.add(component[graph.target(edge)]);
      }
    }
    BitSet found = new BitSet();
    while (!waiting.isEmpty()) {
      int next = waiting.removeLast();
      if (!found.get(next)) {
        found.set(next);
        Arrays.stream(successors.row(next)).forEach(waiting::add);
      }
    }
    return found;
  }
}
