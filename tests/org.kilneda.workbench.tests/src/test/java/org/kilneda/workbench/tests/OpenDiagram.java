package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PartInitException;
import org.kilneda.ui.schematic.canvas.DiagramView;
import org.kilneda.ui.schematic.canvas.DiagramViewer;
import org.kilneda.ui.schematic.diagram.Shape;
import org.kilneda.ui.selection.Element;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;

/** Reads the diagram of an open view, and works it with the events that a mouse sends. */
record OpenDiagram(String id) {
  DiagramView<?> view() {
    Ui.settle();
    return (DiagramView<?>) Ui.page().findView(id);
  }

  DiagramViewer viewer() {
    return view().viewer();
  }

  Control canvas() {
    return viewer().getControl();
  }

  /** Returns the banner and the caption. */
  String words() {
    return Widgets.wordsIn(Ui.controlOf(view()));
  }

  <T extends Shape> List<T> all(Class<T> kind) {
    return viewer().diagram().shapes().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  Set<String> titles() {
    return all(Shape.Box.class).stream().map(box -> box.item().title()).collect(Collectors.toSet());
  }

  /** Returns the cell, the pin or the net with a name. */
  <T extends Shape> T named(Class<T> kind, String name) {
    return all(kind).stream()
        .filter(
            shape ->
                shape.item().element().filter(one -> one.name().equals(name)).isPresent()
                    && !(shape instanceof Shape.Box box && box.isOpen()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("There is no " + name + " among " + titles()));
  }

  List<String> selected() {
    return Element.in(viewer().getSelection()).stream().map(Element::name).toList();
  }

  void click(Shape shape) {
    Ui.page().activate(view());
    send(shape, SWT.MouseMove, SWT.MouseDown, SWT.MouseUp);
  }

  void doubleClick(Shape shape) {
    click(shape);
    send(shape, SWT.MouseDown, SWT.MouseDoubleClick, SWT.MouseUp);
  }

  String tooltipOf(Shape shape) {
    send(shape, SWT.MouseHover);
    return canvas().getToolTipText().replace("&&", "&");
  }

  void choose(String item) {
    Widgets.choose(canvas().getMenu(), item);
  }

  /** Returns the pixel of the canvas that is in the middle of a pin, or of a box's title. */
  Point pixelOf(Shape shape) {
    Rectangle bounds = shape.bounds();
    Point at = new Point(bounds.getCenter().x, bounds.y + Shape.LINE / 2);
    ((GraphicalEditPart) viewer().getEditPartRegistry().get(shape))
        .getFigure()
        .translateToAbsolute(at);
    return at;
  }

  private void send(Shape shape, int... types) {
    Point at = pixelOf(shape);
    Control canvas = canvas();
    for (int type : types) {
      Event event = new Event();
      event.x = at.x;
      event.y = at.y;
      event.button = type == SWT.MouseMove ? 0 : 1;
      canvas.notifyListeners(type, event);
    }
    Ui.flush();
  }

  /** Closes the view, and opens it from what it has saved, as a restart does. */
  void reopen() throws PartInitException {
    close();
    Ui.page().showView(id);
  }

  void close() {
    Ui.page().hideView(view());
  }

  /** Checks that cells do not overlap, and that wires run at right angles and miss the cells. */
  void assertTidy() {
    List<Rectangle> cells =
        all(Shape.Box.class).stream()
            .filter(box -> !box.isOpen())
            .map(box -> box.bounds().getCopy().shrink(2, 2))
            .toList();
    cells.forEach(cell -> assertEquals(1, cells.stream().filter(cell::intersects).count()));
    for (Shape.Wire wire : all(Shape.Wire.class)) {
      for (PointList route : wire.routes()) {
        for (int i = 1; i < route.size(); i++) {
          Rectangle run = new Rectangle(route.getPoint(i - 1), route.getPoint(i));
          assertTrue(
              Math.min(run.width, run.height) <= 2 && cells.stream().noneMatch(run::intersects),
              wire.item().title());
        }
      }
    }
  }
}
