package org.kilneda.ui;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Plugin;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.progress.UIJob;
import org.kilneda.launch.LaunchPlugin;
import org.kilneda.launch.MovedInputs;
import org.kilneda.launch.Moves;
import org.kilneda.launch.WorkspaceFiles;
import org.osgi.framework.BundleContext;

/**
 * Starts and stops the bundle. Paths in designs are rewritten here, since an editor may have them
 * open.
 */
public final class UiPlugin extends Plugin {
  private final IResourceChangeListener mover =
      event -> {
        Moves moves = Moves.in(event.getDelta());
        if (!moves.isEmpty() && PlatformUI.isWorkbenchRunning()) {
          new Rewriting(moves).schedule();
        }
      };

  private static final class Rewriting extends UIJob {
    private final Moves moves;

    Rewriting(Moves moves) {
      super("Updating the paths in designs");
      this.moves = moves;
      setRule(WorkspaceFiles.root());
      setSystem(true);
    }

    @Override
    public boolean belongsTo(Object family) {
      return family == LaunchPlugin.JOBS;
    }

    @Override
    public IStatus runInUIThread(IProgressMonitor monitor) {
      try {
        new MovedInputs(moves).rewriteDesigns();
        return Status.OK_STATUS;
      } catch (CoreException e) {
        return e.getStatus();
      }
    }
  }

  @Override
  public void start(BundleContext context) throws Exception {
    super.start(context);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(mover, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  public void stop(BundleContext context) throws Exception {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(mover);
    super.stop(context);
  }
}
