package org.kilneda.timing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.constraint.CaseAnalysis;
import org.kilneda.core.constraint.DisabledArcs;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;

/** Collects the arcs of a circuit, and numbers the nodes by level. */
final class TimingGraphBuilder {
  private final Circuit circuit;
  private final CaseAnalysis cases;
  private final boolean hasCases;
  private final DiagnosticSink diagnostics;

  // Until they are sorted, nodes are numbered as the pins, and internal registers follow them.
  private final IntList nodePin = new IntList();
  private final IntList from = new IntList();
  private final IntList to = new IntList();
  private final IntList starts = new IntList();
  private final IntList ends = new IntList();

  TimingGraphBuilder(
      Circuit circuit, Map<Integer, Boolean> caseLevels, DiagnosticSink diagnostics) {
    this.circuit = circuit;
    cases = new CaseAnalysis(circuit, caseLevels);
    hasCases = !caseLevels.isEmpty();
    this.diagnostics = diagnostics;
  }

  TimingGraph build(List<DisabledArcs> disabled) {
    for (int pin = 0; pin < circuit.pinCount(); pin++) {
      nodePin.add(pin);
      if (!circuit.isDriver(pin) && !circuit.isConstant(circuit.netOf(pin))) {
        addArc(circuit.driver(circuit.netOf(pin)), pin);
      }
    }
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      addAtom(atom);
    }
    int[] sources = from.toArray();
    int[] targets = to.toArray();
    for (DisabledArcs arcs : disabled) {
      disable(arcs, sources);
    }
    for (int arc = 0; hasCases && arc < sources.length; arc++) {
      if (isBlocked(from.get(arc), to.get(arc))) {
        sources[arc] = -1;
      }
    }
    int[] level = levels(sources, targets);
    if (level == null) {
      new LoopCutter(circuit, nodePin.toArray(), diagnostics).cut(sources, targets);
      level = levels(sources, targets);
    }
    return renumber(level, sources, targets);
  }

  /** A level on a pin does not hold the far side of its register. */
  private boolean isBlocked(int source, int target) {
    int pins = circuit.pinCount();
    return source < pins && target < pins
        ? cases.blocks(source, target)
        : Math.min(source, target) < pins && cases.holds(Math.min(source, target));
  }

  private void disable(DisabledArcs arcs, int[] sources) {
    boolean found = false;
    for (int arc = 0; arc < sources.length; arc++) {
      if (arcs.includes(nodePin.get(from.get(arc)), nodePin.get(to.get(arc)))) {
        sources[arc] = -1;
        found = true;
      }
    }
    if (!found) {
      diagnostics.report(
          Diagnostic.warning(
              "timing.no-arc",
              arcs.location(),
              "no timing arc joins these pins, so none is disabled",
              "Name a net's driver and one of its sinks, or an input and an output of a cell's"
                  + " logic."));
    }
  }

  private void addAtom(int atom) {
    CellModel.Kind kind = circuit.model(atom).kind();
    int first = circuit.firstPin(atom);
    int end = circuit.endPin(atom);
    int[] arrivalNode = null;
    for (int pin = first; pin < end; pin++) {
      CellModel.Port port = circuit.modelPort(pin);
      boolean clocked = clockPinOf(pin) >= 0;
      if (clocked || kind == CellModel.Kind.INPUT_PAD || kind == CellModel.Kind.OUTPUT_PAD) {
        (circuit.isDriver(pin) ? starts : ends).add(pin);
      }
      if (port.combinationalSinks().isEmpty()) {
        continue;
      }
      if (arrivalNode == null) {
        arrivalNode = new int[end - first];
        Arrays.fill(arrivalNode, -1);
      }
      int source = clocked ? addRegister(pin, starts) : pin;
      for (int output = first; output < end; output++) {
        if (circuit.isDriver(output)
            && port.combinationalSinks().contains(circuit.portOf(output))) {
          if (arrivalNode[output - first] < 0) {
            arrivalNode[output - first] =
                clockPinOf(output) >= 0 ? addRegister(output, ends) : output;
          }
          addArc(source, arrivalNode[output - first]);
        }
      }
    }
  }

  /** Adds the node for the far side of the register on a pin. */
  private int addRegister(int pin, IntList terminals) {
    terminals.add(nodePin.size());
    nodePin.add(pin);
    return nodePin.size() - 1;
  }

  private int clockPinOf(int pin) {
    CellModel.Port port = circuit.modelPort(pin);
    return port.isRegistered() ? circuit.findPin(circuit.atomOf(pin), port.clockPort(), 0) : -1;
  }

  private void addArc(int source, int target) {
    from.add(source);
    to.add(target);
  }

  /** Returns each node's level, or {@code null} if there is a loop. A cut arc has source -1. */
  private int[] levels(int[] sources, int[] targets) {
    int[] waiting = new int[nodePin.size()];
    for (int arc = 0; arc < sources.length; arc++) {
      waiting[targets[arc]] += sources[arc] >= 0 ? 1 : 0;
    }
    IntList ready = new IntList(waiting.length);
    for (int node = 0; node < waiting.length; node++) {
      if (waiting[node] == 0) {
        ready.add(node);
      }
    }
    Rows leaving = Rows.groupBy(sources, waiting.length);
    int[] level = new int[waiting.length];
    for (int i = 0; i < ready.size(); i++) {
      int node = ready.get(i);
      for (int at = leaving.start(node); at < leaving.end(node); at++) {
        int target = targets[leaving.item(at)];
        if (--waiting[target] == 0) {
          level[target] = level[node] + 1;
          ready.add(target);
        }
      }
    }
    return ready.size() == waiting.length ? level : null;
  }

  private TimingGraph renumber(int[] level, int[] sources, int[] targets) {
    int levelCount = 0;
    for (int value : level) {
      levelCount = Math.max(levelCount, value + 1);
    }
    Rows byLevel = Rows.groupBy(level, levelCount);
    int[] number = new int[level.length];
    int[] pins = new int[level.length];
    for (int node = 0; node < level.length; node++) {
      number[byLevel.item(node)] = node;
      pins[node] = nodePin.get(byLevel.item(node));
    }
    int[] levelStart = new int[levelCount + 1];
    Arrays.setAll(levelStart, byLevel::start);

    int[] keys = new int[sources.length];
    Arrays.setAll(keys, arc -> sources[arc] < 0 ? -1 : number[targets[arc]]);
    Rows byTarget = Rows.groupBy(keys, level.length);
    int[] arcFrom = new int[byTarget.start(level.length)];
    int[] arcTo = new int[arcFrom.length];
    for (int arc = 0; arc < arcFrom.length; arc++) {
      arcFrom[arc] = number[sources[byTarget.item(arc)]];
      arcTo[arc] = keys[byTarget.item(arc)];
    }
    return new TimingGraph(
        circuit,
        cases,
        pins,
        Arrays.copyOf(number, circuit.pinCount()),
        levelStart,
        arcFrom,
        arcTo,
        terminals(starts, number),
        terminals(ends, number));
  }

  private TimingGraph.Terminals terminals(IntList unsorted, int[] number) {
    int[] nodes = new int[unsorted.size()];
    int[] clocks = new int[unsorted.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = number[unsorted.get(i)];
      int clockPin = clockPinOf(nodePin.get(unsorted.get(i)));
      clocks[i] = clockPin < 0 ? -1 : number[clockPin];
    }
    return new TimingGraph.Terminals(nodes, clocks);
  }
}
