package org.kilneda.core.graph;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * The labels on a graph: the {@code <metadata>} of its nodes and edges, and the names of its clock
 * networks.
 */
public final class GraphMetadata {
  private record Edge(int from, int to, int switchType) {}

  private final Map<Integer, Map<String, String>> nodes = new HashMap<>();
  private final Map<Edge, Map<String, String>> edges = new HashMap<>();

  private final Map<Integer, String> clockRoots = new TreeMap<>();

  GraphMetadata() {}

  void putClockRoot(int sink, String network) {
    clockRoots.put(sink, network);
  }

  /** Returns the names of the clock networks, by the virtual sinks that their entries lead to. */
  public Map<Integer, String> clockRoots() {
    return Collections.unmodifiableMap(clockRoots);
  }

  void putNode(int node, Map<String, String> entries) {
    nodes.put(node, entries);
  }

  void putEdge(int from, int to, int switchType, Map<String, String> entries) {
    edges.put(new Edge(from, to, switchType), entries);
  }

  public Map<String, String> ofNode(int node) {
    return nodes.getOrDefault(node, Map.of());
  }

  public Map<String, String> ofEdge(int from, int to, int switchType) {
    return edges.isEmpty()
        ? Map.of()
        : edges.getOrDefault(new Edge(from, to, switchType), Map.of());
  }

  /** Returns whether any edge has an entry of a name. */
  public boolean isOnAnEdge(String name) {
    return edges.values().stream().anyMatch(entries -> entries.containsKey(name));
  }
}
