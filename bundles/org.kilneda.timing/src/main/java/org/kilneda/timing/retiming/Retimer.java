package org.kilneda.timing.retiming;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.retiming.Registers.Tap;

/**
 * Retimes one circuit for whatever delays its connections have.
 *
 * <p>The vertices are the nodes of the timing graph, and only LUTs are crossed. A register sits at
 * the output of an atom, or where a flip-flop was. A retiming that has no initial values is not
 * returned: the registers that are to blame are kept from moving back, and the search goes on.
 */
public final class Retimer {
  private final DelayModel delays;
  private final TimingGraph graph;
  private final Circuit circuit;
  private final Fabric fabric;
  private final RetimedDomain domain;
  private final Registers registers;
  private final int[] unitOfAtom;
  private final RetimingGraph whole;

  /**
   * The arcs that are slower than another into their node. Each has a vertex, for the difference.
   */
  private final IntList slowArcs = new IntList();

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

  public Retimer(DelayModel delays, CheckPlan setup, Fabric fabric) {
    this.delays = delays;
    this.fabric = fabric;
    graph = delays.graph();
    circuit = graph.circuit();
    domain = new RetimedDomain(graph, setup);
    registers = new Registers(graph, domain);
    unitOfAtom = new int[circuit.atomCount()];
    int units = RetimingGraph.HOST + 1;
    for (int atom = 0; atom < unitOfAtom.length; atom++) {
      unitOfAtom[atom] =
          isCrossable(atom) || registers.isMovable(atom) ? units++ : RetimingGraph.HOST;
    }
    whole = graphOf(units);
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

  /**
   * The place of a flip-flop that may move is a unit with no delay, and its register follows that.
   */
  private RetimingGraph graphOf(int units) {
    IntList from = new IntList();
    IntList to = new IntList();
    IntList counts = new IntList();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int pin = graph.pinOf(graph.to(arc));
      boolean entersRegister = registers.isMovable(circuit.atomOf(pin));
      if (entersRegister && circuit.portOf(pin) == Registers.CLOCK_PORT) {
        continue;
      }
      from.add(graph.from(arc));
      if (delays.arcNs()[arc] > quickestNs(graph.to(arc))) {
        int vertex = graph.nodeCount() + slowArcs.size();
        slowArcs.add(arc);
        to.add(vertex);
        counts.add(0);
        from.add(vertex);
      }
      to.add(graph.to(arc));
      counts.add(registersAtFirst(arc));
      if (entersRegister) {
        from.add(graph.to(arc));
        to.add(graph.nodeOf(circuit.findPin(circuit.atomOf(pin), Registers.OUTPUT_PORT, 0)));
        counts.add(0);
      }
    }
    return new RetimingGraph(
        IntStream.concat(
                IntStream.range(0, graph.nodeCount()),
                Arrays.stream(slowArcs.toArray()).map(graph::to))
            .map(node -> unitOfAtom[graph.atomOf(node)])
            .toArray(),
        units,
        from.toArray(),
        to.toArray(),
        counts.toArray());
  }

  private float quickestNs(int node) {
    float ns = Float.POSITIVE_INFINITY;
    for (int arc = graph.firstArcInto(node); arc < graph.endArcInto(node); arc++) {
      ns = Math.min(ns, delays.arcNs()[arc]);
    }
    return ns;
  }

  private int registersAtFirst(int arc) {
    return registers.isMovable(graph.atomOf(graph.from(arc))) ? 1 : 0;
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
    float[] ns = new float[whole.vertexCount()];
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int node = graph.to(arc);
      ns[node] =
          arc == graph.firstArcInto(node)
              ? delays.arcNs(arc, delayNs)
              : Math.min(ns[node], delays.arcNs()[arc]);
    }
    for (int slow = 0; slow < slowArcs.size(); slow++) {
      int arc = slowArcs.get(slow);
      boolean counts = domain.times(graph.from(arc)) && domain.times(graph.to(arc));
      ns[graph.nodeCount() + slow] = counts ? delays.arcNs()[arc] - ns[graph.to(arc)] : 0;
    }
    addExcess(graph.startpoints(), delays.clockToOutputNs(), launchNs, ns);
    addExcess(graph.endpoints(), delays.guardNs(), setupNs, ns);
    for (int node = 0; node < graph.nodeCount(); node++) {
      ns[node] = domain.times(node) ? ns[node] : 0;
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

  /** Returns whether only the retimed clock times a node. */
  boolean owns(int node) {
    return domain.owns(node);
  }

  /** Returns the timing of the circuit that was last made. */
  public RetimedTiming timing() {
    return new RetimedTiming(
        delays,
        retimed,
        fabric,
        domain,
        registers,
        arc ->
            registersAtFirst(arc)
                + lags[whole.unit()[graph.to(arc)]]
                - lags[whole.unit()[graph.from(arc)]]);
  }
}
