package org.kilneda.ui.floorplan.parts;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.kilneda.core.device.Region;
import org.kilneda.flow.picture.Box;
import org.kilneda.ui.floorplan.edit.Draft;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.edit.LocationEdits;
import org.kilneda.ui.floorplan.edit.Logic;
import org.kilneda.ui.floorplan.edit.MarkEdits;
import org.kilneda.ui.floorplan.edit.Proposal;
import org.kilneda.ui.floorplan.edit.RegionEdits;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.ScopeElement;

/**
 * Takes logic that is dragged from a view. On a directive it is assigned; elsewhere it gets a
 * location or a region.
 */
public final class LogicDrop extends DropTargetAdapter {
  private final Sheet sheet;
  private Optional<Logic> logic = Optional.empty();
  private Optional<Proposal> proposal = Optional.empty();
  private Region.Rectangle site;
  private boolean hasInstance;

  private LogicDrop(Sheet sheet) {
    this.sheet = sheet;
  }

  public static void install(Sheet sheet) {
    DropTarget target =
        new DropTarget(sheet.viewer().getControl(), DND.DROP_COPY | DND.DROP_MOVE | DND.DROP_LINK);
    target.setTransfer(LocalSelectionTransfer.getTransfer());
    target.addDropListener(new LogicDrop(sheet));
  }

  @Override
  public void dragEnter(DropTargetEvent event) {
    enter(Element.in(LocalSelectionTransfer.getTransfer().getSelection()));
  }

  /** Begins a drag of some elements. */
  public void enter(List<Element> dragged) {
    Draft draft = sheet.draft();
    boolean isOurs =
        draft.isReady()
            && !dragged.isEmpty()
            && dragged.get(0).state().circuit() == draft.planner().circuit();
    logic = isOurs ? Optional.of(Logic.of(dragged, draft.planner())) : Optional.empty();
    hasInstance = dragged.stream().anyMatch(ScopeElement.class::isInstance);
    site = null;
    proposal = Optional.empty();
  }

  /** An illegal drop is taken all the same, so that its reason can stay on show. */
  @Override
  public void dragOver(DropTargetEvent event) {
    event.detail = logic.isPresent() ? DND.DROP_COPY : DND.DROP_NONE;
    org.eclipse.swt.graphics.Point local = sheet.viewer().getControl().toControl(event.x, event.y);
    over(new Point(local.x, local.y));
  }

  /** Follows the drag to a pixel of the canvas. */
  public void over(Point pointer) {
    logic.ifPresent(
        dragged -> {
          if (!sheet.siteAt(pointer).equals(site)) {
            site = sheet.siteAt(pointer);
            proposal =
                Optional.of(
                    sheet
                        .directiveAt(pointer)
                        .map(mark -> new MarkEdits(sheet.draft()).assign(mark, dragged, true))
                        .orElseGet(() -> onFreeSite(dragged)));
          }
          sheet.preview(proposal.orElseThrow(), pointer);
        });
  }

  private Proposal onFreeSite(Logic dragged) {
    Draft draft = sheet.draft();
    // Only packing can tell whether the cells of an instance can be wired in one block.
    return !hasInstance && dragged.fitsOneBlock(draft.planner())
        ? new LocationEdits(draft).pin(dragged, site)
        : new RegionEdits(draft).enclose(Kind.FIXED, dragged, Box.of(site));
  }

  @Override
  public void dragLeave(DropTargetEvent event) {
    sheet.erasePreview();
  }

  @Override
  public void drop(DropTargetEvent event) {
    proposal.ifPresent(sheet::submit);
  }
}
