package org.kilneda.core.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.SwitchType;

/**
 * Collects the nodes and edges of a {@link RoutingGraph}. Nodes are numbered as they are added,
 * must lie on the device, and must be pins and classes that their tile has.
 */
public final class RoutingGraphBuilder {
  /** The most switch types, and the most segment types, that a graph can have. */
  public static final int MAX_TYPES = Byte.MAX_VALUE;

  final Device device;
  final int channelWidth;
  final List<SwitchType> switches;
  boolean generated;
  int nodeCount;
  long[] shape = new long[0];
  int[] number = new int[0];
  short[] capacity = new short[0];
  byte[] segment = new byte[0];
  float[] resistance = new float[0];
  float[] capacitance = new float[0];

  // Edges are kept in chunks, so that collecting millions of them never copies any.
  private static final int CHUNK = 1 << 15;
  private static final int NODE_BITS = 28;
  private static final int NODE_MASK = (1 << NODE_BITS) - 1;
  private final List<long[]> edgeChunks = new ArrayList<>();
  private long[] lastChunk;
  private int edgeCount;

  public RoutingGraphBuilder(Device device, int channelWidth, List<SwitchType> switches) {
    this.device = device;
    this.channelWidth = channelWidth;
    this.switches = List.copyOf(switches);
  }

  public int nodeCount() {
    return nodeCount;
  }

  /** Adds a source or a sink and returns its number. */
  public int addClass(
      NodeKind kind, int lowX, int lowY, int highX, int highY, int pinClass, int pinCount) {
    int node = add(kind, lowX, lowY, highX, highY, pinClass);
    capacity[node] = (short) pinCount;
    return node;
  }

  /** Adds an input or output pin and returns its number. */
  public int addPin(NodeKind kind, int x, int y, int pin, int sides) {
    int node = add(kind, x, y, x, y, pin);
    shape[node] |= (long) sides << RoutingGraph.SIDES;
    return node;
  }

  /** Adds a wire and returns its number; {@link #describeWire} says the rest. */
  public int addWire(NodeKind kind, int lowX, int lowY, int highX, int highY, int track) {
    return add(kind, lowX, lowY, highX, highY, track);
  }

  public void describeWire(int node, Direction direction, int segmentType, float ohms) {
    shape[node] |= (long) direction.ordinal() << RoutingGraph.DIRECTION;
    segment[node] = (byte) segmentType;
    resistance[node] = ohms;
  }

  public void addCapacitance(int node, float farads) {
    capacitance[node] += farads;
  }

  private int add(NodeKind kind, int lowX, int lowY, int highX, int highY, int itsNumber) {
    if (nodeCount == shape.length) {
      reserve(Math.max(1024, nodeCount * 2));
    }
    shape[nodeCount] =
        lowX
            | (long) lowY << RoutingGraph.LOW_Y
            | (long) highX << RoutingGraph.HIGH_X
            | (long) highY << RoutingGraph.HIGH_Y
            | (long) kind.ordinal() << RoutingGraph.KIND;
    number[nodeCount] = itsNumber;
    capacity[nodeCount] = 1;
    return nodeCount++;
  }

  private void reserve(int nodes) {
    shape = Arrays.copyOf(shape, nodes);
    number = Arrays.copyOf(number, nodes);
    capacity = Arrays.copyOf(capacity, nodes);
    segment = Arrays.copyOf(segment, nodes);
    resistance = Arrays.copyOf(resistance, nodes);
    capacitance = Arrays.copyOf(capacitance, nodes);
  }

  /** Adds an edge between two nodes that have been added. */
  public void addEdge(int from, int to, int switchType) {
    if (edgeCount % CHUNK == 0) {
      lastChunk = new long[CHUNK];
      edgeChunks.add(lastChunk);
    }
    lastChunk[edgeCount++ % CHUNK] =
        from | (long) to << NODE_BITS | (long) switchType << 2 * NODE_BITS;
  }

  public RoutingGraph build() {
    int[] firstEdge = new int[nodeCount + 1];
    int[] next = new int[2 * nodeCount];
    for (int chunk = 0; chunk < edgeChunks.size(); chunk++) {
      count(edgeChunks.get(chunk), Math.min(CHUNK, edgeCount - chunk * CHUNK), next);
    }
    for (int node = 0; node < nodeCount; node++) {
      int toWires = next[2 * node];
      firstEdge[node + 1] = firstEdge[node] + toWires + next[2 * node + 1];
      next[2 * node] = firstEdge[node];
      next[2 * node + 1] = firstEdge[node] + toWires;
    }
    int[] target = new int[edgeCount];
    byte[] switchType = new byte[edgeCount];
    for (int chunk = 0; chunk < edgeChunks.size(); chunk++) {
      int size = Math.min(CHUNK, edgeCount - chunk * CHUNK);
      scatter(edgeChunks.get(chunk), size, next, target, switchType);
    }
    return new RoutingGraph(this, firstEdge, target, switchType);
  }

  private void count(long[] edges, int size, int[] counts) {
    for (int i = 0; i < size; i++) {
      counts[bucket(edges[i])]++;
    }
  }

  private void scatter(long[] edges, int size, int[] next, int[] target, byte[] switchType) {
    for (int i = 0; i < size; i++) {
      int at = next[bucket(edges[i])]++;
      target[at] = (int) (edges[i] >>> NODE_BITS) & NODE_MASK;
      switchType[at] = (byte) (edges[i] >>> 2 * NODE_BITS);
    }
  }

  /** Each node has two buckets: one for its edges to wires, then one for the rest. */
  private int bucket(long edge) {
    int to = (int) (edge >>> NODE_BITS) & NODE_MASK;
    boolean toWire = (shape[to] >>> RoutingGraph.KIND & 4) != 0;
    return 2 * ((int) edge & NODE_MASK) + (toWire ? 0 : 1);
  }
}
