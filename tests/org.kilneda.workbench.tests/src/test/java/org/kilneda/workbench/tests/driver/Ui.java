package org.kilneda.workbench.tests.driver;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.kilneda.launch.LaunchPlugin;
import org.kilneda.ui.Icons;

/** Lets the workbench work while a test waits for it. */
public final class Ui {
  /** Only a test that fails waits this long. */
  static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("kiln.patience", 120));

  private static final int POLL_MILLIS = 10;

  private Ui() {}

  public static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  public static IWorkbenchPage page() {
    return window().getActivePage();
  }

  /** Handles the events that are pending. */
  public static void flush() {
    boolean isBusy = true;
    while (isBusy) {
      isBusy = Display.getCurrent().readAndDispatch();
    }
  }

  /** Handles events until a condition holds, and fails if it never does. */
  public static void until(String what, BooleanSupplier condition) {
    until(() -> what, condition);
  }

  private static void until(Supplier<String> what, BooleanSupplier condition) {
    Instant deadline = Instant.now().plus(PATIENCE);
    Display display = Display.getCurrent();
    for (flush(); !condition.getAsBoolean(); flush()) {
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError("Gave up waiting for " + what.get());
      }
      // Eclipse lets a second pass between builds, and a launch waits for them.
      Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
      display.timerExec(POLL_MILLIS, display::wake);
      display.sleep();
    }
  }

  /** Handles events until something has a value, and fails with its last if it never does. */
  public static <T> void untilEquals(T expected, Supplier<T> actual) {
    until(() -> expected + " in place of " + actual.get(), () -> expected.equals(actual.get()));
  }

  /** Handles events until a text has a part, and fails with the text if it never does. */
  public static void untilContains(String part, Supplier<String> text) {
    until(() -> "\"" + part + "\" in " + text.get(), () -> text.get().contains(part));
  }

  /** Waits until nothing is being built, validated, loaded or run, and the views show it. */
  public static void settle() {
    until("the jobs to end", Ui::isIdle);
    flush();
    until("the jobs to end", Ui::isIdle);
  }

  /** A builder schedules the engine's jobs before it ends, so the order matters. */
  private static boolean isIdle() {

    return Stream.of(ResourcesPlugin.FAMILY_AUTO_BUILD, LaunchPlugin.JOBS)
        .allMatch(family -> Job.getJobManager().find(family).length == 0);
  }

  /** Shows a view, and returns the control that holds all of its widgets. */
  public static Composite view(String id) throws PartInitException {
    return controlOf(page().showView(id));
  }

  /** Returns the ids of all of Kiln's views. */
  public static List<String> kilnViews() {
    return Arrays.stream(PlatformUI.getWorkbench().getViewRegistry().getViews())
        .map(IViewDescriptor::getId)
        .filter(id -> id.startsWith(Icons.BUNDLE))
        .sorted()
        .toList();
  }

  /** Returns the control that holds all widgets of a view or an editor. */
  public static Composite controlOf(IWorkbenchPart part) {
    flush();
    return part.getSite().getService(Composite.class);
  }

  /** Output brings the Console forward some moment later, which would hide the view under test. */
  public static void letConsoleComeForward(boolean isLet) {
    IPreferenceStore debugging = DebugUITools.getPreferenceStore();
    debugging.setValue("DEBUG.consoleOpenOnOut", isLet);
    debugging.setValue("DEBUG.consoleOpenOnErr", isLet);
  }

  /** Returns the dialogs that are open. */
  public static List<Shell> dialogs() {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(
            shell ->
                shell.isVisible() && shell.getData() instanceof org.eclipse.jface.dialogs.Dialog)
        .toList();
  }

  /**
   * Does something that opens a modal dialog, now or soon, and works in the dialog. One that is
   * still open afterwards is cancelled.
   */
  public static void inDialog(
      Runnable opening, org.junit.jupiter.api.function.ThrowingConsumer<Shell> work) {
    DialogWatch watch = new DialogWatch(work);
    watch.run();
    try {
      opening.run();
      until("a dialog", () -> watch.isOver);
    } finally {
      watch.isOver = true;
    }
    if (watch.failure != null) {
      throw new AssertionError(watch.failure.getMessage(), watch.failure);
    }
  }

  /** Polls from whichever event loop is running, since a modal dialog has its own. */
  private static final class DialogWatch implements Runnable {
    private final List<Shell> earlier = dialogs();
    private final org.junit.jupiter.api.function.ThrowingConsumer<Shell> work;
    private boolean isOver;
    private Throwable failure;

    DialogWatch(org.junit.jupiter.api.function.ThrowingConsumer<Shell> work) {
      this.work = work;
    }

    @Override
    public void run() {
      if (!isOver) {
        dialogs().stream()
            .filter(
                shell ->
                    !earlier.contains(shell) && !(shell.getData() instanceof ProgressMonitorDialog))
            .findFirst()
            .ifPresentOrElse(this::use, () -> Display.getCurrent().timerExec(POLL_MILLIS, this));
      }
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private void use(Shell dialog) {
      try {
        flush();
        work.accept(dialog);
      } catch (Throwable e) {
        failure = e;
      }
      if (!dialog.isDisposed()) {
        dialog.close();
      }
      isOver = true;
    }
  }
}
