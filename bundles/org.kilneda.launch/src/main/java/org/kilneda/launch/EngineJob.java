package org.kilneda.launch;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.kilneda.core.progress.Progress;

/** A job that calls the engine. Jobs with equal subjects run one after the other. */
public abstract class EngineJob extends Job {
  /** It locks no resource, so saving a file never waits for the engine. */
  private record Turn(Object subject) implements ISchedulingRule {
    @Override
    public boolean contains(ISchedulingRule rule) {
      return equals(rule);
    }

    @Override
    public boolean isConflicting(ISchedulingRule rule) {
      return equals(rule);
    }
  }

  protected EngineJob(String name, Object subject) {
    super(name);
    setRule(new Turn(subject));
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == LaunchPlugin.JOBS;
  }

  /** Returns a job that does some work each time that it is scheduled. */
  public static Job of(String name, Object subject, Consumer<Progress> work) {
    return new EngineJob(name, subject) {
      @Override
      protected IStatus run(IProgressMonitor monitor) {
        try {
          work.accept(new MonitorProgress(monitor, name));
          return Status.OK_STATUS;
        } catch (CancellationException e) {
          return Status.CANCEL_STATUS;
        }
      }
    };
  }
}
