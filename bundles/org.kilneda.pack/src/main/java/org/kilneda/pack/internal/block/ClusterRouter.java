package org.kilneda.pack.internal.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.MinHeap;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.fabric.PbNode;

/**
 * Routes the nets of a cluster through its block's own wiring, by negotiated congestion.
 *
 * <p>Each connection is searched backwards, from the sink to the net's route or to a free input of
 * the block, because a multiplexer has far fewer inputs than a crossbar has reachable pins. A LUT's
 * input may land on any of its pins; critical connections go first and get the fast ones.
 */
final class ClusterRouter {
  private static final int MAX_ROUNDS = 24;

  /**
   * A trial is given up when, for this many rounds, nets have only contested pins that they had
   * contested before.
   */
  private static final int STALE_ROUNDS = 2;

  private static final float FIRST_PRESENT_FACTOR = 4;
  private static final float PRESENT_GROWTH = 1.5f;

  /** The price of a nanosecond on the critical path, in pins. */
  private static final float PINS_PER_NS = 10;

  /** The price of a second way into the block, which takes a wire and a pin outside. */
  private static final float EXTRA_ENTRY = 12;

  private final OpenCluster cluster;
  private final BoundaryPins boundary;
  private final Circuit circuit;
  private final BlockType type;
  private final Rows edgesInto;
  private final float[] criticality;
  private final int[] primitivePins;

  private final int[] occupancy;
  private final float[] history;
  private float presentFactor;

  /** By pin, what follows from its occupancy and history, kept current for the search. */
  private final float[] prices;

  /** How many pins have a history. */
  private int contested;

  private float pinsPerNs;
  private List<ClusterNet> nets = List.of();

  // The search in hand: by pin, the cost from there to the sink, and the next edge on that way.
  private final MinHeap heap = new MinHeap();
  private final IntList touched = new IntList();
  private final float[] cost;
  private final int[] edgeOnward;
  private final boolean[] onRoute;

  /** By pin on the route in hand: the primitive's output or the block's input that feeds it. */
  private final int[] rootOf;

  private int bestOrigin;
  private float bestCost;
  private float entryPrice;

  /**
   * While a net's way out of the block is searched for: which pins its driver can reach. Otherwise
   * {@code null}.
   */
  private byte[] leaving;

  /**
   * Makes a router for whatever a cluster holds when {@link #route} is called.
   *
   * @param criticality by sink pin of the circuit
   * @param primitivePins receives, by pin of the circuit, the pin of the block that it ends up on
   */
  ClusterRouter(OpenCluster cluster, LinkPlan plan, float[] criticality, int[] primitivePins) {
    this.cluster = cluster;
    this.criticality = criticality;
    this.primitivePins = primitivePins;
    boundary = new BoundaryPins(cluster, plan);
    circuit = cluster.circuit();
    type = cluster.model().type();
    edgesInto = type.edgesInto();
    occupancy = new int[type.pinCount()];
    history = new float[type.pinCount()];
    prices = new float[type.pinCount()];
    onRoute = new boolean[type.pinCount()];
    cost = new float[type.pinCount()];
    Arrays.fill(cost, Float.POSITIVE_INFINITY);
    edgeOnward = new int[type.pinCount()];
    rootOf = new int[type.pinCount()];
  }

  /**
   * Returns whether the cluster readily routes with the atoms that were added last. Most trials
   * fail, and mostly among the nets of the newcomers' own element, so these are tried alone first.
   *
   * @param earlier how many atoms it had before
   */
  boolean admits(int earlier) {
    int seat = cluster.nodeOf(cluster.atom(earlier));
    PbNode element = cluster.model().elementAround(type.node(seat));
    return negotiate(collectNets(element), PINS_PER_NS, STALE_ROUNDS)
        && negotiate(collectNets(type.root()), PINS_PER_NS, STALE_ROUNDS);
  }

  /**
   * Returns whether all nets could be routed; {@link #nets} then has their routes. On a tight
   * crossbar, the pull of the fast pins can hide the only routing, so a second try does without.
   */
  boolean route() {
    return negotiate(collectNets(type.root()), PINS_PER_NS, MAX_ROUNDS)
        || negotiate(collectNets(type.root()), 0, MAX_ROUNDS);
  }

  private boolean negotiate(List<ClusterNet> wanted, float delayPrice, int patience) {
    pinsPerNs = delayPrice;
    nets = wanted;
    Arrays.fill(occupancy, 0);
    Arrays.fill(history, 0);
    Arrays.fill(prices, 1);
    presentFactor = FIRST_PRESENT_FACTOR;
    contested = 0;
    for (int round = 0, stale = 0; round < MAX_ROUNDS && stale < patience; round++) {
      for (ClusterNet net : nets) {
        if ((round == 0 || isCongested(net)) && !reroute(net)) {
          return false;
        }
      }
      int before = contested;
      if (!rememberOveruse()) {
        return true;
      }
      stale = contested > before ? 0 : stale + 1;
      presentFactor *= PRESENT_GROWTH;
      nets.forEach(this::reprice);
    }
    return false;
  }

  List<ClusterNet> nets() {
    return nets;
  }

  /** Returns the nets that have a pin in a part of the block, the most critical first. */
  private List<ClusterNet> collectNets(PbNode part) {
    Map<Integer, ClusterNet> byNet = new LinkedHashMap<>();
    for (int i = 0; i < cluster.size(); i++) {
      int atom = cluster.atom(i);
      for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
        ClusterNet net = byNet.computeIfAbsent(circuit.netOf(pin), ClusterNet::new);
        net.isWanted |= part.contains(cluster.nodeOf(atom));
        if (circuit.isDriver(pin)) {
          net.source = cluster.nominalPin(pin);
          primitivePins[pin] = net.source;
        } else {
          addSink(net, pin);
        }
      }
    }
    List<ClusterNet> all = new ArrayList<>(byNet.values());
    all.removeIf(net -> !net.isWanted);
    all.sort((a, b) -> Float.compare(b.criticality, a.criticality));
    return all;
  }

  private void addSink(ClusterNet net, int pin) {
    net.criticality = Math.max(net.criticality, criticality[pin]);
    int at = net.sinks.size();
    net.sinks.add(pin);
    for (; at > 0 && criticality[net.sinks.get(at - 1)] < criticality[pin]; at--) {
      net.sinks.set(at, net.sinks.get(at - 1));
    }
    net.sinks.set(at, pin);
  }

  private boolean isCongested(ClusterNet net) {
    for (int i = 0; i < net.pins.size(); i++) {
      if (occupancy[net.pins.get(i)] > 1) {
        return true;
      }
    }
    return false;
  }

  private boolean rememberOveruse() {
    boolean any = false;
    for (ClusterNet net : nets) {
      for (int i = 0; i < net.pins.size(); i++) {
        if (occupancy[net.pins.get(i)] > 1) {
          contested += history[net.pins.get(i)]++ == 0 ? 1 : 0;
          any = true;
        }
      }
    }
    return any;
  }

  private boolean reroute(ClusterNet net) {
    while (!net.pins.isEmpty()) {
      int pin = net.pins.removeLast();
      occupancy[pin]--;
      reprice(pin);
    }
    net.edges.clear();
    boolean isRouted = connect(net);
    leaveRoute(net);
    return isRouted;
  }

  private void leaveRoute(ClusterNet net) {
    for (int i = 0; i < net.pins.size(); i++) {
      onRoute[net.pins.get(i)] = false;
    }
  }

  private boolean connect(ClusterNet net) {
    if (net.source >= 0) {
      claim(net, net.source, -1);
    }
    boolean enters = false;
    for (int i = 0; i < net.sinks.size(); i++) {
      int sink = net.sinks.get(i);
      startAtSink(sink);
      boundary.aimAt(sink, net.source >= 0);
      primitivePins[sink] = search(net, criticality[sink], null);
      if (primitivePins[sink] < 0) {
        return false;
      }
      enters |= type.isExternal(bestOrigin);
    }
    boolean leaves = enters || net.sinks.size() < circuit.sinkCount(net.net);
    return net.source < 0 || !leaves || routeOut(net, enters);
  }

  private void startAtSink(int sink) {
    int nominal = cluster.nominalPin(sink);
    if (!cluster.model().reach().isLutInput(nominal)) {
      start(nominal, 0);
      return;
    }
    PbNode lut = type.nodeOf(nominal);
    int width = type.portOf(nominal).width();
    for (int bit = 0; bit < width; bit++) {
      float delayNs = lut.type().timing().maxDelayNs()[bit][width];
      if (!onRoute[lut.firstPin() + bit]) {
        start(lut.firstPin() + bit, delayNs > 0 ? pinsPerNs * criticality[sink] * delayNs : 0);
      }
    }
  }

  private boolean routeOut(ClusterNet net, boolean comesBack) {
    // What came back in from outside cannot be the way out.
    leaveRoute(net);
    for (int i = 0; i < net.pins.size(); i++) {
      int edge = net.edges.get(i);
      if (i == 0 || edge >= 0 && onRoute[type.edge(edge).from()]) {
        onRoute[net.pins.get(i)] = true;
      }
    }
    IntPredicate exits = boundary.exitsOf(net.net, comesBack);
    for (int pin = 0; pin < type.externalPinCount(); pin++) {
      if (type.isOutput(pin)
          && cluster.model().reach().meetingDepth(net.source, pin) != PinReach.OUTSIDE
          && exits.test(pin)) {
        start(pin, 0);
      }
    }
    return search(net, 0, cluster.model().reach().meetingDepths(net.source)) >= 0;
  }

  private void start(int pin, float extra) {
    reach(pin, extra + prices[pin], -1);
    heap.push(cost[pin], pin);
  }

  private void reprice(ClusterNet net) {
    for (int i = 0; i < net.pins.size(); i++) {
      reprice(net.pins.get(i));
    }
  }

  private void reprice(int pin) {
    prices[pin] = (1 + history[pin]) * (1 + presentFactor * occupancy[pin]);
  }

  private void reach(int pin, float toSink, int edge) {
    touched.add(pin);
    cost[pin] = toSink;
    edgeOnward[pin] = edge;
  }

  /** Runs the search that has been started, claims the path, and returns its last pin or -1. */
  private int search(ClusterNet net, float critical, byte[] depths) {
    bestOrigin = -1;
    bestCost = Float.POSITIVE_INFINITY;
    entryPrice = net.pins.isEmpty() ? 0 : EXTRA_ENTRY;
    leaving = depths;
    // With no route to join, a path through any inner pin has at least one more pin to pay for.
    float toCome = net.pins.isEmpty() ? 1 : 0;
    while (!heap.isEmpty() && heap.minKey() + toCome < bestCost) {
      float key = heap.minKey();
      int pin = heap.pop();
      if (key <= cost[pin] && !offerIfOrigin(pin, key)) {
        expand(pin, critical, toCome);
      }
    }
    heap.clear();
    while (!touched.isEmpty()) {
      cost[touched.removeLast()] = Float.POSITIVE_INFINITY;
    }
    return bestOrigin < 0 ? -1 : claimPath(net);
  }

  /** Returns whether a path ends at a pin, for better or worse. */
  private boolean offerIfOrigin(int pin, float toSink) {
    if (onRoute[pin]) {
      int root = rootOf[pin];
      offer(pin, toSink + (isEntry(root) ? boundary.priceOfSharing(root) : 0));
    } else if (!isEntry(pin)) {
      return false;
    } else if (leaving == null) {
      offer(pin, toSink + entryPrice + boundary.priceOfEntry(pin));
    }
    return true;
  }

  private boolean isEntry(int pin) {
    return type.isExternal(pin) && !type.isOutput(pin);
  }

  private void offer(int origin, float total) {
    if (total < bestCost) {
      bestCost = total;
      bestOrigin = origin;
    }
  }

  private void expand(int pin, float critical, float toCome) {
    int[] drivers = cluster.model().fanIns().drivers();
    float[] delaysNs = cluster.model().fanIns().delaysNs();
    float onward = cost[pin];
    float delayPrice = pinsPerNs * critical;
    for (int at = edgesInto.start(pin), end = edgesInto.end(pin); at < end; at++) {
      int from = drivers[at];
      float toSink = onward + delayPrice * delaysNs[at] + (onRoute[from] ? 0 : prices[from]);
      if (toSink < bestCost
          && toSink < cost[from]
          && !isTooDearAnEntry(from, toSink)
          && isOpen(edgesInto.item(at))) {
        reach(from, toSink, edgesInto.item(at));
        if (!offerIfOrigin(from, toSink) && toSink + toCome < bestCost) {
          heap.push(toSink, from);
        }
      }
    }
  }

  /** Once one free input is found, this spares a visit to all the others of a crossbar. */
  private boolean isTooDearAnEntry(int pin, float toSink) {
    return toSink + entryPrice > bestCost && !onRoute[pin] && isEntry(pin);
  }

  /** Returns whether an edge exists in the modes of the cluster, and may lead to the driver. */
  private boolean isOpen(int index) {
    PbEdge edge = type.edge(index);
    return cluster.modeOf(edge.owner()) == edge.mode()
        && (leaving == null || leaving[edge.from()] != PinReach.OUTSIDE || onRoute[edge.from()]);
  }

  private int claimPath(ClusterNet net) {
    int pin = bestOrigin;
    if (!onRoute[pin]) {
      claim(net, pin, -1);
    }
    for (int edge = edgeOnward[pin]; edge >= 0; edge = edgeOnward[pin]) {
      pin = type.edge(edge).to();
      claim(net, pin, edge);
    }
    return pin;
  }

  private void claim(ClusterNet net, int pin, int edge) {
    net.pins.add(pin);
    net.edges.add(edge);
    onRoute[pin] = true;
    rootOf[pin] = edge < 0 ? pin : rootOf[type.edge(edge).from()];
    occupancy[pin]++;
    reprice(pin);
  }
}
