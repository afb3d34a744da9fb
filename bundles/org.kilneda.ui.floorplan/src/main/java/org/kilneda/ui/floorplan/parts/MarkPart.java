package org.kilneda.ui.floorplan.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.PositionConstants;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Handle;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.SelectionHandlesEditPolicy;
import org.eclipse.gef.handles.ResizeHandle;
import org.eclipse.ui.views.properties.IPropertySource;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.ui.floorplan.edit.Mark;
import org.kilneda.ui.floorplan.edit.MarkElement;
import org.kilneda.ui.floorplan.edit.MarkProperties;
import org.kilneda.ui.selection.Element;

/** A rectangle of a region, an exact location, a block of a relative group, or a carry chain. */
@SuppressWarnings("unchecked") // GEF 3.2 has a raw getAdapter.
final class MarkPart extends AbstractGraphicalEditPart {
  private static final int[] SIDES = {
    PositionConstants.NORTH, PositionConstants.NORTH_EAST, PositionConstants.EAST,
        PositionConstants.SOUTH_EAST,
    PositionConstants.SOUTH, PositionConstants.SOUTH_WEST, PositionConstants.WEST,
        PositionConstants.NORTH_WEST
  };

  private final Sheet sheet;

  MarkPart(Sheet sheet, Object model) {
    this.sheet = sheet;
    setModel(model);
  }

  private Optional<Mark> mark() {
    return sheet.draft().markOf(getModel());
  }

  @Override
  protected IFigure createFigure() {
    return new MarkFigure(sheet.picture());
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(
        EditPolicy.SELECTION_FEEDBACK_ROLE,
        new SelectionHandlesEditPolicy() {
          @Override
          protected List<Handle> createSelectionHandles() {
            return mark().filter(Mark::isResizable).stream()
                .flatMap(mark -> Arrays.stream(SIDES).mapToObj(MarkPart.this::handle))
                .toList();
          }
        });
  }

  private Handle handle(int side) {
    return new ResizeHandle(this, side) {
      @Override
      public DragTracker getDragTracker() {
        return new ReshapeTracker(sheet, MarkPart.this, side);
      }
    };
  }

  @Override
  public void setSelected(int value) {
    super.setSelected(value);
    refreshVisuals();
  }

  @Override
  protected void refreshVisuals() {
    mark()
        .ifPresent(
            mark -> {
              boolean hasError =
                  mark.directive()
                      .flatMap(sheet.draft()::problemWith)
                      .filter(problem -> problem.severity() == Severity.ERROR)
                      .isPresent();
              ((MarkFigure) getFigure()).show(mark, getSelected() != SELECTED_NONE, hasError);
            });
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return new ReshapeTracker(sheet, this, PositionConstants.NONE);
  }

  @Override
  @SuppressWarnings("rawtypes") // As GEF 3.2 declares it.
  public Object getAdapter(Class type) {
    if (type == IPropertySource.class) {
      return new MarkProperties(sheet.draft(), getModel(), sheet::submit);
    }
    return type == Element.class
        ? mark().map(mark -> new MarkElement(sheet.draft(), mark)).orElse(null)
        : super.getAdapter(type);
  }
}
