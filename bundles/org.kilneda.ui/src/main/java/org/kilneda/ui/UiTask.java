package org.kilneda.ui;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** A task for the UI thread that any thread may request. A burst of requests runs it once. */
public final class UiTask {
  private final Control owner;
  private final Display display;
  private final Runnable work;
  private final AtomicBoolean isPending = new AtomicBoolean();

  /** The work is dropped once {@code owner} is disposed. */
  public UiTask(Control owner, Runnable work) {
    this.owner = owner;
    this.work = work;
    display = owner.getDisplay();
  }

  public void request() {
    if (isPending.compareAndSet(false, true) && !display.isDisposed()) {
      display.asyncExec(
          () -> {
            isPending.set(false);
            if (!owner.isDisposed()) {
              work.run();
            }
          });
    }
  }
}
