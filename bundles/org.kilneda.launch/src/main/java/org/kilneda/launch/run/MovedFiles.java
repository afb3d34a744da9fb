package org.kilneda.launch.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.kilneda.flow.RunRequest;
import org.kilneda.launch.Designs;
import org.kilneda.launch.LaunchPlugin;
import org.kilneda.launch.Moves;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.launch.marker.ProblemMarkers;

/**
 * Follows files, folders and projects that are moved or renamed: in launch configurations, in the
 * markers of designs, and with a design's folder of results.
 */
public final class MovedFiles extends WorkspaceJob {
  private final Moves moves;

  private MovedFiles(Moves moves) {
    super("Following moved files");
    this.moves = moves;
    setRule(WorkspaceFiles.root());
    setSystem(true);
  }

  /** Takes a change of the whole workspace. */
  public static void follow(IResourceDelta delta) {
    Moves moves = Moves.in(delta);
    if (!moves.isEmpty()) {
      new MovedFiles(moves).schedule();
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
      if (!before.after(moves).equals(before) && !configuration.isReadOnly()) {
        Launches.save(configuration, before.after(moves));
      }
    }
    for (IMarker marker :
        WorkspaceFiles.root().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE)) {
      String owner = marker.getAttribute(ProblemMarkers.OWNER, "");
      if (marker.getType().startsWith(LaunchPlugin.ID) && !moves.apply(owner).equals(owner)) {
        marker.setAttribute(ProblemMarkers.OWNER, moves.apply(owner));
      }
    }
    for (Map.Entry<IPath, IPath> move : moves.targets().entrySet()) {
      if (WorkspaceFiles.root().findMember(move.getValue()) instanceof IFile file
          && ownsResults(file, move.getKey())) {
        moveResults(resultsOf(move.getKey()), resultsOf(move.getValue()));
      }
    }
    return Status.OK_STATUS;
  }

  /** A circuit has results only if it was run without a design, and no design has had its name. */
  private static boolean ownsResults(IFile file, IPath former) {
    IPath namesake = former.removeLastSegments(1).append(nameOf(former) + ".kiln");
    return Designs.isDesign(file.getName())
        || Designs.isCircuit(file.getName())
            && !Designs.sessionOf(file).history().runs().isEmpty()
            && !WorkspaceFiles.root().exists(namesake);
  }

  private static String nameOf(IPath design) {
    return RunRequest.nameOf(Path.of(design.lastSegment()));
  }

  private static IFolder resultsOf(IPath design) {
    String name = nameOf(design) + ".results";
    return WorkspaceFiles.root().getFolder(design.removeLastSegments(1).append(name));
  }

  private static void moveResults(IFolder from, IFolder to) throws CoreException {
    if (from.exists() && to.getLocation() != null && Files.notExists(WorkspaceFiles.pathOf(to))) {
      from.move(to.getFullPath(), true, null);
    }
  }
}
