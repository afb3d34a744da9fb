package org.kilneda.workbench.tests.driver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.kilneda.launch.WorkspaceFiles;

/** Opens Kiln's wizards, whose widgets a test then works. */
public final class Wizards {
  public static final String DESIGN = "org.kilneda.ui.designWizard";
  public static final String EXAMPLE = "org.kilneda.ui.exampleWizard";
  public static final String IMPORT = "org.kilneda.ui.importWizard";

  private Wizards() {}

  /** Opens a wizard, and returns its dialog at once. */
  public static Shell open(String id) throws CoreException {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWizardRegistry registry =
        id.equals(IMPORT) ? workbench.getImportWizardRegistry() : workbench.getNewWizardRegistry();
    IWorkbenchWizard wizard = registry.findWizard(id).createWizard();
    wizard.init(workbench, StructuredSelection.EMPTY);
    WizardDialog dialog = new WizardDialog(Ui.window().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    Ui.flush();
    return dialog.getShell();
  }

  /** Clicks Finish, and waits until the new project is validated and loaded. */
  public static void finish(Shell wizard) {
    Widgets.click(wizard, "Finish");
    assertTrue(wizard.isDisposed(), () -> Widgets.wordsIn(wizard));
    Ui.settle();
  }

  /** Makes a project of an example, and returns the design, whose editor is then active. */
  public static IFile example(String name) throws CoreException {
    Shell wizard = open(EXAMPLE);
    Widgets.select(Widgets.item(Widgets.first(wizard, Table.class).getItems(), name));
    finish(wizard);
    return WorkspaceFiles.root().getProject(name).getFile(name + ".kiln");
  }
}
