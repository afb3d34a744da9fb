package org.kilneda.timing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.constraint.CaseAnalysis;
import org.kilneda.core.constraint.ClockSense;
import org.kilneda.core.constraint.DisabledArcs;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.DiagnosticSink;

/**
 * The timing graph of a circuit, which every timing analysis runs on. It depends on the circuit, on
 * which arcs are disabled, and on where the clocks are.
 *
 * <p>Nodes are the circuit's pins, and the registers inside black boxes that have logic between
 * them. They are numbered level by level, and <em>arcs</em> are sorted by the node that they enter,
 * so a pass in either direction is one loop over the arcs. The graph has no cycles and no arcs out
 * of constants. Paths begin at <em>startpoints</em> and finish at <em>endpoints</em>.
 */
public final class TimingGraph {
  private final Circuit circuit;
  private final CaseAnalysis cases;
  private final int[] nodePin;
  private final int[] pinNode;
  private final int[] levelStart;
  private final int[] arcFrom;
  private final int[] arcTo;
  private final int[] firstArcInto;
  private final Terminals startpoints;
  private final Terminals endpoints;
  private final BitSet clockGateInputs;

  /**
   * The places where paths begin, or those where they finish.
   *
   * @param nodes the node of each
   * @param clockNodes the clock pin that times each, or -1 on a pad or a clock's source
   */
  public record Terminals(int[] nodes, int[] clockNodes) {
    public int size() {
      return nodes.length;
    }

    Terminals plus(IntList moreNodes, IntList moreClockNodes) {
      return new Terminals(joined(nodes, moreNodes), joined(clockNodes, moreClockNodes));
    }

    private static int[] joined(int[] first, IntList second) {
      return IntStream.concat(Arrays.stream(first), Arrays.stream(second.toArray())).toArray();
    }
  }

  TimingGraph(
      Circuit circuit,
      CaseAnalysis cases,
      int[] nodePin,
      int[] pinNode,
      int[] levelStart,
      int[] arcFrom,
      int[] arcTo,
      Terminals startpoints,
      Terminals endpoints) {
    this.circuit = circuit;
    this.cases = cases;
    this.nodePin = nodePin;
    this.pinNode = pinNode;
    this.levelStart = levelStart;
    this.arcFrom = arcFrom;
    this.arcTo = arcTo;
    this.startpoints = startpoints;
    this.endpoints = endpoints;
    firstArcInto = new int[nodePin.length + 1];
    for (int node : arcTo) {
      firstArcInto[node + 1]++;
    }
    for (int node = 0; node < nodePin.length; node++) {
      firstArcInto[node + 1] += firstArcInto[node];
    }
    clockGateInputs = findClockGateInputs();
  }

  private BitSet findClockGateInputs() {
    boolean[] toClockPin = new boolean[nodeCount()];
    boolean isGated = false;
    for (Terminals terminals : List.of(startpoints, endpoints)) {
      for (int node : terminals.clockNodes()) {
        if (node >= 0 && hasArcsInto(node) && hasArcsInto(from(firstArcInto(node)))) {
          toClockPin[node] = true;
          isGated = true;
        }
      }
    }
    BitSet inputs = new BitSet();
    if (isGated) {
      spreadBackward(toClockPin);
      boolean[] toEndpoint = leadsToEndpoint();
      for (int node = 0; node < nodeCount(); node++) {
        boolean isInput = circuit.kindOf(pinOf(node)) == PortKind.INPUT;
        inputs.set(node, isInput && toClockPin[node] && !toEndpoint[node]);
      }
    }
    return inputs;
  }

  private boolean hasArcsInto(int node) {
    return firstArcInto(node) < endArcInto(node);
  }

  /** Builds the graph of a circuit. Each combinational loop is cut, with a warning. */
  public static TimingGraph of(Circuit circuit, DiagnosticSink diagnostics) {
    return of(circuit, List.of(), diagnostics);
  }

  /**
   * Builds the graph of a circuit without the disabled arcs. A loop that they open needs no cut.
   */
  public static TimingGraph of(
      Circuit circuit, List<DisabledArcs> disabled, DiagnosticSink diagnostics) {
    return new TimingGraphBuilder(circuit, Map.of(), diagnostics).build(disabled);
  }

  /**
   * Builds the graph of a circuit under its constraints. It lacks the arcs that they disable or
   * that case analysis blocks. The sources of clocks are startpoints too, and the enables of clock
   * gates endpoints.
   */
  public static TimingGraph of(
      Circuit circuit, TimingConstraints constraints, DiagnosticSink diagnostics) {
    TimingGraph graph =
        new TimingGraphBuilder(circuit, CaseAnalysis.levelsUnder(constraints, circuit), diagnostics)
            .build(constraints.disabledArcs());
    return ClockTerminals.addTo(graph, constraints);
  }

  TimingGraph withTerminals(Terminals starts, Terminals ends) {
    return new TimingGraph(
        circuit, cases, nodePin, pinNode, levelStart, arcFrom, arcTo, starts, ends);
  }

  CaseAnalysis cases() {
    return cases;
  }

  /** Returns whether an arc passes an edge as it is, inverted, or not at all. */
  ClockSense senseOf(int arc) {
    return isConnection(arc) ? ClockSense.NON_INVERTING : cases.senseOf(pinOf(from(arc)));
  }

  public Circuit circuit() {
    return circuit;
  }

  public int nodeCount() {
    return nodePin.length;
  }

  /** Returns the pin that a node is, or whose internal register it is. */
  public int pinOf(int node) {
    return nodePin[node];
  }

  public int atomOf(int node) {
    return circuit.atomOf(nodePin[node]);
  }

  public int nodeOf(int pin) {
    return pinNode[pin];
  }

  public int levelCount() {
    return levelStart.length - 1;
  }

  boolean isOnLevel(int node, int level) {
    return node >= levelStart[level] && node < levelStart[level + 1];
  }

  int levelOf(int node) {
    int at = Arrays.binarySearch(levelStart, node);
    return at >= 0 ? at : -at - 2;
  }

  /** Returns the first node of a level. No arc joins two nodes of one level. */
  public int firstNodeOf(int level) {
    return levelStart[level];
  }

  public int arcCount() {
    return arcFrom.length;
  }

  public int from(int arc) {
    return arcFrom[arc];
  }

  public int to(int arc) {
    return arcTo[arc];
  }

  public int firstArcInto(int node) {
    return firstArcInto[node];
  }

  public int endArcInto(int node) {
    return firstArcInto[node + 1];
  }

  /** Returns whether an arc runs along a net, rather than through an atom. */
  public boolean isConnection(int arc) {
    return !circuit.isDriver(nodePin[arcTo[arc]]);
  }

  /**
   * Returns whether an arc runs along a net whose delay between blocks counts. With ideal clocks,
   * that is not so on the way into logic that leads to nothing but clock pins.
   */
  boolean takesWireDelay(int arc) {
    return isConnection(arc) && !clockGateInputs.get(arcTo[arc]);
  }

  /** Returns, by node, whether it is on the way to an endpoint. */
  boolean[] leadsToEndpoint() {
    boolean[] leads = new boolean[nodeCount()];
    for (int end : endpoints.nodes()) {
      leads[end] = true;
    }
    spreadBackward(leads);
    return leads;
  }

  /** Marks every node that leads to a marked one. */
  void spreadBackward(boolean[] marked) {
    for (int arc = arcFrom.length - 1; arc >= 0; arc--) {
      marked[arcFrom[arc]] |= marked[arcTo[arc]];
    }
  }

  /**
   * Returns the pins by which an exception names a terminal: a register starts at its clock too.
   */
  List<Integer> pinsNaming(TimedTerminal terminal, boolean starts) {
    Terminals terminals = starts ? startpoints : endpoints;
    int pin = pinOf(terminals.nodes()[terminal.index()]);
    return starts && terminal.role() == TimedTerminal.Role.REGISTER
        ? List.of(pin, pinOf(terminals.clockNodes()[terminal.index()]))
        : List.of(pin);
  }

  public Terminals startpoints() {
    return startpoints;
  }

  public Terminals endpoints() {
    return endpoints;
  }
}
