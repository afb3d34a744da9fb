package org.kilneda.ui.floorplan.parts;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.kilneda.ui.Theme;

/** Text with a thin rim, which can be read on any background and hides little of it. */
final class OutlinedText {
  private OutlinedText() {}

  /** Draws a text in two colours of the form {@code 0xRRGGBB}. */
  static void draw(Graphics graphics, String text, Point at, int colour, int rim) {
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
