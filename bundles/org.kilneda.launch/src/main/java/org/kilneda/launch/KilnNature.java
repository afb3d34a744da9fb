package org.kilneda.launch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.kilneda.launch.marker.ProblemMarkers;

/** Marks a project whose designs are validated whenever one of their files is saved. */
public final class KilnNature implements IProjectNature {
  public static final String ID = LaunchPlugin.ID + ".nature";

  private IProject project;

  /** Gives a project this nature, unless it has it. */
  public static void addTo(IProject project, IProgressMonitor monitor) throws CoreException {
    IProjectDescription description = project.getDescription();
    Set<String> natures = new LinkedHashSet<>(List.of(ID));
    natures.addAll(List.of(description.getNatureIds()));
    description.setNatureIds(natures.toArray(String[]::new));
    project.setDescription(description, monitor);
  }

  @Override
  public void configure() throws CoreException {
    IProjectDescription description = project.getDescription();
    List<ICommand> builders = otherBuilders(description);
    ICommand builder = description.newCommand();
    builder.setBuilderName(DesignBuilder.ID);
    builders.add(builder);
    description.setBuildSpec(builders.toArray(ICommand[]::new));
    project.setDescription(description, null);
  }

  @Override
  public void deconfigure() throws CoreException {
    IProjectDescription description = project.getDescription();
    description.setBuildSpec(otherBuilders(description).toArray(ICommand[]::new));
    project.setDescription(description, null);
    project.deleteMarkers(ProblemMarkers.TYPE, true, IResource.DEPTH_INFINITE);
  }

  private static List<ICommand> otherBuilders(IProjectDescription description) {
    List<ICommand> builders = new ArrayList<>(List.of(description.getBuildSpec()));
    builders.removeIf(command -> command.getBuilderName().equals(DesignBuilder.ID));
    return builders;
  }

  @Override
  public IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject value) {
    project = value;
  }
}
