package org.kilneda.ui.floorplan.scene;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.Layer;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.kilneda.flow.picture.Colours;
import org.kilneda.timing.TimingPath;
import org.kilneda.ui.Theme;

/** Timing paths, as straight lines from atom to atom: a ring at the start, and a dot at the end. */
public final class PathLayer extends Layer {

  private static final int END_RADIUS = 5;

  /** A path with more steps gets a thinner line, or it would be a blot. */
  private static final int LONG_PATH = 100;

  private final Picture picture;

  public PathLayer(Picture picture) {
    this.picture = picture;
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    Colours colours = picture.colours();
    graphics.setAntialias(SWT.ON);
    graphics.setLineJoin(SWT.JOIN_ROUND);
    List<TimingPath> worst = picture.worstPaths();
    for (int rank = worst.size() - 1; rank > 0; rank--) {
      stroke(graphics, pointsOf(worst.get(rank)), 1, colours.lesserPath());
    }
    Stream.concat(worst.stream().limit(1), picture.highlight().paths().stream())
        .map(this::pointsOf)
        .forEach(
            points -> {
              int width = points.length > 2 * LONG_PATH ? 2 : 3;
              stroke(graphics, points, width + 2, colours.background());
              stroke(graphics, points, width, colours.critical());
              graphics.setLineWidth(2);
              end(graphics, points[0], points[1], colours.background());
              end(
                  graphics,
                  points[points.length - 2],
                  points[points.length - 1],
                  colours.critical());
            });
  }

  private int[] pointsOf(TimingPath path) {
    Scene scene = picture.scene().orElseThrow();
    Camera camera = picture.camera();
    return path.steps().stream()
        .map(step -> scene.boxOf(scene.state().circuit().atomOf(step.pin()), camera))
        .flatMapToInt(
            box ->
                IntStream.of(
                    (int) camera.pixelX(box.centreX()), (int) camera.pixelY(box.centreY())))
        .toArray();
  }

  /** Line by line, because cairo strokes a long path that crosses itself slowly. */
  private void stroke(Graphics graphics, int[] points, int width, int colour) {
    graphics.setLineWidth(width);
    graphics.setLineCap(SWT.CAP_ROUND);
    graphics.setForegroundColor(Theme.colour(colour));
    for (int i = 2; i < points.length; i += 2) {
      Rectangle reach =
          new Rectangle(points[i - 2], points[i - 1], 1, 1).union(points[i], points[i + 1]);
      if (reach.width + reach.height > 2 && reach.intersects(getBounds())) {
        graphics.drawLine(points[i - 2], points[i - 1], points[i], points[i + 1]);
      }
    }
  }

  private static void end(Graphics graphics, int x, int y, int inside) {
    graphics.setBackgroundColor(Theme.colour(inside));
    graphics.fillOval(x - END_RADIUS, y - END_RADIUS, 2 * END_RADIUS, 2 * END_RADIUS);
    graphics.drawOval(x - END_RADIUS, y - END_RADIUS, 2 * END_RADIUS, 2 * END_RADIUS);
  }
}
