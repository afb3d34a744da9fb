package org.kilneda.flow.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.YieldResult;
import org.kilneda.timing.statistical.Estimate;
import org.kilneda.timing.statistical.Gaussian;

/** The part of a run's {@link Summary} that statistical timing adds. */
public record YieldFigures(YieldResult result) {
  private static final double SIGMA_TOLERANCE = 0.15;
  private static final double LEAST_DISAGREEMENT_NS = 0.001;
  private static final int DECIMALS = 6;
  private static final int SHARE_DECIMALS = 9;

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

  /** Writes its keys into the summary's object. */
  void writeJson(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("ssta");
    json.writeStringField("variation", result.model().name());
    write(json, "nominal_ns", result.nominalNs(), DECIMALS);
    write(json, "mean_ns", result.criticalDelay().meanNs(), DECIMALS);
    write(json, "sigma_ns", result.criticalDelay().sigmaNs(), DECIMALS);
    if (result.share().isPresent()) {
      write(json, "yield", result.share().getAsDouble(), SHARE_DECIMALS);
    }
    for (Map.Entry<Check, YieldResult.WorstSlack> slack : result.worstSlacks().entrySet()) {
      write(
          json,
          SlackTables.nameOf(slack.getKey()) + "_yield",
          slack.getValue().share(),
          SHARE_DECIMALS);
    }
    write(json, "target_yield", result.target(), SHARE_DECIMALS);
    write(json, "period_at_target_ns", result.periodAtTargetNs(), DECIMALS);
    if (result.spreadNs().isPresent()) {
      write(json, "path_spread_ns", result.spreadNs().getAsDouble(), DECIMALS);
    }
    json.writeEndObject();
    if (result.monteCarlo().isPresent()) {
      writeSampled(json, result.monteCarlo().get());
    }
    if (result.affineRange().isPresent()) {
      json.writeObjectFieldStart("affine");
      write(json, "low_ns", result.affineRange().get().lowNs(), DECIMALS);
      write(json, "centre_ns", result.affineRange().get().centreNs(), DECIMALS);
      write(json, "high_ns", result.affineRange().get().highNs(), DECIMALS);
      json.writeEndObject();
    }
  }

  private void writeSampled(JsonGenerator json, YieldResult.Sampled sampled) throws IOException {
    json.writeObjectFieldStart("monte_carlo");
    json.writeNumberField("samples", sampled.setup().count());
    write(json, "mean", "_ns", sampled.setup().meanNs());
    write(json, "sigma", "_ns", sampled.setup().sigmaNs());
    write(json, "period_at_target", "_ns", sampled.setup().quantileNs(result.target()));
    if (sampled.share().isPresent()) {
      write(json, "yield", "", sampled.share().get());
    }
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, String key, String unit, Estimate estimate)
      throws IOException {
    write(json, key + unit, estimate.value(), DECIMALS);
    write(json, key + "_low" + unit, estimate.low(), DECIMALS);
    write(json, key + "_high" + unit, estimate.high(), DECIMALS);
  }

  private static void write(JsonGenerator json, String key, double value, int decimals)
      throws IOException {
    Summary.write(json, key, DoubleStream.of(value).filter(Double::isFinite).findFirst(), decimals);
  }
}
