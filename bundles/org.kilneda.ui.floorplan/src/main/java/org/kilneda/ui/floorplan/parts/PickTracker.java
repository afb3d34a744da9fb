package org.kilneda.ui.floorplan.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.kilneda.ui.floorplan.edit.LocationEdits;
import org.kilneda.ui.floorplan.edit.Logic;
import org.kilneda.ui.floorplan.edit.Proposal;
import org.kilneda.ui.floorplan.scene.Camera;
import org.kilneda.ui.floorplan.scene.Picker;
import org.kilneda.ui.selection.Counts;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.NetElement;

/**
 * The selection tool on what is painted. A click selects; a drag from a block fixes it elsewhere,
 * one with Shift or Ctrl selects blocks, and any other pans.
 */
final class PickTracker extends Gesture {
  private Optional<Element> grabbed = Optional.empty();
  private Logic logic = Logic.NONE;
  private Camera cameraAtStart;
  private boolean isAdding;

  PickTracker(Sheet sheet) {
    super(sheet);
  }

  @Override
  protected boolean handleButtonDown(int button) {
    grabbed = new Picker(sheet().picture()).elementAt(getLocation().x, getLocation().y);
    cameraAtStart = sheet().picture().camera();
    isAdding = getCurrentInput().isShiftKeyDown() || getCurrentInput().isModKeyDown(SWT.MOD1);
    if (button == 3 && grabbed.filter(this::isInSelection).isEmpty()) {
      sheet().select(grabbed.stream().toList());
    }
    return super.handleButtonDown(button);
  }

  /** The menu is about the selection if the pointer is on any part of it. */
  private boolean isInSelection(Element element) {
    return sheet().selectedElements().stream()
        .anyMatch(selected -> selected.atoms().intersects(element.atoms()));
  }

  @Override
  void clicked() {
    List<Element> next = new ArrayList<>(isAdding ? sheet().selectedElements() : List.of());
    grabbed.ifPresent(
        element -> {
          if (!next.removeIf(known -> known.identity().equals(element.identity()))) {
            next.add(element);
          }
        });
    sheet().select(next);
  }

  private boolean isPanning() {
    return !isAdding && grabbed.filter(element -> !(element instanceof NetElement)).isEmpty();
  }

  @Override
  protected boolean handleDragStarted() {
    logic =
        isPanning() || isAdding
            ? Logic.NONE
            : Logic.of(grabbed.stream().toList(), sheet().draft().planner());
    return super.handleDragStarted();
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isPanning() && isInState(STATE_DRAG_IN_PROGRESS)) {
      sheet()
          .picture()
          .setCamera(cameraAtStart.dragged(getDragMoveDelta().width, getDragMoveDelta().height));
      return true;
    }
    return super.handleDragInProgress();
  }

  @Override
  Optional<Proposal> dragged() {
    if (isAdding) {
      return Optional.of(
          Proposal.remark(swept(), "Select " + Counts.of(blocksSwept().size(), "block")));
    }
    return Optional.of(
        new LocationEdits(sheet().draft()).pin(logic, sheet().siteAt(getLocation())));
  }

  private List<Element> blocksSwept() {
    return new Picker(sheet().picture()).blocksIn(swept());
  }

  @Override
  void dropped() {
    if (isAdding) {
      sheet()
          .select(
              Stream.concat(sheet().selectedElements().stream(), blocksSwept().stream())
                  .distinct()
                  .toList());
    } else {
      super.dropped();
    }
  }
}
