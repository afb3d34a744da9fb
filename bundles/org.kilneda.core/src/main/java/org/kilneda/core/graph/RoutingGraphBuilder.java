package org.kilneda.core.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.fabric.SwitchType;
import org.kilneda.core.fabric.TileType;

/**
 * Collects the nodes and edges of a {@link RoutingGraph}. Nodes are numbered as they are added,
 * must lie on the device, and must be pins and classes that their tile has.
 */
public final class RoutingGraphBuilder {
  /** The most switch types, and the most segment types, that a graph can have. */
  public static final int MAX_TYPES = Short.MAX_VALUE;

  final Device device;
  final int channelWidth;
  final List<SwitchType> switches;
  final GraphMetadata metadata = new GraphMetadata();
  boolean generated;
  int nodeCount;
  long[] shape = new long[0];
  int[] number = new int[0];
  short[] capacity = new short[0];
  short[] segment = new short[0];
  float[] resistance = new float[0];
  float[] capacitance = new float[0];

  // Edges are kept in chunks, so that collecting millions of them never copies any.
  private static final int CHUNK = 1 << 15;

  private final List<long[]> edgeChunks = new ArrayList<>();
  private long[] lastChunk;
  private int edgeCount;

  /** An edge is one word: two nodes of this many bits, and its switch in the rest. */
  private final int nodeBits;

  private final int nodeMask;

  public RoutingGraphBuilder(Device device, int channelWidth, List<SwitchType> switches) {
    this.device = device;
    this.channelWidth = channelWidth;
    this.switches = List.copyOf(switches);
    nodeBits = Math.min(28, (Integer.SIZE + Integer.numberOfLeadingZeros(switches.size())) / 2);
    nodeMask = (1 << nodeBits) - 1;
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

  /** Adds the source or sink for a class of the tile with a root. */
  int addClass(int x, int y, int number) {
    TileType tile = device.tileAt(x, y);
    TileType.PinClass pinClass = tile.classes().get(number);
    return addClass(
        pinClass.output() ? NodeKind.SOURCE : NodeKind.SINK,
        x,
        y,
        x + tile.width() - 1,
        y + tile.height() - 1,
        number,
        pinClass.pins().length);
  }

  /** Adds a pin, and the edge between it and the node of its class. */
  int addPinOf(int classNode, int x, int y, int pin, int sides) {
    boolean isOutput = device.tileAt(x, y).pins().get(pin).output();
    int node = addPin(isOutput ? NodeKind.OPIN : NodeKind.IPIN, x, y, pin, sides);
    addEdge(isOutput ? classNode : node, isOutput ? node : classNode, GraphGenerator.NO_DELAY);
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

  /** Adds a wire along a channel, with the resistance and capacitance of its segment type. */
  int addMetal(
      NodeKind axis,
      int channel,
      int low,
      int high,
      int track,
      Direction direction,
      int segmentType) {
    int wire =
        axis == NodeKind.CHANX
            ? addWire(axis, low, channel, high, channel, track)
            : addWire(axis, channel, low, channel, high, track);
    SegmentType type = device.fabric().segments().get(segmentType);
    int length = high - low + 1;
    describeWire(wire, direction, segmentType, type.resistance() * length);
    addCapacitance(wire, type.capacitance() * length);
    return wire;
  }

  public void describeWire(int node, Direction direction, int segmentType, float ohms) {
    shape[node] |= (long) direction.ordinal() << RoutingGraph.DIRECTION;
    segment[node] = (short) segmentType;
    resistance[node] = ohms;
  }

  /**
   * Has a wire move over some tracks from each tile to the next, up to {@link
   * RoutingGraph#MAX_TWIST} either way.
   */
  public void twist(int wire, int tracks) {
    shape[wire] |= (long) tracks << RoutingGraph.TWIST;
  }

  /** Names the clock network that a virtual sink stands for. */
  public void nameClockRoot(int sink, String network) {
    metadata.putClockRoot(sink, network);
  }

  public void annotateNode(int node, Map<String, String> entries) {
    metadata.putNode(node, entries);
  }

  public void annotateEdge(int from, int to, int switchType, Map<String, String> entries) {
    metadata.putEdge(from, to, switchType, entries);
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
        from | (long) to << nodeBits | (long) switchType << 2 * nodeBits;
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
    EdgeSwitches switchType = new EdgeSwitches(edgeCount, switches.size());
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

  private void scatter(long[] edges, int size, int[] next, int[] target, EdgeSwitches switchType) {
    for (int i = 0; i < size; i++) {
      int at = next[bucket(edges[i])]++;
      target[at] = (int) (edges[i] >>> nodeBits) & nodeMask;
      switchType.set(at, (int) (edges[i] >>> 2 * nodeBits));
    }
  }

  /** Each node has two buckets: one for its edges to wires, then one for the rest. */
  private int bucket(long edge) {
    int to = (int) (edge >>> nodeBits) & nodeMask;
    boolean toWire = (shape[to] >>> RoutingGraph.KIND & 4) != 0;
    return 2 * ((int) edge & nodeMask) + (toWire ? 0 : 1);
  }
}
