package org.kilneda.ui.schematic.canvas;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.KeyHandler;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Handles the mouse and the keys on a diagram, as on the floorplan, and its tooltips. */
final class Steering extends KeyHandler {
  private static final double WHEEL_STEP = 1.08;
  private static final int PAN_PIXELS = 60;

  /** A click may slip by this much without becoming a drag. */
  private static final int SLIP_PIXELS = 4;

  private final DiagramViewer viewer;
  private final Camera camera;
  private Point grip = new Point();
  private boolean isPanning;

  Steering(DiagramViewer viewer) {
    this.viewer = viewer;
    camera = viewer.camera();
    Control canvas = viewer.getControl();
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> camera.zoomBy(Math.pow(WHEEL_STEP, event.count), event.x, event.y));
    canvas.addListener(
        SWT.MouseHorizontalWheel, event -> camera.drag(event.count * PAN_PIXELS / 3.0, 0));
    canvas.addListener(SWT.MouseDown, this::grip);
    canvas.addListener(SWT.MouseMove, this::pan);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseHover, event -> canvas.setToolTipText(tooltipAt(event)));
  }

  private void grip(Event event) {
    viewer.getControl().setToolTipText(null);
    grip = new Point(event.x, event.y);
    isPanning = false;
  }

  private void pan(Event event) {
    viewer.getControl().setToolTipText(null);
    Point at = new Point(event.x, event.y);
    if ((event.stateMask & (SWT.BUTTON1 | SWT.BUTTON2)) != 0
        && (isPanning || at.getDistance(grip) > SLIP_PIXELS)) {
      camera.drag(at.x - grip.x, at.y - grip.y);
      grip = at;
      isPanning = true;
    }
  }

  private void release(Event event) {
    if (event.button == 1
        && !isPanning
        && (event.stateMask & SWT.MODIFIER_MASK) == 0
        && viewer.partAt(event.x, event.y).filter(ShapePart::isSelectable).isEmpty()) {
      viewer.deselectAll();
    }
  }

  private String tooltipAt(Event event) {
    return viewer
        .partAt(event.x, event.y)
        .map(part -> LegacyActionTools.escapeMnemonics(part.shape().item().tooltip().get()))
        .orElse(null);
  }

  @Override
  public boolean keyPressed(KeyEvent event) {
    switch (event.character == 0 ? event.keyCode : event.character) {
      case SWT.ARROW_LEFT -> camera.drag(PAN_PIXELS, 0);
      case SWT.ARROW_RIGHT -> camera.drag(-PAN_PIXELS, 0);
      case SWT.ARROW_UP -> camera.drag(0, PAN_PIXELS);
      case SWT.ARROW_DOWN -> camera.drag(0, -PAN_PIXELS);
      case SWT.ESC -> viewer.deselectAll();
      case '+', '=' -> camera.zoomBy(Camera.ZOOM_STEP);
      case '-' -> camera.zoomBy(1 / Camera.ZOOM_STEP);
      case 'f' -> camera.fit();
      case 'z' -> viewer.zoomToSelection();
      default -> {
        return false;
      }
    }
    return true;
  }
}
