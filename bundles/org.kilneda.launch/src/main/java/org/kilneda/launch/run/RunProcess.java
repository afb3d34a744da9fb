package org.kilneda.launch.run;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IStreamsProxy;

/** A run as the debug framework sees it, which gives it a console and a stop button. */
public final class RunProcess extends PlatformObject implements IProcess, IStreamsProxy {
  /** The value of {@link IProcess#ATTR_PROCESS_TYPE}. */
  public static final String TYPE = "kiln";

  private final ILaunch launch;
  private final String label;
  private final Runnable cancel;
  private final Map<String, String> attributes = new ConcurrentHashMap<>();
  private final TextStream out = new TextStream();
  private final TextStream err = new TextStream();
  private volatile Integer exitValue;

  RunProcess(ILaunch launch, String label, Runnable cancel) {
    this.launch = launch;
    this.label = label;
    this.cancel = cancel;
    attributes.put(ATTR_PROCESS_TYPE, TYPE);
  }

  void start() {
    launch.addProcess(this);
    fire(DebugEvent.CREATE);
  }

  void finish(int code) {
    exitValue = code;
    fire(DebugEvent.TERMINATE);
  }

  private void fire(int kind) {
    DebugPlugin debug = DebugPlugin.getDefault();
    if (debug != null) {
      debug.fireDebugEventSet(new DebugEvent[] {new DebugEvent(this, kind)});
    }
  }

  @Override
  public boolean canTerminate() {
    return !isTerminated();
  }

  @Override
  public boolean isTerminated() {
    return exitValue != null;
  }

  @Override
  public void terminate() {
    cancel.run();
  }

  @Override
  public String getLabel() {
    return label;
  }

  @Override
  public ILaunch getLaunch() {
    return launch;
  }

  @Override
  public IStreamsProxy getStreamsProxy() {
    return this;
  }

  @Override
  public void setAttribute(String key, String value) {
    attributes.compute(key, (same, old) -> value);
  }

  @Override
  public String getAttribute(String key) {
    return attributes.get(key);
  }

  /** Returns what {@code kiln run} would have exited with. */
  @Override
  public int getExitValue() throws DebugException {
    if (exitValue == null) {
      throw new DebugException(Status.error("The run has not ended."));
    }
    return exitValue;
  }

  @Override
  public TextStream getErrorStreamMonitor() {
    return err;
  }

  @Override
  public TextStream getOutputStreamMonitor() {
    return out;
  }

  @Override
  public void write(String input) {
    // A run reads no input.
  }

  @Override
  public <T> T getAdapter(Class<T> adapter) {
    for (Object candidate : new Object[] {this, launch, launch.getLaunchConfiguration()}) {
      if (adapter.isInstance(candidate)) {
        return adapter.cast(candidate);
      }
    }
    return super.getAdapter(adapter);
  }
}
