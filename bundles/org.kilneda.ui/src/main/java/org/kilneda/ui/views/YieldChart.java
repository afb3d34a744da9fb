package org.kilneda.ui.views;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.kilneda.flow.YieldResult;
import org.kilneda.flow.report.Decimals;
import org.kilneda.timing.statistical.DelayRange;
import org.kilneda.timing.statistical.Gaussian;
import org.kilneda.ui.Theme;

/**
 * Draws the density of the critical delay over the Monte Carlo histogram, the yield curve, and a
 * period that the pointer can drag.
 */
final class YieldChart {
  private static final int MARGIN = 6;
  private static final int BARS = 48;
  private static final double SIGMAS_SHOWN = 4.5;

  /** The share of the plot's height that the peak of the density reaches. */
  private static final double PEAK = 0.85;

  private final Canvas canvas;
  private Optional<YieldResult> result = Optional.empty();
  private DelayRange range = new DelayRange(0, 1);
  private double[] histogram = {};
  private double periodNs;
  private Rectangle plot = new Rectangle(0, 0, 1, 1);

  YieldChart(Composite parent, DoubleConsumer dragged) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setToolTipText("Drag to move the period.");
    canvas.addPaintListener(event -> paint(event.gc));
    Listener drag =
        event -> {
          if (result.isPresent() && (event.button == 1 || (event.stateMask & SWT.BUTTON1) != 0)) {
            dragged.accept(nsAt(Math.max(plot.x, Math.min(plot.x + plot.width, event.x))));
          }
        };
    canvas.addListener(SWT.MouseDown, drag);
    canvas.addListener(SWT.MouseMove, drag);
  }

  Control control() {
    return canvas;
  }

  void show(Optional<YieldResult> statistics) {
    result = statistics;
    histogram = new double[0];
    if (statistics.isPresent()) {
      Gaussian delay = statistics.get().criticalDelay();
      double reachNs =
          Math.max(SIGMAS_SHOWN * delay.sigmaNs(), 0.01 * Math.abs(delay.meanNs()) + 0.01);
      range = new DelayRange(delay.meanNs() - reachNs, delay.meanNs() + reachNs);
      statistics
          .get()
          .monteCarlo()
          .ifPresent(sampled -> histogram = sampled.setup().histogram(range, BARS));
    }
    canvas.redraw();
  }

  void setPeriod(double ns) {
    periodNs = ns;
    canvas.redraw();
  }

  private double nsAt(int x) {
    return range.lowNs() + range.widthNs() * (x - plot.x) / plot.width;
  }

  private int xOf(double ns) {
    return plot.x
        + (int)
            Math.round(
                plot.width * Math.max(0, Math.min(1, (ns - range.lowNs()) / range.widthNs())));
  }

  private int yOf(double share) {
    return plot.y + (int) Math.round(plot.height * (1 - Math.min(1, share)));
  }

  private void paint(GC gc) {
    Color ink = Theme.pick(canvas, 0x303030, 0xd8d8d8);
    gc.setForeground(ink);
    if (result.isEmpty()) {
      gc.drawText(
          "Turn on the option ssta, among the Yield\noptions of the design, and run it.",
          MARGIN,
          MARGIN,
          true);
      return;
    }
    Rectangle area = canvas.getClientArea();
    int line = gc.getFontMetrics().getHeight();
    int left = gc.textExtent("100 %").x + MARGIN;
    plot =
        new Rectangle(
            left,
            line + MARGIN,
            Math.max(1, area.width - left - 3 * MARGIN),
            Math.max(1, area.height - 2 * line - 2 * MARGIN));
    Gaussian delay = result.get().criticalDelay();
    Color bars = Theme.pick(canvas, 0xb4bcc4, 0x606870);
    gc.setAntialias(SWT.ON);
    if (delay.sigmaNs() > 0) {
      double scale = PEAK / delay.densityAt(delay.meanNs());
      drawHistogram(gc, bars, scale);
      drawCurve(gc, Theme.good(canvas), ns -> scale * delay.densityAt(ns));
    }
    drawCurve(gc, Theme.bad(canvas), delay::shareUpTo);
    int x = drawKey(gc, plot.x, Theme.good(canvas), ink, "density");
    x = drawKey(gc, x, Theme.bad(canvas), ink, "yield");
    if (histogram.length > 0) {
      drawKey(gc, x, bars, ink, "Monte Carlo");
    }
    drawAxes(gc, line);
    drawPeriod(gc, ink, delay);
  }

  private void drawHistogram(GC gc, Color colour, double scale) {
    gc.setBackground(colour);
    double barNs = range.widthNs() / BARS;
    for (int bar = 0; bar < histogram.length; bar++) {
      int x = xOf(range.lowNs() + bar * barNs);
      int top = yOf(scale * histogram[bar] / barNs);
      gc.fillRectangle(
          x, top, Math.max(1, xOf(range.lowNs() + (bar + 1) * barNs) - x - 1), yOf(0) - top);
    }
  }

  private void drawCurve(GC gc, Color colour, DoubleUnaryOperator height) {
    int[] points = new int[2 * (plot.width / 3 + 1)];
    for (int i = 0; i < points.length; i += 2) {
      points[i] = plot.x + 3 * i / 2;
      points[i + 1] = yOf(height.applyAsDouble(nsAt(points[i])));
    }
    gc.setForeground(colour);
    gc.setLineWidth(2);
    gc.drawPolyline(points);
    gc.setLineWidth(1);
  }

  private static int drawKey(GC gc, int x, Color colour, Color ink, String text) {
    Point size = gc.textExtent(text);
    gc.setBackground(colour);
    gc.fillRectangle(x, size.y / 2 - 2, 14, 5);
    gc.setForeground(ink);
    gc.drawText(text, x + 18, 0, true);
    return x + 18 + size.x + 2 * MARGIN;
  }

  private void drawAxes(GC gc, int line) {
    gc.drawPolyline(new int[] {plot.x, plot.y, plot.x, yOf(0), plot.x + plot.width, yOf(0)});
    for (int percent = 0; percent <= 100; percent += plot.height > 3 * line ? 50 : 100) {
      String label = percent + " %";
      gc.drawText(
          label, plot.x - 4 - gc.textExtent(label).x, yOf(percent / 100.0) - line / 2, true);
    }
    double leastStepNs = range.widthNs() * 1.5 * gc.textExtent("00.00 ns").x / plot.width;
    double decadeNs = Math.pow(10, Math.floor(Math.log10(leastStepNs)));
    double stepNs =
        decadeNs
            * DoubleStream.of(1, 2, 5)
                .filter(factor -> factor * decadeNs >= leastStepNs)
                .findFirst()
                .orElse(10);
    for (long tick = (long) Math.ceil(range.lowNs() / stepNs);
        tick * stepNs <= range.highNs();
        tick++) {
      int x = xOf(tick * stepNs);
      String label =
          Decimals.of(tick * stepNs, Math.max(1, (int) -Math.floor(Math.log10(stepNs)))) + " ns";
      int width = gc.textExtent(label).x;
      gc.drawLine(x, yOf(0), x, yOf(0) + 3);
      gc.drawText(
          label, Math.min(x - width / 2, canvas.getClientArea().width - width), yOf(0) + 4, true);
    }
  }

  /** A period outside the plot has no line. */
  private void drawPeriod(GC gc, Color ink, Gaussian delay) {
    if (range.contains(periodNs)) {
      int x = xOf(periodNs);
      gc.setLineStyle(SWT.LINE_DASH);
      gc.drawLine(x, plot.y, x, yOf(0));
      gc.setBackground(ink);
      gc.fillOval(x - 4, yOf(delay.shareUpTo(periodNs)) - 4, 9, 9);
    }
  }
}
