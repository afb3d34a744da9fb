package org.kilneda.ui.launch;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.kilneda.launch.run.Launches;
import org.kilneda.ui.Failures;

/** Run As on a hypergraph, a netlist or a design: partitions it by its launch configuration. */
public final class PartitionShortcut implements ILaunchShortcut {
  @Override
  public void launch(ISelection selection, String mode) {
    if (selection instanceof IStructuredSelection items) {
      launch(Adapters.adapt(items.getFirstElement(), IResource.class), mode);
    }
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    launch(ResourceUtil.getResource(editor.getEditorInput()), mode);
  }

  private static void launch(IResource resource, String mode) {
    if (resource instanceof IFile file) {
      Failures.attempt("Partition", () -> DebugUITools.launch(Launches.toPartition(file), mode));
    }
  }
}
