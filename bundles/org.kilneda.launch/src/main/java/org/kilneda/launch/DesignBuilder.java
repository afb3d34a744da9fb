package org.kilneda.launch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.kilneda.launch.marker.ProblemMarkers;

/**
 * Has the designs of a project validated, and the files that no design uses.
 *
 * <p>A builder runs with the workspace locked, and a save would have to wait for it. So this one
 * only finds what changed, and leaves the reading to jobs that lock nothing.
 */
public final class DesignBuilder extends IncrementalProjectBuilder {
  static final String ID = LaunchPlugin.ID + ".builder";

  @Override
  protected IProject[] build(int kind, Map<String, String> args, IProgressMonitor monitor) {
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
    Set<IProject> read = new LinkedHashSet<>();
    for (IFile file : Designs.in(getProject())) {
      DesignWatcher design = Designs.sessionOf(file).watcher();
      List<IProject> projects = design.projects().toList();
      read.addAll(projects);
      if (delta == null
          || projects.stream()
              .map(this::getDelta)
              .anyMatch(one -> one == null || design.changesInputs(one))) {
        design.validate();
      }
    }
    checkLooseFiles(delta);
    // Eclipse then builds this project when one of the others changes.
    return read.stream().filter(project -> !project.equals(getProject())).toArray(IProject[]::new);
  }

  private void checkLooseFiles(IResourceDelta delta) {
    List<IFile> changed = new ArrayList<>();
    boolean designChanged = delta == null;
    for (IFile file :
        WorkspaceFiles.find(
            getProject(), name -> Designs.isDesign(name) || LooseFileCheck.canCheck(name))) {
      boolean isChanged =
          delta == null || hasNewContent(delta.findMember(file.getProjectRelativePath()));
      designChanged |= isChanged && Designs.isDesign(file.getName());
      if (isChanged && !Designs.isDesign(file.getName())) {
        changed.add(file);
      }
    }
    if (designChanged || !changed.isEmpty()) {
      new LooseFileCheck(getProject(), changed).schedule();
    }
  }

  static boolean hasNewContent(IResourceDelta delta) {
    return delta != null
        && (delta.getKind() != IResourceDelta.CHANGED
            || (delta.getFlags() & IResourceDelta.CONTENT) != 0);
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    Designs.in(getProject()).forEach(file -> Designs.sessionOf(file).clean());
    getProject().deleteMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE);
  }
}
