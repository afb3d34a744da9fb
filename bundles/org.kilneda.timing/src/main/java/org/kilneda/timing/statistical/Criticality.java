package org.kilneda.timing.statistical;

import java.util.Arrays;
import java.util.BitSet;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.TimingPath;

/**
 * The share of chips on which a node, an arc or a path of the timing graph is part of the critical
 * path. Across any cut between the startpoints and the endpoints, the shares add up to 1.
 */
public final class Criticality {
  private final TimingGraph graph;
  private final float[] byArc;
  private final float[] byNode;

  /** The sampled paths, or {@code null} if the decisions along a path count as independent. */
  private final Samples samples;

  /**
   * The critical paths of some chips.
   *
   * @param chipsByArc the chips whose path has an arc, or {@code null} for none
   */
  record Samples(BitSet[] chipsByArc, int count) {}

  Criticality(TimingGraph graph, float[] byArc, Samples samples) {
    this.graph = graph;
    this.byArc = byArc;
    this.samples = samples;
    byNode = new float[graph.nodeCount()];
    for (int arc = 0; arc < byArc.length; arc++) {
      byNode[graph.to(arc)] += byArc[arc];
      if (graph.firstArcInto(graph.from(arc)) == graph.endArcInto(graph.from(arc))) {
        byNode[graph.from(arc)] += byArc[arc];
      }
    }
  }

  static Criticality of(TimingGraph graph, Samples samples) {
    float[] byArc = new float[graph.arcCount()];
    for (int arc = 0; arc < byArc.length; arc++) {
      BitSet chips = samples.chipsByArc()[arc];
      byArc[arc] = chips == null ? 0 : (float) chips.cardinality() / samples.count();
    }
    return new Criticality(graph, byArc, samples);
  }

  public float ofArc(int arc) {
    return byArc[arc];
  }

  public float ofNode(int node) {
    return byNode[node];
  }

  /**
   * Returns the criticality of a pin of the circuit, which for a sink is also that of the
   * connection into it.
   */
  public float ofPin(int pin) {
    return byNode[graph.nodeOf(pin)];
  }

  /** Returns the share of chips on which just this path is the critical one. */
  public double ofPath(TimingPath path) {
    int[] arcs = new int[path.steps().size() - 1];
    Arrays.setAll(
        arcs, step -> arcBetween(path.steps().get(step).pin(), path.steps().get(step + 1).pin()));
    return ofPath(arcs);
  }

  /**
   * Returns the share of chips on which a path is the critical one, given its arcs from startpoint
   * to endpoint.
   */
  public double ofPath(int... arcs) {
    if (arcs.length == 0 || Arrays.stream(arcs).anyMatch(arc -> byArc[arc] == 0)) {
      return 0;
    }
    if (samples == null) {
      double share = byNode[graph.to(arcs[arcs.length - 1])];
      for (int arc : arcs) {
        share *= byArc[arc] / byNode[graph.to(arc)];
      }
      return share;
    }
    BitSet chips = (BitSet) samples.chipsByArc()[arcs[0]].clone();
    Arrays.stream(arcs).forEach(arc -> chips.and(samples.chipsByArc()[arc]));
    return (double) chips.cardinality() / samples.count();
  }

  /** A path may end in the register behind a pin, which is an endpoint with a node of its own. */
  private int arcBetween(int fromPin, int toPin) {
    int[] ends = graph.endpoints().nodes();
    for (int end = -1; end < ends.length; end++) {
      int node = end < 0 ? graph.nodeOf(toPin) : ends[end];
      for (int arc = graph.firstArcInto(node);
          graph.pinOf(node) == toPin && arc < graph.endArcInto(node);
          arc++) {
        if (graph.pinOf(graph.from(arc)) == fromPin) {
          return arc;
        }
      }
    }
    throw new IllegalArgumentException("The path is not one of this graph");
  }
}
