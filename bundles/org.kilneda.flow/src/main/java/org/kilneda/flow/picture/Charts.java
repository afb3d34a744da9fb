package org.kilneda.flow.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kilneda.core.constraint.Check;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.YieldResult;
import org.kilneda.timing.Criticalities;
import org.kilneda.timing.statistical.Gaussian;

/** The charts of a result's timing. */
public final class Charts {
  private static final int MOST_BARS = 40;
  private static final int CURVE_STEPS = 120;
  private static final double CURVE_SIGMAS = 4;

  /** An axis spans at least this, even where all values are the same. */
  private static final double LEAST_SPAN_NS = 0.1;

  private static final Colours COLOURS = Colours.LIGHT;

  private Charts() {}

  /**
   * Returns the histogram of the endpoints' setup slack, if the result is routed and has a path.
   * With no period, it is that of the connections' slack against the critical path.
   */
  public static Optional<Drawing> slack(RunResult result) {
    if (result.worstPaths().isEmpty()) {
      return Optional.empty();
    }
    if (result.hasTimingRequirement()) {
      double[] slacksNs =
          result.timing(Check.SETUP).endpoints().stream()
              .mapToDouble(end -> end.isViolated() ? end.slackNs() : Math.max(0, end.slackNs()))
              .toArray();
      return Optional.of(histogram("Endpoints", "setup slack, ns", slacksNs));
    }
    Criticalities weights = result.criticalities().orElseThrow();
    double periodNs = result.criticalPathNs().orElseThrow();
    double[] slacksNs =
        IntStream.range(0, result.circuit().pinCount())
            .mapToDouble(weights::ofSinkPin)
            .filter(criticality -> criticality > 0)
            .map(criticality -> (1 - criticality) * periodNs)
            .toArray();
    return slacksNs.length == 0
        ? Optional.empty()
        : Optional.of(histogram("Connections", "slack against the critical path, ns", slacksNs));
  }

  /** Zero is always the edge of a bar, so that no bar mixes met and missed. */
  private static Drawing histogram(String counted, String across, double[] slacksNs) {
    double lowNs = Math.min(0, Arrays.stream(slacksNs).min().orElseThrow());
    double highNs = Math.max(lowNs + LEAST_SPAN_NS, Arrays.stream(slacksNs).max().orElseThrow());
    double barNs = Axes.roundStep(highNs - lowNs, MOST_BARS);
    long first = (long) Math.floor(lowNs / barNs);
    int[] counts = new int[(int) (Math.floor(highNs / barNs) - first + 1)];
    for (double slackNs : slacksNs) {
      counts[(int) (Math.floor(slackNs / barNs) - first)]++;
    }
    int top = Math.max(5, Arrays.stream(counts).max().orElseThrow());
    Axes axes = new Axes(new Box(first * barNs, 0, (first + counts.length) * barNs, top));
    return new Drawing(
        counted + " by " + across,
        Axes.WIDTH,
        Axes.HEIGHT,
        canvas -> {
          axes.draw(counted, across, canvas);
          for (int bar = 0; bar < counts.length; bar++) {
            double leftNs = (first + bar) * barNs;
            // The few worst are what a reader looks for, so even one gets a visible bar.
            double height = counts[bar] == 0 ? 0 : Math.max(2, axes.y(counts[bar]) - axes.y(0));
            canvas.fill(
                leftNs < 0 ? COLOURS.critical() : COLOURS.accent(),
                List.of(
                    new Box(
                        axes.x(leftNs) + 0.5,
                        axes.y(0),
                        axes.x(leftNs + barNs) - 0.5,
                        axes.y(0) + height)));
          }
        });
  }

  /** Returns the share of chips that run at each period, with a rule at the required one. */
  public static Drawing yieldCurve(YieldResult statistics) {
    Gaussian delay = statistics.criticalDelay();
    double reachNs = Math.max(LEAST_SPAN_NS, CURVE_SIGMAS * delay.sigmaNs());
    Box range = new Box(delay.meanNs() - reachNs, 0, delay.meanNs() + reachNs, 100);
    Axes axes = new Axes(range);
    List<Canvas.Line> curve = new ArrayList<>();
    for (int step = 0; step < CURVE_STEPS; step++) {
      double fromNs = range.left() + range.width() * step / CURVE_STEPS;
      double toNs = fromNs + range.width() / CURVE_STEPS;
      curve.add(
          new Canvas.Line(
              axes.x(fromNs),
              axes.y(100 * delay.shareUpTo(fromNs)),
              axes.x(toNs),
              axes.y(100 * delay.shareUpTo(toNs))));
    }
    OptionalDouble requiredNs =
        statistics.requiredPeriodNs().stream().filter(ns -> range.contains(ns, 0)).findFirst();
    return new Drawing(
        "Timing yield by period",
        Axes.WIDTH,
        Axes.HEIGHT,
        canvas -> {
          axes.draw(
              "Chips that meet setup, %",
              requiredNs.isPresent() ? "period, ns; the line is the required one" : "period, ns",
              canvas);
          requiredNs.ifPresent(ns -> axes.mark(ns, COLOURS.critical(), canvas));
          canvas.stroke(COLOURS.accent(), 2.5, curve);
        });
  }
}
