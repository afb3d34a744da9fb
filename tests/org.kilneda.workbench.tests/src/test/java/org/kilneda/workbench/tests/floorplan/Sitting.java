package org.kilneda.workbench.tests.floorplan;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;

/**
 * The time that a {@link RandomUser} spends in one workbench, from its start to its restart. A
 * failure is logged, where {@link RandomUserTest} finds it.
 */
public final class Sitting implements IStartup {
  static final String STEPS = "kiln.user.steps";
  static final String SEED = "kiln.user.seed";

  private static final int LONGEST = 150;
  private static final int POLL_MILLIS = 100;

  /** The buttons that answer a dialog, the most preferred first. Close is for a deleted file. */
  private static final List<String> ANSWERS = List.of("Close", "Save", "Yes", "OK", "Proceed");

  @Override
  public void earlyStartup() {
    if (Integer.getInteger(STEPS) != null) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(this::sit);
    }
  }

  @SuppressWarnings("checkstyle:IllegalCatch")
  private void sit() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    try {
      answerDialogs();
      Ledger ledger = Ledger.in(WorkspaceFiles.pathOf(WorkspaceFiles.root()));
      int total = Integer.getInteger(STEPS);
      Random random = new Random(Objects.hash(Integer.getInteger(SEED), ledger.steps()) * 7919L);
      int end = Math.min(total, ledger.steps() + 1 + Math.min(total / 2, random.nextInt(LONGEST)));
      RandomUser user = new RandomUser(random, ledger);
      while (ledger.steps() < end) {
        user.step();
      }
      user.leave();
      if (end < total) {
        workbench.restart();
      } else {
        workbench.close();
      }
    } catch (Throwable e) {
      ILog.of(Sitting.class).error("The random user has failed", e);
      Ui.page().closeAllEditors(false);
      workbench.close();
    }
  }

  private static void answerDialogs() {
    Display.getCurrent().timerExec(POLL_MILLIS, Sitting::answerDialogs);
    for (Shell dialog : Ui.dialogs()) {
      List<Button> buttons = Widgets.all(dialog, Button.class);
      Optional<Button> answer =
          ANSWERS.stream()
              .flatMap(
                  text ->
                      buttons.stream()
                          .filter(
                              one ->
                                  Widgets.textOf(one).startsWith(text)
                                      && (one.getStyle() & SWT.PUSH) != 0))
              .findFirst();
      if (answer.isPresent()) {
        System.out.println("  dialog: " + Widgets.wordsIn(dialog).replace('\n', ' '));
        answer.get().notifyListeners(SWT.Selection, new Event());
        return;
      }
    }
  }
}
