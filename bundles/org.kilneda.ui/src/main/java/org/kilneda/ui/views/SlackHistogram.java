package org.kilneda.ui.views;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kilneda.ui.Theme;
import org.kilneda.ui.selection.Counts;

/** Draws how many paths have each slack. A click, or an arrow key, picks a bar. */
final class SlackHistogram {
  static final int NO_BAR = -1;

  private static final int MARGIN = 8;

  private final Canvas canvas;
  private final Runnable picked;
  private Optional<SlackBins> bins = Optional.empty();
  private String absence = "";
  private int chosen = NO_BAR;
  private Rectangle plot = new Rectangle(0, 0, 1, 1);

  SlackHistogram(Composite parent, Runnable picked) {
    this.picked = picked;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseDown, event -> choose(binAt(event.x) == chosen ? NO_BAR : binAt(event.x)));
    canvas.addListener(SWT.MouseMove, event -> canvas.setToolTipText(describe(binAt(event.x))));
    canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          switch (event.keyCode) {
            case SWT.ARROW_LEFT -> choose(chosen - 1);
            case SWT.ARROW_RIGHT -> choose(chosen + 1);
            default -> choose(event.keyCode == SWT.ESC ? NO_BAR : chosen);
          }
        });
  }

  Control control() {
    return canvas;
  }

  /**
   * Shows some slacks, or says why there are none. A bar stays picked if all bars are as before.
   */
  void show(double[] slacksNs, String whyNone) {
    Optional<SlackBins> before = bins;
    bins = slacksNs.length == 0 ? Optional.empty() : Optional.of(SlackBins.of(slacksNs));
    absence = whyNone;
    if (bins.isEmpty() || before.filter(bins.get()::isLike).isEmpty()) {
      chosen = NO_BAR;
    }
    canvas.redraw();
  }

  /** Returns whether a slack is in the bar that is picked, or none is. */
  boolean admits(OptionalDouble slackNs) {
    return chosen == NO_BAR
        || slackNs.isPresent() && bins.orElseThrow().binOf(slackNs.getAsDouble()) == chosen;
  }

  int chosen() {
    return chosen;
  }

  /** Returns the slacks of the bar that is picked, in words. */
  Optional<String> chosenRange() {
    return bins.filter(some -> chosen != NO_BAR).map(some -> some.range(chosen));
  }

  private int binCount() {
    return bins.map(some -> some.counts().length).orElse(0);
  }

  void choose(int bin) {
    chosen = bin >= 0 && bin < binCount() ? bin : NO_BAR;
    canvas.redraw();
    picked.run();
  }

  private int binAt(int x) {
    return x < plot.x || x >= plot.x + plot.width || bins.isEmpty()
        ? NO_BAR
        : (x - plot.x) * binCount() / plot.width;
  }

  private String describe(int bin) {
    return bins.filter(some -> bin >= 0)
        .map(
            some ->
                Counts.of(some.counts()[bin], "path")
                    + " "
                    + some.range(bin)
                    + " ns. Click to list only these.")
        .orElse(null);
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    gc.setForeground(Theme.pick(canvas, 0x303030, 0xd8d8d8));
    if (bins.isEmpty()) {
      gc.drawText(absence, MARGIN, MARGIN, true);
      return;
    }
    SlackBins shown = bins.get();
    int line = gc.getFontMetrics().getHeight();
    int most = Arrays.stream(shown.counts()).max().orElseThrow();
    int left =
        2 * MARGIN
            + Math.max(
                gc.textExtent(Integer.toString(most)).x, gc.textExtent(shown.border(0)).x / 2);
    plot =
        new Rectangle(
            left,
            MARGIN + line,
            Math.max(1, area.width - left - 3 * MARGIN),
            Math.max(1, area.height - 2 * line - 2 * MARGIN));
    int floor = plot.y + plot.height;
    gc.drawText("Paths by slack (ns)", MARGIN, 2, true);
    gc.drawText(
        Integer.toString(most), left - 4 - gc.textExtent(Integer.toString(most)).x, plot.y, true);
    int labelEnd = Integer.MIN_VALUE;
    for (int bin = 0; bin <= binCount(); bin++) {
      int x = xOf(bin);
      int half = gc.textExtent(shown.border(bin)).x / 2;
      if (x - half > labelEnd) {
        gc.drawLine(x, floor, x, floor + 3);
        gc.drawText(shown.border(bin), x - half, floor + 4, true);
        labelEnd = x + half + 2 * MARGIN;
      }
      if (bin < binCount() && shown.counts()[bin] > 0) {
        int height = Math.max(2, (int) ((long) plot.height * shown.counts()[bin] / most));
        gc.setBackground(shown.isViolated(bin) ? Theme.bad(canvas) : Theme.good(canvas));
        gc.setAlpha(chosen < 0 || chosen == bin ? 255 : 80);
        gc.fillRectangle(x + 1, floor - height, Math.max(1, xOf(bin + 1) - x - 1), height);
        gc.setAlpha(255);
      }
    }
    gc.drawLine(plot.x, floor, plot.x + plot.width, floor);
    gc.drawLine(plot.x, floor, plot.x, plot.y);
  }

  private int xOf(int border) {
    return plot.x + plot.width * border / binCount();
  }
}
