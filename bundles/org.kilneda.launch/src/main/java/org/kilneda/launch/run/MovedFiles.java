package org.kilneda.launch.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.kilneda.launch.LaunchPlugin;
import org.kilneda.launch.WorkspaceFiles;

/** Keeps launch configurations pointing at files, folders and projects that are moved. */
public final class MovedFiles extends WorkspaceJob {
  private final Map<IPath, IPath> moves;

  private MovedFiles(Map<IPath, IPath> moves) {
    super("Updating launch configurations");
    this.moves = moves;
    setRule(WorkspaceFiles.root());
    setSystem(true);
  }

  /** Takes a change of the whole workspace. */
  public static void follow(IResourceDelta delta) {
    Map<IPath, IPath> moves = new HashMap<>();
    collect(delta, moves);
    if (!moves.isEmpty()) {
      new MovedFiles(moves).schedule();
    }
  }

  private static void collect(IResourceDelta delta, Map<IPath, IPath> moves) {
    if ((delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
      moves.put(delta.getFullPath(), delta.getMovedToPath());
    } else {
      Arrays.stream(delta.getAffectedChildren()).forEach(child -> collect(child, moves));
    }
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == LaunchPlugin.JOBS;
  }

  @Override
  public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
    for (ILaunchConfiguration configuration : Launches.all()) {
      LaunchSettings before = LaunchSettings.of(configuration);
      LaunchSettings after = before;
      for (Map.Entry<IPath, IPath> move : moves.entrySet()) {
        after = after.moved(move.getKey(), move.getValue());
      }
      if (!after.equals(before) && !configuration.isReadOnly()) {
        Launches.save(configuration, after);
      }
    }
    return Status.OK_STATUS;
  }
}
