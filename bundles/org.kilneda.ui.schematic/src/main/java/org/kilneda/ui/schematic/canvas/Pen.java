package org.kilneda.ui.schematic.canvas;

import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;
import org.kilneda.flow.picture.Colours;
import org.kilneda.ui.Theme;

/** Draws in the colours of the workbench's theme, which are those of the floorplan. */
final class Pen {
  /** Below this zoom, text is a smudge that takes most of the time. */
  private static final double LEGIBLE_ZOOM = 0.3;

  /** In pixels. A monospaced font of this height is no wider than {@link Shape#CHARACTER}. */
  private static final double FONT_HEIGHT = 11;

  private static final double POINTS_PER_INCH = 72;
  private static final String SAMPLE = "0".repeat(32);

  private final Control canvas;
  private final Camera camera;
  private final Font font;
  private final double characterWidth;

  Pen(Control canvas, Camera camera) {
    this.canvas = canvas;
    this.camera = camera;
    int points = (int) Math.round(FONT_HEIGHT * POINTS_PER_INCH / canvas.getDisplay().getDPI().y);
    font =
        new LocalResourceManager(JFaceResources.getResources(), canvas)
            .create(JFaceResources.getTextFontDescriptor().setHeight(points));
    characterWidth = FigureUtilities.getTextWidth(SAMPLE, font) / (double) SAMPLE.length();
  }

  Colours colours() {
    return new Colours(Theme.isDark(canvas.getParent()));
  }

  /**
   * Sets the colour of lines and fills, and the width of lines, which is about a pixel at least.
   */
  void stroke(Graphics graphics, int rgb, int width) {
    graphics.setForegroundColor(Theme.colour(rgb));
    graphics.setBackgroundColor(Theme.colour(rgb));
    graphics.setLineWidth((int) Math.max(width, Math.round(width * 0.5 / camera.zoom())));
  }

  int widthOf(String text) {
    return (int) Math.round(text.length() * characterWidth);
  }

  void write(Graphics graphics, int rgb, String text, int left, int top) {
    if (camera.zoom() >= LEGIBLE_ZOOM) {
      graphics.setFont(font);
      graphics.setForegroundColor(Theme.colour(rgb));
      graphics.drawString(text, left, top);
    }
  }

  /** Returns how near to a line a click must be, in units of the diagram. */
  int reach() {
    return (int) Math.ceil(2.5 / camera.zoom());
  }
}
