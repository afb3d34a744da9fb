package org.kilneda.ui.floorplan.parts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.handles.HandleBounds;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.kilneda.flow.picture.Colours;
import org.kilneda.ui.Theme;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.edit.Mark;
import org.kilneda.ui.floorplan.scene.Picture;
import org.kilneda.ui.floorplan.scene.Scene;

/** A frame with a name. The inside of a region lets clicks through to the blocks. */
final class MarkFigure extends Figure implements HandleBounds {
  /**
   * How far from its line a frame can be taken hold of, and so how far the figure reaches beyond
   * it.
   */
  private static final int GRIP = 4;

  private static final int HATCH = 12;
  private static final int MAX_LABEL = 28;

  private final Picture picture;
  private Mark mark;
  private Rectangle frame = new Rectangle();
  private Rectangle tab = new Rectangle();
  private String label = "";
  private boolean isSelected;
  private boolean hasError;

  /** Whether the tab lies where there is no block. If not, only its text is drawn. */
  private boolean isTabClear;

  MarkFigure(Picture picture) {
    this.picture = picture;
  }

  void show(Mark next, boolean selected, boolean error) {
    mark = next;
    isSelected = selected;
    hasError = error;
    frame = picture.camera().pixelsOf(MarkStyle.boxOf(mark.tiles(), picture.scene().orElseThrow()));
    boolean isNamed =
        mark.isResizable()
            || selected
            || error
            || picture.camera().pitch() >= Scene.CONTENTS_PITCH
            || mark.kind() == Kind.RELATIVE && frame.width > 2 * HATCH;
    String name =
        mark.label().length() > MAX_LABEL
            ? "\u2026" + mark.label().substring(mark.label().length() - MAX_LABEL)
            : mark.label();
    label = isNamed && !name.isEmpty() ? (error ? "\u26a0 " : "") + name : "";
    Dimension size =
        label.isEmpty()
            ? new Dimension()
            : FigureUtilities.getStringExtents(label, JFaceResources.getDialogFont()).expand(8, 0);
    List<Rectangle> places = label.isEmpty() ? List.of() : placesFor(size);
    Optional<Rectangle> clear =
        places.stream().filter(place -> !picture.hasBlockIn(place)).findFirst();
    isTabClear = clear.isPresent();
    tab =
        clear
            .or(() -> places.stream().findFirst())
            .orElse(new Rectangle(frame.getLocation(), size));
    setBounds(frame.getExpanded(GRIP, GRIP).union(tab));
    repaint();
  }

  /** Returns the places along the frame where a tab is in view and covers no other, best first. */
  private List<Rectangle> placesFor(Dimension size) {
    Rectangle canvas = new Rectangle(0, 0, picture.camera().width(), picture.camera().height());
    Rectangle shown = frame.getIntersection(canvas);
    int left = shown.x - 1;
    int right = shown.right() - size.width + 1;
    int above = shown.y - size.height;
    int low = shown.bottom() - size.height;
    List<?> siblings = getParent() == null ? List.of(this) : getParent().getChildren();
    List<?> earlier = siblings.subList(0, siblings.indexOf(this));
    return shown.isEmpty()
        ? List.of()
        : Stream.of(
                new Point(left, above),
                new Point(right, above),
                new Point(left, shown.bottom()),
                new Point(right, shown.bottom()),
                new Point(left, shown.y),
                new Point(right, shown.y),
                new Point(left, low),
                new Point(right, low))
            .map(corner -> new Rectangle(corner, size))
            .filter(canvas.getExpanded(1, 1)::contains)
            .filter(
                place ->
                    earlier.stream().noneMatch(other -> ((MarkFigure) other).tab.intersects(place)))
            .toList();
  }

  @Override
  public Rectangle getHandleBounds() {
    return frame;
  }

  @Override
  public boolean containsPoint(int x, int y) {
    boolean isSolid = !mark.isResizable() && picture.camera().pitch() < Scene.CONTENTS_PITCH;
    return tab.contains(x, y)
        || (isSolid
            ? frame.getExpanded(1, 1).contains(x, y)
            : frame.getExpanded(GRIP, GRIP).contains(x, y)
                && !frame.getExpanded(-GRIP, -GRIP).contains(x, y));
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    int colour = colour();
    graphics.setForegroundColor(Theme.colour(colour));
    graphics.setBackgroundColor(Theme.colour(colour));
    // Dashes along a frame far beyond the canvas would cost time.
    Rectangle shown =
        frame.getIntersection(getParent().getBounds().getExpanded(2 * GRIP, 2 * GRIP));
    if (mark.isResizable()) {
      graphics.setAlpha(isSelected ? 45 : 25);
      graphics.fillRectangle(shown);
      graphics.setAlpha(255);
    }
    if (mark.kind() == Kind.RESERVED) {
      hatch(graphics, shown);
    }
    int width = mark.kind() == Kind.CHAIN && frame.width < HATCH ? 1 : 2;
    graphics.setLineWidth(isSelected ? width + 1 : width);
    graphics.setLineStyle(MarkStyle.isDashed(mark.kind()) ? SWT.LINE_DOT : SWT.LINE_SOLID);
    graphics.drawRectangle(shown);
  }

  private int colour() {
    return hasError
        ? picture.colours().critical()
        : MarkStyle.colourOf(mark.kind(), picture.colours());
  }

  /** Paints the tab, which belongs above the lines of all layers. */
  void paintName(Graphics graphics) {
    if (label.isEmpty()) {
      return;
    }
    graphics.setFont(JFaceResources.getDialogFont());
    Point start = new Point(tab.x + 4, tab.y);
    if (isTabClear) {
      graphics.setBackgroundColor(Theme.colour(colour()));
      graphics.fillRectangle(tab);
      graphics.setForegroundColor(Theme.colour(Colours.textOn(colour())));
      graphics.drawString(label, start);
    } else {
      OutlinedText.draw(
          graphics, label, start, picture.colours().text(), picture.colours().background());
    }
  }

  private static void hatch(Graphics graphics, Rectangle area) {
    graphics.setLineWidth(1);
    for (int along = HATCH; along < area.width + area.height; along += HATCH) {
      graphics.drawLine(
          area.x + Math.min(along, area.width), area.y + Math.max(0, along - area.width),
          area.x + Math.max(0, along - area.height), area.y + Math.min(along, area.height));
    }
  }
}
