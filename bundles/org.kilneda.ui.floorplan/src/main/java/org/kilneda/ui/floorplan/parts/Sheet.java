package org.kilneda.ui.floorplan.parts;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.kilneda.core.device.Region;
import org.kilneda.core.floorplan.CarryChain;
import org.kilneda.flow.Floorplanner;
import org.kilneda.flow.picture.Box;
import org.kilneda.model.floorplan.Extent;
import org.kilneda.ui.floorplan.edit.ChainElement;
import org.kilneda.ui.floorplan.edit.Draft;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.edit.Logic;
import org.kilneda.ui.floorplan.edit.Mark;
import org.kilneda.ui.floorplan.edit.Proposal;
import org.kilneda.ui.floorplan.scene.Camera;
import org.kilneda.ui.floorplan.scene.Overlay;
import org.kilneda.ui.floorplan.scene.Picture;
import org.kilneda.ui.floorplan.scene.Scene;
import org.kilneda.ui.selection.Element;

/**
 * The state that the edit parts and tools of one floorplan editor share: the picture, the draft and
 * the selection.
 *
 * <p>Either marks are selected, which GEF keeps, or painted elements, which are kept here.
 */
public final class Sheet implements ISelectionProvider {
  private final GraphicalViewer viewer;
  private final Picture picture = new Picture();
  private final Draft draft;
  private final SheetRoot root;
  private final Consumer<String> refusals;
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private final ListenerList<Runnable> draftListeners = new ListenerList<>();
  private List<Element> elements = List.of();
  private boolean isSelecting;
  private boolean showsChains = true;

  /**
   * Fills a viewer that has a control and an edit domain; {@code refusals} is told why an edit
   * fails.
   */
  public Sheet(GraphicalViewer viewer, Consumer<String> refusals) {
    this.viewer = viewer;
    this.refusals = refusals;
    draft = new Draft(viewer.getEditDomain().getCommandStack(), this::draftChanged);
    root = new SheetRoot(this, viewer.getControl().getDisplay());
    viewer.setRootEditPart(root);
    viewer.setEditPartFactory(
        (parent, model) -> model == this ? new SheetPart(this) : new MarkPart(this, model));
    viewer.setContents(this);
    viewer.addSelectionChangedListener(event -> marksSelected());
    picture.addListener(this::pictureChanged);
  }

  public GraphicalViewer viewer() {
    return viewer;
  }

  public Picture picture() {
    return picture;
  }

  public Draft draft() {
    return draft;
  }

  public void addDraftListener(Runnable listener) {
    draftListeners.add(listener);
  }

  public void removeDraftListener(Runnable listener) {
    draftListeners.remove(listener);
  }

  /** Shows a scene, in which what was selected stays so if it still exists. */
  public void show(Scene scene, Floorplanner planner) {
    elements =
        elements.stream()
            .flatMap(element -> ElementTracker.of(element, scene.state()).stream())
            .toList();
    picture.show(scene);
    draft.show(scene, planner);
  }

  private void draftChanged() {
    isSelecting = true;
    try {
      viewer.getContents().refresh();
      parts().forEach(MarkPart::refresh);
    } finally {
      isSelecting = false;
    }
    draftListeners.forEach(Runnable::run);
    selectionChanged();
  }

  private void pictureChanged() {
    boolean wantsChains =
        picture.shows(Overlay.CHAINS) && picture.scene().filter(Scene::isForming).isEmpty();
    if (showsChains != wantsChains) {
      showsChains = wantsChains;
      viewer.getContents().refresh();
    }
    parts().forEach(MarkPart::refresh);
  }

  /** Returns the marks that have figures. */
  public List<Mark> visibleMarks() {
    return draft.marks().stream().filter(mark -> showsChains || mark.kind() != Kind.CHAIN).toList();
  }

  private Stream<MarkPart> parts() {
    return markPartsIn(viewer.getContents().getChildren());
  }

  private static Stream<MarkPart> markPartsIn(List<?> parts) {
    return List.copyOf(parts).stream().filter(MarkPart.class::isInstance).map(MarkPart.class::cast);
  }

  public List<Mark> selectedMarks() {
    return markPartsIn(viewer.getSelectedEditParts())
        .flatMap(part -> draft.markOf(part.getModel()).stream())
        .toList();
  }

  public List<Element> selectedElements() {
    return elements;
  }

  /** Returns what a new directive would hold: the selected elements, or the selected free chain. */
  public Logic selectedLogic() {
    boolean isChain =
        selectedMarks().stream().anyMatch(mark -> mark.kind() == Kind.CHAIN)
            || elements.size() == 1 && elements.get(0) instanceof ChainElement;
    return selectedChain()
        .filter(chain -> isChain)
        .map(chain -> Logic.of(chain, Extent.CHAIN, draft.planner().circuit()))
        .orElseGet(() -> Logic.of(elements, draft.planner()));
  }

  /** Returns the carry chain that is selected, or that has a selected atom. */
  public Optional<CarryChain> selectedChain() {
    return selectedMarks().stream()
        .flatMap(mark -> draft.chainOf(mark).stream())
        .findFirst()
        .or(
            () ->
                draft.chainAmong(
                    elements.stream()
                        .flatMapToInt(element -> element.atoms().stream())
                        .sorted()
                        .toArray()));
  }

  /** Selects painted elements of the scene's circuit. */
  public void select(List<Element> next) {
    select(next, List.of());
  }

  public void selectMarks(List<Mark> marks) {
    select(List.of(), marks);
  }

  private void select(List<Element> next, List<Mark> marks) {
    isSelecting = true;
    try {
      Set<Object> models = marks.stream().map(Mark::model).collect(Collectors.toSet());
      viewer.setSelection(
          new StructuredSelection(
              parts().filter(part -> models.contains(part.getModel())).toList()));
    } finally {
      isSelecting = false;
    }
    elements = List.copyOf(next);
    selectionChanged();
  }

  private void marksSelected() {
    if (!isSelecting) {
      elements = selectedMarks().isEmpty() ? elements : List.of();
      selectionChanged();
    }
  }

  private void selectionChanged() {
    picture.highlight(Element.in(getSelection()));
    SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
    listeners.forEach(listener -> listener.selectionChanged(event));
  }

  /** Returns the box around the selection, if any of it is on the device. */
  public Optional<Box> selectionBox() {
    return selectedMarks().stream()
        .map(mark -> Box.of(mark.tiles()))
        .reduce(Box::union)
        .or(
            () ->
                picture
                    .scene()
                    .flatMap(
                        scene ->
                            scene.around(
                                elements.stream()
                                    .flatMapToInt(element -> element.atoms().stream()))));
  }

  /** Brings the selection into view. */
  public void revealSelection() {
    selectionBox().ifPresent(picture::reveal);
  }

  /** Shows what an edit would do, with its note beside a pixel. */
  void preview(Proposal proposal, Point pointer) {
    root.preview().show(proposal, pointer);
  }

  /** Returns what the gesture that is going on would do. */
  public Optional<Proposal> previewed() {
    return root.preview().proposal();
  }

  void erasePreview() {
    root.preview().clear();
  }

  /** Makes an edit and selects what it added, or says why it cannot be made. */
  public void submit(Proposal proposal) {
    erasePreview();
    refusals.accept(proposal.isLegal() ? "" : proposal.line());
    Set<Object> known = draft.marks().stream().map(Mark::model).collect(Collectors.toSet());
    proposal.command().ifPresent(draft::execute);
    List<Mark> added =
        draft.marks().stream()
            .filter(mark -> mark.directive().isPresent() && !known.contains(mark.model()))
            .toList();
    if (!added.isEmpty()) {
      selectMarks(added);
    }
  }

  /** Returns the site under a pixel, with its sub-tile. It need not be on the device. */
  Region.Rectangle siteAt(Point pixel) {
    Camera camera = picture.camera();
    int x = camera.tileX(pixel.x);
    int y = camera.tileY(pixel.y);
    boolean isOn = draft.scene().device().contains(x, y);
    return new Region.Rectangle(
        x,
        y,
        x,
        y,
        isOn
            ? draft.scene().slotNear(camera.deviceX(pixel.x), camera.deviceY(pixel.y))
            : Region.Rectangle.ANY_SLOT);
  }

  /** Returns the smallest directive over a pixel that can be given logic. */
  public Optional<Mark> directiveAt(Point pixel) {
    Region.Rectangle site = siteAt(pixel);
    return draft.marks().stream()
        .filter(mark -> mark.directive().isPresent() && mark.kind() != Kind.PINNED_CHAIN)
        .filter(mark -> mark.tiles().contains(site.lowX(), site.lowY(), site.slot()))
        .reduce((larger, smaller) -> smaller);
  }

  /** Frees what the window system holds. */
  public void dispose() {
    draft.close();
    root.dispose();
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(
        selectedMarks().isEmpty() ? elements : markPartsIn(viewer.getSelectedEditParts()).toList());
  }

  /** Takes the elements of a selection that are of this design, in any of its states. */
  @Override
  public void setSelection(ISelection selection) {
    if (draft.isReady()) {
      select(
          Element.in(selection).stream()
              .flatMap(element -> ElementTracker.of(element, draft.scene().state()).stream())
              .toList());
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }

  /**
   * Has Esc in a control beside the canvas put down the tool or, if there is none, select nothing.
   */
  public void deselectOnEscape(Control control) {
    control.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode != SWT.ESC) {
            return;
          }
          if (viewer.getEditDomain().getActiveTool() instanceof SelectionTool) {
            select(List.of());
          } else {
            viewer.getEditDomain().loadDefaultTool();
          }
        });
  }
}
