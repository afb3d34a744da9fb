package org.kilneda.ui.floorplan.scene;

import org.eclipse.swt.graphics.Color;

/** Turns a colour of the form {@code 0xRRGGBB} into one of SWT. */
public final class Paint {
  private Paint() {}

  public static Color of(int colour) {
    return new Color(colour >> 16, colour >> 8 & 0xff, colour & 0xff);
  }
}
