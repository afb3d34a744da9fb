package org.kilneda.ui.floorplan.scene;

import java.util.stream.IntStream;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.Layer;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.FontMetrics;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.packing.Cluster;
import org.kilneda.flow.picture.Box;
import org.kilneda.flow.picture.Colours;
import org.kilneda.ui.Theme;

/** The names of the blocks and atoms that are large enough for them, and the rulers. */
public final class LabelLayer extends Layer {
  private static final int MIN_CHARACTERS = 7;
  private static final int MAX_LABELS = 500;

  private final Picture picture;
  private int labelsLeft;

  public LabelLayer(Picture picture) {
    this.picture = picture;
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    picture
        .scene()
        .ifPresent(
            scene -> {
              if (picture.camera().pitch() >= Scene.CONTENTS_PITCH) {
                paintNames(graphics, scene);
              }
              paintRulers(graphics, scene.device());
            });
  }

  private void paintNames(Graphics graphics, Scene scene) {
    Camera camera = picture.camera();
    FontMetrics font = graphics.getFontMetrics();
    labelsLeft = MAX_LABELS;
    scene.forEachSlot(
        camera,
        (x, y, slot, block) -> {
          if (block < 0) {
            label(
                graphics,
                font,
                scene.slotBox(x, y, slot),
                scene.device().tileAt(x, y).name(),
                picture.shading().free().applyAsInt(x, y),
                picture.colours().neutral());
            return;
          }
          Cluster cluster = scene.packing().cluster(block);
          int body = DevicePainter.bodyColour(picture, block, camera);
          label(graphics, font, scene.titleBox(block), cluster.name(), body, Colours.textOn(body));
          for (int atom : scene.hasContents(block) ? cluster.atoms() : new int[0]) {
            int cell = DevicePainter.atomColour(picture, atom);
            label(
                graphics,
                font,
                scene.atomBox(atom),
                scene.packing().circuit().atomName(atom),
                cell,
                Colours.textOn(cell));
          }
        });
  }

  /**
   * Writes a name on the colour of its box, so that lines pass behind it. Of a long name, the end
   * says more than the start.
   */
  private void label(
      Graphics graphics, FontMetrics font, Box box, String name, int ground, int colour) {
    Rectangle room = picture.camera().pixelsOf(box);
    int fitting = (int) ((room.width - 4) / (1.12 * font.getAverageCharacterWidth()));
    if (room.height < font.getHeight() - 2
        || fitting < Math.min(MIN_CHARACTERS, name.length())
        || !room.intersects(getBounds())
        || labelsLeft-- <= 0) {
      return;
    }
    graphics.setForegroundColor(Theme.colour(colour));
    String text =
        name.length() <= fitting ? name : "\u2026" + name.substring(name.length() - fitting + 1);
    // Lines end at the middle of a box, which a tall one leaves free.
    int top = room.y + Math.min(2, (room.height - font.getHeight()) / 2);
    graphics.setBackgroundColor(Theme.colour(ground));
    graphics.fillRectangle(
        new Rectangle(
                room.x + 3,
                top,
                FigureUtilities.getStringExtents(text, graphics.getFont()).width,
                font.getHeight())
            .intersect(room));
    graphics.drawString(text, room.x + 3, top);
  }

  /** The numbers keep to the device's edges, and to the canvas's once those are out of view. */
  private void paintRulers(Graphics graphics, Device device) {
    Camera camera = picture.camera();
    Region.Rectangle view = camera.tilesInView(device);
    int line = graphics.getFontMetrics().getHeight();
    double digit = graphics.getFontMetrics().getAverageCharacterWidth() + 1;
    int step =
        IntStream.of(1, 2, 5, 10, 20, 50)
            .filter(tiles -> tiles * camera.pitch() > 5 * digit)
            .findFirst()
            .orElse(100);
    int bottom = (int) Math.min(camera.pixelY(0) + 2, camera.height() - line);
    int gutter = (int) (digit * Integer.toString(device.height()).length()) + 3;
    int left = (int) Math.max(0, camera.pixelX(0) - gutter);
    graphics.setBackgroundColor(Theme.colour(picture.colours().background()));
    graphics.setForegroundColor(Theme.colour(picture.colours().wire()));
    graphics.fillRectangle(0, bottom, camera.width(), line);
    graphics.fillRectangle(left, 0, gutter, camera.height());
    for (int x = view.lowX() / step * step; x <= view.highX(); x += step) {
      String number = Integer.toString(x);
      graphics.drawString(
          number, (int) (camera.pixelX(x + 0.5) - digit * number.length() / 2), bottom);
    }
    for (int y = view.lowY() / step * step; y <= view.highY(); y += step) {
      graphics.drawString(Integer.toString(y), left + 1, (int) camera.pixelY(y + 0.5) - line / 2);
    }
  }
}
