package org.kilneda.ui.floorplan.parts;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.gef.SharedCursors;
import org.kilneda.core.device.Region;
import org.kilneda.ui.floorplan.edit.Proposal;

/** A tool of the palette. It shows what it would make as soon as the pointer is over the device. */
final class DirectiveTool extends Gesture {
  /** What a tool makes of the tiles that were swept and the site under the pointer. */
  @FunctionalInterface
  interface Maker {
    Proposal propose(Region.Rectangle swept, Region.Rectangle site);
  }

  private final Supplier<Maker> makers;
  private final String hint;
  private Maker maker;

  /**
   * Makes a tool.
   *
   * @param makers is asked once for each use of the tool, and may look at the selection then
   * @param hint what to drag; if empty, a click is enough
   */
  DirectiveTool(Sheet sheet, Supplier<Maker> makers, String hint) {
    super(sheet);
    this.makers = makers;
    this.hint = hint;
    setDefaultCursor(SharedCursors.CROSS);
  }

  @Override
  protected boolean handleViewerEntered() {
    maker = null;
    return true;
  }

  @Override
  protected boolean handleViewerExited() {
    if (isInState(STATE_INITIAL)) {
      forget();
    }
    return true;
  }

  @Override
  protected boolean handleMove() {
    if (sheet().draft().isReady() && isInState(STATE_INITIAL)) {
      setStartLocation(getLocation());
      preview(() -> hint.isEmpty() ? dragged() : Optional.of(Proposal.remark(swept(), hint)));
    }
    return true;
  }

  @Override
  protected boolean handleButtonDown(int button) {
    forget();
    return super.handleButtonDown(button);
  }

  @Override
  Optional<Proposal> dragged() {
    if (maker == null) {
      maker = makers.get();
    }
    return Optional.of(maker.propose(swept(), sheet().siteAt(getLocation())));
  }

  @Override
  void clicked() {
    dragged().ifPresent(sheet()::submit);
  }

  @Override
  void finish() {
    getDomain().loadDefaultTool();
  }
}
