package org.kilneda.flow.picture;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.flow.internal.Markup;
import org.kilneda.flow.internal.SvgCanvas;

/**
 * A picture that can be drawn any number of times.
 *
 * @param title says what it shows, for those who cannot see it
 */
public record Drawing(String title, int width, int height, Consumer<Canvas> painter) {
  /** Writes an SVG file. The stream stays open. */
  public void writeSvg(OutputStream out) throws IOException {
    Markup svg = new Markup().raw("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    svg.raw(" width=\"").number(width).raw("\" height=\"").number(height).raw("\"");
    SvgCanvas canvas = new SvgCanvas(svg, title, width, height);
    drawOnPaper(canvas);
    canvas.end();
    out.write(svg.toBytes());
  }

  /**
   * Writes a PNG file. The stream stays open.
   *
   * @throws InputException if this Java cannot draw text
   */
  public void writePng(OutputStream out) throws IOException {
    PngCanvas.write(width, height, this::drawOnPaper, out);
  }

  private void drawOnPaper(Canvas canvas) {
    canvas.fill(Colours.LIGHT.background(), List.of(new Box(0, 0, width, height)));
    painter.accept(canvas);
  }
}
