package org.kilneda.launch.run;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.debug.core.IStreamListener;
import org.eclipse.debug.core.model.IFlushableStreamMonitor;

/** One output stream of a {@link RunProcess}. It keeps its text until a console takes it over. */
public final class TextStream implements IFlushableStreamMonitor {
  private final ListenerList<IStreamListener> listeners = new ListenerList<>();
  private final StringBuilder contents = new StringBuilder();
  private boolean buffered = true;

  synchronized void println(String line) {
    String text = line + System.lineSeparator();
    if (buffered) {
      contents.append(text);
    }
    listeners.forEach(listener -> listener.streamAppended(text, this));
  }

  @Override
  public void addListener(IStreamListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(IStreamListener listener) {
    listeners.remove(listener);
  }

  @Override
  public synchronized String getContents() {
    return contents.toString();
  }

  @Override
  public synchronized void flushContents() {
    contents.setLength(0);
  }

  @Override
  public synchronized void setBuffered(boolean value) {
    buffered = value;
  }

  @Override
  public synchronized boolean isBuffered() {
    return buffered;
  }
}
