package org.kilneda.timing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.fabric.ClockModel;
import org.kilneda.core.fabric.Clocking;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PbType;
import org.kilneda.core.fabric.PrimitiveCatalog;
import org.kilneda.core.fabric.PrimitiveTiming;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Grouping;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.placement.DirectConnection;

/**
 * The delays on a {@link TimingGraph} that are known at some stage of the flow, and the arcs to
 * which the still varying delay of a <em>connection</em> is to be added.
 *
 * <p>Before packing, a connection is a sink pin of the circuit. After it, a connection is a sink
 * terminal of the {@link BlockNetlist}.
 *
 * @param arcNs the known part of each arc's delay
 * @param arcConnection the connection that each arc runs through, or -1
 * @param clockToOutputNs by startpoint
 * @param guardNs by endpoint: the setup time among the slowest delays, the hold time among the
 *     fastest
 * @param otherCorner the other check's delays, if a capturing clock is to take those
 */
public record DelayModel(
    TimingGraph graph,
    float[] arcNs,
    int[] arcConnection,
    float[] clockToOutputNs,
    float[] guardNs,
    Optional<OtherCorner> otherCorner) {
  /**
   * The delays of the other check.
   *
   * @param exitSpreadNs by sink pin: the greatest less the least delay of its connection within the
   *     driver's block, which a net's sinks in other blocks share
   */
  public record OtherCorner(DelayModel delays, IntToDoubleFunction exitSpreadNs) {}

  /** Makes a model in which clocks launch and capture on the same delays. */
  public DelayModel(
      TimingGraph graph,
      float[] arcNs,
      int[] arcConnection,
      float[] clockToOutputNs,
      float[] guardNs) {
    this(graph, arcNs, arcConnection, clockToOutputNs, guardNs, Optional.empty());
  }

  /** Returns these delays, with other ones for the capturing clocks. */
  public DelayModel against(OtherCorner other) {
    return new DelayModel(
        graph, arcNs, arcConnection, clockToOutputNs, guardNs, Optional.of(other));
  }

  /** Returns the delays of a circuit whose atoms each sit in the smallest primitive that fits. */
  public static DelayModel beforePacking(TimingGraph graph, Fabric fabric) {
    Circuit circuit = graph.circuit();
    PrimitiveCatalog catalog = new PrimitiveCatalog(fabric);
    PbType[] primitives = new PbType[circuit.atomCount()];
    Arrays.setAll(primitives, atom -> catalog.smallestFor(circuit, atom));
    int[] bits = new int[circuit.pinCount()];
    Arrays.setAll(
        bits,
        pin ->
            primitives[circuit.atomOf(pin)].portFor(circuit.portOf(pin)).offset()
                + circuit.bitOf(pin));
    DelayModel model = ofAtoms(graph, primitives, bits, Check.SETUP);
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      model.arcConnection[arc] = graph.takesWireDelay(arc) ? graph.pinOf(graph.to(arc)) : -1;
    }
    return model;
  }

  /** Returns the slowest delays of the primitives and of the wiring inside the blocks. */
  public static DelayModel afterPacking(TimingGraph graph, BlockNetlist netlist) {
    return afterPacking(graph, netlist, Check.SETUP);
  }

  /**
   * Returns the delays of a packed design for one check: the slowest for setup, and the fastest for
   * hold.
   */
  public static DelayModel afterPacking(TimingGraph graph, BlockNetlist netlist, Check check) {
    return afterPacking(graph, netlist, check, Workers.ALONE);
  }

  /** Returns the delays of a packed design for one check, computed on several threads. */
  public static DelayModel afterPacking(
      TimingGraph graph, BlockNetlist netlist, Check check, Workers workers) {
    Circuit circuit = graph.circuit();
    Packing packing = netlist.packing();
    PbType[] primitives = new PbType[circuit.atomCount()];
    int[] bits = new int[circuit.pinCount()];
    for (int pin = 0; pin < bits.length; pin++) {
      int atom = circuit.atomOf(pin);
      PbNode node = netlist.typeOf(packing.blockOf(atom)).nodeOf(packing.primitivePin(pin));
      primitives[atom] = node.type();
      bits[pin] = packing.primitivePin(pin) - node.firstPin();
    }
    DelayModel model = ofAtoms(graph, primitives, bits, check);
    Clocking clocking = packing.fabric().clocking();
    boolean hasClockWires = clocking.uses(ClockModel.ROUTE) || clocking.uses(ClockModel.DEDICATED);
    workers.overRange(
        graph.arcCount(),
        (from, to) -> {
          for (int arc = from; arc < to; arc++) {
            model.arcConnection[arc] = -1;
            if (graph.isConnection(arc)) {
              BlockWiring wiring = BlockWiring.into(netlist, graph.pinOf(graph.to(arc)), check);
              model.arcNs[arc] = wiring.driverSideNs() + wiring.sinkSideNs();
              model.arcConnection[arc] =
                  hasClockWires || graph.takesWireDelay(arc) ? wiring.terminal() : -1;
            }
          }
        });
    return model;
  }

  /**
   * Returns these delays with the terminals of some groups of atoms as the connections.
   *
   * @param settled connections of this model whose delay is known for good
   */
  public DelayModel between(Grouping groups, List<DirectConnection> settled) {
    Map<Integer, Float> settledNs = new HashMap<>();
    settled.forEach(direct -> settledNs.put(direct.terminal(), direct.delayNs()));
    BitSet isSettled = new BitSet();
    settledNs.keySet().forEach(isSettled::set);
    DelayModel model =
        new DelayModel(graph, arcNs.clone(), new int[arcNs.length], clockToOutputNs, guardNs);
    for (int arc = 0; arc < arcNs.length; arc++) {
      boolean stays = arcConnection[arc] >= 0 && isSettled.get(arcConnection[arc]);
      model.arcNs[arc] += stays ? settledNs.get(arcConnection[arc]) : 0;
      model.arcConnection[arc] =
          graph.takesWireDelay(arc) && !stays ? groups.terminalOf(graph.pinOf(graph.to(arc))) : -1;
    }
    return model;
  }

  /** Returns the whole delay of an arc, given that of each connection. */
  public float arcNs(int arc, float[] connectionNs) {
    return arcNs[arc] + (arcConnection[arc] < 0 ? 0 : connectionNs[arcConnection[arc]]);
  }

  /** Fills in the atoms' own delays; {@code bits} has each pin's position on its primitive. */
  private static DelayModel ofAtoms(
      TimingGraph graph, PbType[] primitives, int[] bits, Check check) {
    boolean slow = check == Check.SETUP;
    Circuit circuit = graph.circuit();
    float[] arcNs = new float[graph.arcCount()];
    for (int arc = 0; arc < arcNs.length; arc++) {
      if (!graph.isConnection(arc)) {
        int from = graph.pinOf(graph.from(arc));
        int to = graph.pinOf(graph.to(arc));
        PrimitiveTiming timing = primitives[circuit.atomOf(to)].timing();
        float delay = (slow ? timing.maxDelayNs() : timing.minDelayNs())[bits[from]][bits[to]];
        arcNs[arc] = Float.isNaN(delay) ? 0 : delay;
      }
    }
    float[] launch = new float[graph.startpoints().size()];
    for (int start = 0; start < launch.length; start++) {
      int pin = graph.pinOf(graph.startpoints().nodes()[start]);
      PrimitiveTiming timing = primitives[circuit.atomOf(pin)].timing();
      launch[start] = (slow ? timing.maxClockToOutputNs() : timing.minClockToOutputNs())[bits[pin]];
    }
    float[] guard = new float[graph.endpoints().size()];
    for (int end = 0; end < guard.length; end++) {
      int pin = graph.pinOf(graph.endpoints().nodes()[end]);
      PrimitiveTiming timing = primitives[circuit.atomOf(pin)].timing();
      guard[end] = (slow ? timing.setupNs() : timing.holdNs())[bits[pin]];
    }
    return new DelayModel(graph, arcNs, new int[arcNs.length], launch, guard);
  }
}
