package org.kilneda.workbench.tests.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroManager;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.kilneda.launch.LaunchPlugin;
import org.kilneda.launch.WorkspaceFiles;

/** Empties the workbench after each test, and fails a test during which anything was logged. */
final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
          logged.add(status);
        }
      };

  private final List<String> leftOpen = new ArrayList<>();
  private final Runnable watchdog = this::closeStuckDialogs;
  private List<Shell> seenOpen = List.of();

  /** A modal dialog that no test expects would otherwise hold up the build for ever. */
  private void closeStuckDialogs() {
    close(Ui.dialogs().stream().filter(seenOpen::contains).toList());
    seenOpen = Ui.dialogs();
    Display.getCurrent().timerExec((int) Ui.PATIENCE.toMillis(), watchdog);
  }

  private void close(List<Shell> dialogs) {
    dialogs.forEach(dialog -> leftOpen.add(Widgets.wordsIn(dialog)));
    dialogs.forEach(Shell::dispose);
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    logged.clear();
    leftOpen.clear();
    watchdog.run();
    Platform.addLogListener(listener);
    Ui.letConsoleComeForward(false);
    IIntroManager intros = PlatformUI.getWorkbench().getIntroManager();
    intros.closeIntro(intros.getIntro());
    Ui.window().getShell().setBounds(0, 0, 1600, 1000);
    Ui.settle();
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException {

    try {
      close(Ui.dialogs());
      Job.getJobManager().cancel(LaunchPlugin.JOBS);
      Ui.page().closeAllEditors(false);
      Ui.settle();
      ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
      launches.removeLaunches(launches.getLaunches());

      WorkspaceFiles.root().delete(true, true, null);
      Ui.settle();
      Themes.set(false);
    } finally {
      Platform.removeLogListener(listener);
      Display.getCurrent().timerExec(-1, watchdog);
    }
    if (!logged.isEmpty()) {
      throw new AssertionError("The error log has " + logged, logged.get(0).getException());
    }
    assertEquals(List.of(), leftOpen, "dialogs that were left open");
  }
}
