package org.kilneda.ui.floorplan.parts;

import java.util.Optional;
import org.eclipse.draw2d.PositionConstants;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.SharedCursors;
import org.eclipse.swt.SWT;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.edit.MarkEdits;
import org.kilneda.ui.floorplan.edit.Proposal;
import org.kilneda.ui.floorplan.edit.Tiles;

/** Selects a mark, moves it, or drags some of its sides, all by whole tiles. */
final class ReshapeTracker extends Gesture {
  private final MarkPart part;
  private final int sides;

  /** Takes the sides as {@link PositionConstants}; with none, the whole mark moves. */
  ReshapeTracker(Sheet sheet, MarkPart part, int sides) {
    super(sheet);
    this.part = part;
    this.sides = sides;
    setDefaultCursor(
        sides == PositionConstants.NONE
            ? SharedCursors.SIZEALL
            : SharedCursors.getDirectionalCursor(sides));
  }

  @Override
  protected boolean handleButtonDown(int button) {
    boolean isAdding =
        getCurrentInput().isShiftKeyDown() || getCurrentInput().isModKeyDown(SWT.MOD1);
    if (part.getSelected() == EditPart.SELECTED_NONE) {
      if (isAdding) {
        getCurrentViewer().appendSelection(part);
      } else {
        getCurrentViewer().select(part);
      }
    } else if (isAdding) {
      getCurrentViewer().deselect(part);
    } else if (button == 1) {
      getCurrentViewer().select(part);
    }
    return super.handleButtonDown(button);
  }

  @Override
  void clicked() {
    // The press has selected the mark.
  }

  @Override
  Optional<Proposal> dragged() {
    return sheet()
        .draft()
        .markOf(part.getModel())
        .flatMap(
            mark -> {
              Region.Rectangle tiles =
                  mark.kind() == Kind.EXACT
                      ? sheet().siteAt(getLocation())
                      : reshaped(mark.tiles());
              return tiles.equals(mark.tiles())
                  ? Optional.empty()
                  : Optional.of(new MarkEdits(sheet().draft()).reshape(mark, tiles));
            });
  }

  private Region.Rectangle reshaped(Region.Rectangle old) {
    int dx = tilesIn(getDragMoveDelta().width);
    int dy = -tilesIn(getDragMoveDelta().height);
    if (sides == PositionConstants.NONE) {
      return Tiles.shifted(old, dx, dy);
    }
    Device device = sheet().draft().scene().device();
    return new Region.Rectangle(
        moves(PositionConstants.WEST)
            ? Math.max(0, Math.min(old.highX(), old.lowX() + dx))
            : old.lowX(),
        moves(PositionConstants.SOUTH)
            ? Math.max(0, Math.min(old.highY(), old.lowY() + dy))
            : old.lowY(),
        moves(PositionConstants.EAST)
            ? Math.max(old.lowX(), Math.min(device.width() - 1, old.highX() + dx))
            : old.highX(),
        moves(PositionConstants.NORTH)
            ? Math.max(old.lowY(), Math.min(device.height() - 1, old.highY() + dy))
            : old.highY(),
        old.slot());
  }

  private boolean moves(int side) {
    return (sides & side) != 0;
  }
}
