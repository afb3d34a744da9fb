package org.kilneda.flow.internal;

import java.util.List;
import java.util.Locale;
import org.kilneda.flow.picture.Box;
import org.kilneda.flow.picture.Canvas;

/** Draws as SVG. All that has one colour is one path, which keeps a large device light. */
public final class SvgCanvas implements Canvas {
  /** Coordinates are whole numbers, of which a pixel has so many. */
  private static final int UNITS = 50;

  private final Markup svg;
  private final int height;

  /** Finishes a start tag that the caller has begun. */
  public SvgCanvas(Markup svg, String title, int width, int height) {
    this.svg = svg;
    this.height = height;
    svg.raw(" role=\"img\" aria-label=\"").text(title).raw("\" viewBox=\"0 0 ");
    svg.number(units(width)).raw(" ").number(units(height)).raw("\" font-family=\"sans-serif\"");
    svg.raw(" font-size=\"").number(units(FONT_PIXELS)).raw("\">\n");
  }

  public void end() {
    svg.raw("</svg>\n");
  }

  @Override
  public void fill(int colour, List<Box> boxes) {
    svg.raw("<path shape-rendering=\"crispEdges\" fill=\"").colour(colour).raw("\" d=\"");
    for (Box box : boxes) {
      long across = units(box.right()) - units(box.left());
      point("M", box.left(), box.top()).raw("h").number(across);
      svg.raw("v").number(units(box.height())).raw("h").number(-across).raw("z");
    }
    svg.raw("\"/>\n");
  }

  @Override
  public void stroke(int colour, double width, List<Line> lines) {
    svg.raw("<path fill=\"none\" stroke-linecap=\"round\" vector-effect=\"non-scaling-stroke\"");
    svg.raw(" stroke=\"").colour(colour).raw("\" stroke-width=\"" + width + "\" d=\"");
    for (Line line : lines) {
      point("M", line.fromX(), line.fromY());
      point("L", line.toX(), line.toY());
    }
    svg.raw("\"/>\n");
  }

  @Override
  public void write(int colour, double x, double y, Anchor anchor, String text) {
    svg.raw("<text fill=\"").colour(colour).raw("\" x=\"").number(units(x));
    svg.raw("\" y=\"").number(units(height - y)).raw("\" text-anchor=\"");
    svg.raw(anchor.name().toLowerCase(Locale.ROOT)).raw("\">").text(text).raw("</text>\n");
  }

  private Markup point(String command, double x, double y) {
    return svg.raw(command).number(units(x)).raw(" ").number(units(height - y));
  }

  private static long units(double pixels) {
    return Math.round(UNITS * pixels);
  }
}
