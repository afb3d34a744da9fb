package org.kilneda.core.graph;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.SwitchType;
import org.kilneda.core.placement.Placement;

/**
 * The routing resources of a device at one channel width, with the edges in compressed rows.
 *
 * <p>What a search needs to know about a node lies in one {@code long}, so that looking at a
 * neighbour costs one cache miss at most.
 */
public final class RoutingGraph {
  /** The largest coordinate that a node can have. */
  public static final int MAX_COORDINATE = (1 << 13) - 1;

  /** The most tracks by which a wire can move over from one tile to the next. */
  public static final int MAX_TWIST = 3;

  static final int LOW_Y = 13;
  static final int HIGH_X = 26;
  static final int HIGH_Y = 39;
  static final int KIND = 52;
  static final int DIRECTION = 55;
  static final int SIDES = 57;
  static final int TWIST = 61;

  private static final NodeKind[] KINDS = NodeKind.values();
  private static final Direction[] DIRECTIONS = Direction.values();

  private final Device device;
  private final int channelWidth;
  private final boolean generated;
  private final List<SwitchType> switches;
  private final long[] shape;
  private final int[] number;
  private final short[] capacity;
  private final short[] segment;
  private final float[] resistance;
  private final float[] capacitance;
  private final int[] firstEdge;
  private final int[] edgeTarget;
  private final EdgeSwitches edgeSwitch;
  private final int[][] classNodes;
  private final Joints joints;
  private final GraphMetadata metadata;

  RoutingGraph(
      RoutingGraphBuilder from, int[] firstEdge, int[] edgeTarget, EdgeSwitches edgeSwitch) {
    device = from.device;
    channelWidth = from.channelWidth;
    generated = from.generated;
    switches = from.switches;
    metadata = from.metadata;
    int count = from.nodeCount;
    shape = Arrays.copyOf(from.shape, count);
    number = Arrays.copyOf(from.number, count);
    capacity = Arrays.copyOf(from.capacity, count);
    segment = Arrays.copyOf(from.segment, count);
    resistance = Arrays.copyOf(from.resistance, count);
    capacitance = Arrays.copyOf(from.capacitance, count);
    this.firstEdge = firstEdge;
    this.edgeTarget = edgeTarget;
    this.edgeSwitch = edgeSwitch;
    classNodes = new int[device.width() * device.height()][];
    for (int node = 0; node < count; node++) {
      if (kind(node) == NodeKind.SOURCE || kind(node) == NodeKind.SINK && !isClockRoot(node)) {
        indexClass(node);
      }
    }
    joints = new Joints(this);
  }

  /** Makes a graph that differs from another in its switches. */
  RoutingGraph(
      RoutingGraph from, List<SwitchType> switches, EdgeSwitches edgeSwitch, boolean generated) {
    this.edgeSwitch = edgeSwitch;
    this.generated = generated;
    metadata = from.metadata;
    this.switches = switches;
    device = from.device;
    channelWidth = from.channelWidth;

    shape = from.shape;
    number = from.number;
    capacity = from.capacity;
    segment = from.segment;
    resistance = from.resistance;
    capacitance = from.capacitance;
    firstEdge = from.firstEdge;
    edgeTarget = from.edgeTarget;

    classNodes = from.classNodes;
    joints = from.joints;
  }

  /** Returns this graph with more types of switch after its own, for routes that are only timed. */
  public RoutingGraph withSwitches(List<SwitchType> more) {
    return new RoutingGraph(
        this, Stream.concat(switches.stream(), more.stream()).toList(), edgeSwitch, false);
  }

  public Joints joints() {
    return joints;
  }

  private void indexClass(int node) {
    int x = lowX(node);
    int y = lowY(node);
    int root = device.index(device.rootX(x, y), device.rootY(x, y));
    if (classNodes[root] == null) {
      classNodes[root] = new int[device.tileAt(x, y).classes().size()];
      Arrays.fill(classNodes[root], -1);
    }
    classNodes[root][number[node]] = node;
  }

  public Device device() {
    return device;
  }

  public int channelWidth() {
    return channelWidth;
  }

  /** Returns whether {@link GraphGenerator} made this graph, and so could make it again. */
  public boolean isGenerated() {
    return generated;
  }

  /** Returns the switches that edges refer to. They are not numbered as the fabric's are. */
  public List<SwitchType> switches() {
    return switches;
  }

  public int nodeCount() {
    return shape.length;
  }

  public NodeKind kind(int node) {
    return KINDS[(int) (shape[node] >>> KIND) & 7];
  }

  public boolean isWire(int node) {
    return (shape[node] >>> KIND & 4) != 0;
  }

  public int lowX(int node) {
    return (int) shape[node] & MAX_COORDINATE;
  }

  public int lowY(int node) {
    return (int) (shape[node] >>> LOW_Y) & MAX_COORDINATE;
  }

  public int highX(int node) {
    return (int) (shape[node] >>> HIGH_X) & MAX_COORDINATE;
  }

  public int highY(int node) {
    return (int) (shape[node] >>> HIGH_Y) & MAX_COORDINATE;
  }

  /** Returns the tiles that a wire spans. */
  public int length(int node) {
    return highX(node) - lowX(node) + highY(node) - lowY(node) + 1;
  }

  /** Returns a wire's direction. */
  public Direction direction(int node) {
    return DIRECTIONS[(int) (shape[node] >>> DIRECTION) & 3];
  }

  /** Returns the sides of its tile that a pin is on, as a union of {@link Side#mask()}s. */
  public int sides(int node) {
    return (int) (shape[node] >>> SIDES) & 15;
  }

  /**
   * Returns a wire's track at its low end, a pin's number in its tile, or a source's or sink's
   * class.
   */
  public int number(int node) {
    return number[node];
  }

  /** Returns a wire's track some tiles from its low end. In a tileable graph it varies. */
  public int trackAt(int wire, int tiles) {
    return number[wire] + tiles * (int) (shape[wire] >> TWIST);
  }

  /** Returns whether a node is a wire of a clock network. */
  public boolean isClockWire(int node) {
    return isWire(node)
        && device.fabric().segments().get(segment[node]).use() == SegmentType.Use.CLOCK;
  }

  /** Returns whether a node is the virtual sink by which VPR finds the way into a clock network. */
  public boolean isClockRoot(int node) {
    return kind(node) == NodeKind.SINK
        && number[node] >= device.tileAt(lowX(node), lowY(node)).classes().size();
  }

  public GraphMetadata metadata() {
    return metadata;
  }

  /** Returns how many nets may use a node. */
  public int capacity(int node) {
    return capacity[node];
  }

  /** Returns a wire's position in {@link Fabric#segments()}. */
  public int segment(int node) {
    return segment[node];
  }

  /** Returns the resistance in ohms. */
  public float resistance(int node) {
    return resistance[node];
  }

  /** Returns the capacitance in farads, that of the attached switches included. */
  public float capacitance(int node) {
    return capacitance[node];
  }

  /** Returns the source or sink for a class of the tile with this root, or -1 if it has none. */
  public int classNode(int rootX, int rootY, int pinClass) {
    int[] nodes = classNodes[device.index(rootX, rootY)];
    return nodes == null ? -1 : nodes[pinClass];
  }

  /** Returns the source or sink where a terminal of a legal placement is, or -1. */
  public int terminalNode(Placement placement, int terminal) {
    int block = placement.netlist().blockOf(terminal);
    return classNode(placement.x(block), placement.y(block), placement.pinClassOf(terminal));
  }

  public int edgeCount() {
    return edgeTarget.length;
  }

  /** Returns a node's first outgoing edge. Those to wires come before all others. */
  public int firstEdge(int node) {
    return firstEdge[node];
  }

  public int endEdge(int node) {
    return firstEdge[node + 1];
  }

  public int target(int edge) {
    return edgeTarget[edge];
  }

  /** Returns an edge's position in {@link #switches()}. */
  public int switchOf(int edge) {
    return edgeSwitch.get(edge);
  }

  /**
   * Returns x and y of the switch box in which two wires meet, which are those of the tile left
   * below it.
   */
  public int[] boxBetween(int one, int other) {
    if (kind(one) == kind(other)) {
      return new int[] {Math.min(highX(one), highX(other)), Math.min(highY(one), highY(other))};
    }
    return kind(one) == NodeKind.CHANX
        ? new int[] {lowX(other), lowY(one)}
        : new int[] {lowX(one), lowY(other)};
  }

  /** Returns a description such as {@code CHANX 812 at (3,4), track 7}. */
  public String describe(int node) {
    String what =
        switch (kind(node)) {
          case SOURCE, SINK -> "class ";
          case OPIN, IPIN -> "pin ";
          case CHANX, CHANY -> "track ";
        };
    String place = "(" + lowX(node) + "," + lowY(node) + ")";
    return kind(node) + " " + node + " at " + place + ", " + what + number[node];
  }

  /**
   * Counts the tracks of the widest channel, a clock network's included. That is at least the
   * {@link #channelWidth}.
   */
  public int trackCount() {
    return IntStream.range(0, nodeCount())
        .filter(this::isWire)
        .map(wire -> number(wire) + 1)
        .reduce(channelWidth(), Math::max);
  }
}
