package org.kilneda.ui.schematic.canvas;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.kilneda.ui.schematic.diagram.Diagram;
import org.kilneda.ui.schematic.diagram.Shape;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.NetElement;

/** The GEF viewer of a diagram, which knows its shapes by the elements that they stand for. */
public final class DiagramViewer extends GraphicalViewerImpl {
  /** Of a selection of all paths of a large design, say, only so many are looked for. */
  private static final int MAX_SELECTED = 1000;

  private static final String SELECTED = "selected";

  private final Camera camera;
  private final Pen pen;
  private Diagram diagram = Diagram.empty("");

  /**
   * Whether the diagram is about to be replaced, so that its path must not be taken for selected.
   */
  private boolean isLeaving;

  DiagramViewer(Composite parent) {
    setRootEditPart(new SimpleRootEditPart());
    // On a plain canvas, Draw2d paints outside of paint events, which Wayland and macOS ignore.
    setControl(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND));
    new EditDomain().addViewer(this);
    camera = new Camera(getControl());
    pen = new Pen(getControl(), camera);
    addSelectionChangedListener(event -> getControl().redraw());
    setContents(new DiagramPart(diagram, camera, pen));
  }

  public Camera camera() {
    return camera;
  }

  public Diagram diagram() {
    return diagram;
  }

  /** Replaces the diagram. What was selected stays so, and the first of it stays where it was. */
  void show(Diagram next) {
    List<Element> selected = selected();
    Optional<Rectangle> before = boundsOf(selected.stream().limit(1).toList());
    leave();
    diagram = next;
    setContents(new DiagramPart(next, camera, pen));
    selectIf(standsFor(selected));
    camera.setExtent(next.boundsOf(shape -> true).orElse(new Rectangle(0, 0, 1, 1)));
    before.ifPresent(
        old ->
            boundsOf(selected.subList(0, 1))
                .ifPresent(moved -> camera.follow(old.getLocation(), moved.getLocation())));
  }

  /** Selects nothing at all, until something is selected anew. */
  void leave() {
    isLeaving = true;
    deselectAll();
  }

  /** Returns the elements of the selected shapes. */
  List<Element> selected() {
    return Element.in(super.getSelection());
  }

  /** While no shape is selected, the other views are told of the path on show. */
  @Override
  public ISelection getSelection() {
    return getSelectedEditParts().isEmpty()
        ? new StructuredSelection(diagram.path().stream().filter(any -> !isLeaving).toList())
        : super.getSelection();
  }

  public List<ShapePart> parts() {
    List<?> children = getContents().getChildren();
    return children.stream().map(ShapePart.class::cast).toList();
  }

  /**
   * Selects the shapes of some elements and, for an element that has none, the cells among its
   * atoms.
   */
  void select(List<Element> elements) {
    List<Element> some = elements.stream().limit(MAX_SELECTED).toList();
    Set<Object> drawn =
        diagram.shapes().stream()
            .flatMap(shape -> shape.item().element().stream())
            .map(Element::identity)
            .collect(Collectors.toSet());
    BitSet atoms = new BitSet();
    some.stream()
        .filter(element -> !(element instanceof NetElement) && !drawn.contains(element.identity()))
        .forEach(element -> atoms.or(element.atoms()));
    Predicate<Element> hasOne =
        cell ->
            cell.state().circuit() == some.get(0).state().circuit()
                && cell.atoms().intersects(atoms);
    selectIf(
        standsFor(some)
            .or(
                shape ->
                    !atoms.isEmpty()
                        && shape instanceof Shape.Box box
                        && !box.isOpen()
                        && box.item().element().filter(hasOne).isPresent()));
  }

  /** Saves the camera and the selection. */
  void save(IMemento memento) {
    camera.save(memento);
    selected().forEach(element -> memento.createChild(SELECTED, keyOf(element)));
  }

  void restore(IMemento memento) {
    camera.restore(memento);
    Set<String> keys =
        Stream.of(memento.getChildren(SELECTED)).map(IMemento::getID).collect(Collectors.toSet());
    selectIf(
        shape ->
            shape.item().element().map(DiagramViewer::keyOf).filter(keys::contains).isPresent());
  }

  private static String keyOf(Element element) {
    return element.identity().toString();
  }

  private void selectIf(Predicate<Shape> isWanted) {
    isLeaving = false;
    setSelection(
        new StructuredSelection(
            parts().stream().filter(part -> isWanted.test(part.shape())).toList()));
  }

  private Optional<Rectangle> boundsOf(List<Element> elements) {
    return diagram.boundsOf(standsFor(elements));
  }

  private static Predicate<Shape> standsFor(List<Element> elements) {
    Set<Object> wanted = elements.stream().map(Element::identity).collect(Collectors.toSet());
    return shape ->
        !wanted.isEmpty()
            && shape.item().element().map(Element::identity).filter(wanted::contains).isPresent();
  }

  public Optional<Rectangle> selectionBounds() {
    return boundsOf(selected());
  }

  Optional<ShapePart> partAt(int pixelX, int pixelY) {
    return findObjectAt(new Point(pixelX, pixelY)) instanceof ShapePart part
        ? Optional.of(part)
        : Optional.empty();
  }

  public void zoomToSelection() {
    selectionBounds().ifPresent(camera::zoomTo);
  }
}
