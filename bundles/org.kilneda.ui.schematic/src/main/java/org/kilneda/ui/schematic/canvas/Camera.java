package org.kilneda.ui.schematic.canvas;

import java.util.Optional;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IMemento;

/**
 * The viewport: which part of a diagram a canvas shows, and at what zoom. Until the user moves it,
 * it adapts to the sizes of the canvas and of the diagram.
 */
public final class Camera {
  static final double ZOOM_STEP = 1.5;

  private static final double MIN_ZOOM = 0.01;
  private static final double MAX_ZOOM = 6;

  /** A few cells are not blown up to fill the canvas. */
  private static final double MAX_FRAMING_ZOOM = 1.25;

  /** The zooms between which a diagram that is too large to read as a whole is opened. */
  private static final double MIN_READING_ZOOM = 0.65;

  private static final double MAX_READING_ZOOM = 0.9;

  private static final int MARGIN_PIXELS = 12;
  private static final String ZOOM = "zoom";
  private static final String CENTRE_X = "x";
  private static final String CENTRE_Y = "y";

  private final Control canvas;
  private Rectangle extent = new Rectangle(0, 0, 1, 1);
  private Optional<Runnable> framing = Optional.empty();
  private double zoom = 1;
  private double centreX;
  private double centreY;

  Camera(Control canvas) {
    this.canvas = canvas;
    canvas.addListener(SWT.Resize, event -> framing.ifPresent(Runnable::run));
  }

  /** Returns the pixels for each unit of the diagram. */
  public double zoom() {
    return zoom;
  }

  /** Takes the bounds of a new diagram. */
  void setExtent(Rectangle bounds) {
    extent = bounds;
    framing.ifPresent(Runnable::run);
  }

  /** Returns the pixel of the diagram's origin. */
  Point origin() {
    return new Point(
        (int) Math.round(canvas.getSize().x / 2.0 - centreX * zoom),
        (int) Math.round(canvas.getSize().y / 2.0 - centreY * zoom));
  }

  /** Returns the part of the diagram that is in view. */
  Rectangle view() {
    return new Rectangle(0, 0, canvas.getSize().x, canvas.getSize().y)
        .translate(origin().negate())
        .scale(1 / zoom);
  }

  /** Shows the whole diagram. */
  public void fit() {
    zoomTo(extent);
    framing = Optional.of(this::fit);
  }

  void zoomTo(Rectangle part) {
    look(zoomFor(part), part.getCenter().x, part.getCenter().y);
  }

  /** Shows as much of the diagram around a point as can be read. */
  public void readAround(Point focus) {
    double ofWidth =
        Math.max(MIN_READING_ZOOM, Math.min(MAX_READING_ZOOM, room().x / (double) extent.width));
    double reading = Math.max(zoomFor(extent), ofWidth);
    look(
        reading,
        centreNear(focus.x, extent.x, extent.width, room().x / reading),
        centreNear(focus.y, extent.y, extent.height, room().y / reading));
    framing = Optional.of(() -> readAround(focus));
  }

  /** Returns the nearest centre, along one axis, that wastes none of the view. */
  private static double centreNear(double wanted, int start, int length, double view) {
    double half = Math.min(length, view) / 2;
    return Math.max(start + half, Math.min(start + length - half, wanted));
  }

  private double zoomFor(Rectangle part) {
    return Math.min(
        MAX_FRAMING_ZOOM,
        Math.min(room().x / (double) part.width, room().y / (double) part.height));
  }

  private Point room() {
    return new Point(
        canvas.getSize().x - 2 * MARGIN_PIXELS, canvas.getSize().y - 2 * MARGIN_PIXELS);
  }

  /** Follows a part of the diagram that has moved, unless the camera adapts by itself. */
  void follow(Point before, Point after) {
    if (framing.isEmpty()) {
      look(zoom, centreX + after.x - before.x, centreY + after.y - before.y);
    }
  }

  /** Brings a part of the diagram into view, unless some of it is. */
  void reveal(Rectangle part) {
    if (!view().intersects(part)) {
      look(zoom, part.getCenter().x, part.getCenter().y);
    }
  }

  void zoomBy(double factor) {
    look(zoom * factor, centreX, centreY);
  }

  /** Zooms, and keeps what is at one pixel there. */
  void zoomBy(double factor, int pixelX, int pixelY) {
    double before = zoom;
    zoomBy(factor);
    double growth = zoom / before - 1;
    drag(
        (canvas.getSize().x / 2.0 - pixelX) * growth, (canvas.getSize().y / 2.0 - pixelY) * growth);
  }

  /** Moves the diagram right and down by some pixels. */
  void drag(double right, double down) {
    look(zoom, centreX - right / zoom, centreY - down / zoom);
  }

  private void look(double newZoom, double x, double y) {
    framing = Optional.empty();
    zoom = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, newZoom));
    centreX = x;
    centreY = y;
    canvas.redraw();
  }

  void save(IMemento memento) {
    memento.putFloat(ZOOM, (float) zoom);
    memento.putFloat(CENTRE_X, (float) centreX);
    memento.putFloat(CENTRE_Y, (float) centreY);
  }

  void restore(IMemento memento) {
    look(memento.getFloat(ZOOM), memento.getFloat(CENTRE_X), memento.getFloat(CENTRE_Y));
  }
}
