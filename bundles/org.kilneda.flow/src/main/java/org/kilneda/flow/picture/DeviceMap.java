package org.kilneda.flow.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Sites;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.Routing;
import org.kilneda.timing.TimingPath;

/** Draws a placed device in layers: one that covers it, and any paths and nets on top. */
public final class DeviceMap {
  private static final int SIDE_PIXELS = 720;
  private static final int LEAST_PITCH = 2;
  private static final int MOST_PITCH = 80;

  /** A scale has so many colours above that of zero. */
  private static final int SHADES = 20;

  private static final Colours COLOURS = Colours.LIGHT;

  /** What the colours of the device stand for. */
  public enum Layer {
    FLOORPLAN,
    UTILISATION,
    /** This one needs a routing. */
    CONGESTION
  }

  private final Placement placement;
  private final Optional<Routing> routing;
  private final BlockNetlist netlist;
  private final Device device;
  private final int pitch;

  /** The pitch that decides whether tiles are drawn apart. */
  private final double detailPitch;

  public DeviceMap(Placement placement, Optional<Routing> routing) {
    this(placement, routing, 0);
  }

  /**
   * Returns a map whose tiles are drawn apart however small they are, for a viewer that can zoom.
   */
  public static DeviceMap zoomable(Placement placement, Optional<Routing> routing) {
    return new DeviceMap(placement, routing, TileShape.CHANNEL_PITCH);
  }

  private DeviceMap(Placement placement, Optional<Routing> routing, double leastDetailPitch) {
    this.placement = placement;
    this.routing = routing;
    netlist = placement.netlist();
    device = placement.device();
    int side = Math.max(device.width(), device.height());
    pitch = Math.max(LEAST_PITCH, Math.min(MOST_PITCH, SIDE_PIXELS / side));
    detailPitch = Math.max(pitch, leastDetailPitch);
  }

  public int width() {
    return pitch * device.width();
  }

  public int height() {
    return pitch * device.height();
  }

  public List<Key> legendOf(Layer layer) {
    Fabric fabric = device.fabric();
    if (layer == Layer.FLOORPLAN) {
      return fabric.blockTypes().stream()
          .map(type -> new Key(COLOURS.of(fabric, type), type.name()))
          .toList();
    }
    String whole = layer == Layer.CONGESTION ? " of the tracks" : " of the fullest block";
    return IntStream.of(0, 25, 50, 75, 100)
        .mapToObj(
            percent ->
                new Key(
                    shade(layer, percent / 100.0), percent + " %" + (percent == 100 ? whole : "")))
        .toList();
  }

  public void draw(Layer layer, Canvas canvas) {
    Map<Integer, List<Box>> byColour = new LinkedHashMap<>();
    ObjIntConsumer<Box> paint =
        (box, colour) ->
            byColour.computeIfAbsent(colour, any -> new ArrayList<>()).add(inPixels(box));
    if (layer == Layer.CONGESTION) {
      ChannelUse use = new ChannelUse(routing.orElseThrow());
      for (int x = 0; x < device.width(); x++) {
        for (int y = 0; y < device.height(); y++) {
          paint.accept(new Box(x, y, x + 1.0, y + 1.0), shade(layer, use.shareAt(x, y)));
        }
      }
    } else {
      paintFreeSlots(layer, paint);
      paintBlocks(layer, paint);
    }
    byColour.forEach(canvas::fill);
  }

  private void paintFreeSlots(Layer layer, ObjIntConsumer<Box> paint) {
    Sites sites = new Sites(device);
    BitSet taken = new BitSet();
    for (int block = 0; block < netlist.blockCount(); block++) {
      taken.set(sites.at(placement.x(block), placement.y(block), placement.slot(block)));
    }
    int[] pale =
        device.fabric().tileTypes().stream()
            .mapToInt(
                tile ->
                    COLOURS.faded(
                        layer == Layer.FLOORPLAN
                            ? COLOURS.of(device.fabric(), tile)
                            : COLOURS.neutral(),
                        Colours.UNUSED))
            .toArray();
    for (int site = taken.nextClearBit(0);
        site < sites.count();
        site = taken.nextClearBit(site + 1)) {
      Box slot = TileShape.slotBox(device, sites.x(site), sites.y(site), sites.slot(site));
      paint.accept(
          TileShape.body(slot, detailPitch),
          pale[device.tileAt(sites.x(site), sites.y(site)).index()]);
    }
  }

  private void paintBlocks(Layer layer, ObjIntConsumer<Box> paint) {
    Fabric fabric = device.fabric();
    int[] ofType =
        fabric.blockTypes().stream().mapToInt(type -> COLOURS.of(fabric, type)).toArray();
    double[] fullest = new double[ofType.length];
    for (Cluster cluster : netlist.packing().clusters()) {
      fullest[cluster.type().index()] =
          Math.max(fullest[cluster.type().index()], cluster.atoms().length);
    }
    for (int block = 0; block < netlist.blockCount(); block++) {
      Cluster cluster = netlist.packing().cluster(block);
      int type = cluster.type().index();
      paint.accept(
          TileShape.body(boxOf(block), detailPitch),
          layer == Layer.FLOORPLAN
              ? ofType[type]
              : shade(layer, cluster.atoms().length / fullest[type]));
    }
  }

  private static int shade(Layer layer, double share) {
    double rounded = (double) Math.round(share * SHADES) / SHADES;
    return layer == Layer.CONGESTION ? COLOURS.congestion(rounded) : COLOURS.scale(rounded);
  }

  /** Draws a path from block to block, with a ring at its start and a dot at its end. */
  public void drawPath(TimingPath path, Canvas canvas) {
    List<Canvas.Line> lines = linesOf(path);
    Canvas.Line first = lines.get(0);
    Canvas.Line last = lines.get(lines.size() - 1);
    List<Canvas.Line> start =
        List.of(new Canvas.Line(first.fromX(), first.fromY(), first.fromX(), first.fromY()));
    canvas.stroke(COLOURS.background(), 5, lines);
    canvas.stroke(COLOURS.critical(), 3, lines);
    canvas.stroke(
        COLOURS.critical(),
        12,
        List.of(new Canvas.Line(last.toX(), last.toY(), last.toX(), last.toY())));
    canvas.stroke(COLOURS.critical(), 12, start);
    canvas.stroke(COLOURS.background(), 7, start);
  }

  /** Draws a path so that it stays behind the worst. */
  public void drawLesserPath(TimingPath path, Canvas canvas) {
    canvas.stroke(COLOURS.lesserPath(), 1, linesOf(path));
  }

  private List<Canvas.Line> linesOf(TimingPath path) {
    Packing packing = netlist.packing();
    List<Canvas.Line> lines = new ArrayList<>();
    int from = packing.blockOf(packing.circuit().atomOf(path.startPin()));
    for (TimingPath.Step step : path.steps()) {
      int to = packing.blockOf(packing.circuit().atomOf(step.pin()));
      if (to != from || lines.isEmpty()) {
        lines.add(between(from, to));
      }
      from = to;
    }
    return lines;
  }

  /**
   * Draws a net of the circuit on its wires or, if it has none, straight from block to block. Its
   * driver gets a dot.
   */
  public void drawNet(int net, int colour, Canvas canvas) {
    Packing packing = netlist.packing();
    Circuit circuit = packing.circuit();
    int driver = packing.blockOf(circuit.atomOf(circuit.driver(net)));
    List<Canvas.Line> lines = routing.map(routed -> wiresOf(net, routed)).orElseGet(ArrayList::new);
    if (lines.isEmpty()) {
      IntStream.range(0, circuit.sinkCount(net))
          .map(sink -> packing.blockOf(circuit.atomOf(circuit.sink(net, sink))))
          .distinct()
          .forEach(block -> lines.add(between(driver, block)));
    }
    canvas.stroke(COLOURS.background(), 3.5, lines);
    canvas.stroke(colour, 2, lines);
    canvas.stroke(colour, 9, List.of(between(driver, driver)));
  }

  private List<Canvas.Line> wiresOf(int circuitNet, Routing routed) {
    List<Canvas.Line> lines = new ArrayList<>();
    RouteShape.Pen pen =
        (x, y, toX, toY) ->
            lines.add(new Canvas.Line(pitch * x, pitch * y, pitch * toX, pitch * toY));
    IntStream.range(0, netlist.netCount())
        .filter(net -> netlist.circuitNet(net) == circuitNet)
        .forEach(net -> new RouteShape(routed.graph()).drawAll(routed.trees().get(net), pen));
    return lines;
  }

  private Canvas.Line between(int block, int other) {
    Box from = inPixels(boxOf(block));
    Box to = inPixels(boxOf(other));
    return new Canvas.Line(from.centreX(), from.centreY(), to.centreX(), to.centreY());
  }

  private Box boxOf(int block) {
    return TileShape.slotBox(device, placement.x(block), placement.y(block), placement.slot(block));
  }

  private Box inPixels(Box box) {
    return new Box(
        pitch * box.left(), pitch * box.bottom(), pitch * box.right(), pitch * box.top());
  }
}
