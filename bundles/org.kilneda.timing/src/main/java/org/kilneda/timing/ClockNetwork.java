package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.constraint.Clock;

/**
 * The ways of the clocks' edges, from their sources through nets, LUTs and combinational hard
 * blocks to clock pins.
 *
 * <p>A vertex is one edge of one clock at a node, where it rises or falls. Each edge also has an
 * <em>origin</em>, a vertex without a node, that stands for it outside the device. The sources of a
 * generated clock are reached by ways of their own from those of its master.
 */
public final class ClockNetwork {
  /** The arc of an edge that takes no time. */
  public static final int LINK = -1;

  /** A signal that enters a gate beside a clock. */
  record Gating(int enableNode, int clockNode) {}

  private final TimingGraph graph;
  private final List<Clock> clocks;
  private final int[] arcs;
  private final TaggedGraph ways;
  private final int[] origins;
  private final int[] roots;
  private final List<Clock> detached;
  private final boolean reconverges;

  ClockNetwork(TimingGraph graph, List<Clock> clocks) {
    this.graph = graph;
    this.clocks = clocks;
    ClockNetworkBuilder builder = new ClockNetworkBuilder(graph, clocks);
    arcs = builder.arcs();
    ways = builder.build();
    origins = builder.origins();
    detached = builder.detached();
    roots = new int[clocks.size()];
    for (int clock = 0; clock < roots.length; clock++) {
      roots[clock] = clocks.get(clock).derivation().map(from -> roots[from.master()]).orElse(clock);
    }
    reconverges =
        IntStream.range(0, ways.vertexCount())
            .anyMatch(vertex -> ways.endEdgeInto(vertex) - ways.firstEdgeInto(vertex) > 1);
  }

  /** Returns the tag of an edge of a clock, which falls at its source and at the node or not. */
  static int tag(int clock, boolean fallsAtSource, boolean fallsHere) {
    return 4 * clock + (fallsAtSource ? 2 : 0) + (fallsHere ? 1 : 0);
  }

  static int clockIn(int tag) {
    return tag / 4;
  }

  static boolean fallsAtSource(int tag) {
    return (tag & 2) != 0;
  }

  static boolean fallsHere(int tag) {
    return (tag & 1) != 0;
  }

  /** Returns the arc of an edge from a register's clock pin to its output. */
  static int arcThrough(int startpoint) {
    return LINK - 1 - startpoint;
  }

  /** Returns the startpoint of an arc below {@link #LINK}, which passes a register. */
  public static int startpointOf(int arc) {
    return LINK - 1 - arc;
  }

  public TaggedGraph ways() {
    return ways;
  }

  /** Returns whether any edge reaches a node by several ways. */
  public boolean reconverges() {
    return reconverges;
  }

  /** Returns the generated clocks to which no way leads from their masters. */
  List<Clock> detached() {
    return detached;
  }

  int origin(int clock, boolean falls) {
    return origins[2 * clock + (falls ? 1 : 0)];
  }

  /** Returns the clock itself or, if it is generated, the first of its masters. */
  int rootOf(int clock) {
    return roots[clock];
  }

  /**
   * Returns the clock of a vertex, which on the way to a generated clock's source is the master.
   */
  int carriedAt(int vertex) {
    int clock = clockIn(ways.tagOf(vertex));
    return clock < clocks.size()
        ? clock
        : clocks.get(clock - clocks.size()).derivation().orElseThrow().master();
  }

  /** Returns the vertices of a node, but for those on the way to a generated clock's source. */
  int[] verticesAt(int node) {
    IntList found = new IntList(2);
    for (int vertex = ways.lastAt(node); vertex >= 0; vertex = ways.previous(vertex)) {
      if (clockIn(ways.tagOf(vertex)) < clocks.size()) {
        found.add(vertex);
      }
    }
    return found.toArray();
  }

  boolean isClocked(int node) {
    return verticesAt(node).length > 0;
  }

  boolean carries(int clock, int node) {
    return Arrays.stream(verticesAt(node)).anyMatch(vertex -> clockIn(ways.tagOf(vertex)) == clock);
  }

  /** Returns where signals other than clocks and constants enter a clock's gates. */
  List<Gating> gatings() {
    List<Gating> found = new ArrayList<>();
    for (int arc : arcs) {
      int enable = graph.from(arc);
      int gate = graph.to(arc);
      if (graph.isConnection(arc)
          || isClocked(enable)
          || graph.circuit().isConstant(graph.circuit().netOf(graph.pinOf(enable)))) {
        continue;
      }
      for (int other = graph.firstArcInto(gate); other < graph.endArcInto(gate); other++) {
        if (Arrays.binarySearch(arcs, other) >= 0 && isClocked(graph.from(other))) {
          found.add(new Gating(enable, graph.from(other)));
        }
      }
    }
    return found;
  }

  /** Returns the arcs that pass edges on towards a clock pin or a clock's source, in order. */
  int[] arcs() {
    return arcs;
  }
}
