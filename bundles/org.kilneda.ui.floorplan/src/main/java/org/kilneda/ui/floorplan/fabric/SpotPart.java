package org.kilneda.ui.floorplan.fabric;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.swt.graphics.Color;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.FabricEdit;
import org.kilneda.core.fabric.TileType;
import org.kilneda.flow.picture.Colours;
import org.kilneda.ui.Theme;

/** Draws a block, a pin or the switches of a box. A channel is only the wires below it. */
final class SpotPart extends AbstractGraphicalEditPart {
  private final Spot spot;
  private final FabricPart whole;

  SpotPart(Spot spot, FabricPart whole) {
    this.spot = spot;
    this.whole = whole;
    setModel(spot);
  }

  @Override
  protected IFigure createFigure() {
    Figure shape =
        new Figure() {
          @Override
          protected void paintFigure(Graphics graphics) {
            draw(graphics, getBounds());
          }
        };
    shape.setToolTip(new org.eclipse.draw2d.Label(spot.title()));
    return shape;
  }

  private void draw(Graphics graphics, Rectangle area) {
    Colours colours = whole.colours();
    Device device = whole.plan().graph().device();
    if (spot.kind() == FabricEdit.Kind.BLOCK) {
      TileType tile = device.tileAt(spot.x(), spot.y());
      int fill = colours.faded(colours.of(device.fabric(), tile), 120);
      graphics.setBackgroundColor(Theme.colour(fill));
      graphics.fillRectangle(area);
      graphics.setForegroundColor(Theme.colour(Colours.textOn(fill)));
      Dimension text = FigureUtilities.getStringExtents(tile.name(), graphics.getFont());
      graphics.drawString(
          tile.name(), area.getCenter().translate(-text.width / 2, -text.height / 2));
    } else if (spot.kind() == FabricEdit.Kind.PIN) {
      graphics.setBackgroundColor(
          Theme.colour(
              whole.plan().switchesOf(spot).isEmpty() ? colours.background() : colours.text()));
      graphics.fillRectangle(area);
    } else {
      graphics.setForegroundColor(Theme.colour(colours.faded(colours.text(), 170)));
      whole.plan().switchesOf(spot).forEach(ends -> graphics.drawLine(ends[0], ends[1]));
    }
  }

  /** Frames the spot, and shows the tracks that a pin meets. */
  void paintSelection(Graphics graphics) {
    Color accent = Theme.colour(whole.colours().critical());
    graphics.setForegroundColor(accent);
    graphics.setBackgroundColor(accent);
    for (Point[] ends : whole.plan().switchesOf(spot)) {
      graphics.drawLine(ends[0], ends[1]);
      if (spot.kind() == FabricEdit.Kind.PIN) {
        graphics.fillOval(ends[1].x - 2, ends[1].y - 2, 5, 5);
      }
    }
    graphics.setLineWidth(2);
    graphics.drawRectangle(getFigure().getBounds().getExpanded(1, 1));
    graphics.setLineWidth(1);
  }

  @Override
  protected void refreshVisuals() {
    whole.setLayoutConstraint(this, getFigure(), whole.plan().boundsOf(spot));
  }

  @Override
  protected void fireSelectionChanged() {
    super.fireSelectionChanged();
    whole.getFigure().repaint();
  }

  @Override
  protected void createEditPolicies() {
    // The whole drawing shows the selection, which reaches beyond this figure.
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return new SelectEditPartTracker(this);
  }
}
