package org.kilneda.ui;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.EngineJob;

/**
 * Works out something about a design for a control to show. Only the latest request is answered.
 * For a small design that is done at once, and otherwise in a job.
 */
public final class Preparation {
  /** Up to this size, a pass over a design and its device takes less than a frame or two. */
  private static final int FEW = 2000;

  private final Control owner;
  private final String name;
  private Optional<Job> pending = Optional.empty();

  /** Nothing is shown once {@code owner} is disposed. */
  public Preparation(Control owner, String name) {
    this.owner = owner;
    this.name = name;
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  /** Has {@code work} done on any thread, and its result shown on the UI thread. */
  public <T> void request(DesignState state, Supplier<T> work, Consumer<T> show) {
    if (state.circuit().atomCount() <= FEW
        && state.device().width() * state.device().height() <= FEW) {
      cancel();
      show.accept(work.get());
    } else {
      requestAfter(0, work, show);
    }
  }

  /** Has {@code work} done in a job after a pause, such as one in typing, and its result shown. */
  public <T> void requestAfter(int pauseMillis, Supplier<T> work, Consumer<T> show) {
    cancel();
    Display display = owner.getDisplay();
    Job job =
        new EngineJob(name, this) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            T result = work.get();
            if (!display.isDisposed()) {
              display.asyncExec(
                  () -> {
                    if (pending.equals(Optional.of(this)) && !owner.isDisposed()) {
                      pending = Optional.empty();
                      show.accept(result);
                    }
                  });
            }
            return Status.OK_STATUS;
          }
        };
    job.setSystem(true);
    pending = Optional.of(job);
    job.schedule(pauseMillis);
  }

  public void cancel() {
    pending.ifPresent(Job::cancel);
    pending = Optional.empty();
  }

  public boolean isPending() {
    return pending.isPresent();
  }
}
