package org.kilneda.ui.floorplan.scene;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.widgets.Display;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.device.Region;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.flow.picture.Box;
import org.kilneda.flow.picture.Colours;
import org.kilneda.flow.picture.RouteShape;
import org.kilneda.flow.picture.TileShape;
import org.kilneda.timing.BlockWiring;
import org.kilneda.timing.TimingPath;

/**
 * Paints channels, tiles, blocks, their atoms, wires and the selection, as far as they are in view.
 */
final class DevicePainter {

  private static final int DIMMED = 145;
  private static final int BEHIND_ATOMS = 170;

  private final Picture picture;
  private final Scene scene;
  private final Colours colours;
  private final Raster raster;
  private final Camera camera;
  private final Highlight highlight;
  private final boolean dims;

  private DevicePainter(Picture picture, Raster raster) {
    this.picture = picture;
    this.raster = raster;
    scene = picture.scene().orElseThrow();
    colours = picture.colours();
    camera = raster.camera();
    highlight = picture.highlight();
    dims = highlight.dimsTheRest();
  }

  /** Returns what a camera sees of a picture that has a scene, at the display's own resolution. */
  static Image paint(Display display, Picture picture, Camera camera, boolean withLines) {
    ImageDataProvider pixels =
        zoom -> {
          Raster raster = new Raster(camera, zoom / 100.0, picture.colours().background());
          DevicePainter painter = new DevicePainter(picture, raster);
          painter.paintDevice();
          if (withLines) {
            painter.paintLines();
          }
          return raster.toImageData();
        };
    return new Image(display, pixels);
  }

  static int channelColour(Colours colours, double share) {
    return colours.faded(colours.wire(), 256 - (int) (150 * share * share));
  }

  /** Returns the colour of a block's body, which is pale behind its atoms. */
  static int bodyColour(Picture picture, int block, Camera camera) {
    Scene scene = picture.scene().orElseThrow();
    int colour =
        dimmed(
            picture,
            scene
                .tints()
                .ofBlock(block)
                .map(Tint::colour)
                .orElseGet(() -> picture.shading().block().applyAsInt(block)),
            picture.highlight().dimsTheRest()
                ? !picture.highlight().blocks().get(block)
                : scene.changes().filter(changes -> !changes.moved().get(block)).isPresent());
    boolean isOpen = camera.pitch() >= Scene.CONTENTS_PITCH && scene.hasContents(block);
    return isOpen ? picture.colours().faded(colour, BEHIND_ATOMS) : colour;
  }

  static int atomColour(Picture picture, int atom) {
    return dimmed(
        picture,
        picture
            .scene()
            .orElseThrow()
            .tints()
            .ofAtom(atom)
            .map(Tint::colour)
            .orElseGet(() -> picture.shading().atom().applyAsInt(atom)),
        picture.highlight().dimsTheRest() && !picture.highlight().atoms().get(atom));
  }

  private static int dimmed(Picture picture, int colour, boolean isDimmed) {
    return isDimmed ? picture.colours().faded(colour, DIMMED) : colour;
  }

  private void paintDevice() {
    Region.Rectangle view = camera.tilesInView(scene.device());
    boolean isCongestion = picture.colouring() == Colouring.CONGESTION;
    boolean showsWires = picture.shows(Overlay.ROUTES) && scene.showsWires(camera);
    if (isCongestion
        || picture.shows(Overlay.ROUTES)
            && !showsWires
            && camera.pitch() >= TileShape.CHANNEL_PITCH) {
      scene.wires().ifPresent(wires -> paintChannels(wires, view, isCongestion, showsWires));
    }

    if (isCongestion && scene.wires().isPresent() && camera.pitch() < Scene.CONTENTS_PITCH) {
      return;
    }
    IntBinaryOperator free = picture.shading().free();
    scene.forEachSlot(
        camera,
        (x, y, slot, block) -> {
          if (block < 0) {
            raster.fill(body(scene.slotBox(x, y, slot)), free.applyAsInt(x, y));
          } else {
            paintBlock(block);
          }
        });
    if (showsWires) {
      RouteShape.Pen pen = pen(1, dims ? colours.faded(colours.wire(), DIMMED) : colours.wire());
      scene.wires().orElseThrow().draw(camera.view(), net -> pen);
    }
  }

  private Box body(Box slot) {
    return TileShape.body(slot, camera.pitch());
  }

  private void paintChannels(
      WireMap wires, Region.Rectangle view, boolean isCongestion, boolean isBehindWires) {
    // From afar a channel is a pixel wide, too little to judge its colour, so it takes the tile's
    // room.
    boolean fillsTiles = isCongestion && camera.pitch() < Scene.CONTENTS_PITCH;
    double half = TileShape.CHANNEL / 2;
    for (int x = view.lowX(); x <= view.highX(); x++) {
      for (int y = view.lowY(); y <= view.highY(); y++) {
        double above = (double) wires.use(x, y, true) / wires.tracks();
        double beside = (double) wires.use(x, y, false) / wires.tracks();
        if (fillsTiles) {
          raster.fill(new Box(x, y, x + 1.0, y + 1.0), colours.congestion(Math.max(above, beside)));
        } else {
          paintChannel(
              new Box(x + half, y + 1 - half, x + 1 - half, y + 1 + half),
              above,
              isCongestion,
              isBehindWires);
          paintChannel(
              new Box(x + 1 - half, y + half, x + 1 + half, y + 1 - half),
              beside,
              isCongestion,
              isBehindWires);
        }
      }
    }
  }

  private void paintChannel(Box box, double share, boolean isCongestion, boolean isBehindWires) {
    if (share > 0) {
      int colour = isCongestion ? colours.congestion(share) : channelColour(colours, share);
      raster.fill(
          box, isBehindWires || dims && !isCongestion ? colours.faded(colour, DIMMED) : colour);
    }
  }

  private void paintBlock(int block) {
    raster.fill(body(scene.blockBox(block)), bodyColour(picture, block, camera));
    if (camera.pitch() >= Scene.CONTENTS_PITCH && scene.hasContents(block)) {
      for (int atom : scene.packing().cluster(block).atoms()) {
        raster.fill(scene.atomBox(atom), atomColour(picture, atom));
      }
    }
  }

  private void paintLines() {
    scene.changes().ifPresent(changes -> changes.paint(scene, raster, colours));
    scene.tints().nets().forEach(this::paintNet);
    if (picture.shows(Overlay.ROUTES)) {
      scene.wires().ifPresent(this::paintRoutes);
    }
    if (picture.shows(Overlay.CONNECTIONS)) {
      paintConnections();
    }
    boolean isClose = camera.pitch() >= Scene.CONTENTS_PITCH;
    scene.forEachSlot(
        camera,
        (x, y, slot, block) -> {
          if (block >= 0 && highlight.blocks().get(block)) {
            int[] atoms = scene.packing().cluster(block).atoms();
            if (isClose && !Arrays.stream(atoms).allMatch(highlight.atoms()::get)) {
              Arrays.stream(atoms)
                  .filter(highlight.atoms()::get)
                  .forEach(atom -> raster.frame(scene.atomBox(atom), 2, colours.text()));
            } else {
              raster.frame(
                  scene.blockBox(block),
                  !dims || isClose ? 2 : camera.pitch() < TileShape.CHANNEL_PITCH ? 0 : 1,
                  colours.text());
            }
          }
        });
  }

  /** Draws a net of the block netlist on its wires or, if it has none, from block to block. */
  private void paintNet(int net, Tint tint) {
    RouteShape.Pen pen = pen(2, tint.colour());
    BlockNetlist netlist = scene.placement().orElseThrow().netlist();
    if (scene.wires().isPresent() && !netlist.isGlobal(net)) {
      WireMap wires = scene.wires().get();
      wires.shape().drawAll(wires.routing().trees().get(net), pen);
      return;
    }
    Box from = scene.blockBox(netlist.blockOf(netlist.driver(net)));
    for (int sink = 1; sink <= netlist.sinkCount(net); sink++) {
      Box to = scene.blockBox(netlist.blockOf(netlist.driver(net) + sink));
      raster.line(from.centreX(), from.centreY(), to.centreX(), to.centreY(), 1, tint.colour());
    }
  }

  private void paintRoutes(WireMap wires) {
    List<RouteTree> trees = wires.routing().trees();
    for (int net : highlight.routes()) {
      wires.shape().drawAll(trees.get(net), pen(scene.showsWires(camera) ? 2 : 1, colours.text()));
    }
    BlockNetlist netlist = wires.routing().placement().netlist();
    for (TimingPath path : scene.showsWires(camera) ? highlight.paths() : List.<TimingPath>of()) {
      for (TimingPath.Step step : path.steps()) {
        int terminal =
            scene.state().circuit().isDriver(step.pin())
                ? -1
                : BlockWiring.into(netlist, step.pin(), path.check()).terminal();
        if (terminal >= 0) {
          int net = netlist.netOf(terminal);
          wires
              .shape()
              .drawBranch(
                  trees.get(net), terminal - netlist.driver(net), pen(2, colours.critical()));
        }
      }
    }
  }

  private void paintConnections() {
    Circuit circuit = scene.state().circuit();
    for (int pin : highlight.connections()) {
      int driver = circuit.atomOf(circuit.driver(circuit.netOf(pin)));
      Box from = scene.boxOf(driver, camera);
      Box to = scene.boxOf(circuit.atomOf(pin), camera);
      raster.line(
          from.centreX(),
          from.centreY(),
          to.centreX(),
          to.centreY(),
          1,
          highlight.atoms().get(driver) ? colours.outgoing() : colours.incoming());
    }
  }

  private RouteShape.Pen pen(int thickness, int colour) {
    return (fromX, fromY, toX, toY) -> raster.line(fromX, fromY, toX, toY, thickness, colour);
  }
}
