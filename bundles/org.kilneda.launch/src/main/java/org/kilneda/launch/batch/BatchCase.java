package org.kilneda.launch.batch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Sources;
import org.kilneda.flow.report.YieldFigures;
import org.kilneda.launch.marker.TimingMarkers;
import org.kilneda.launch.run.Execution;
import org.kilneda.timing.EndpointSlack;

/**
 * One launch configuration that has been run.
 *
 * @param exitCode as from {@code kiln run --fail-on-timing}
 * @param verdict one line
 * @param details the errors, or the violations
 * @param output all that the run printed
 */
record BatchCase(
    String name,
    int exitCode,
    String verdict,
    List<String> details,
    String output,
    double seconds) {
  private static final int MAX_DETAILS = 100;

  static BatchCase run(SavedLaunch launch, Consumer<String> out, Consumer<String> err) {
    long start = System.nanoTime();
    StringBuilder output = new StringBuilder();
    Consumer<String> keep = line -> output.append(line).append('\n');
    Execution.Outcome outcome;
    try {
      outcome =
          new Execution(launch.settings(), launch, out.andThen(keep), err.andThen(keep))
              .run(Sources::load, Progress.SILENT, placement -> {});
    } catch (InputException unreadable) {
      unreadable.diagnostics().forEach(problem -> err.accept(problem.toString()));
      outcome =
          new Execution.Outcome(Execution.BAD_INPUT, Optional.empty(), unreadable.diagnostics());
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (outcome.result().isEmpty()) {
      List<Diagnostic> errors =
          outcome.diagnostics().stream().filter(one -> one.severity() == Severity.ERROR).toList();
      return new BatchCase(
          launch.name(),
          outcome.exitCode(),
          errors.isEmpty() ? "cancelled" : errors.get(0).cause(),
          errors.stream().map(Diagnostic::toString).toList(),
          output.toString(),
          seconds);
    }
    RunResult result = outcome.result().get();
    List<EndpointSlack> violations =
        Arrays.stream(Check.values())
            .flatMap(check -> result.timing(check).violations().stream())
            .toList();
    return new BatchCase(
        launch.name(),
        result.missesTiming() || result.missingChecks().isPresent() ? Execution.TIMING_MISSED : 0,
        verdictOn(result, violations.size()),
        Stream.of(
                result.missingChecks().stream().map(Diagnostic::toString),
                violations.stream().map(TimingMarkers::describe),
                result.statistics().stream()
                    .flatMap(found -> found.atRisk().stream())
                    .map(TimingMarkers::describe))
            .flatMap(lines -> lines)
            .limit(MAX_DETAILS)
            .toList(),
        output.toString(),
        seconds);
  }

  private static String verdictOn(RunResult result, int violations) {
    if (violations > 0) {
      return "timing is missed at " + violations + " endpoint" + (violations > 1 ? "s" : "");
    }
    if (result.missesTiming()) {
      return YieldFigures.shortfallOf(result.statistics().orElseThrow()).cause();
    }
    if (result.missingChecks().isPresent()) {
      return "timing is not checked: " + result.missingChecks().get().cause();
    }
    return result.hasTimingRequirement()
        ? "timing is met"
        : "done, with no timing requirement to check";
  }
}
