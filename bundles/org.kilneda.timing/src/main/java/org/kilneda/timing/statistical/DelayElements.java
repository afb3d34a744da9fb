package org.kilneda.timing.statistical;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.FloatList;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.TimingGraph;

/**
 * The delays of a {@link TimingGraph}, broken down into physical elements. Each element has a kind
 * and a tile, and varies as a whole.
 *
 * <p>The elements of a net form a tree, parents first, and a connection passes all from the root to
 * its last. Connections that share a wire thus share its variation. The arcs into one output of an
 * atom share one element of 1 ns, which each scales by its own delay. The elements are numbered
 * alike for setup and for hold.
 */
public final class DelayElements {
  /** Stands for no element. */
  public static final int NONE = -1;

  private static final ElementKind[] KINDS = ElementKind.values();

  private final DelayModel delays;
  private final float[] connectionNs;
  private final IntList parents = new IntList();
  private final IntList kinds = new IntList();
  private final IntList tiles = new IntList();
  private final FloatList nominalNs = new FloatList();
  private final int[] intoNode;
  private final int[] atStartpoint;
  private final int[] atEndpoint;

  /** Starts with the elements of the atoms. A tile is {@code x * height + y}. */
  private DelayElements(DelayModel delays, float[] connectionNs, IntUnaryOperator tileOfAtom) {
    this.delays = delays;
    this.connectionNs = connectionNs;
    TimingGraph graph = delays.graph();
    intoNode = new int[graph.nodeCount()];
    for (int node = 0; node < intoNode.length; node++) {
      int arc = graph.firstArcInto(node);
      boolean isLogic = arc < graph.endArcInto(node) && !graph.isConnection(arc);
      intoNode[node] = isLogic ? addToAtom(node, 1, tileOfAtom) : NONE;
    }
    atStartpoint = new int[graph.startpoints().size()];
    Arrays.setAll(
        atStartpoint,
        start ->
            addToAtom(
                graph.startpoints().nodes()[start], delays.clockToOutputNs()[start], tileOfAtom));
    atEndpoint = new int[graph.endpoints().size()];
    Arrays.setAll(
        atEndpoint,
        end -> addToAtom(graph.endpoints().nodes()[end], delays.guardNs()[end], tileOfAtom));
  }

  /**
   * Takes each connection as one piece of wiring inside blocks and one switch, which it shares with
   * no other. This needs no packing, and puts everything on one tile.
   */
  public static DelayElements lumped(DelayModel delays, float[] connectionNs) {
    return lumped(delays, connectionNs, atom -> 0);
  }

  /**
   * Takes each connection as wiring and switches of its own, with each atom on a given tile.
   * Between two tiles, a connection has half of its delay on each.
   */
  public static DelayElements lumped(
      DelayModel delays, float[] connectionNs, IntUnaryOperator tileOfAtom) {
    DelayElements elements = new DelayElements(delays, connectionNs, tileOfAtom);
    TimingGraph graph = delays.graph();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (graph.isConnection(arc)) {
        int connection = delays.arcConnection()[arc];
        int from = tileOfAtom.applyAsInt(graph.atomOf(graph.from(arc)));
        int to = tileOfAtom.applyAsInt(graph.atomOf(graph.to(arc)));
        int last = elements.add(NONE, ElementKind.CLUSTER_WIRING, to, delays.arcNs()[arc]);
        if (connection >= 0) {
          float ns = connectionNs[connection] / (from == to ? 1 : 2);
          last = elements.add(last, ElementKind.SWITCH, from, ns);
          last = from == to ? last : elements.add(last, ElementKind.SWITCH, to, ns);
        }
        elements.intoNode[graph.to(arc)] = last;
      }
    }
    return elements;
  }

  /**
   * Returns the elements of a packed design, whose wiring between blocks may be guessed, estimated
   * or routed.
   */
  public static DelayElements of(TimingGraph graph, Check check, Interconnect interconnect) {
    return of(DelayModel.afterPacking(graph, interconnect.netlist(), check), check, interconnect);
  }

  /** Returns the elements of a packed design, given the delays within its blocks for the check. */
  public static DelayElements of(DelayModel delays, Check check, Interconnect interconnect) {
    BlockNetlist netlist = interconnect.netlist();
    DelayElements elements =
        new DelayElements(
            delays,
            interconnect.terminalNs(),
            atom -> interconnect.tileOf(netlist.packing().blockOf(atom)));
    new NetTracer(elements, check, interconnect).traceAll(elements.intoNode);
    return elements;
  }

  private int addToAtom(int node, float ns, IntUnaryOperator tileOfAtom) {
    Circuit circuit = delays.graph().circuit();
    int atom = delays.graph().atomOf(node);
    ElementKind kind =
        switch (circuit.model(atom).kind()) {
          case LUT -> ElementKind.LUT;
          case LATCH -> ElementKind.REGISTER;
          case BLACK_BOX ->
              circuit.model(atom).isFlipFlop() ? ElementKind.REGISTER : ElementKind.HARD_BLOCK;
          case INPUT_PAD, OUTPUT_PAD -> ElementKind.PAD;
        };
    return add(NONE, kind, tileOfAtom.applyAsInt(atom), ns);
  }

  int add(int parent, ElementKind kind, int tile, float ns) {
    parents.add(parent);
    kinds.add(kind.ordinal());
    tiles.add(tile);
    nominalNs.add(ns);
    return parents.size() - 1;
  }

  public DelayModel delays() {
    return delays;
  }

  /** Returns an arc's nominal delay, just as static analysis adds it up. */
  public float arcNs(int arc) {
    return delays.arcNs(arc, connectionNs);
  }

  float[] connectionNs() {
    return connectionNs;
  }

  public int count() {
    return parents.size();
  }

  public int parent(int element) {
    return parents.get(element);
  }

  public ElementKind kind(int element) {
    return KINDS[kinds.get(element)];
  }

  /** Returns {@code x * height + y}, or 0 before placement. */
  public int tile(int element) {
    return tiles.get(element);
  }

  public float nominalNs(int element) {
    return nominalNs.get(element);
  }

  /** Returns the last element of the connection into a node, or that of the logic before it. */
  public int into(int node) {
    return intoNode[node];
  }

  /** Returns the element for the time from the clock to a startpoint. */
  public int atStartpoint(int start) {
    return atStartpoint[start];
  }

  /** Returns the element for an endpoint's setup or hold time. */
  public int atEndpoint(int end) {
    return atEndpoint[end];
  }
}
