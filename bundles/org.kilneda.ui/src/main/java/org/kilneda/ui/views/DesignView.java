package org.kilneda.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.kilneda.launch.DesignListener;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.ActiveDesign;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.StatusBanner;
import org.kilneda.ui.UiTask;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.ElementActions;
import org.kilneda.ui.selection.FactSheet;

/**
 * A view that follows the {@link ActiveDesign}, and the selection of the other parts. What is
 * selected and expanded in it comes back after a restart.
 */
abstract class DesignView extends ViewPart {
  /** Keeps what is expanded and selected when the design's state is replaced. */
  private static final IElementComparer SAME_PART =
      new IElementComparer() {
        @Override
        public boolean equals(Object one, Object other) {
          return identityOf(one).equals(identityOf(other));
        }

        @Override
        public int hashCode(Object item) {
          return identityOf(item).hashCode();
        }

        private Object identityOf(Object item) {
          return item instanceof Element element ? element.identity() : item;
        }
      };

  private static final String VIEWER = "viewer";

  private final List<StructuredViewer> linked = new ArrayList<>();
  private final Runnable designFollower = this::followDesign;
  private final DesignListener sessionFollower = session -> this.refresh.request();
  private final ISelectionListener selectionFollower = this::followSelection;

  private UiTask refresh;
  private StatusBanner banner;
  private StructuredViewer viewer;
  private Optional<DesignSession> design = Optional.empty();
  private Optional<DesignState> state = Optional.empty();

  /** What was saved before the restart, until a design's state has loaded. */
  private Optional<IMemento> unrestored = Optional.empty();

  /** The saved rows of each linked viewer, until they have been looked for. */
  private List<IMemento> savedRows = List.of();

  /** What another part has selected while the rows were being found. */
  private List<Element> unfollowed = List.of();

  /**
   * Fills a parent that has a grid layout, and returns the viewer whose selection is the view's.
   */
  abstract StructuredViewer createContent(Composite parent);

  /** Shows {@link #state}, which has changed. */
  abstract void showState();

  /** Selects what corresponds to another part's selection, which is of this view's circuit. */
  abstract void follow(List<Element> elements);

  /** Says that the design has changed in some way, which need not be its state. */
  void showSession() {
    // Most views show only the state.
  }

  /** Adds to a context menu, which already has what all elements offer. */
  void addActions(IMenuManager menu, IStructuredSelection selection) {
    // Most views have no actions of their own.
  }

  /** Saves the view's own settings, such as a filter, for {@link #restore}. */
  void save(IMemento memento) {
    // Most views have only a selection.
  }

  /** Takes back what {@link #save} wrote, once, after the first {@link #showState} of a design. */
  void restore(IMemento memento) {
    // Most views have only a selection.
  }

  /** Returns what tells a row from the others of its level, and is the same after a restart. */
  String keyOf(Object row) {
    Element element = Adapters.adapt(row, Element.class);
    return (element == null ? row : element.identity()).toString();
  }

  /** Returns whether a job is finding the rows. The view then calls {@link #restoreRows} itself. */
  boolean isFilling() {
    return false;
  }

  /** Selects and expands the rows that were so before the restart, or were selected meanwhile. */
  final void restoreRows() {
    for (int i = 0; i < Math.min(savedRows.size(), linked.size()); i++) {
      new ViewerMemento(linked.get(i), this::keyOf).restore(savedRows.get(i));
    }
    savedRows = List.of();
    List<Element> missed = unfollowed;
    unfollowed = List.of();
    followOwn(missed);
  }

  @Override
  public final void init(IViewSite site, IMemento memento) throws PartInitException {
    super.init(site, memento);
    unrestored = Optional.ofNullable(memento);
  }

  @Override
  public final void saveState(IMemento memento) {
    if (unrestored.isPresent()) {
      memento.putMemento(unrestored.get());
    } else {
      linked.forEach(one -> new ViewerMemento(one, this::keyOf).save(memento.createChild(VIEWER)));
      save(memento);
    }
  }

  final Optional<DesignSession> design() {
    return design;
  }

  final Optional<DesignState> state() {
    return state;
  }

  @Override
  public final void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    refresh = new UiTask(parent, this::refresh);
    banner = new StatusBanner(parent);
    viewer = createContent(parent);
    getSite().setSelectionProvider(viewer);
    link(viewer);
    getSite().getPage().addPostSelectionListener(selectionFollower);
    ActiveDesign.of(getSite().getWorkbenchWindow()).addListener(designFollower);
    showState();
    followDesign();
    followActiveEditor();
  }

  /**
   * Catches up with the selection, since Eclipse makes a view only when it first comes to the top.
   */
  private void followActiveEditor() {
    IEditorPart editor = getSite().getPage().getActiveEditor();
    if (editor != null && editor.getSite().getSelectionProvider() != null) {
      followSelection(editor, editor.getSite().getSelectionProvider().getSelection());
    }
  }

  /** Gives a viewer of elements its context menu, and lets them be opened and dragged. */
  final void link(StructuredViewer source) {
    linked.add(source);
    source.setComparer(SAME_PART);
    source.addDoubleClickListener(
        event -> Navigation.showInFloorplan(getSite().getPage(), locatable(event.getSelection())));
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(shown -> fill(shown, source.getStructuredSelection()));
    source.getControl().setMenu(menu.createContextMenu(source.getControl()));
    getSite().registerContextMenu(menu, source);
    LocalSelectionTransfer transfer = LocalSelectionTransfer.getTransfer();
    source.addDragSupport(
        DND.DROP_COPY | DND.DROP_MOVE | DND.DROP_LINK,
        new Transfer[] {transfer},
        new DragSourceAdapter() {
          @Override
          public void dragStart(DragSourceEvent event) {
            event.doit = !locatable(source.getSelection()).isEmpty();
            transfer.setSelection(source.getSelection());
          }

          @Override
          public void dragFinished(DragSourceEvent event) {
            transfer.setSelection(null);
          }
        });
  }

  private static List<Element> locatable(ISelection selection) {
    return Element.in(selection).stream().filter(element -> !element.atoms().isEmpty()).toList();
  }

  private void fill(IMenuManager menu, IStructuredSelection selection) {
    ElementActions.fill(menu, getSite().getPage(), Element.in(selection));
    addActions(menu, selection);
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  private void followDesign() {
    design.ifPresent(session -> session.removeListener(sessionFollower));
    design = ActiveDesign.of(getSite().getWorkbenchWindow()).get();
    design.ifPresent(session -> session.addListener(sessionFollower));
    refresh();
  }

  private void refresh() {
    Optional<DesignSession> present = design.filter(session -> session.file().exists());
    banner.show(present);
    Optional<DesignState> latest = present.flatMap(DesignSession::state);
    if (!latest.equals(state)) {
      state = latest;
      showState();
    }
    showSession();
    if (state.isPresent() && unrestored.isPresent()) {
      IMemento memento = unrestored.get();
      unrestored = Optional.empty();
      restore(memento);
      savedRows = List.of(memento.getChildren(VIEWER));
      if (!isFilling()) {
        restoreRows();
      }
    }
  }

  private void followSelection(IWorkbenchPart part, ISelection selection) {
    List<Element> elements = Element.in(selection);
    if (part != this && !elements.isEmpty()) {
      unfollowed = isFilling() ? elements : List.of();
      followOwn(elements);
    }
  }

  private void followOwn(List<Element> elements) {
    if (!elements.isEmpty()
        && state.isPresent()
        && elements.get(0).state().circuit() == state.get().circuit()) {
      follow(elements);
    }
  }

  @Override
  public final void setFocus() {
    viewer.getControl().setFocus();
  }

  @Override
  public <T> T getAdapter(Class<T> adapter) {
    return adapter == IPropertySheetPage.class
        ? adapter.cast(FactSheet.page())
        : super.getAdapter(adapter);
  }

  @Override
  public void dispose() {
    getSite().getPage().removePostSelectionListener(selectionFollower);
    ActiveDesign.of(getSite().getWorkbenchWindow()).removeListener(designFollower);
    design.ifPresent(session -> session.removeListener(sessionFollower));
    super.dispose();
  }
}
