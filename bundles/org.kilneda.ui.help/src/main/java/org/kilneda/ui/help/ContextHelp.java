package org.kilneda.ui.help;

import java.util.Optional;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jface.dialogs.DialogTray;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/**
 * Answers F1, and the help button of dialogs, with the manual. It listens to the display and is no
 * help system of the workbench, of which there can be only one: in an Eclipse that has its own, it
 * answers only in Kiln's parts and dialogs.
 */
public final class ContextHelp implements IStartup {
  /** The manual at the side of a dialog, which being modal would put the view out of reach. */
  private static final class Tray extends DialogTray {
    private ManualBrowser browser;

    @Override
    protected Control createContents(Composite parent) {
      browser = new ManualBrowser(parent);
      return browser.control();
    }
  }

  @Override
  public void earlyStartup() {
    Display display = PlatformUI.getWorkbench().getDisplay();
    display.asyncExec(
        () -> {
          // On GTK, F1 is an ordinary key.
          display.addFilter(SWT.KeyDown, ContextHelp::answer);
          display.addFilter(SWT.Help, ContextHelp::answer);
        });
  }

  private static void answer(Event event) {
    boolean isRequest = event.type == SWT.Help || event.keyCode == SWT.F1 && event.stateMask == 0;
    if (isRequest && event.widget instanceof Control control && show(control.getShell())) {
      event.doit = false;
      event.type = SWT.None;
    }
  }

  private static boolean show(Shell shell) {
    if (shell.getData() instanceof TrayDialog dialog) {
      return showIn(dialog);
    }
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    if (window == null || shell.getData() instanceof org.eclipse.jface.dialogs.Dialog) {
      return false;
    }
    IWorkbenchPage page = window.getActivePage();
    Optional<Address> topic =
        Optional.ofNullable(page.getActivePart())
            .flatMap(part -> Topics.of(part.getSite().getId()))
            .or(ContextHelp::fallback);
    topic.ifPresent(address -> ManualView.open(page, address));
    return topic.isPresent();
  }

  private static boolean showIn(TrayDialog dialog) {
    Optional<Address> topic = topicOf(dialog).or(ContextHelp::fallback);
    if (topic.isEmpty() || dialog.getTray() != null && !(dialog.getTray() instanceof Tray)) {
      return false;
    }
    if (dialog.getTray() == null) {
      dialog.openTray(new Tray());
    }
    ((Tray) dialog.getTray()).browser.open(topic.get());
    return true;
  }

  private static Optional<Address> topicOf(TrayDialog dialog) {
    if (dialog instanceof ILaunchConfigurationDialog launches && isKilns(launches.getActiveTab())) {
      return Optional.of(Topics.LAUNCHING);
    }
    return dialog instanceof IWizardContainer wizard && isKilns(wizard.getCurrentPage().getWizard())
        ? Optional.of(Topics.WIZARDS)
        : Optional.empty();
  }

  private static boolean isKilns(Object object) {
    return object != null && object.getClass().getName().startsWith("org.kilneda.");
  }

  private static Optional<Address> fallback() {
    return PlatformUI.getWorkbench().getHelpSystem().hasHelpUI()
        ? Optional.empty()
        : Optional.of(Topics.WORKBENCH);
  }
}
