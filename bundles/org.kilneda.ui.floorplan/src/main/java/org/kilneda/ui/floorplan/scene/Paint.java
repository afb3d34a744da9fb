package org.kilneda.ui.floorplan.scene;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.kilneda.ui.Theme;

/** Paints with colours of the form {@code 0xRRGGBB}. */
public final class Paint {
  private Paint() {}

  /**
   * Draws a text with a thin rim, which lets it be read on anything and hides no more than it must.
   */
  public static void outlined(Graphics graphics, String text, Point at, int colour, int rim) {
    graphics.setForegroundColor(Theme.colour(rim));
    for (int dx = -1; dx <= 1; dx++) {
      for (int dy = -1; dy <= 1; dy++) {
        graphics.drawString(text, at.x + dx, at.y + dy);
      }
    }
    graphics.setForegroundColor(Theme.colour(colour));
    graphics.drawString(text, at);
  }
}
