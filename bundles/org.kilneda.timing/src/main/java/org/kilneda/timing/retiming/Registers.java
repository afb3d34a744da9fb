package org.kilneda.timing.retiming;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.timing.TimingGraph;

/**
 * The flip-flops that may move, seen as rows of registers behind the other atoms' outputs. Parallel
 * flip-flops on one signal count as one.
 */
final class Registers {
  static final int DATA_PORT = 0;
  static final int OUTPUT_PORT = 1;
  static final int CLOCK_PORT = 2;

  private static final int UNKNOWN = -1;

  private final TimingGraph graph;
  private final Circuit circuit;
  private final BitSet movable = new BitSet();

  /** The atoms with a connection that the timing graph lacks: a constant, or one that is cut. */
  private final BitSet untimed = new BitSet();

  // By net: the net at the head of its row, and how many registers behind that it is.
  private final int[] head;
  private final int[] depth;

  private final Map<Tap, Integer> latchAt = new LinkedHashMap<>();

  /** The signal of a net, some cycles later. */
  record Tap(int net, int cycles) {}

  Registers(TimingGraph graph, RetimedDomain domain) {
    this.graph = graph;
    circuit = graph.circuit();
    head = new int[circuit.netCount()];
    depth = new int[circuit.netCount()];
    for (int pin = 0; pin < circuit.pinCount(); pin++) {
      int node = graph.nodeOf(pin);
      if (!circuit.isDriver(pin) && graph.firstArcInto(node) == graph.endArcInto(node)) {
        untimed.set(circuit.atomOf(pin));
        untimed.set(driverOf(circuit.netOf(pin)));
      }
    }
    IntStream.range(0, circuit.atomCount())
        .filter(atom -> domain.isLatch(atom) && mayMove(atom, domain))
        .forEach(movable::set);
    boolean isSettled;
    do {
      isSettled = traceRows();
    } while (!isSettled);
  }

  /** The second flip-flop of a synchroniser stays with the first. */
  private boolean mayMove(int latch, RetimedDomain domain) {
    int data = circuit.findPin(latch, DATA_PORT, 0);
    int output = circuit.findPin(latch, OUTPUT_PORT, 0);
    if (data < 0
        || output < 0
        || untimed.get(latch)
        || circuit.details(latch).attributes().containsKey("keep")) {
      return false;
    }
    int before = driverOf(circuit.netOf(data));
    int earlierData = domain.isLatch(before) ? circuit.findPin(before, DATA_PORT, 0) : -1;
    return domain.owns(graph.nodeOf(data))
        && domain.owns(graph.nodeOf(output))
        && (earlierData < 0 || !domain.isFedByForeign(graph.nodeOf(earlierData)));
  }

  /**
   * Traces the rows of registers, and returns false if a flip-flop had to be fixed in place: in a
   * ring with no logic, or beside one with another initial value.
   */
  private boolean traceRows() {
    int before = movable.cardinality();
    latchAt.clear();
    Arrays.fill(head, UNKNOWN);
    Deque<Integer> reached = new ArrayDeque<>();
    for (int net = 0; net < head.length; net++) {
      if (!movable.get(driverOf(net))) {
        head[net] = net;
        depth[net] = 0;
        reached.add(net);
      }
    }
    while (!reached.isEmpty()) {
      int net = reached.remove();
      IntStream.range(0, circuit.sinkCount(net))
          .map(index -> circuit.sink(net, index))
          .filter(pin -> circuit.portOf(pin) == DATA_PORT)
          .map(circuit::atomOf)
          .filter(movable::get)
          .forEach(latch -> reached.add(extend(net, latch)));
    }
    IntStream.range(0, head.length)
        .filter(net -> head[net] == UNKNOWN)
        .forEach(net -> movable.clear(driverOf(net)));
    return movable.cardinality() == before;
  }

  private int extend(int net, int latch) {
    int next = circuit.netOf(circuit.findPin(latch, OUTPUT_PORT, 0));
    head[next] = head[net];
    depth[next] = depth[net] + 1;
    Integer twin = latchAt.putIfAbsent(tapOf(next), latch);
    if (twin != null && startsAtOne(twin) != startsAtOne(latch)) {
      movable.clear(latch);
    }
    return next;
  }

  /**
   * Returns the arc into the register that an arc leaves, or -1 if it leaves none that may move.
   */
  int arcBefore(int arc) {
    int atom = graph.atomOf(graph.from(arc));
    return movable.get(atom)
        ? graph.firstArcInto(graph.nodeOf(circuit.findPin(atom, DATA_PORT, 0)))
        : -1;
  }

  int driverOf(int net) {
    return circuit.atomOf(circuit.driver(net));
  }

  /** A flip-flop whose initial value is left open starts at 0, as those of an FPGA do. */
  boolean startsAtOne(int latch) {
    return circuit.details(latch).initialValue() == 1;
  }

  boolean isMovable(int atom) {
    return movable.get(atom);
  }

  boolean isUntimed(int atom) {
    return untimed.get(atom);
  }

  Tap tapOf(int net) {
    return new Tap(head[net], depth[net]);
  }

  /** Returns a flip-flop for each register of each row. */
  Map<Tap, Integer> latches() {
    return Collections.unmodifiableMap(latchAt);
  }
}
