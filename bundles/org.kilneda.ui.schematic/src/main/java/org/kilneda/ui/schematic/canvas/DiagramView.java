package org.kilneda.ui.schematic.canvas;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.Designs;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.ui.StatusBanner;
import org.kilneda.ui.schematic.diagram.Diagram;
import org.kilneda.ui.schematic.diagram.Subject;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.FactSheet;

/**
 * A view of one diagram. It stays with the design that it was asked to show, draws that again when
 * its state changes, shares the selection with the other parts, and comes back after a restart.
 *
 * @param <S> what it draws
 */
public abstract class DiagramView<S extends Subject> extends ViewPart {
  private static final int CAPTION_LINES = 2;
  private static final String DESIGN = "design";
  private static final String VIEWER = "viewer";

  private final ISelectionListener selectionFollower = this::followSelection;
  private final Diagram hint;

  private StatusBanner banner;
  private Label caption;
  private DiagramViewer viewer;
  private DiagramFeed feed;
  private Optional<IMemento> saved = Optional.empty();
  private Optional<S> subject = Optional.empty();

  /** What waits for the diagram that is being laid out. */
  private Optional<Runnable> arrival = Optional.empty();

  /** Makes a view that shows a hint on how to use it until it has something to draw. */
  protected DiagramView(String hint) {
    this.hint = Diagram.empty(hint);
  }

  /** Returns the subject that was saved. */
  protected abstract S restore(IMemento memento);

  /** Shows some elements of one design, because the user has asked for them here. */
  public abstract void open(List<Element> elements);

  /** Follows the selection of another part. */
  protected abstract void follow(List<Element> elements);

  /** Adds the view's own actions to its toolbar. */
  protected abstract void addTools(IActionBars bars);

  /** Adds the view's own actions to its context menu. */
  protected abstract void addActions(IMenuManager menu);

  /** Enables the actions that suit the diagram and the selection. */
  protected abstract void updateActions();

  /** Points the camera at a diagram that has just been asked for. */
  protected abstract void frame();

  /** Answers a double click on the selection. */
  protected abstract void openSelection();

  public final DiagramViewer viewer() {
    return viewer;
  }

  protected final List<Element> selection() {
    return viewer.selected();
  }

  /** Returns what is on show, if that is of an element's design. */
  protected final Optional<S> subjectOf(Element element) {
    return subject.filter(any -> feed.design().equals(Optional.of(element.state().session())));
  }

  protected final Optional<S> subject() {
    return subject;
  }

  protected final Optional<DesignState> state() {
    return feed.design().flatMap(DesignSession::state);
  }

  /** Draws something of a design, with some elements selected, and brings it into view. */
  protected final void show(DesignSession design, S next, List<Element> selected) {
    show(
        design,
        next,
        () -> {
          viewer.select(selected);
          frame();
        });
  }

  /** Draws something else of the same design. If the user has zoomed or panned, that stays. */
  protected final void change(S next) {
    subject = Optional.of(next);
    feed.design().ifPresent(design -> feed.follow(design, next));
  }

  private void show(DesignSession design, S next, Runnable then) {
    subject = Optional.of(next);
    arrival = Optional.of(then);
    viewer.leave();
    feed.follow(design, next);
  }

  /** Selects some elements that are on show, and brings them into view. */
  protected final void reveal(List<Element> elements) {
    viewer.select(elements);
    viewer.selectionBounds().ifPresent(viewer.camera()::reveal);
  }

  @Override
  public final void init(IViewSite site, IMemento memento) throws PartInitException {
    super.init(site, memento);
    saved = Optional.ofNullable(memento).filter(some -> some.getString(DESIGN) != null);
  }

  @Override
  public final void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    banner = new StatusBanner(parent);
    viewer = new DiagramViewer(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
    caption = new Label(parent, SWT.WRAP);
    // Its height is fixed, so that its text does not move the canvas.
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, CAPTION_LINES * caption.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
        .indent(4, 3)
        .applyTo(caption);
    feed = new DiagramFeed(parent, this::refresh);
    viewer.setKeyHandler(new Steering(viewer));
    viewer.getControl().addListener(SWT.MouseDoubleClick, event -> openSelection());
    addTools(getViewSite().getActionBars());
    new DiagramActions(viewer, getViewSite()).install(this::addActions);
    viewer.addSelectionChangedListener(event -> updateActions());
    getSite().setSelectionProvider(viewer);
    getSite().getPage().addPostSelectionListener(selectionFollower);
    refresh();
    saved.ifPresent(this::resume);
  }

  private void resume(IMemento memento) {
    if (WorkspaceFiles.root().findMember(memento.getString(DESIGN)) instanceof IFile file) {
      show(
          Designs.sessionOf(file),
          restore(memento),
          () ->
              Optional.ofNullable(memento.getChild(VIEWER))
                  .ifPresentOrElse(viewer::restore, this::frame));
    }
  }

  @Override
  public final void saveState(IMemento memento) {
    if (feed != null && feed.design().isPresent()) {
      memento.putString(DESIGN, feed.design().get().file().getFullPath().toPortableString());
      subject.orElseThrow().save(memento);
      if (arrival.isEmpty()) {
        viewer.save(memento.createChild(VIEWER));
      }
    }
  }

  private void refresh() {
    banner.show(feed.design());
    Optional<Diagram> diagram = feed.hasState() ? feed.diagram() : Optional.of(hint);
    caption.setText(
        LegacyActionTools.escapeMnemonics(
            diagram.map(Diagram::caption).orElse("Laying out\u2026")));
    caption.setToolTipText(caption.getText());
    diagram.ifPresent(this::display);
    updateActions();
  }

  private void display(Diagram diagram) {
    if (diagram != viewer.diagram()) {
      viewer.show(diagram);
    }
    arrival.ifPresent(Runnable::run);
    // A design's circuit is loaded before its results, so the first diagram may not be the last.
    if (state()
        .filter(state -> state.result().isPresent() || !state.session().isLoading())
        .isPresent()) {
      arrival = Optional.empty();
    }
  }

  private void followSelection(IWorkbenchPart part, ISelection selection) {
    List<Element> elements = Element.in(selection);
    if (part != this && !elements.isEmpty()) {
      follow(elements);
    }
  }

  @Override
  public final void setFocus() {
    viewer.getControl().setFocus();
  }

  @Override
  public final <T> T getAdapter(Class<T> adapter) {
    return adapter == IPropertySheetPage.class
        ? adapter.cast(FactSheet.page())
        : super.getAdapter(adapter);
  }

  @Override
  public final void dispose() {
    getSite().getPage().removePostSelectionListener(selectionFollower);
    super.dispose();
  }
}
