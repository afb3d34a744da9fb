package org.kilneda.timing.retiming;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.retiming.Registers.Tap;

/**
 * Retimes one circuit for whatever delays its connections have.
 *
 * <p>The vertices are the nodes of the timing graph, and only LUTs are crossed. A register is taken
 * to sit at the output that it follows, with all the wire behind it. A retiming that has no initial
 * values is not returned: the registers that are to blame are kept from moving back, and the search
 * goes on.
 */
public final class Retimer {
  private final DelayModel delays;
  private final TimingGraph graph;
  private final Circuit circuit;
  private final Fabric fabric;
  private final Domain domain;
  private final Registers registers;
  private final int[] unitOfAtom;
  private final RetimingGraph whole;

  /** By node that is a sink: the arcs that its connection takes through its row of registers. */
  private final Rows rowArcs;

  private final float launchNs;
  private final float setupNs;

  /** By node that is an output: the greatest lag for which initial values may exist. */
  private final Map<Integer, Integer> ceilings = new TreeMap<>();

  private int[] lags;
  private RetimedCircuit retimed;

  /**
   * A retiming, with the periods that this model of delay gives.
   *
   * @param movable how many flip-flops were free to move
   */
  public record Outcome(RetimedCircuit retimed, double beforeNs, double afterNs, int movable) {}

  /**
   * The timing of a retimed circuit, in which only the retimed clock's logic takes time.
   *
   * @param delays whose connections are the sink nodes of the old timing graph
   */
  public record Model(DelayModel delays, CheckPlan plan) {}

  public Retimer(DelayModel delays, CheckPlan setup, Fabric fabric) {
    this.delays = delays;
    this.fabric = fabric;
    graph = delays.graph();
    circuit = graph.circuit();
    domain = new Domain(graph, setup);
    registers = new Registers(graph, domain);
    unitOfAtom = new int[circuit.atomCount()];
    int units = RetimingGraph.HOST + 1;
    for (int atom = 0; atom < unitOfAtom.length; atom++) {
      unitOfAtom[atom] = isCrossable(atom) ? units++ : RetimingGraph.HOST;
    }
    IntList sinks = new IntList();
    IntList arcs = new IntList();
    whole = graphOf(units, sinks, arcs);
    rowArcs = Rows.of(sinks, arcs, graph.nodeCount());
    launchNs = ofRegisters(graph.startpoints(), delays.clockToOutputNs());
    setupNs = ofRegisters(graph.endpoints(), delays.guardNs());
    lags = new int[units];
  }

  private boolean isCrossable(int atom) {
    return circuit.model(atom).kind() == CellModel.Kind.LUT
        && !registers.isUntimed(atom)
        && IntStream.range(circuit.firstPin(atom), circuit.endPin(atom))
            .allMatch(pin -> domain.owns(graph.nodeOf(pin)));
  }

  private RetimingGraph graphOf(int units, IntList sinks, IntList arcs) {
    IntList from = new IntList();
    IntList to = new IntList();
    IntList counts = new IntList();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (registers.isMovable(graph.atomOf(graph.to(arc)))) {
        continue;
      }
      int first = arc;
      int count = 0;
      while (graph.isConnection(arc)) {
        sinks.add(graph.to(arc));
        arcs.add(first);
        int driver = graph.atomOf(graph.from(first));
        if (!registers.isMovable(driver)) {
          break;
        }
        first = graph.firstArcInto(graph.nodeOf(circuit.findPin(driver, Registers.DATA_PORT, 0)));
        count++;
      }
      from.add(graph.from(first));
      to.add(graph.to(arc));
      counts.add(count);
    }
    return new RetimingGraph(
        IntStream.range(0, graph.nodeCount()).map(node -> unitOfAtom[graph.atomOf(node)]).toArray(),
        units,
        from.toArray(),
        to.toArray(),
        counts.toArray());
  }

  private float ofRegisters(TimingGraph.Terminals terminals, float[] ns) {
    return (float)
        IntStream.range(0, ns.length)
            .filter(terminal -> registers.isMovable(graph.atomOf(terminals.nodes()[terminal])))
            .mapToDouble(terminal -> ns[terminal])
            .average()
            .orElse(0);
  }

  /**
   * Returns a retiming whose period is within a tolerance of the shortest, starting from the last.
   */
  public Outcome retime(float[] delayNs, double toleranceNs) {
    float[] vertexNs = vertexDelays(delayNs);
    int[] start = lags;
    while (true) {
      MinimumPeriod search = new MinimumPeriod(whole.withCeilings(ceilings), vertexNs);
      int[] found = search.solve(start, toleranceNs);
      if (retimed != null && Arrays.equals(found, lags) || adopt(found)) {
        return new Outcome(
            retimed,
            launchNs + search.periodNs(new int[lags.length]) + setupNs,
            launchNs + search.periodNs(lags) + setupNs,
            (int) IntStream.range(0, circuit.atomCount()).filter(registers::isMovable).count());
      }
      start = Arrays.stream(found).map(lag -> Math.min(0, lag)).toArray();
    }
  }

  /** Takes lags that have initial values, or else lowers a ceiling that they pass. */
  private boolean adopt(int[] found) {
    RetimedCircuit made = new RetimedCircuit(circuit, registers, atom -> found[unitOfAtom[atom]]);
    List<Tap> conflict = made.build(domain);
    for (Tap tap : conflict) {
      if (found[unitOfAtom[registers.driverOf(tap.net())]] >= tap.cycles()) {
        ceilings.merge(graph.nodeOf(circuit.driver(tap.net())), tap.cycles() - 1, Math::min);
      }
    }
    if (conflict.isEmpty()) {
      lags = found;
      retimed = made;
    }
    return conflict.isEmpty();
  }

  /**
   * Every path pays for one register, so a terminal has only the delay that it takes beyond that.
   */
  private float[] vertexDelays(float[] delayNs) {
    float[] ns = connectionDelays(delayNs);
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (!graph.isConnection(arc)) {
        ns[graph.to(arc)] = Math.max(ns[graph.to(arc)], delays.arcNs()[arc]);
      }
    }
    addExcess(graph.startpoints(), delays.clockToOutputNs(), launchNs, ns);
    addExcess(graph.endpoints(), delays.guardNs(), setupNs, ns);
    for (int node = 0; node < ns.length; node++) {
      ns[node] = domain.times(node) && !registers.isMovable(graph.atomOf(node)) ? ns[node] : 0;
    }
    return ns;
  }

  private void addExcess(
      TimingGraph.Terminals terminals, float[] ownNs, float usualNs, float[] ns) {
    for (int terminal = 0; terminal < ownNs.length; terminal++) {
      int node = terminals.nodes()[terminal];
      ns[node] += Math.max(0, ownNs[terminal] + domain.portNs(node) - usualNs);
    }
  }

  /** Returns, by sink node, the delay of all the wiring from the head of its row. */
  public float[] connectionDelays(float[] delayNs) {
    float[] ns = new float[graph.nodeCount()];
    forEachRowArc(
        (node, arc) ->
            ns[node] +=
                delays.arcNs()[arc]
                    + (delays.arcConnection()[arc] < 0 ? 0 : delayNs[delays.arcConnection()[arc]]));
    return ns;
  }

  /** Receives a sink node, and an arc on the way to it. */
  @FunctionalInterface
  interface RowArcs {
    void accept(int node, int arc);
  }

  /** Visits the wiring that the retimed clock times. */
  void forEachRowArc(RowArcs visitor) {
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int at = rowArcs.start(node); domain.times(node) && at < rowArcs.end(node); at++) {
        visitor.accept(node, rowArcs.item(at));
      }
    }
  }

  /** Returns whether only the retimed clock times a node. */
  boolean owns(int node) {
    return domain.owns(node);
  }

  /** Returns the timing of a circuit that this has retimed, for {@link #connectionDelays}. */
  public Model modelOf(RetimedCircuit result) {
    TimingGraph moved = TimingGraph.of(result.circuit(), DiagnosticSink.IGNORE);
    DelayModel model = DelayModel.beforePacking(moved, fabric);
    for (int arc = 0; arc < moved.arcCount(); arc++) {
      int pin = result.oldPin(moved.pinOf(moved.to(arc)));
      boolean counts = pin >= 0 && domain.times(graph.nodeOf(pin));
      model.arcConnection()[arc] = counts && moved.isConnection(arc) ? graph.nodeOf(pin) : -1;
      model.arcNs()[arc] = counts ? model.arcNs()[arc] : 0;
    }
    return new Model(
        model, new CheckPlan(moved, TimingConstraints.defaults(result.circuit()), Check.SETUP));
  }
}
