package org.kilneda.ui.floorplan.scene;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.placement.Placement;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.BlockElement;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.NetElement;

/** Hit testing: finds the element that is painted at a pixel. */
public record Picker(Picture picture) {
  private static final int REACH_PIXELS = 3;

  /** Returns the atom, block or wire at a pixel, whichever is drawn there at this zoom. */
  public Optional<Element> elementAt(int pixelX, int pixelY) {
    Optional<Scene> placed = picture.scene().filter(Scene::isPlaced);
    Camera camera = picture.camera();
    double x = camera.deviceX(pixelX);
    double y = camera.deviceY(pixelY);
    if (placed.isEmpty()
        || !placed.get().device().contains(camera.tileX(pixelX), camera.tileY(pixelY))) {
      return Optional.empty();
    }
    Scene scene = placed.get();
    if (picture.shows(Overlay.ROUTES)
        && scene.showsWires(camera)
        && !scene.tileBox((int) x, (int) y).contains(x, y)) {
      return scene.wires().orElseThrow().netAt(x, y, REACH_PIXELS / camera.pitch()).stream()
          .<Element>mapToObj(
              net ->
                  new NetElement(
                      scene.state(), scene.placement().orElseThrow().netlist().circuitNet(net)))
          .findFirst();
    }
    Device device = scene.device();
    int block =
        device.tileAt((int) x, (int) y).isEmpty()
            ? -1
            : scene.blockAt(
                device.rootX((int) x, (int) y),
                device.rootY((int) x, (int) y),
                scene.slotNear(x, y));
    if (block < 0) {
      return Optional.empty();
    }
    boolean isOpen = camera.pitch() >= Scene.CONTENTS_PITCH && scene.hasContents(block);
    return Arrays.stream(scene.packing().cluster(block).atoms())
        .filter(atom -> isOpen && scene.atomBox(atom).contains(x, y))
        .<Element>mapToObj(atom -> new AtomElement(scene.state(), atom))
        .findFirst()
        .or(() -> Optional.of(new BlockElement(scene.state(), block)));
  }

  /** Returns the blocks on some tiles. */
  public List<Element> blocksIn(Region.Rectangle tiles) {
    return picture.scene().filter(Scene::isPlaced).stream()
        .flatMap(
            scene -> {
              Placement placement = scene.placement().orElseThrow();
              return IntStream.range(0, placement.netlist().blockCount())
                  .filter(
                      block ->
                          tiles.contains(
                              placement.x(block), placement.y(block), placement.slot(block)))
                  .<Element>mapToObj(block -> new BlockElement(scene.state(), block));
            })
        .toList();
  }

  /** Returns the position and type of the tile at a pixel, and how full its channels are. */
  public Optional<String> describeTile(int pixelX, int pixelY) {
    int x = picture.camera().tileX(pixelX);
    int y = picture.camera().tileY(pixelY);
    return picture
        .scene()
        .filter(scene -> scene.device().contains(x, y))
        .map(
            scene -> {
              TileType tile = scene.device().tileAt(x, y);
              String channels =
                  scene
                      .wires()
                      .map(
                          wires ->
                              "; of "
                                  + wires.tracks()
                                  + " tracks, "
                                  + wires.use(x, y, true)
                                  + " in use above and "
                                  + wires.use(x, y, false)
                                  + " to the right")
                      .orElse("");
              return "("
                  + x
                  + ","
                  + y
                  + ") "
                  + (tile.isEmpty() ? "no tile" : tile.name() + " tile")
                  + channels;
            });
  }
}
