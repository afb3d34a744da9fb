package org.kilneda.launch;

import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.kilneda.core.progress.Progress;

/** Shows the engine's progress on a job's monitor, and passes cancellation the other way. */
public final class MonitorProgress implements Progress {
  private static final int TICKS = 1000;

  /** The ticks that a stage typically takes. Others take none. */
  private static final Map<String, Integer> SHARES =
      Map.of("pack", 200, "place", 450, "route", 300);

  /** A monitor that brings a second listener with it. */
  private static final class Logged extends ProgressMonitorWrapper {
    private final Progress log;

    Logged(IProgressMonitor monitor, Progress log) {
      super(monitor);
      this.log = log;
    }
  }

  private final IProgressMonitor monitor;
  private final Progress log;
  private String stage = "";
  private int share;
  private int done;

  public MonitorProgress(IProgressMonitor monitor, String task) {
    this.monitor = monitor;
    log = monitor instanceof Logged logged ? logged.log : SILENT;
    monitor.beginTask(task, TICKS);
  }

  /** Returns a monitor whose stages and updates, when the engine reports them, also go to a log. */
  public static IProgressMonitor withLog(IProgressMonitor monitor, Progress log) {
    return new Logged(monitor, log);
  }

  @Override
  public void begin(String next) {
    if (!next.equals(stage)) {
      log.begin(next);
    }
    monitor.worked(share - done);
    stage = next;
    share = SHARES.getOrDefault(next, 0);
    done = 0;
    monitor.subTask(next);
  }

  @Override
  public void update(double fraction, String detail) {
    int ticks = Math.max(done, (int) (fraction * share));
    monitor.worked(ticks - done);
    done = ticks;
    monitor.subTask(stage + ": " + detail);
    log.update(fraction, detail);
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }
}
