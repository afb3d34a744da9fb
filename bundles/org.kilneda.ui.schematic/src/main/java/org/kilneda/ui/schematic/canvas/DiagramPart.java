package org.kilneda.ui.schematic.canvas;

import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.kilneda.ui.schematic.diagram.Diagram;
import org.kilneda.ui.schematic.diagram.Shape;

/** The edit part of a whole diagram, whose children are those of its shapes. */
@SuppressWarnings("unchecked") // GEF 3.2 has a raw getAdapter.
final class DiagramPart extends AbstractGraphicalEditPart {
  private final Camera camera;
  private final Pen pen;

  DiagramPart(Diagram diagram, Camera camera, Pen pen) {
    this.camera = camera;
    this.pen = pen;
    setModel(diagram);
  }

  @Override
  protected IFigure createFigure() {
    return new DiagramFigure(camera, pen);
  }

  @Override
  protected List<Shape> getModelChildren() {
    return ((Diagram) getModel()).shapes();
  }

  @Override
  protected EditPart createChild(Object model) {
    return new ShapePart((Shape) model, pen);
  }

  /** A drag on the background pans, which is not GEF's business. */
  @Override
  public DragTracker getDragTracker(Request request) {
    return null;
  }

  @Override
  protected void createEditPolicies() {
    // A diagram is not edited.
  }
}
