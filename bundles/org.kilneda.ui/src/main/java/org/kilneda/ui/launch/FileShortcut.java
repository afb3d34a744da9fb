package org.kilneda.ui.launch;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.Launches;
import org.kilneda.launch.run.SweepSettings;
import org.kilneda.ui.Failures;
import org.kilneda.ui.Navigation;

/**
 * Run As on a file: launches its configuration of the type that follows the class's name in {@code
 * plugin.xml}. A sweep has nothing to vary at first, so its dialog opens.
 */
public final class FileShortcut implements ILaunchShortcut, IExecutableExtension {
  private String type;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    type = data.toString();
  }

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

  private void launch(IResource resource, String mode) {
    if (resource instanceof IFile file) {
      Failures.attempt(
          "Run",
          () -> {
            ILaunchConfiguration configuration = Launches.forFile(type, file);
            if (type.equals(SweepSettings.TYPE)
                && LaunchSettings.of(configuration).equals(LaunchSettings.of(file))) {
              DebugUITools.openLaunchConfigurationDialog(
                  Navigation.activePage().getWorkbenchWindow().getShell(),
                  configuration,
                  IDebugUIConstants.ID_RUN_LAUNCH_GROUP,
                  null);
            } else {
              DebugUITools.launch(configuration, mode);
            }
          });
    }
  }
}
