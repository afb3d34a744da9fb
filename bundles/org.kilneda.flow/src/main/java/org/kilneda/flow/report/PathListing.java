package org.kilneda.flow.report;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;
import org.kilneda.timing.BlockWiring;
import org.kilneda.timing.TimingPath;

/**
 * A timing path of a routed design, taken apart into the elements that its delay is made of.
 *
 * <p>The running total is rounded to picoseconds and each increment is the difference of two
 * totals, so the increments add up exactly.
 */
public final class PathListing {
  /**
   * One element.
   *
   * @param position that of its block, such as {@code (3,4)}, or empty
   * @param detail the pin, net or clock concerned
   * @param source the line of Verilog that its cell comes from, on one row of each cell; otherwise
   *     {@link Location#NONE}
   */
  public record Row(
      long delayPs, long totalPs, String element, String position, String detail, Location source) {
    /** Makes a row without a source. */
    public Row(long delayPs, long totalPs, String element, String position, String detail) {
      this(delayPs, totalPs, element, position, detail, Location.NONE);
    }

    /** Returns the detail, and then the source if there is one. */
    public String detailWithSource() {
      return source.line() > 0 ? detail + ", " + source.brief() : detail;
    }

    public String delay() {
      return Decimals.of(delayPs / 1000.0, 3);
    }

    public String total() {
      return Decimals.of(totalPs / 1000.0, 3);
    }
  }

  private final Routing routing;
  private final BlockNetlist netlist;
  private final Circuit circuit;
  private final TimingPath path;
  private final List<Row> rows = new ArrayList<>();
  private long totalPs;
  private int hops;

  public PathListing(Routing routing, TimingPath path) {
    this(routing, path, path.launch().latencyNs(), "launch clock", path.launch());
    float arrivalNs = path.launch().latencyNs() + path.launch().portDelayNs();
    addIfAny(path.launch().portDelayNs(), arrivalNs, "input delay");
    addCapture(addSteps(path.steps(), arrivalNs));
  }

  /** Starts a listing with a row for a clock edge. */
  private PathListing(
      Routing routing, TimingPath path, float latencyNs, String element, TimingPath.Edge edge) {
    this.routing = routing;
    this.path = path;
    netlist = routing.placement().netlist();
    circuit = netlist.packing().circuit();
    add(latencyNs, element, "", latencyOf(edge));
  }

  /** Returns the elements of the way of one of the path's clock edges. */
  List<Row> ofClock(TimingPath.Edge edge) {
    float sourceNs =
        edge.latencyNs() - (float) edge.way().stream().mapToDouble(TimingPath.Step::delayNs).sum();
    PathListing way = new PathListing(routing, path, sourceNs, "clock source", edge);
    way.addSteps(edge.way(), sourceNs);
    return way.rows;
  }

  /** Returns the time after the last step. */
  private float addSteps(List<TimingPath.Step> steps, float startNs) {
    float arrivalNs = startNs;
    for (int i = 0; i < steps.size(); i++) {
      int pin = steps.get(i).pin();
      float departureNs = arrivalNs;
      arrivalNs += steps.get(i).delayNs();
      if (circuit.model(circuit.atomOf(pin)).kind() == CellModel.Kind.INPUT_PAD) {
        addPin(arrivalNs, "input pad", pin);
      } else if (i == 0 || circuit.isDriver(pin)) {
        boolean isRegister =
            circuit.modelPort(pin).isRegistered()
                && (i == 0 || circuit.kindOf(steps.get(i - 1).pin()) == PortKind.CLOCK);
        addPin(arrivalNs, isRegister ? "clock to output" : "cell", pin);
      } else {
        addConnection(departureNs, arrivalNs, pin);
      }
    }
    return arrivalNs;
  }

  /** Returns the delay of all the rows of one element. */
  double sumNs(String element) {
    return rows.stream().filter(row -> row.element().equals(element)).mapToLong(Row::delayPs).sum()
        / 1000.0;
  }

  private void addCapture(float arrivalNs) {
    TimingPath.Edge capture = path.capture();
    float totalNs = arrivalNs + capture.portDelayNs();
    addIfAny(capture.portDelayNs(), totalNs, "output delay");
    totalNs -= capture.latencyNs();
    add(totalNs, "capture clock", "", latencyOf(capture));
    totalNs -= path.check() == Check.SETUP ? path.pessimismNs() : -path.pessimismNs();
    addIfAny(path.pessimismNs(), totalNs, "common pessimism");
    float uncertaintyNs = (float) path.requirement().uncertaintyNs();
    totalNs += path.check() == Check.SETUP ? uncertaintyNs : -uncertaintyNs;
    addIfAny(uncertaintyNs, totalNs, "uncertainty");
    add(path.delayNs(), path.checkName(), "", "");
  }

  private static String latencyOf(TimingPath.Edge edge) {
    return "latency of " + edge.clock() + (edge.falling() ? ", falling edge" : "");
  }

  private void addIfAny(float delayNs, float totalNs, String element) {
    if (delayNs != 0) {
      add(totalNs, element, "", "");
    }
  }

  public List<Row> rows() {
    return rows;
  }

  /** Returns the path's delay in nanoseconds, as its last row has it. */
  String total() {
    return rows.get(rows.size() - 1).total();
  }

  String startpoint() {
    return circuit.pinName(path.startPin());
  }

  String endpoint() {
    return circuit.pinName(path.endPin());
  }

  /** Returns how often the path leaves a block. */
  int hops() {
    return hops;
  }

  private void addConnection(float departureNs, float arrivalNs, int sinkPin) {
    BlockWiring wiring = BlockWiring.into(netlist, sinkPin, path.check());
    if (wiring.terminal() < 0) {
      addPin(arrivalNs, "within block", sinkPin);
      return;
    }
    hops++;
    int driver = netlist.driver(netlist.netOf(wiring.terminal()));
    int block = netlist.blockOf(driver);
    float exitNs = departureNs + wiring.driverSideNs();
    add(
        exitNs,
        "out of block",
        position(block),
        netlist.typeOf(block).pinName(netlist.pinOf(driver)));
    add(Math.max(exitNs, arrivalNs - wiring.sinkSideNs()), "routing", "", route(wiring.terminal()));
    addPin(arrivalNs, "into block", sinkPin);
  }

  private String route(int terminal) {
    int net = netlist.netOf(terminal);
    RouteTree tree = routing.trees().get(net);
    int step = tree.size() - 1;
    while (step > 0 && tree.sinkIndices()[step] != terminal - netlist.driver(net)) {
      step--;
    }
    if (step <= 0) {
      return netlist.isGlobal(net)
          ? "global net " + netlist.netName(net) + ", not routed"
          : "net "
              + netlist.netName(net)
              + (netlist.isIdeal(terminal)
                  ? " to a global pin, not routed"
                  : ": its wires are missing");
    }
    int wires = 0;
    int tiles = 0;
    for (; step > 0; step = tree.parents()[step]) {
      if (routing.graph().isWire(tree.nodes()[step])) {
        wires++;
        tiles += routing.graph().length(tree.nodes()[step]);
      }
    }
    return "net "
        + netlist.netName(net)
        + ": "
        + count(wires, "wire")
        + ", "
        + count(tiles, "tile");
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private void addPin(float arrivalNs, String element, int pin) {
    int block = netlist.packing().blockOf(circuit.atomOf(pin));
    String holder = netlist.typeOf(block).name() + " " + netlist.blockName(block);
    boolean showsSource =
        circuit.isSynthesized() && (circuit.isDriver(pin) || pin == path.endPin());
    add(
        arrivalNs,
        element,
        position(block),
        circuit.pinName(pin) + " in " + holder,
        showsSource ? circuit.location(circuit.atomOf(pin)) : Location.NONE);
  }

  private String position(int block) {
    return "(" + routing.placement().x(block) + "," + routing.placement().y(block) + ")";
  }

  private void add(float arrivalNs, String element, String position, String detail) {
    add(arrivalNs, element, position, detail, Location.NONE);
  }

  private void add(
      float arrivalNs, String element, String position, String detail, Location source) {
    long arrivalPs = Math.round(arrivalNs * 1000.0);
    rows.add(new Row(arrivalPs - totalPs, arrivalPs, element, position, detail, source));
    totalPs = arrivalPs;
  }
}
