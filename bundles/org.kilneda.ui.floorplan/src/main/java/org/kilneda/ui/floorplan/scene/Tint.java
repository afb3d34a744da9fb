package org.kilneda.ui.floorplan.scene;

/**
 * The colours that elements can be highlighted in. They are brighter than those of the colourings.
 */
public enum Tint {
  MAGENTA("Magenta", 0xff1fc7),
  GREEN("Green", 0x12c42e),
  YELLOW("Yellow", 0xffe100),
  CYAN("Cyan", 0x00d9ff),
  RED("Red", 0xeb1424),
  VIOLET("Violet", 0x8c3bff);

  private final String label;
  private final int colour;

  Tint(String label, int colour) {
    this.label = label;
    this.colour = colour;
  }

  public String label() {
    return label;
  }

  public int colour() {
    return colour;
  }
}
