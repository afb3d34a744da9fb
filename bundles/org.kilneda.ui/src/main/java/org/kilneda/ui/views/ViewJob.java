package org.kilneda.ui.views;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.kilneda.launch.EngineJob;

/**
 * Works out a view's content in a job, and hands it to the UI thread. Only the latest request is
 * answered.
 *
 * @param <T> the type of the content
 */
final class ViewJob<T> {
  private final Control owner;
  private final Display display;
  private final Consumer<T> receiver;
  private final Job job;
  private final AtomicReference<Supplier<T>> open = new AtomicReference<>();

  /** The receiver is called only while the owner lives. */
  ViewJob(String name, Control owner, Consumer<T> receiver) {
    this.owner = owner;
    this.receiver = receiver;
    display = owner.getDisplay();
    job = EngineJob.of(name, this, progress -> work());
    job.setSystem(true);
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  void request(Supplier<T> work, int delayMillis) {
    cancel();
    open.set(work);
    job.schedule(delayMillis);
  }

  void cancel() {
    open.set(null);
    job.cancel();
  }

  boolean isBusy() {
    return open.get() != null;
  }

  private void work() {
    Supplier<T> asked = open.get();
    if (asked == null) {
      return;
    }
    T content = asked.get();
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (open.compareAndSet(asked, null) && !owner.isDisposed()) {
              receiver.accept(content);
            }
          });
    }
  }
}
