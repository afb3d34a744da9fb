package org.kilneda.ui;

import java.io.IOException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.kilneda.core.diagnostic.KilnException;

/** Shows the user why something that they asked for could not be done. */
public final class Failures {
  /** Work that may fail for a reason that the user can mend. */
  @FunctionalInterface
  public interface Work {
    void run() throws CoreException, IOException;
  }

  private Failures() {}

  /** Does the work, and returns whether it succeeded. If not, a dialog says why. */
  public static boolean attempt(String title, Work work) {
    try {
      work.run();
      return true;
    } catch (CoreException e) {
      show(title, e.getStatus().getMessage());
    } catch (IOException e) {
      show(title, "A file cannot be read or written: " + e.getMessage());
    } catch (KilnException e) {
      show(title, e.getMessage());
    }
    return false;
  }

  public static void show(String title, String message) {
    MessageDialog.openError(
        PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), title, message);
  }
}
