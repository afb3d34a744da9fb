package org.kilneda.flow.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/** Draws with Java 2D, into an image with twice the picture's pixels each way. */
final class PngCanvas implements Canvas {
  private static final int MAGNIFICATION = 2;

  private final Graphics2D graphics;
  private final int height;

  private PngCanvas(BufferedImage image, int height) {
    this.height = height;
    graphics = image.createGraphics();
    graphics.scale(MAGNIFICATION, MAGNIFICATION);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, FONT_PIXELS));
  }

  static void write(int width, int height, Consumer<Canvas> painter, OutputStream out)
      throws IOException {
    BufferedImage image;
    try {
      image =
          new BufferedImage(
              MAGNIFICATION * width, MAGNIFICATION * height, BufferedImage.TYPE_INT_RGB);
      painter.accept(new PngCanvas(image, height));
    } catch (LinkageError | InternalError noFonts) {
      throw new InputException(
          "picture.no-fonts",
          Location.NONE,
          "this Java cannot draw a PNG, for want of fonts or their libraries",
          "Write an SVG instead, or install them (Debian and Ubuntu: apt install fontconfig"
              + " libharfbuzz0b).");
    }
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }

  /** Smoothing the edges of boxes would show the seams between them. */
  @Override
  public void fill(int colour, List<Box> boxes) {
    use(colour, RenderingHints.VALUE_ANTIALIAS_OFF);
    for (Box box : boxes) {
      graphics.fill(
          new Rectangle2D.Double(box.left(), height - box.top(), box.width(), box.height()));
    }
  }

  @Override
  public void stroke(int colour, double width, List<Line> lines) {
    use(colour, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    for (Line line : lines) {
      graphics.draw(
          new Line2D.Double(line.fromX(), height - line.fromY(), line.toX(), height - line.toY()));
    }
  }

  @Override
  public void write(int colour, double x, double y, Anchor anchor, String text) {
    use(colour, RenderingHints.VALUE_ANTIALIAS_ON);
    double before = graphics.getFontMetrics().stringWidth(text) * anchor.ordinal() / 2.0;
    graphics.drawString(text, (float) (x - before), (float) (height - y));
  }

  private void use(int colour, Object smoothing) {
    graphics.setColor(new Color(colour));
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, smoothing);
  }
}
