package org.kilneda.launch;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/** Translates between the engine's paths and the workspace's resources. */
public final class WorkspaceFiles {
  private WorkspaceFiles() {}

  public static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  /**
   * Returns where a resource is, or would be, on disk.
   *
   * @throws InputException if its project does not exist, or is not on a local disk
   */
  public static Path pathOf(IResource resource) {
    IPath location = resource.getLocation();
    if (location == null) {
      throw new InputException(
          "workspace.not-local",
          new Location(resource.getFullPath().toString(), 0),
          "this is not in a project on a local disk",
          "Import the project, or correct the path.");
    }
    return location.toPath();
  }

  /** Returns the workspace's file at a path, preferring one in the project of {@code near}. */
  public static Optional<IFile> fileAt(Path path, IResource near) {
    IFile[] files = root().findFilesForLocationURI(path.toAbsolutePath().normalize().toUri());
    return Arrays.stream(files)
        .min(Comparator.comparing(file -> !file.getProject().equals(near.getProject())));
  }

  /** Returns the workspace's file that a diagnostic points into, if there is one. */
  public static Optional<IFile> fileAt(Location location, IResource near) {
    try {
      Path path = Path.of(location.file());
      return path.isAbsolute() ? fileAt(path, near).filter(IFile::exists) : Optional.empty();
    } catch (InvalidPathException notAFile) {
      return Optional.empty();
    }
  }

  /** Has the workspace notice what was written to a folder, in a job that may lock it. */
  public static void refresh(Path folder) {
    new Job("Refreshing " + folder.getFileName()) {
      @Override
      protected IStatus run(IProgressMonitor monitor) {
        try {
          for (IContainer container : root().findContainersForLocationURI(folder.toUri())) {
            container.refreshLocal(IResource.DEPTH_ONE, null);
          }
          return Status.OK_STATUS;
        } catch (CoreException e) {
          return e.getStatus();
        }
      }

      @Override
      public boolean belongsTo(Object family) {
        return family == LaunchPlugin.JOBS;
      }
    }.schedule();
  }

  /** Returns the files of a container that pass a test, leaving out the results of runs. */
  public static List<IFile> find(IContainer container, Predicate<String> name) {
    List<IFile> files = new ArrayList<>();
    try {
      container.accept(
          proxy -> {
            if (proxy.getType() == IResource.FILE && name.test(proxy.getName())) {
              files.add((IFile) proxy.requestResource());
            }
            return proxy.getType() != IResource.FOLDER || !proxy.getName().endsWith(".results");
          },
          IResource.NONE);
    } catch (CoreException closedMeanwhile) {
      return List.of();
    }
    return files;
  }
}
