package org.kilneda.ui;

import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.Launches;

/** The actions on a design that views, editors and menus share. */
public final class DesignActions {
  private DesignActions() {}

  /** Runs a design with the configuration that ran it last, or with a new one. */
  public static void run(DesignSession design) {
    Failures.attempt("Run", () -> run(design, Launches.toRun(design)));
  }

  /** Runs a design incrementally, keeping as much of the last results as the edits since allow. */
  public static void runIncrementally(DesignSession design) {
    Failures.attempt(
        "Run Incrementally", () -> run(design, Launches.incremental(Launches.toRun(design))));
  }

  public static void run(DesignSession design, ILaunchConfiguration configuration) {
    ActiveDesign.of(Navigation.activePage().getWorkbenchWindow()).set(design);
    DebugUITools.launch(configuration, ILaunchManager.RUN_MODE);
  }

  public static void configure(DesignSession design) {
    Failures.attempt(
        "Run Configurations",
        () ->
            DebugUITools.openLaunchConfigurationDialogOnGroup(
                Navigation.activePage().getWorkbenchWindow().getShell(),
                new StructuredSelection(Launches.toRun(design)),
                IDebugUIConstants.ID_RUN_LAUNCH_GROUP));
  }

  /** Copies the command line that does what {@link #run} would. */
  public static void copyCommandLine(DesignSession design) {
    Failures.attempt(
        "Copy Command Line",
        () ->
            copyCommandLine(
                Launches.of(design.file()).isEmpty()
                    ? LaunchSettings.of(design.file())
                    : LaunchSettings.of(Launches.toRun(design))));
  }

  public static void copyCommandLine(LaunchSettings settings) {
    Failures.attempt(
        "Copy Command Line", () -> copy(settings.commandLine(LaunchSettings.Resolver.WORKSPACE)));
  }

  public static void copy(String text) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }
}
