package org.kilneda.ui.wizards;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.kilneda.launch.KilnNature;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.ui.Failures;
import org.kilneda.ui.Icons;
import org.kilneda.ui.KilnPerspective;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.SettingSpec;

/** A wizard of one page that fills a Kiln project and opens the design in it. */
abstract class ProjectWizard extends Wizard implements INewWizard {
  /** Fills a project, away from the UI thread, and returns the design to open. */
  @FunctionalInterface
  interface Filler {
    IFile fill(IProject project, IProgressMonitor monitor) throws CoreException, IOException;
  }

  private final WizardPage page;
  private IWorkbench workbench;
  private Optional<IProject> selected;
  private Field projectName;
  private String suggestedName = "";

  ProjectWizard(String title, String description) {
    setWindowTitle(title);
    setNeedsProgressMonitor(true);
    page =
        new WizardPage("page", title, Icons.WIZARD.descriptor()) {
          @Override
          public void createControl(Composite parent) {
            Composite grid = Field.grid(parent);
            createFields(grid);
            projectName =
                new Field(grid, "Project", List.of(), "a new or an existing project")
                    .onChange(name -> validate());
            setControl(grid);
            fieldsCreated();
            setPageComplete(problem().isEmpty());
          }
        };
    page.setDescription(description);
    addPage(page);
  }

  abstract void createFields(Composite grid);

  /** Gives the fields their first values. */
  void fieldsCreated() {
    selected.ifPresent(project -> projectName.set(project.getName()));
  }

  /** Returns what is wrong with the fields, for this project. */
  abstract Optional<String> problemWith(IProject project);

  /** Returns what the user should know before finishing. It is asked once nothing is wrong. */
  Optional<String> warning() {
    return Optional.empty();
  }

  /** Adds the field of an input, which takes paths on disk. */
  static Field input(Composite grid, SettingSpec spec) {
    return spec.addTo(grid, Optional::empty, Path::toString);
  }

  /** Takes the values of the fields. */
  abstract Filler filler();

  @Override
  public final void init(IWorkbench owner, IStructuredSelection selection) {
    workbench = owner;
    selected =
        Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
            .map(IResource::getProject);
  }

  /** Names the project, unless the user has. */
  final void suggest(String name) {
    if (projectName.get().isEmpty() || projectName.get().equals(suggestedName)) {
      suggestedName = name;
      projectName.set(name);
    }
    validate();
  }

  final void validate() {
    Optional<String> problem = problem();
    page.setErrorMessage(problem.orElse(null));
    page.setMessage(problem.isEmpty() ? warning().orElse(null) : null, IMessageProvider.WARNING);
    page.setPageComplete(problem.isEmpty());
  }

  private Optional<String> problem() {
    if (projectName.get().isEmpty()) {
      return Optional.of("Name the project.");
    }
    IStatus name =
        ResourcesPlugin.getWorkspace().validateName(projectName.get(), IResource.PROJECT);
    return name.isOK()
        ? problemWith(WorkspaceFiles.root().getProject(projectName.get()))
        : Optional.of(name.getMessage());
  }

  /** Returns a complaint if a project, or the folder that it would get, has one of some files. */
  static Optional<String> clash(IProject project, Collection<String> names) {
    Optional<String> twice =
        names.stream().filter(name -> Collections.frequency(names, name) > 1).findFirst();
    if (twice.isPresent()) {
      return Optional.of("Two files would be called " + twice.get() + ". Rename one.");
    }
    IPath folder =
        project.getLocation() != null
            ? project.getLocation()
            : WorkspaceFiles.root().getLocation().append(project.getName());
    return names.stream()
        .filter(name -> folder.append(name).toFile().exists())
        .findFirst()
        .map(
            name ->
                "Project "
                    + project.getName()
                    + " has a file "
                    + name
                    + " already. Choose another project.");
  }

  @Override
  public final boolean performFinish() {
    IProject project = WorkspaceFiles.root().getProject(projectName.get());
    Filler filler = filler();
    AtomicReference<IFile> design = new AtomicReference<>();
    try {
      getContainer()
          .run(
              true,
              false,
              new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor)
                    throws CoreException, InvocationTargetException {
                  if (!project.exists()) {
                    project.create(null);
                  }
                  project.open(null);
                  KilnNature.addTo(project, null);
                  try {
                    design.set(filler.fill(project, monitor));
                  } catch (IOException e) {
                    throw new InvocationTargetException(e);
                  }
                }
              });
    } catch (InvocationTargetException e) {
      page.setErrorMessage("The project cannot be made: " + e.getCause().getMessage());
      return false;
    } catch (InterruptedException e) {
      return false;
    }
    IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
    return Failures.attempt(
        getWindowTitle(),
        () -> {
          IWorkbenchPage shown = workbench.showPerspective(KilnPerspective.ID, window);
          BasicNewResourceWizard.selectAndReveal(design.get(), window);
          IDE.openEditor(shown, design.get());
        });
  }
}
