package org.kilneda.explore.power;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.device.Device;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;
import org.kilneda.explore.fabric.FabricArea;

/**
 * The power of a routed design, after Poon, Wilton and Yan (TODAES 2005).
 *
 * <p>A transition takes half of C V squared. Wires have the capacitances of their architecture, and
 * all else has round figures. Short circuits add a tenth, or less behind a weakened buffer. Every
 * transistor of the device leaks alike.
 */
public final class Power {
  /** Of the dynamic power. */
  public static final double SHORT_CIRCUIT_SHARE = 0.1;

  /** For an architecture that gives its wires none. */
  private static final double FARADS_PER_TILE = 10e-15;

  private static final double BUFFER_FARADS = 2e-15;
  private static final double LOCAL_FARADS = 0.3e-15;
  private static final double FARADS_PER_LOCAL_CHOICE = 0.05e-15;
  private static final double FARADS_PER_LUT_BIT = 0.05e-15;

  /** The capacitance of a clock pin, including its share of the clock tree. */
  private static final double CLOCK_PIN_FARADS = 2e-15;

  private static final double OTHER_PIN_FARADS = 2e-15;

  /** Of a transistor of minimum width. */
  private static final double LEAKAGE_AMPERES = 0.2e-9;

  private final Device device;
  private final Activity activity;
  private final double joulesPerFarad;
  private final IntToDoubleFunction periodNsOfNet;
  private final double periodNs;
  private final double[] switchingByTile;
  private final double leakage;
  private double routing;
  private double logic;
  private double clock;
  private double shortCircuit;

  /** Finds the power with all nets on one clock. */
  public Power(Buffers buffers, Activity activity, double volts, double periodNs) {
    this(buffers, activity, volts, periodNs, net -> periodNs);
  }

  /**
   * Finds the power with each net of the circuit on a clock of its own.
   *
   * @param periodNs the period that the energy is stated for
   */
  public Power(
      Buffers buffers,
      Activity activity,
      double volts,
      double periodNs,
      IntToDoubleFunction periodNsOfNet) {
    Routing design = buffers.routing();
    device = design.graph().device();
    this.activity = activity;
    this.periodNs = periodNs;
    this.periodNsOfNet = periodNsOfNet;
    joulesPerFarad = 0.5 * volts * volts;
    switchingByTile = new double[device.width() * device.height()];
    leakage = FabricArea.of(design).device().area() * LEAKAGE_AMPERES * volts;
    IntStream.range(0, design.trees().size()).forEach(net -> addRoute(buffers, net));
    IntStream.range(0, design.placement().netlist().blockCount())
        .forEach(block -> addBlock(design.placement(), block));
  }

  private double charge(int net, double farads, double drive, int x, int y) {
    double seconds = periodNsOfNet.applyAsDouble(net) * 1e-9;
    double watts = seconds > 0 ? activity.of(net) * farads * (joulesPerFarad / seconds) : 0;
    shortCircuit += SHORT_CIRCUIT_SHARE * drive * watts;
    switchingByTile[device.index(x, y)] += (1 + SHORT_CIRCUIT_SHARE * drive) * watts;
    return watts;
  }

  private void addRoute(Buffers buffers, int net) {
    RoutingGraph graph = buffers.routing().graph();
    RouteTree tree = buffers.routing().trees().get(net);
    int circuitNet = buffers.routing().placement().netlist().circuitNet(net);
    for (int step = 1; step < tree.size(); step++) {
      int node = tree.nodes()[step];
      // A hard-wired group is charged whole where the net enters it.
      if ((graph.isWire(node) || graph.kind(node) == NodeKind.IPIN)
          && !graph.joints().isJoint(tree.switches()[step])) {
        double wire =
            graph.capacitance(node) > 0 || !graph.isWire(node)
                ? graph.capacitance(node)
                : FARADS_PER_TILE * graph.length(node);
        double farads =
            wire + (graph.switches().get(tree.switches()[step]).isBuffered() ? BUFFER_FARADS : 0);
        routing +=
            charge(
                circuitNet,
                farads,
                buffers.drive(net, step),
                (graph.lowX(node) + graph.highX(node)) / 2,
                (graph.lowY(node) + graph.highY(node)) / 2);
      }
    }
  }

  private void addBlock(Placement placement, int block) {
    Cluster cluster = placement.netlist().packing().cluster(block);
    Circuit circuit = placement.netlist().packing().circuit();
    int x = placement.x(block);
    int y = placement.y(block);
    BitSet clocks = new BitSet();
    for (int atom : cluster.atoms()) {
      for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
        if (circuit.kindOf(pin) == PortKind.CLOCK) {
          clocks.set(circuit.netOf(pin));
          clock += charge(circuit.netOf(pin), CLOCK_PIN_FARADS, 1, x, y);
        } else {
          boolean selects =
              circuit.model(atom).kind() == CellModel.Kind.LUT && !circuit.isDriver(pin);
          logic +=
              charge(
                  circuit.netOf(pin),
                  selects
                      ? Math.scalb(FARADS_PER_LUT_BIT, circuit.library().lutSize())
                      : OTHER_PIN_FARADS,
                  1,
                  x,
                  y);
        }
      }
    }
    for (int i = 0; i < cluster.pins().length; i++) {
      if (cluster.pinEdges()[i] >= 0 && !clocks.get(cluster.pinNets()[i])) {
        logic +=
            charge(
                cluster.pinNets()[i],
                LOCAL_FARADS
                    + FARADS_PER_LOCAL_CHOICE * cluster.type().edgesInto().size(cluster.pins()[i]),
                1,
                x,
                y);
      }
    }
  }

  public double totalWatts() {
    return routing + logic + clock + shortCircuit + leakage;
  }

  /** Returns the watts of each tile, at its {@link Device#index}. */
  public double[] wattsByTile() {
    return Arrays.stream(switchingByTile)
        .map(watts -> watts + leakage / switchingByTile.length)
        .toArray();
  }

  /** Returns the figures under their keys in a summary. */
  public Map<String, Double> figures() {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("total_mw", 1e3 * totalWatts());
    figures.put("dynamic_mw", 1e3 * (routing + logic + clock));
    figures.put("routing_mw", 1e3 * routing);
    figures.put("logic_mw", 1e3 * logic);
    figures.put("clock_mw", 1e3 * clock);
    figures.put("short_circuit_mw", 1e3 * shortCircuit);
    figures.put("leakage_mw", 1e3 * leakage);
    figures.put("period_ns", periodNs);
    figures.put("energy_pj", 1e3 * totalWatts() * periodNs);
    return figures;
  }
}
