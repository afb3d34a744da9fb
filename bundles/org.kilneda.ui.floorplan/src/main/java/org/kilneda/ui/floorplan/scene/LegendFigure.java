package org.kilneda.ui.floorplan.scene;

import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.kilneda.flow.picture.Colours;
import org.kilneda.ui.Theme;

/** Some legends, one below the other. */
public final class LegendFigure extends Figure {
  public static final int WIDTH = 160;

  private static final int MARGIN = 8;
  private static final int SAMPLE = 16;

  private List<Legend> legends = List.of();
  private Colours colours = new Colours(false);

  public void show(List<Legend> next, Colours nextColours) {
    if (!next.equals(legends) || !nextColours.equals(colours)) {
      legends = next;
      colours = nextColours;
      revalidate();
      repaint();
    }
  }

  private int lineHeight() {
    return FigureUtilities.getFontMetrics(getFont()).getHeight() + 1;
  }

  @Override
  public Dimension getPreferredSize(int widthHint, int heightHint) {
    int lines =
        legends.stream()
            .mapToInt(legend -> 1 + legend.keys().size() + (legend.high().isEmpty() ? 0 : 2))
            .sum();
    return new Dimension(WIDTH - 2 * MARGIN, lines * lineHeight() + (legends.size() + 1) * MARGIN);
  }

  @Override
  public Dimension getMinimumSize(int widthHint, int heightHint) {
    return getPreferredSize(widthHint, heightHint);
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    graphics.setBackgroundColor(Theme.colour(colours.background()));
    graphics.fillRectangle(getBounds());
    int line = lineHeight();
    int x = getBounds().x + MARGIN;
    int y = getBounds().y;
    for (Legend legend : legends) {
      y += MARGIN;
      graphics.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
      text(graphics, legend.title(), x, y);
      graphics.setFont(getFont());
      y += line;
      if (!legend.high().isEmpty()) {
        paintScale(graphics, legend, x, y, line);
        y += 2 * line;
      }
      for (Legend.Key key : legend.keys()) {
        paintSample(graphics, key, new Rectangle(x, y + 3, SAMPLE, line - 6));
        text(graphics, key.label(), key.sample() == Legend.Sample.NONE ? x : x + SAMPLE + 6, y);
        y += line;
      }
    }
  }

  private void text(Graphics graphics, String text, int x, int y) {
    String shown = text;
    while (shown.length() > 2
        && FigureUtilities.getStringExtents(shown, graphics.getFont()).width
            > getBounds().right() - x) {
      shown = "\u2026" + shown.substring(2);
    }
    graphics.setForegroundColor(Theme.colour(colours.text()));
    graphics.drawString(shown, x, y);
  }

  private void paintScale(Graphics graphics, Legend legend, int x, int y, int line) {
    int width = getBounds().width - 2 * MARGIN;
    for (int i = 0; i < width; i++) {
      graphics.setBackgroundColor(
          Theme.colour(legend.ramp().get(i * legend.ramp().size() / width)));
      graphics.fillRectangle(x + i, y + 3, 1, line - 4);
    }
    text(graphics, legend.low(), x, y + line);
    text(
        graphics,
        legend.high(),
        x + width - FigureUtilities.getStringExtents(legend.high(), getFont()).width,
        y + line);
  }

  private static void paintSample(Graphics graphics, Legend.Key key, Rectangle room) {
    graphics.setBackgroundColor(Theme.colour(key.colour()));
    graphics.setForegroundColor(Theme.colour(key.colour()));
    switch (key.sample()) {
      case PATCH -> graphics.fillRectangle(room);
      case LINE -> graphics.fillRectangle(room.x, room.getCenter().y - 1, room.width, 3);
      case FRAME, DASHED_FRAME -> {
        graphics.setLineWidth(2);
        graphics.setLineStyle(key.sample() == Legend.Sample.FRAME ? SWT.LINE_SOLID : SWT.LINE_DOT);
        graphics.drawRectangle(room.getCopy().shrink(1, 0));
        graphics.setLineStyle(SWT.LINE_SOLID);
      }
      case NONE -> {}
    }
  }
}
