package org.kilneda.ui.floorplan.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.SharedCursors;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.graphics.Cursor;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.ui.floorplan.edit.Proposal;
import org.kilneda.ui.floorplan.edit.Tiles;
import org.kilneda.ui.floorplan.scene.Camera;

/**
 * A press, drag and release that ends in a proposal, as a tool of the palette or as a drag tracker.
 * The proposal is shown all along, and Escape drops it.
 */
abstract class Gesture extends AbstractTool implements DragTracker {
  private final Sheet sheet;
  private Optional<Proposal> shown = Optional.empty();
  private List<Region.Rectangle> proposedFor = List.of();

  Gesture(Sheet sheet) {
    this.sheet = sheet;
    setDisabledCursor(SharedCursors.NO);
  }

  final Sheet sheet() {
    return sheet;
  }

  /** Returns what a drag from the start to the pointer would do, if that is an edit. */
  abstract Optional<Proposal> dragged();

  /** Acts on a release where the button was pressed. */
  abstract void clicked();

  /** Acts on the release after a drag. */
  void dropped() {
    shown.ifPresent(sheet::submit);
  }

  /**
   * Shows a proposal, which is made anew only when the pointer has reached another site or tile
   * edge.
   */
  final void preview(Supplier<Optional<Proposal>> proposal) {

    Dimension moved = getDragMoveDelta();
    List<Region.Rectangle> sites =
        List.of(sheet.siteAt(getLocation()), Tiles.at(tilesIn(moved.width), tilesIn(moved.height)));

    if (!sites.equals(proposedFor) || shown.isEmpty()) {
      proposedFor = sites;
      shown = proposal.get();
    }
    shown.ifPresentOrElse(some -> sheet.preview(some, getLocation()), sheet::erasePreview);
    refreshCursor();
  }

  /** Snaps a distance to whole tiles. */
  final int tilesIn(int pixels) {
    return (int) Math.round(pixels / sheet.picture().camera().pitch());
  }

  /** Returns the tiles from the start to the pointer, as far as they are on the device. */
  final Region.Rectangle swept() {
    Camera camera = sheet.picture().camera();
    Device device = sheet.draft().scene().device();
    IntUnaryOperator column =
        pixel -> Math.max(0, Math.min(device.width() - 1, camera.tileX(pixel)));
    IntUnaryOperator row = pixel -> Math.max(0, Math.min(device.height() - 1, camera.tileY(pixel)));
    Point start = getStartLocation();
    return Tiles.between(
        column.applyAsInt(start.x),
        row.applyAsInt(start.y),
        column.applyAsInt(getLocation().x),
        row.applyAsInt(getLocation().y));
  }

  @Override
  protected Cursor calculateCursor() {
    return shown.filter(proposal -> !proposal.isLegal()).isPresent()
        ? getDisabledCursor()
        : getDefaultCursor();
  }

  @Override
  protected boolean handleButtonDown(int button) {
    if (button != 1 || !sheet.draft().isReady()) {
      setState(STATE_INVALID);
      forget();
      return true;
    }
    return stateTransition(STATE_INITIAL, STATE_DRAG);
  }

  @Override
  protected boolean handleDragStarted() {
    return stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS);
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG_IN_PROGRESS)) {
      preview(this::dragged);
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    int state = getState();
    setState(STATE_TERMINAL);
    if (state == STATE_DRAG) {
      clicked();
    } else if (state == STATE_DRAG_IN_PROGRESS) {
      dropped();
    }
    forget();
    finish();
    return true;
  }

  /** Ends the gesture. A tool of the palette hands back to the selection tool here. */
  void finish() {
    // The selection tool lets go of a tracker by itself.
  }

  /** GEF gives up a tool whenever a command is executed, but here that is the tool's own doing. */
  @Override
  protected boolean handleCommandStackChanged() {
    return false;
  }

  final void forget() {
    shown = Optional.empty();
    sheet.erasePreview();
  }

  @Override
  public void deactivate() {
    forget();
    super.deactivate();
  }

  @Override
  protected String getCommandName() {
    return getClass().getSimpleName();
  }
}
