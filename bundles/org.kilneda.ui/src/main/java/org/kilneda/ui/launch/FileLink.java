package org.kilneda.ui.launch;

import java.io.File;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.console.IHyperlink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.sweep.Sweep;
import org.kilneda.launch.Designs;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.ui.ActiveDesign;
import org.kilneda.ui.DesignActions;
import org.kilneda.ui.Failures;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.views.FiguresView;
import org.kilneda.ui.views.SweepView;

/**
 * A link in the console of a launch. It opens text in the source editor, and a report in the web
 * browser or, where there is none, the view that has the report's figures.
 */
record FileLink(Location place, ILaunch launch) implements IHyperlink {
  private static final String TITLE = "Open Report";
  private static final int COPY_PATH = 1;

  @Override
  public void linkActivated() {
    IWorkbenchPage page = Navigation.activePage();
    if (!place.file().endsWith(".html") || !new File(place.file()).isFile()) {
      Navigation.openSource(page, place);
    } else if (!Program.launch(place.file())) {
      Failures.attempt(TITLE, () -> explain(page, showFigures(page)));
    }
  }

  /** Shows the results of the launch in a view, and returns the view's title. */
  private String showFigures(IWorkbenchPage page) throws CoreException {
    if (place.file().endsWith(Sweep.PAGE)) {
      return page.showView(SweepView.ID).getTitle();
    }
    ILaunchConfiguration configuration = launch.getLaunchConfiguration();
    if (configuration != null && configuration.exists()) {
      LaunchSettings.of(configuration)
          .design()
          .flatMap(Designs::owning)
          .ifPresent(ActiveDesign.of(page.getWorkbenchWindow())::set);
    }
    return page.showView(FiguresView.ID).getTitle();
  }

  private void explain(IWorkbenchPage page, String view) {
    String message =
        "This system has no web browser for HTML files, so the %s view is shown instead. To read"
            + " the report, set a default browser, or copy this file to a system that has one:"
            + "%n%n%s";
    int choice =
        MessageDialog.open(
            MessageDialog.INFORMATION,
            page.getWorkbenchWindow().getShell(),
            TITLE,
            LegacyActionTools.escapeMnemonics(message.formatted(view, place.file())),
            SWT.NONE,
            IDialogConstants.OK_LABEL,
            "&Copy Path");
    if (choice == COPY_PATH) {
      DesignActions.copy(place.file());
    }
  }

  @Override
  public void linkEntered() {
    // The console changes the pointer.
  }

  @Override
  public void linkExited() {
    // The console changes the pointer back.
  }
}
