package org.kilneda.flow.picture;

import java.util.List;

/** What a picture is drawn on. Lengths are in pixels, from the lower left. */
public interface Canvas {
  /** The height of text. */
  int FONT_PIXELS = 13;

  /** A straight line with round ends, which is a dot if it has no length. */
  record Line(double fromX, double fromY, double toX, double toY) {}

  /** Which part of a text is at its position. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  void fill(int colour, List<Box> boxes);

  void stroke(int colour, double width, List<Line> lines);

  /** Writes on a baseline. */
  void write(int colour, double x, double y, Anchor anchor, String text);
}
