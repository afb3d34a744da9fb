package org.kilneda.ui;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.ide.ResourceUtil;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.Designs;
import org.kilneda.launch.LaunchPlugin;
import org.kilneda.launch.WorkspaceFiles;

/** The design that the views of a window show: the last one whose editor or files were touched. */
public final class ActiveDesign {
  /** The preference that names the design on show when the window closed. */
  private static final String LAST = "activeDesign";

  private static final Map<IWorkbenchWindow, ActiveDesign> BY_WINDOW = new HashMap<>();

  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private Optional<DesignSession> design = Optional.empty();

  private ActiveDesign(IWorkbenchWindow window) {
    window.getShell().addListener(SWT.Dispose, event -> remember(window));
    window
        .getSelectionService()
        .addPostSelectionListener(
            (part, selection) -> {
              if (selection instanceof IStructuredSelection items
                  && items.getFirstElement() instanceof IResource resource) {
                follow(resource);
              }
            });
    window
        .getPartService()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partActivated(IWorkbenchPartReference part) {
                if (part.getPart(false) instanceof IEditorPart editor) {
                  follow(editor);
                }
              }

              @Override
              public void partInputChanged(IWorkbenchPartReference part) {
                partActivated(part);
              }
            });
    String last = LaunchPlugin.preferences().get(LAST, "");
    if (!last.isEmpty() && WorkspaceFiles.root().findMember(last) instanceof IFile file) {
      design = Optional.of(Designs.sessionOf(file));
    }
    IWorkbenchPage page = window.getActivePage();
    if (get().isEmpty() && page != null && page.getActiveEditor() != null) {
      follow(page.getActiveEditor());
    }
  }

  private void remember(IWorkbenchWindow window) {
    BY_WINDOW.remove(window);
    get()
        .ifPresent(
            session ->
                LaunchPlugin.preferences().put(LAST, session.file().getFullPath().toString()));
    LaunchPlugin.savePreferences();
  }

  public static ActiveDesign of(IWorkbenchWindow window) {
    return BY_WINDOW.computeIfAbsent(window, ActiveDesign::new);
  }

  private void follow(IEditorPart editor) {
    IResource resource = ResourceUtil.getResource(editor.getEditorInput());
    if (resource != null) {
      follow(resource);
    }
  }

  private void follow(IResource resource) {
    owning(resource).ifPresent(this::set);
  }

  /** Returns the design of a resource. Of several that share a netlist, that is the one at hand. */
  public Optional<DesignSession> owning(IResource resource) {
    return get().filter(session -> session.owns(resource)).or(() -> Designs.owning(resource));
  }

  public Optional<DesignSession> get() {
    return design.filter(session -> session.file().exists());
  }

  public void set(DesignSession session) {
    if (!design.equals(Optional.of(session))) {
      design = Optional.of(session);
      listeners.forEach(Runnable::run);
    }
  }

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }
}
