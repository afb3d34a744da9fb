package org.kilneda.ui.views;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.kilneda.flow.report.Decimals;
import org.kilneda.timing.EndpointSlack;

/**
 * Slacks counted in bins of a round width, with zero on a border.
 *
 * @param first the number of the first bin, which starts at {@code first * widthNs}
 */
record SlackBins(double widthNs, int first, int[] counts) {
  private static final int MAX_BINS = 24;

  /** There must be at least one slack. */
  static SlackBins of(double[] slacksNs) {
    DoubleSummaryStatistics range = Arrays.stream(slacksNs).summaryStatistics();
    double rough = Math.max(0.001, (range.getMax() - range.getMin()) / MAX_BINS);
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double width =
        DoubleStream.of(1, 2, 5, 10)
            .map(step -> step * decade)
            .filter(step -> step >= rough)
            .findFirst()
            .orElse(10 * decade);
    int first = numberOf(range.getMin(), width);
    SlackBins bins =
        new SlackBins(width, first, new int[numberOf(range.getMax(), width) - first + 1]);
    Arrays.stream(slacksNs).forEach(slack -> bins.counts[bins.binOf(slack)]++);
    return bins;
  }

  /** A slack that is below zero only by rounding is no violation, and must not look like one. */
  private static int numberOf(double slackNs, double widthNs) {
    return (int)
        Math.floor((EndpointSlack.isViolation(slackNs) ? slackNs : Math.max(0, slackNs)) / widthNs);
  }

  int binOf(double slackNs) {
    return numberOf(slackNs, widthNs) - first;
  }

  /** Returns the lower border of a bin, with as many decimals as tell it from the next. */
  String border(int bin) {
    return Decimals.of(
        (first + bin) * widthNs, Math.max(1, (int) Math.ceil(-Math.log10(widthNs) - 1e-9)));
  }

  String range(int bin) {
    return "from " + border(bin) + " to " + border(bin + 1);
  }

  /** Returns whether other bins have the same borders and counts. */
  boolean isLike(SlackBins other) {
    return widthNs == other.widthNs && first == other.first && Arrays.equals(counts, other.counts);
  }

  boolean isViolated(int bin) {
    return first + bin < 0;
  }
}
