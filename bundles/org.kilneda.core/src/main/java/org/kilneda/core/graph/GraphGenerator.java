package org.kilneda.core.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DirectWire;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.ClockModel;
import org.kilneda.core.fabric.DirectLink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Irregularity;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.SwitchType;
import org.kilneda.core.fabric.Tiling;

/**
 * Builds the routing graph of an island-style device.
 *
 * <p>The model is that of Betz, Rose and Marquardt, "Architecture and CAD for Deep-Submicron FPGAs"
 * (1999), with the single-driver wires of Lemieux, Lee, Tom and Yu (FPT 2004). The resources are
 * those that VPR builds from the same file: the same wires, and as many switches at each pin and in
 * each switch box. Which tracks a pin or a passing wire meets is our own choice, except in a
 * tileable fabric.
 */
public final class GraphGenerator {
  /** The most tracks that a channel may have. */
  public static final int MAX_WIDTH = 2000;

  /** The graph's switch between a pin and its class. The fabric's switches follow it. */
  static final int NO_DELAY = 0;

  static final SwitchType DELAYLESS =
      new SwitchType("__vpr_delayless_switch__", SwitchType.Kind.MUX, 0, 0, 0, 0, 0, 0, 0);

  private static final long MAX_WIRE_TILES = 200_000_000;

  private GraphGenerator() {}

  /**
   * Returns the graph at a channel width.
   *
   * @throws InputException if the fabric cannot have that width
   */
  public static RoutingGraph generate(Device device, int channelWidth) {
    return generate(device, channelWidth, device.fabric().irregularity());
  }

  /**
   * Returns the graph at a channel width, with a given irregularity in place of the fabric's own.
   */
  public static RoutingGraph generate(Device device, int channelWidth, Irregularity irregularity) {
    // Subset boxes keep a signal on its track, and universal ones on that or its mirror image, so
    // two evenly spread pins might never meet. A run at the input meets the comb of every output.
    Fabric fabric = device.fabric();
    boolean inputRuns = !fabric.isUnidirectional() && fabric.switchBox() != Fabric.SwitchBox.WILTON;
    return generate(device, channelWidth, irregularity, inputRuns);
  }

  /**
   * Returns the other graph that a stored routing may be on, if there is one. The first release
   * spreads an input's switches over bidirectional wires between universal boxes.
   */
  public static Optional<RoutingGraph> ofFirstRelease(Device device, int channelWidth) {
    Fabric fabric = device.fabric();
    return !fabric.isUnidirectional() && fabric.switchBox() == Fabric.SwitchBox.UNIVERSAL
        ? Optional.of(generate(device, channelWidth, fabric.irregularity(), false))
        : Optional.empty();
  }

  private static RoutingGraph generate(
      Device device, int channelWidth, Irregularity irregularity, boolean inputRuns) {
    Fabric fabric = device.fabric();
    requireWidth(fabric, channelWidth);
    ChannelWidths widths = new ChannelWidths(device, channelWidth);
    requireSize(device.width(), device.height(), widths.widest());
    List<SwitchType> switches = new ArrayList<>();
    switches.add(DELAYLESS);
    switches.addAll(fabric.switches());
    irregularity.hardWiring().ifPresent(any -> switches.add(DELAYLESS));
    RoutingGraphBuilder graph = new RoutingGraphBuilder(device, channelWidth, switches);

    graph.generated = true;
    fabric
        .topology()
        .tiling()
        .ifPresentOrElse(
            tiling -> addTileable(graph, tiling, widths),
            () -> addStaggered(graph, irregularity, inputRuns));
    if (fabric.clocking().uses(ClockModel.DEDICATED)) {
      fabric.topology().clockTree().ifPresent(tree -> new ClockWires(tree, graph).add(widths));
    }
    return FanInSwitches.sized(graph.build());
  }

  private static void addStaggered(
      RoutingGraphBuilder graph, Irregularity irregularity, boolean inputRuns) {
    Device device = graph.device;
    TilePins pins = new TilePins(device, irregularity, graph);
    Channels channels = new Channels(device, irregularity, graph);
    Junctions junctions = new Junctions(device, channels, graph);
    irregularity.hardWiring().ifPresent(junctions::connect);
    new ConnectionBoxes(device, channels, pins, graph).connect(inputRuns);
    new SwitchBoxes(device, irregularity, channels, junctions, graph).connect();
    junctions.shareLoads();
    addDirectLinks(graph, (x, y, end, side) -> pins.node(x, y, end.pin(), end.location()));
  }

  private static void addTileable(RoutingGraphBuilder graph, Tiling tiling, ChannelWidths widths) {
    TileablePins pins = new TileablePins(graph.device, graph);
    TileableChannels channels = new TileableChannels(graph.device, tiling, widths, graph);
    new TileableSwitches(graph.device, tiling, widths.fcBasis(), pins, channels, graph).connect();
    addDirectLinks(graph, pins::nodeOf);
  }

  /** Finds the node at one end of a direct wire, in the tile with a root. */
  @FunctionalInterface
  private interface EndFinder {
    int nodeOf(int x, int y, DirectWire.End end, Optional<Side> side);
  }

  private static void addDirectLinks(RoutingGraphBuilder graph, EndFinder ends) {
    Device device = graph.device;
    for (DirectWire wire : DirectWire.of(device.fabric())) {
      DirectLink link = wire.link();
      for (int x = 0; x < device.width(); x++) {
        for (int y = 0; y < device.height(); y++) {
          DirectWire.Step step = wire.stepFrom(device, x, y).orElse(null);
          if (step != null) {
            graph.addEdge(
                ends.nodeOf(x, y, wire.from(), link.fromSide()),
                ends.nodeOf(x + step.dx(), y + step.dy(), wire.to(), link.toSide()),
                graphSwitch(link.switchType()));
          }
        }
      }
    }
  }

  /** Returns the graph's number for a switch of the fabric, or for none if that is -1. */
  static int graphSwitch(int fabricSwitch) {
    return fabricSwitch + 1;
  }

  /**
   * Checks that a fabric's wires can make up a channel of some width.
   *
   * @throws InputException if they cannot
   */
  public static void requireWidth(Fabric fabric, int channelWidth) {
    if (channelWidth % fabric.channelWidthStep() != 0) {
      throw new InputException(
          "graph.odd-width",
          fabric.source().at(0),
          "the channel width is " + channelWidth + ", but unidirectional wires come in pairs",
          "Use an even width, such as " + (channelWidth + 1) + ".");
    }
  }

  /** Warns of each kind of wire whose share of a channel is too small for one track. */
  public static void reviewWidth(Fabric fabric, int channelWidth, DiagnosticSink sink) {
    List<SegmentType> types = fabric.segments();
    int total = channelWidth / fabric.channelWidthStep();
    int[] horizontal = Tracks.apportion(types, total, type -> type.frequencyAlong(true));
    int[] vertical = Tracks.apportion(types, total, type -> type.frequencyAlong(false));
    for (int type = 0; type < types.size(); type++) {
      if (fabric.topology().tiling().isPresent()
          && type + 1 < types.size()
          && horizontal[type] == 0
          && horizontal[type + 1] > 0) {
        sink.report(
            Diagnostic.warning(
                "graph.shifted-fc",
                fabric.source().at(0),
                "the segment \""
                    + types.get(type).name()
                    + "\" has no horizontal track, so in a tileable graph the next takes its Fc, as"
                    + " in VPR",
                "Pins may meet very few wires. Move it to the end of <segmentlist>, or remove"
                    + " it."));
      }
      if (horizontal[type] + vertical[type] == 0 && types.get(type).frequency() > 0) {
        sink.report(
            Diagnostic.warning(
                "graph.wire-without-tracks",
                fabric.source().at(0),
                "the segment \""
                    + types.get(type).name()
                    + "\" has no track at a channel width of "
                    + channelWidth,
                "The results are those of a fabric without it. Widen the channel, or raise its"
                    + " freq."));
      }
    }
  }

  /**
   * Checks that the graph of a device of some size is within the limit.
   *
   * @throws InputException if it is not
   */
  public static void requireSize(int width, int height, int channelWidth) {
    if (2L * width * height * channelWidth > MAX_WIRE_TILES) {
      String size = width + "x" + height;
      throw new InputException(
          "graph.too-large",
          Location.NONE,
          "a " + size + " device with " + channelWidth + " tracks is too large to route",
          "Keep width x height x tracks within " + MAX_WIRE_TILES / 2 + ".");
    }
  }
}
