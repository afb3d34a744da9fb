package org.kilneda.cli;

import org.kilneda.core.progress.Progress;

/** Shows a run's progress on a screen, as a bar in the status line. */
final class ProgressBar implements Progress {
  private static final int BAR_WIDTH = 20;
  private static final int LINE_WIDTH = 79;
  private static final long PAUSE_NANOS = 100_000_000;

  private final Terminal terminal;
  private String stage = "";
  private long shownAt;

  ProgressBar(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void begin(String next) {
    stage = next;
    draw(0, "");
  }

  @Override
  public void update(double fraction, String detail) {
    if (System.nanoTime() - shownAt >= PAUSE_NANOS) {
      draw(fraction, detail);
    }
  }

  private void draw(double fraction, String detail) {
    shownAt = System.nanoTime();
    int filled = (int) Math.round(fraction * BAR_WIDTH);
    String name = stage + " ".repeat(Math.max(1, 6 - stage.length()));
    String line = name + "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " + detail;
    terminal.showStatus(line.substring(0, Math.min(LINE_WIDTH, line.length())));
  }
}
