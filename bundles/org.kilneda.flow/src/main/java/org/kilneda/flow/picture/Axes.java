package org.kilneda.flow.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The frame of a chart: a heading, two scales with round ticks, and the name of the lower one. */
final class Axes {
  static final int WIDTH = 480;
  static final int HEIGHT = 280;
  private static final Box PLOT = new Box(58, 46, WIDTH - 22, HEIGHT - 34);
  private static final int MOST_TICKS = 6;
  private static final Colours COLOURS = Colours.LIGHT;

  private final Box range;
  private final boolean isLogarithmic;

  /** Takes the values at the four edges, which must be apart. */
  Axes(Box range) {
    this(range, false);
  }

  private Axes(Box range, boolean isLogarithmic) {
    this.range = range;
    this.isLogarithmic = isLogarithmic;
  }

  /** Returns axes whose lower scale, which must be above zero, is logarithmic. */
  static Axes logarithmicAcross(Box range) {
    return new Axes(range, true);
  }

  /** Returns the least of 1, 2 and 5 times a power of ten that cuts a span into at most so many. */
  static double roundStep(double span, int most) {
    double power = Math.pow(10, Math.floor(Math.log10(span / most)));
    return IntStream.of(1, 2, 5, 10)
        .mapToDouble(digit -> digit * power)
        .filter(step -> step * most >= span)
        .findFirst()
        .orElse(10 * power);
  }

  double x(double value) {
    double share =
        isLogarithmic
            ? Math.log(value / range.left()) / Math.log(range.right() / range.left())
            : (value - range.left()) / range.width();
    return PLOT.left() + PLOT.width() * share;
  }

  double y(double value) {
    return PLOT.bottom() + PLOT.height() * (value - range.bottom()) / range.height();
  }

  /** Draws a rule from the bottom to the top. */
  void mark(double value, int colour, Canvas canvas) {
    canvas.stroke(
        colour, 1.5, List.of(new Canvas.Line(x(value), PLOT.bottom(), x(value), PLOT.top())));
  }

  void draw(String heading, String across, Canvas canvas) {
    int text = COLOURS.text();
    List<Canvas.Line> rules = new ArrayList<>();
    for (double value : ticks(range.bottom(), range.top())) {
      rules.add(new Canvas.Line(PLOT.left(), y(value), PLOT.right(), y(value)));
      canvas.write(text, PLOT.left() - 7, y(value) - 4, Canvas.Anchor.END, labelOf(value));
    }
    for (double value :
        isLogarithmic
            ? decadeTicks(range.left(), range.right())
            : ticks(range.left(), range.right())) {
      rules.add(new Canvas.Line(x(value), PLOT.bottom(), x(value), PLOT.bottom() - 5));
      canvas.write(text, x(value), PLOT.bottom() - 19, Canvas.Anchor.MIDDLE, labelOf(value));
    }
    canvas.stroke(COLOURS.faded(COLOURS.neutral(), 120), 1, rules);
    canvas.write(text, PLOT.left(), HEIGHT - 18, Canvas.Anchor.START, heading);
    canvas.write(text, PLOT.centreX(), 7, Canvas.Anchor.MIDDLE, across);
  }

  private static double[] ticks(double low, double high) {
    double step = roundStep(high - low, MOST_TICKS);
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
        .mapToDouble(tick -> tick * step)
        .toArray();
  }

  /** Returns the powers of ten and, over a short span, their doubles and halves. */
  private static double[] decadeTicks(double low, double high) {
    return IntStream.rangeClosed(
            (int) Math.floor(Math.log10(low)), (int) Math.ceil(Math.log10(high)))
        .boxed()
        .flatMapToDouble(
            power ->
                (high / low > 1000 ? DoubleStream.of(1) : DoubleStream.of(1, 2, 5))
                    .map(digit -> digit * Math.pow(10, power)))
        .filter(tick -> tick >= low && tick <= high)
        .toArray();
  }

  private static String labelOf(double value) {
    return new BigDecimal(value, MathContext.DECIMAL32).stripTrailingZeros().toPlainString();
  }
}
