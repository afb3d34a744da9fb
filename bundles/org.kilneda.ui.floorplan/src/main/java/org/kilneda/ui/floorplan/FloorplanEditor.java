package org.kilneda.ui.floorplan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheet;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.picture.Colours;
import org.kilneda.launch.DesignFiles;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.Designs;
import org.kilneda.launch.Moves;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.ui.Failures;
import org.kilneda.ui.FloorplanInput;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.StatusBanner;
import org.kilneda.ui.Theme;
import org.kilneda.ui.UiTask;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.edit.Proposal;
import org.kilneda.ui.floorplan.edit.RegionEdits;
import org.kilneda.ui.floorplan.parts.LogicDrop;
import org.kilneda.ui.floorplan.parts.Sheet;
import org.kilneda.ui.floorplan.parts.Steering;
import org.kilneda.ui.floorplan.scene.Picture;
import org.kilneda.ui.floorplan.scene.Scene;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.FactSheet;

/** The floorplan of a design: its latest result as a picture, and its directives to edit on top. */
public final class FloorplanEditor extends EditorPart
    implements ISetSelectionTarget, IGotoMarker, IPersistableEditor {
  /** The id of the context menus of the canvas and of the Outline. */
  static final String MENU = Navigation.FLOORPLAN_EDITOR + ".menu";

  private final EditDomain domain = new EditDomain();
  private final ISelectionListener selectionFollower = this::followSelection;
  private final IResourceChangeListener moveFollower =
      event -> this.file.follow(Moves.in(event.getDelta()));
  private final List<Runnable> waiting = new ArrayList<>();

  private Sheet sheet;
  private EditActions actions;
  private StatusBanner banner;
  private Notices notices;
  private DirectiveFile file;
  private SceneFeed feed;
  private Optional<SceneFeed.Frame> shown = Optional.empty();

  /** What was saved before the restart, until its selection has been looked for. */
  private Optional<IMemento> unrestored = Optional.empty();

  /** Takes a design's constraints file for its floorplan, so that each design has one editor. */
  public static final class Matcher implements IEditorMatchingStrategy {
    @Override
    public boolean matches(IEditorReference open, IEditorInput input) {
      try {
        // Eclipse asks about every file that is opened, and the design's other files are not ours.
        IFile file = ResourceUtil.getFile(input);
        boolean isOurs =
            input instanceof FloorplanInput
                || file != null
                    && file.getLocation() != null
                    && DesignFiles.rootElementOf(WorkspaceFiles.pathOf(file))
                        .equals("vpr_constraints");
        return isOurs && floorplanOf(input).equals(Optional.of(open.getEditorInput()));
      } catch (PartInitException e) {
        return false;
      }
    }
  }

  static Optional<FloorplanInput> floorplanOf(IEditorInput input) {

    return input instanceof FloorplanInput floorplan
        ? Optional.of(floorplan)
        : Optional.ofNullable(ResourceUtil.getFile(input))
            .flatMap(Designs::owning)
            .map(FloorplanInput::new);
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    setInput(
        floorplanOf(input)
            .orElseThrow(
                () ->
                    new PartInitException(
                        "No design uses "
                            + input.getName()
                            + ". Name it as the placement directives of a design, or open it with"
                            + " the Kiln Source Editor.")));
    setPartName(getEditorInput().getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite top = new Composite(parent, SWT.NONE);
    banner = new StatusBanner(parent, true);
    Composite middle = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(middle);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 0).applyTo(middle);
    ProblemBanner problems = new ProblemBanner(parent);

    GraphicalViewer viewer = new GraphicalViewerImpl();
    // On a plain canvas, Draw2d paints outside of paint events, which Wayland and macOS ignore.
    viewer.setControl(new Canvas(middle, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
    domain.addViewer(viewer);
    sheet = new Sheet(viewer, reason -> notices.refuse(reason));
    file = new DirectiveFile(sheet.draft(), domain.getCommandStack());
    notices = new Notices(problems, sheet.draft(), file, this);
    unrestored.ifPresent(sheet.picture()::restore);
    FloorplanBar bar = new FloorplanBar(top, sheet);
    SidePanel.create(middle, sheet);
    new Steering(sheet, getEditorSite().getActionBars().getStatusLineManager()::setMessage);
    LogicDrop.install(sheet);
    actions = new EditActions(sheet, getEditorSite(), bar::startFinding);
    MenuManager menu =
        new FloorplanMenu(sheet, getSite().getPage()).installOn(viewer.getControl(), actions.all());
    getEditorSite().registerContextMenu(MENU, menu, sheet, false);
    Theme.follow(parent, isDark -> sheet.picture().setColours(new Colours(isDark)));
    connect();
  }

  private void connect() {
    UiTask properties = new UiTask(sheet.viewer().getControl(), this::refreshProperties);
    sheet.addDraftListener(
        () -> {
          notices.update();
          properties.request();
          firePropertyChange(PROP_DIRTY);
        });
    getSite().setSelectionProvider(sheet);
    getSite().getPage().addPostSelectionListener(selectionFollower);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(moveFollower, IResourceChangeEvent.POST_CHANGE);
    unrestored.ifPresent(
        memento ->
            waiting.add(
                () -> {
                  unrestored = Optional.empty();
                  SavedSelection.restore(sheet, memento);
                }));
    follow(((FloorplanInput) getEditorInput()).design());
  }

  /** Properties reads its values only when another thing is selected. */
  private void refreshProperties() {
    if (!sheet.selectedMarks().isEmpty()
        && getSite().getPage().findView(IPageLayout.ID_PROP_SHEET) instanceof PropertySheet view
        && view.getCurrentPage() instanceof PropertySheetPage page) {
      page.refresh();
    }
  }

  @Override
  public void restoreState(IMemento memento) {
    unrestored = Optional.of(memento);
  }

  @Override
  public void saveState(IMemento memento) {
    if (sheet != null) {
      sheet.picture().save(memento);
      unrestored.ifPresentOrElse(
          earlier -> SavedSelection.copy(earlier, memento),
          () -> SavedSelection.save(sheet, memento));
    }
  }

  private void follow(DesignSession design) {
    feed = new SceneFeed(design, sheet.viewer().getControl(), this::designChanged);
    banner.show(Optional.of(design));
  }

  private void designChanged() {
    DesignSession design = feed.design();
    if (!design.file().exists()) {
      if (isDirty()) {
        notices.update();
      } else {
        getSite().getPage().closeEditor(this, false);
      }
      return;
    }
    setPartName(getEditorInput().getName());
    setTitleToolTip(getEditorInput().getToolTipText());
    banner.show(Optional.of(design));
    Picture picture = sheet.picture();
    feed.frame()
        .ifPresent(
            frame -> {
              boolean wasForming = picture.scene().filter(Scene::isForming).isPresent();
              boolean isFirst = shown.isEmpty();
              if (!feed.frame().equals(shown) || wasForming && feed.forming().isEmpty()) {
                shown = Optional.of(frame);
                sheet.show(frame.scene(), frame.planner());
              }
              feed.forming()
                  .filter(scene -> !picture.scene().equals(Optional.of(scene)))
                  .ifPresent(picture::show);
              if (isFirst || isCurrent()) {
                notices.compareWithDisk();
              }
              if (isCurrent()) {
                List<Runnable> due = List.copyOf(waiting);
                waiting.clear();
                due.forEach(Runnable::run);
              }
            });
  }

  /**
   * Returns whether the scene is that of the design's latest state, and no later one is on its way.
   */
  private boolean isCurrent() {
    return shown.isPresent()
        && !feed.design().isLoading()
        && feed.design().state().equals(shown.map(frame -> frame.scene().state()));
  }

  /** Opens the floorplan of some elements, selects them, and makes an edit of what is selected. */
  static void edit(List<? extends Element> elements, Function<Sheet, Proposal> edit) {
    if (Navigation.openFloorplan(Navigation.activePage(), elements.get(0).state().session(), true)
            .orElse(null)
        instanceof FloorplanEditor editor) {
      editor.whenCurrent(
          sheet -> {
            sheet.setSelection(new StructuredSelection(elements));
            sheet.submit(
                sheet.selectedElements().isEmpty()
                    ? Proposal.refusal(List.of(), "The design has changed. Select the logic again.")
                    : edit.apply(sheet));
            sheet.revealSelection();
          });
    }
  }

  /** Opens the floorplan of some elements, and puts a new region around them. */
  static void confine(List<? extends Element> elements, Kind kind) {
    edit(elements, sheet -> new RegionEdits(sheet.draft()).enclose(kind, sheet.selectedLogic()));
  }

  /** Does some work on the sheet, as soon as that shows the design's latest state. */
  void whenCurrent(Consumer<Sheet> work) {
    waiting.add(() -> work.accept(sheet));
    designChanged();
  }

  private void followSelection(IWorkbenchPart part, ISelection selection) {
    List<Element> elements = Element.in(selection);
    boolean isOwn = part == this || part instanceof ContentOutline;
    if (!isOwn && !elements.isEmpty() && elements.get(0).state().session() == feed.design()) {
      sheet.setSelection(selection);
      sheet.revealSelection();
    }
  }

  @Override
  public void selectReveal(ISelection selection) {
    whenCurrent(
        current -> {
          current.setSelection(selection);
          current.revealSelection();
        });
  }

  /** A marker on the constraints file is about a line of its text. */
  @Override
  public void gotoMarker(IMarker marker) {
    Location place =
        new Location(
            WorkspaceFiles.pathOf(marker.getResource()).toString(),
            marker.getAttribute(IMarker.LINE_NUMBER, 0));
    getSite()
        .getShell()
        .getDisplay()
        .asyncExec(() -> Navigation.openSource(getSite().getPage(), place));
  }

  @Override
  public boolean isDirty() {
    return domain.getCommandStack().isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    Failures.attempt(
        "Save Floorplan",
        () ->
            file.save(sheet.draft().scene().state(), this::confirmReplacing)
                .ifPresent(this::saved));
    monitor.setCanceled(isDirty());
    firePropertyChange(PROP_DIRTY);
  }

  private boolean confirmReplacing() {
    return MessageDialog.openQuestion(
        getSite().getShell(),
        "Save Floorplan",
        "The text of the directives has changed since the floorplan read it. Replace it?");
  }

  /** Saving the directives of a bare circuit has made a design of it. */
  private void saved(DesignSession design) {
    if (design != feed.design()) {
      feed.stop();
      setInputWithNotify(new FloorplanInput(design));
      follow(design);
    }
    notices.saved();
    feed.changed(design);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException("The design says where its directives are.");
  }

  @Override
  public void setFocus() {
    sheet.viewer().getControl().setFocus();
  }

  @Override
  public <T> T getAdapter(Class<T> adapter) {
    if (adapter == IContentOutlinePage.class && sheet != null) {
      return adapter.cast(new FloorplanOutline(sheet, actions));
    }
    if (adapter == IPropertySheetPage.class) {
      return adapter.cast(FactSheet.page());
    }
    return adapter == Sheet.class ? adapter.cast(sheet) : super.getAdapter(adapter);
  }

  @Override
  public void dispose() {
    if (feed != null) {
      feed.stop();
      getSite().getPage().removePostSelectionListener(selectionFollower);
      ResourcesPlugin.getWorkspace().removeResourceChangeListener(moveFollower);
      domain.setActiveTool(null);
      sheet.dispose();
    }
    super.dispose();
  }
}
