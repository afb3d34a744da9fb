package org.kilneda.ui.launch;

import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.kilneda.ui.ActiveDesign;
import org.kilneda.ui.DesignActions;
import org.kilneda.ui.Failures;
import org.kilneda.ui.Navigation;

/** Run As on a design, a circuit, or any other file of a design. */
public final class RunShortcut implements ILaunchShortcut {
  @Override
  public void launch(ISelection selection, String mode) {
    if (selection instanceof IStructuredSelection items) {
      launch(Adapters.adapt(items.getFirstElement(), IResource.class));
    }
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    launch(ResourceUtil.getResource(editor.getEditorInput()));
  }

  private static void launch(IResource resource) {
    Optional.ofNullable(resource)
        .flatMap(ActiveDesign.of(Navigation.activePage().getWorkbenchWindow())::owning)
        .ifPresentOrElse(
            DesignActions::run,
            () ->
                Failures.show(
                    "Run",
                    "This is not part of one design. Select a .kiln file, a netlist or a Verilog"
                        + " file."));
  }
}
