package org.kilneda.cli;

import org.kilneda.core.progress.Progress;

/** Shows a run's progress: a bar on a screen, and otherwise a line for each stage. */
final class ProgressDisplay implements Progress {
  private static final int BAR_WIDTH = 20;
  private static final int LINE_WIDTH = 79;
  private static final long REDRAW_NANOS = 100_000_000;

  private final Terminal terminal;
  private String stage = "";
  private long drawnAt;

  ProgressDisplay(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void begin(String next) {
    stage = next;
    if (terminal.isInteractive()) {
      draw(0, "");
    } else {
      terminal.log("kiln: " + stage);
    }
  }

  @Override
  public void update(double fraction, String detail) {
    if (terminal.isInteractive() && System.nanoTime() - drawnAt >= REDRAW_NANOS) {
      draw(fraction, detail);
    }
  }

  private void draw(double fraction, String detail) {
    int filled = (int) Math.round(fraction * BAR_WIDTH);
    String name = stage + " ".repeat(Math.max(1, 6 - stage.length()));
    String line = name + "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " + detail;
    terminal.showStatus(line.substring(0, Math.min(LINE_WIDTH, line.length())));
    drawnAt = System.nanoTime();
  }
}
