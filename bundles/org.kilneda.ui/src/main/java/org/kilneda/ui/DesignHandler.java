package org.kilneda.ui;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.KilnNature;

/**
 * The handler of the commands on the active design. The text after the colon in {@code plugin.xml}
 * says which command.
 */
public final class DesignHandler extends AbstractHandler implements IExecutableExtension {
  private String action;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    action = (String) data;
  }

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    IResource selected =
        Adapters.adapt(
            HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IResource.class);
    if (action.equals("addNature")) {
      Failures.attempt("Add Kiln Nature", () -> KilnNature.addTo(selected.getProject(), null));
      return null;
    }
    ActiveDesign active = ActiveDesign.of(window);
    Optional<DesignSession> design =
        Optional.ofNullable(selected).flatMap(active::owning).or(active::get);
    if (design.isEmpty()) {
      MessageDialog.openInformation(
          window.getShell(),
          "Kiln",
          "Select or open a design first. File > New makes one, or an example.");
      return null;
    }
    switch (action) {
      case "run" -> DesignActions.run(design.get());
      case "runIncrementally" -> DesignActions.runIncrementally(design.get());
      case "floorplan" -> Navigation.openFloorplan(window.getActivePage(), design.get(), true);
      case "copyCommandLine" -> DesignActions.copyCommandLine(design.get());
      default -> throw new ExecutionException("There is no action " + action);
    }
    return null;
  }
}
