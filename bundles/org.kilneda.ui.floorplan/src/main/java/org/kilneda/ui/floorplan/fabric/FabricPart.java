package org.kilneda.ui.floorplan.fabric;

import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.XYLayout;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.kilneda.core.fabric.FabricEdit;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.flow.picture.Colours;
import org.kilneda.ui.Theme;

/** The whole drawing: the wires, with a part for each spot on top. */
final class FabricPart extends AbstractGraphicalEditPart {
  /** With more pins than this, only those of the block that was last clicked are shown. */
  private static final int MOST_PINS = 6000;

  private Plan plan;
  private Colours colours;
  private Spot focus;

  FabricPart(FabricDraft draft) {
    setModel(draft);
  }

  Plan plan() {
    return plan;
  }

  Colours colours() {
    return colours;
  }

  void show(Plan next, Colours theme) {
    plan = next;
    colours = theme;
    if (getParent() != null) {
      refreshChildren();
      for (Object child : getChildren()) {
        ((EditPart) child).refresh();
      }
      getFigure().repaint();
    }
  }

  void focusOn(Spot spot) {
    if (spot.kind() == FabricEdit.Kind.BLOCK && !spot.equals(focus)) {
      focus = spot;
      refreshChildren();
    }
  }

  @Override
  protected List<Spot> getModelChildren() {
    boolean showsAll =
        plan.spots().stream().filter(spot -> spot.kind() == FabricEdit.Kind.PIN).count()
            <= MOST_PINS;
    return plan.spots().stream()
        .filter(
            spot ->
                showsAll
                    || spot.kind() != FabricEdit.Kind.PIN
                    || focus != null && focus.x() == spot.x() && focus.y() == spot.y())
        .map(
            spot -> {
              // GEF knows a child's model by its identity.
              EditPart known = (EditPart) getViewer().getEditPartRegistry().get(spot);
              return known == null ? spot : (Spot) known.getModel();
            })
        .toList();
  }

  @Override
  protected EditPart createChild(Object model) {
    return new SpotPart((Spot) model, this);
  }

  @Override
  protected IFigure createFigure() {
    Figure sheet =
        new Figure() {
          @Override
          protected void paintFigure(Graphics graphics) {
            graphics.setBackgroundColor(Theme.colour(colours.background()));
            graphics.fillRectangle(getBounds());
            paintWires(graphics);
          }

          @Override
          protected void paintBorder(Graphics graphics) {
            for (Object selected : getViewer().getSelectedEditParts()) {
              ((SpotPart) selected).paintSelection(graphics);
            }
          }
        };
    sheet.setLayoutManager(new XYLayout());
    return sheet;
  }

  private void paintWires(Graphics graphics) {
    RoutingGraph graph = plan.graph();
    Rectangle clip = graphics.getClip(new Rectangle());
    for (int node = 0; node < graph.nodeCount(); node++) {
      Rectangle line = graph.isWire(node) ? plan.lineOf(node) : null;
      if (line != null && clip.touches(line)) {
        graphics.setForegroundColor(Theme.colour(colours.kind(graph.segment(node) + 1)));
        graphics.drawLine(line.x, line.y, line.right(), line.bottom());
      }
    }
  }

  @Override
  protected void createEditPolicies() {
    // Nothing is moved or resized: changes are made in the form.
  }

  @Override
  public boolean isSelectable() {
    return false;
  }
}
