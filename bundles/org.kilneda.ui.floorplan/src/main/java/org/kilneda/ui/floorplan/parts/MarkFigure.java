package org.kilneda.ui.floorplan.parts;

import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.handles.HandleBounds;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.kilneda.flow.picture.Colours;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.edit.Mark;
import org.kilneda.ui.floorplan.scene.Paint;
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
    // The tab sits on the frame, or inside it where the canvas ends.
    tab =
        new Rectangle(
            Math.max(frame.x - 1, Math.min(0, frame.right() - size.width)),
            Math.max(frame.y - size.height, Math.min(0, frame.bottom() - size.height)),
            size.width,
            size.height);
    if (!label.isEmpty() && mark.isResizable() && getParent() != null) {
      stepBelowEarlierTabs();
    }
    setBounds(frame.getExpanded(GRIP, GRIP).union(tab));
    repaint();
  }

  private void stepBelowEarlierTabs() {
    List<?> siblings = getParent().getChildren();
    for (Object sibling : siblings.subList(0, siblings.indexOf(this))) {
      if (sibling instanceof MarkFigure other && other.tab.intersects(tab)) {
        tab.y = other.tab.bottom();
      }
    }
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
    Colours colours = picture.colours();
    int colour = hasError ? colours.critical() : MarkStyle.colourOf(mark.kind(), colours);
    graphics.setForegroundColor(Paint.of(colour));
    graphics.setBackgroundColor(Paint.of(colour));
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
    if (!label.isEmpty()) {
      graphics.fillRectangle(tab);
      graphics.setFont(JFaceResources.getDialogFont());
      graphics.setForegroundColor(Paint.of(Colours.textOn(colour)));
      graphics.drawString(label, tab.x + 4, tab.y);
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
