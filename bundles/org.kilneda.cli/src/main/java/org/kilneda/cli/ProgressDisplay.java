package org.kilneda.cli;

import java.util.function.LongSupplier;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.report.Decimals;

/**
 * Shows a run's progress: a bar on a screen, and otherwise a line for each stage, with more of them
 * if it takes long.
 */
final class ProgressDisplay implements Progress {
  private static final int BAR_WIDTH = 20;
  private static final int LINE_WIDTH = 79;
  private static final long SECOND_NANOS = 1_000_000_000;

  private final Terminal terminal;
  private final LongSupplier nanos;
  private final boolean isBar;
  private final long pauseNanos;
  private String stage = "";
  private long begunAt;
  private long shownAt;

  ProgressDisplay(Terminal terminal) {
    this(terminal, System::nanoTime);
  }

  ProgressDisplay(Terminal terminal, LongSupplier nanos) {
    this.terminal = terminal;
    this.nanos = nanos;
    isBar = terminal.isInteractive() && terminal.verbosity() == Verbosity.NORMAL;
    pauseNanos =
        switch (terminal.verbosity()) {
          case QUIET -> Long.MAX_VALUE;
          case NORMAL -> isBar ? SECOND_NANOS / 10 : 15 * SECOND_NANOS;
          case VERBOSE -> SECOND_NANOS;
        };
  }

  @Override
  public void begin(String next) {
    if (terminal.verbosity() == Verbosity.VERBOSE && !stage.isEmpty()) {
      terminal.log("kiln: " + stage + " took " + secondsInStage());
    }
    stage = next;
    begunAt = nanos.getAsLong();
    shownAt = begunAt;
    if (isBar) {
      draw(0, "");
    } else if (terminal.verbosity() != Verbosity.QUIET) {
      terminal.log("kiln: " + stage);
    }
  }

  @Override
  public void update(double fraction, String detail) {
    if (nanos.getAsLong() - shownAt < pauseNanos) {
      return;
    }
    shownAt = nanos.getAsLong();
    if (isBar) {
      draw(fraction, detail);
    } else {
      terminal.log(
          "kiln: "
              + stage
              + ", after "
              + secondsInStage()
              + (detail.isEmpty() ? "" : ": " + detail));
    }
  }

  private String secondsInStage() {
    return Decimals.of((double) (nanos.getAsLong() - begunAt) / SECOND_NANOS, 1) + " s";
  }

  private void draw(double fraction, String detail) {
    int filled = (int) Math.round(fraction * BAR_WIDTH);
    String name = stage + " ".repeat(Math.max(1, 6 - stage.length()));
    String line = name + "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " + detail;
    terminal.showStatus(line.substring(0, Math.min(LINE_WIDTH, line.length())));
  }
}
