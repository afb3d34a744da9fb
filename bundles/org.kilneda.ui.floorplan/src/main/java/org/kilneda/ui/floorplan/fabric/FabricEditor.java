package org.kilneda.ui.floorplan.fabric;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.ui.actions.RedoAction;
import org.eclipse.gef.ui.actions.UndoAction;
import org.eclipse.gef.ui.actions.WorkbenchPartAction;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.flow.picture.Colours;
import org.kilneda.launch.Moves;
import org.kilneda.ui.Failures;
import org.kilneda.ui.Theme;

/** An architecture file as a drawing, in which a click chooses what to change. */
public final class FabricEditor extends EditorPart {
  private final EditDomain domain = new EditDomain();
  private final GraphicalViewer viewer = new GraphicalViewerImpl();
  private final IResourceChangeListener moveFollower = this::follow;
  private FabricFiles files;
  private FabricDraft draft;
  private FabricPart drawing;
  private FabricBar bar;
  private Label notice;

  /** Whether the file has been moved without its edits, which a save would write beside it. */
  private boolean lacksEdits;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
    IFile file = ResourceUtil.getFile(input);
    if (file == null) {
      throw new PartInitException("Copy " + input.getName() + " into a project first.");
    }
    try {
      files = new FabricFiles(file);
      draft = files.read();
    } catch (KilnException e) {
      throw new PartInitException(e.diagnostics().get(0).toString());
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
    bar = new FabricBar(parent, this);
    ScrolledComposite scroller =
        new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
    viewer.setControl(new Canvas(scroller, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND));
    scroller.setContent(viewer.getControl());
    domain.addViewer(viewer);
    EditForm form =
        new EditForm(
            parent,
            draft,
            command -> attempt(() -> domain.getCommandStack().execute(command.get())));
    notice = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).indent(6, 3).applyTo(notice);
    drawing = new FabricPart(draft);
    redraw();
    viewer.setContents(drawing);
    viewer.addSelectionChangedListener(
        event -> {
          Optional<Spot> spot =
              Optional.ofNullable(((IStructuredSelection) event.getSelection()).getFirstElement())
                  .filter(SpotPart.class::isInstance)
                  .map(part -> (Spot) ((SpotPart) part).getModel());
          spot.ifPresent(drawing::focusOn);
          form.show(spot);
        });
    draft.addListener(this::redraw);
    addHistory();
    Theme.follow(parent, isDark -> redraw());
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(moveFollower, IResourceChangeEvent.POST_CHANGE);
  }

  private void follow(IResourceChangeEvent event) {
    Moves moves = Moves.in(event.getDelta());
    if (!moves.isEmpty()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () -> {
                IFile moved = moves.apply(files.xml());
                if (!notice.isDisposed() && !moved.equals(files.xml())) {
                  lacksEdits |= files.moveTo(moved);
                  setInputWithNotify(new FileEditorInput(moved));
                  setPartName(moved.getName());
                  firePropertyChange(PROP_DIRTY);
                }
              });
    }
  }

  private void addHistory() {
    List<WorkbenchPartAction> actions = List.of(new UndoAction(this), new RedoAction(this));
    actions.forEach(
        action -> getEditorSite().getActionBars().setGlobalActionHandler(action.getId(), action));
    domain
        .getCommandStack()
        .addCommandStackListener(
            event -> {
              actions.forEach(WorkbenchPartAction::update);
              firePropertyChange(PROP_DIRTY);
            });
    viewer
        .getControl()
        .addListener(
            SWT.FocusIn,
            event -> {
              actions.forEach(
                  action ->
                      getEditorSite()
                          .getActionBars()
                          .setGlobalActionHandler(action.getId(), action));
              getEditorSite().getActionBars().updateActionBars();
            });
  }

  void redraw() {
    Plan plan = new Plan(draft.graph(), bar.pitch());
    viewer.getControl().setSize(plan.size().width, plan.size().height);
    drawing.show(plan, new Colours(Theme.isDark(viewer.getControl())));
  }

  /** Does some work, and says below the drawing why it was refused. */
  void attempt(Runnable work) {
    try {
      say("");
      work.run();
    } catch (KilnException refusal) {
      say(refusal.diagnostics().get(0).sentences());
    }
  }

  void say(String text) {
    notice.setText(text.replace("&", "&&"));
    notice.requestLayout();
  }

  public FabricDraft draft() {
    return draft;
  }

  IFile file() {
    return files.xml();
  }

  /** Returns whether the files now hold what is shown. */
  boolean save() {
    if (isDirty()) {
      doSave(new NullProgressMonitor());
    }
    return !isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    boolean mayWrite =
        !files.haveChangedOnDisk()
            || MessageDialog.openQuestion(
                getSite().getShell(),
                "Save",
                "The fabric's files have changed since they were opened here. Replace them?");
    if (mayWrite && Failures.attempt("Save", () -> files.write(draft.state(), null))) {
      lacksEdits = false;
      domain.getCommandStack().markSaveLocation();
    } else {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException("A fabric is two files.");
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public boolean isDirty() {
    return lacksEdits || domain.getCommandStack().isDirty();
  }

  @Override
  public void setFocus() {
    viewer.getControl().setFocus();
  }

  @Override
  public <T> T getAdapter(Class<T> adapter) {
    return adapter == CommandStack.class
        ? adapter.cast(domain.getCommandStack())
        : adapter == GraphicalViewer.class ? adapter.cast(viewer) : super.getAdapter(adapter);
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(moveFollower);
    super.dispose();
  }
}
