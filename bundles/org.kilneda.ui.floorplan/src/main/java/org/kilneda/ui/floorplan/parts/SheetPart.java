package org.kilneda.ui.floorplan.parts;

import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.kilneda.ui.floorplan.edit.Mark;

/** The edit part of the device, whose children are the marks. */
@SuppressWarnings("unchecked") // GEF 3.2 has a raw getAdapter.
final class SheetPart extends AbstractGraphicalEditPart {
  private final Sheet sheet;

  SheetPart(Sheet sheet) {
    this.sheet = sheet;
    setModel(sheet);
  }

  @Override
  protected IFigure createFigure() {
    return new Figure();
  }

  @Override
  protected void createEditPolicies() {
    // The tools make their own proposals.
  }

  @Override
  protected List<Object> getModelChildren() {
    return sheet.visibleMarks().stream().map(Mark::model).toList();
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return new PickTracker(sheet);
  }
}
