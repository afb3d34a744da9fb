package org.kilneda.flow.report;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.kilneda.core.progress.Progress;

/** A run's progress as lines of a log: one for each stage, and more of them if it takes long. */
public final class ProgressLines implements Progress {
  private static final long SECOND_NANOS = 1_000_000_000;
  private static final long PAUSE_NANOS = 15 * SECOND_NANOS;

  private final Consumer<String> out;
  private final boolean isVerbose;
  private final LongSupplier nanos;
  private String stage = "";
  private long begunAt;
  private long shownAt;

  /**
   * Makes a log.
   *
   * @param isVerbose whether to print a line each second, and the time that each stage took
   * @param nanos the clock, such as {@link System#nanoTime}
   */
  public ProgressLines(Consumer<String> out, boolean isVerbose, LongSupplier nanos) {
    this.out = out;
    this.isVerbose = isVerbose;
    this.nanos = nanos;
  }

  @Override
  public void begin(String next) {
    if (isVerbose && !stage.isEmpty()) {
      print(" took " + secondsInStage());
    }
    stage = next;
    begunAt = nanos.getAsLong();
    shownAt = begunAt;
    print("");
  }

  @Override
  public void update(double fraction, String detail) {
    if (nanos.getAsLong() - shownAt >= (isVerbose ? SECOND_NANOS : PAUSE_NANOS)) {
      shownAt = nanos.getAsLong();
      print(", after " + secondsInStage() + (detail.isEmpty() ? "" : ": " + detail));
    }
  }

  private void print(String news) {
    out.accept("kiln: " + stage + news);
  }

  private String secondsInStage() {
    return Decimals.of((double) (nanos.getAsLong() - begunAt) / SECOND_NANOS, 1) + " s";
  }
}
