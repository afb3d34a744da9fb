package org.kilneda.ui.schematic.canvas;

import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.ui.views.properties.IPropertySource;
import org.kilneda.ui.schematic.diagram.Shape;
import org.kilneda.ui.selection.Element;

/** The edit part of a shape. To other views and to Properties, it is the shape's element. */
@SuppressWarnings({"rawtypes", "unchecked"}) // GEF 3.2 has a raw getAdapter.
public final class ShapePart extends AbstractGraphicalEditPart {
  private final Pen pen;

  ShapePart(Shape shape, Pen pen) {
    this.pen = pen;
    setModel(shape);
  }

  public Shape shape() {
    return (Shape) getModel();
  }

  Optional<Element> element() {
    return shape().item().element();
  }

  @Override
  protected IFigure createFigure() {
    return ShapeFigure.of(shape(), pen);
  }

  @Override
  public boolean isSelectable() {
    return element().isPresent();
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return isSelectable() ? new SelectEditPartTracker(this) : null;
  }

  @Override
  public void setSelected(int value) {
    super.setSelected(value);
    ((ShapeFigure<?>) getFigure()).setSelected(value != SELECTED_NONE);
  }

  @Override
  public Object getAdapter(Class adapter) {
    return adapter == Element.class || adapter == IPropertySource.class
        ? Adapters.adapt(element().orElse(null), adapter)
        : super.getAdapter(adapter);
  }

  @Override
  protected void createEditPolicies() {
    // A shape is not edited.
  }
}
