package org.kilneda.ui.floorplan.scene;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.graphics.Color;

/** Paints with colours of the form {@code 0xRRGGBB}. */
public final class Paint {
  private Paint() {}

  public static Color of(int colour) {
    return new Color(colour >> 16, colour >> 8 & 0xff, colour & 0xff);
  }

  /**
   * Draws a text with a thin rim, which lets it be read on anything and hides no more than it must.
   */
  public static void outlined(Graphics graphics, String text, Point at, int colour, int rim) {
    graphics.setForegroundColor(of(rim));
    for (int dx = -1; dx <= 1; dx++) {
      for (int dy = -1; dy <= 1; dy++) {
        graphics.drawString(text, at.x + dx, at.y + dy);
      }
    }
    graphics.setForegroundColor(of(colour));
    graphics.drawString(text, at);
  }
}
