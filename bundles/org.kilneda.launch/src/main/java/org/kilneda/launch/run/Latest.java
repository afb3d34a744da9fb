package org.kilneda.launch.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.kilneda.flow.reliability.ReliabilityReport;
import org.kilneda.flow.sweep.Row;

/**
 * The result of the last launch of some type, for its view.
 *
 * @param <T> the type of the result
 */
public final class Latest<T> {
  /** A sweep that has ended. */
  public record Swept(Path folder, List<Row> rows) {}

  public static final Latest<Swept> SWEEP = new Latest<>();
  public static final Latest<ReliabilityReport> RELIABILITY = new Latest<>();

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile T value;

  private Latest() {}

  public Optional<T> get() {
    return Optional.ofNullable(value);
  }

  void set(T result) {
    value = result;
    listeners.forEach(Runnable::run);
  }

  /** Tells of each new result, on any thread, until what is returned is run. */
  public Runnable follow(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }
}
