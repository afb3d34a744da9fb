package org.kilneda.flow.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.YieldResult;
import org.kilneda.flow.report.Figure.Unit;
import org.kilneda.timing.statistical.DelayRange;
import org.kilneda.timing.statistical.Estimate;
import org.kilneda.timing.statistical.Gaussian;
import org.kilneda.timing.statistical.SampledChips;

/** The part of a run's {@link Summary} that statistical timing adds. */
public record YieldFigures(YieldResult result) {
  private static final double SIGMA_TOLERANCE = 0.15;
  private static final double LEAST_DISAGREEMENT_NS = 0.001;

  /** Returns a share such as {@code 99.865 %}, with more digits where it would look like all. */
  public static String percent(double share) {
    return IntStream.rangeClosed(3, 7)
            .mapToObj(decimals -> Decimals.of(100 * share, decimals))
            .filter(text -> !text.startsWith("100"))
            .findFirst()
            .orElse("100.000")
        + " %";
  }

  /** Returns the warning for a result that misses its target. */
  public static Diagnostic shortfallOf(YieldResult result) {
    boolean isSampled = !result.judgedShare().equals(result.share());
    String cause =
        "the timing yield is "
            + percent(result.judgedShare().orElseThrow())
            + (isSampled ? " by Monte Carlo" : "")
            + ", below the target of "
            + percent(result.target());
    return Diagnostic.warning("timing.yield", Location.NONE, cause, remedyFor(result));
  }

  /** Names each check that misses the target by itself, the worse first. */
  private static String remedyFor(YieldResult result) {
    String forSetup = "Shorten the critical paths, or relax their constraints." + lackOf(result);
    double hold = shareOf(Check.HOLD, result);
    double setup = shareOf(Check.SETUP, result);
    if (hold >= result.target()) {
      return forSetup;
    }
    String forHold =
        "Hold is met on "
            + percent(hold)
            + " of chips, which no slower clock mends. Lengthen the paths with the least hold"
            + " slack.";
    if (setup >= result.target()) {
      return forHold;
    }
    return setup < hold ? forSetup + "\n" + forHold : forHold + "\n" + forSetup;
  }

  private static double shareOf(Check check, YieldResult result) {
    return result.worstSlacks().containsKey(check) ? result.worstSlacks().get(check).share() : 1;
  }

  /** Returns a warning if sampled chips put the sigma clearly elsewhere than the analysis does. */
  public static Optional<Diagnostic> disagreementOf(YieldResult result) {
    double sigmaNs = result.criticalDelay().sigmaNs();
    return result
        .monteCarlo()
        .map(sampled -> sampled.setup().sigmaNs())
        .filter(sampled -> sampled.low() > (1 + SIGMA_TOLERANCE) * sigmaNs + LEAST_DISAGREEMENT_NS)
        .map(
            sampled ->
                Diagnostic.warning(
                    "timing.not-gaussian",
                    Location.NONE,
                    "Monte Carlo finds a sigma of "
                        + ns(sampled.value())
                        + ", but the analysis only "
                        + ns(sigmaNs),
                    "The delay is far from Gaussian under this model. Go by the figures of Monte"
                        + " Carlo."));
  }

  private static String lackOf(YieldResult result) {
    YieldResult.WorstSlack setup = result.worstSlacks().get(Check.SETUP);
    double lackNs = setup == null ? 0 : -setup.slack().quantileNs(1 - result.target());
    return lackNs > 0 ? " As they are now, they lack about " + ns(lackNs) + "." : "";
  }

  /** Returns a label and a line of text for each headline figure. */
  public Map<String, String> lines() {
    Map<String, String> lines = new LinkedHashMap<>();
    Gaussian delay = result.criticalDelay();
    if (result.nominalPaths().isEmpty()) {
      return Map.of("variation", result.model().name() + ", with no path to time");
    }
    lines.put("variation", result.model().name() + ", on a nominal " + ns(result.nominalNs()));
    lines.put(
        "over chips",
        moments(delay.meanNs(), delay.sigmaNs())
            + "; "
            + percent(result.target())
            + " within "
            + ns(result.periodAtTargetNs()));
    result
        .share()
        .ifPresent(
            share ->
                lines.put(
                    "timing yield",
                    percent(share)
                        + (result.missesTarget()
                            ? (share < result.target()
                                ? ", below the target"
                                : ", but Monte Carlo misses the target")
                            : ", met")));
    result
        .monteCarlo()
        .ifPresent(
            sampled ->
                lines.put(
                    "Monte Carlo",
                    moments(sampled.setup().meanNs().value(), sampled.setup().sigmaNs().value())
                        + sampled
                            .share()
                            .map(share -> ", yield " + percent(share.value()))
                            .orElse("")
                        + " in "
                        + sampled.setup().count()
                        + " chips"));
    result
        .affineRange()
        .ifPresent(
            range ->
                lines.put(
                    "affine range", Decimals.of(range.lowNs(), 3) + " to " + ns(range.highNs())));
    return lines;
  }

  private static String moments(double meanNs, double sigmaNs) {
    return "mean " + ns(meanNs) + ", sigma " + ns(sigmaNs);
  }

  private static String ns(double value) {
    return Decimals.of(value, 3) + " ns";
  }

  void addTo(RunFigures figures) {
    figures.put("ssta.variation", result.model().name());
    figures.delay("ssta.nominal_ns", "nominal critical path", result.nominalNs());
    figures.delay("ssta.mean_ns", "mean over chips", result.criticalDelay().meanNs());
    figures.delay("ssta.sigma_ns", "sigma over chips", result.criticalDelay().sigmaNs());
    result.share().ifPresent(share -> figures.add(RunFigures.YIELD, share));
    for (Map.Entry<Check, YieldResult.WorstSlack> slack : result.worstSlacks().entrySet()) {
      String check = SlackTables.nameOf(slack.getKey());
      figures.add(
          "ssta." + check + "_yield", check + " yield", Unit.YIELD, slack.getValue().share());
    }
    figures.add(RunFigures.TARGET_YIELD, result.target());
    figures.delay(
        "ssta.period_at_target_ns", "period at the target yield", result.periodAtTargetNs());
    result.spreadNs().ifPresent(ns -> figures.delay("ssta.path_spread_ns", "path spread", ns));
    if (result.monteCarlo().isPresent()) {
      SampledChips chips = result.monteCarlo().get().setup();
      figures.count("monte_carlo.samples", "sampled chips", chips.count());
      addSampled("mean", Unit.NANOSECONDS, chips.meanNs(), figures);
      addSampled("sigma", Unit.NANOSECONDS, chips.sigmaNs(), figures);
      addSampled("period_at_target", Unit.NANOSECONDS, chips.quantileNs(result.target()), figures);
      result
          .monteCarlo()
          .get()
          .share()
          .ifPresent(share -> addSampled("yield", Unit.SHARE, share, figures));
    }
    if (result.affineRange().isPresent()) {
      DelayRange range = result.affineRange().get();
      figures.delay("affine.low_ns", "affine range, low", range.lowNs());
      figures.delay("affine.centre_ns", "affine range, centre", range.centreNs());
      figures.delay("affine.high_ns", "affine range, high", range.highNs());
    }
  }

  /** Adds an estimate by Monte Carlo, and the ends of its interval. */
  private static void addSampled(String name, Unit unit, Estimate estimate, RunFigures figures) {
    String key = "monte_carlo." + name;
    String ending = unit == Unit.NANOSECONDS ? "_ns" : "";
    String label = "sampled " + name.replace('_', ' ');
    figures.add(key + ending, label, unit, estimate.value());
    figures.add(key + "_low" + ending, label + ", low", unit, estimate.low());
    figures.add(key + "_high" + ending, label + ", high", unit, estimate.high());
  }
}
