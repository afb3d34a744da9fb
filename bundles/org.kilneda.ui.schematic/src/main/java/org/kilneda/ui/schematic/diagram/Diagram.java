package org.kilneda.ui.schematic.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.draw2d.geometry.Rectangle;
import org.kilneda.ui.selection.PathElement;

/**
 * A drawing of boxes, pins and wires that has been laid out.
 *
 * @param caption says what it shows, or why it is empty
 * @param path the timing path that is drawn through it
 * @param shapes from the back to the front
 */
public record Diagram(String caption, Optional<PathElement> path, List<Shape> shapes) {
  public static Diagram empty(String caption) {
    return new Diagram(caption, Optional.empty(), List.of());
  }

  /** Returns a rectangle around the shapes that pass a test, if any does. */
  public Optional<Rectangle> boundsOf(Predicate<Shape> test) {
    return shapes.stream().filter(test).map(Shape::bounds).reduce(Rectangle::getUnion);
  }
}
