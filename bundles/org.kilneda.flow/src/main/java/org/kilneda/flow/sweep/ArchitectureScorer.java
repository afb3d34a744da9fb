package org.kilneda.flow.sweep;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;

/**
 * Scores the architectures of a search by sweeps into one folder: each by the geometric mean of the
 * goal's figure. A circuit for which that is zero on any architecture is left out for all of them.
 */
final class ArchitectureScorer {
  private final SweepPlan plan;
  private final Path folder;
  private final Sweep.Program program;
  private final Exploration.Goal goal;
  private final JobExecutor executor;
  private final Fingerprinter fingerprinter;
  private final Set<SweepPlan.Variant> tried = new LinkedHashSet<>();
  private final Set<Path> leftOut = new HashSet<>();
  private final Set<Diagnostic> told = new HashSet<>();
  private boolean hasScored;
  private boolean isOutdated;

  ArchitectureScorer(SweepPlan plan, Options options, Path folder, Sweep.Program program) {
    this.plan = plan;
    this.folder = folder;
    this.program = program;
    goal = options.get(Exploration.GOAL);
    executor = SweepOptions.executorOf(options);
    fingerprinter = new Fingerprinter(program);
  }

  int triedCount() {
    return tried.size();
  }

  /**
   * Returns whether a circuit was left out after scores were given with it. The search must then
   * start again, and gets no scores until it has asked this.
   */
  boolean takeBackScores() {
    boolean wasOutdated = isOutdated;
    isOutdated = false;
    hasScored = false;
    return wasOutdated;
  }

  /**
   * Runs some architectures, and returns the scores of all so far; infinite if a run has failed.
   *
   * @throws InputException if an input has changed, or no circuit has the figure
   */
  Map<SweepPlan.Variant, Double> score(
      List<SweepPlan.Variant> variants, Progress progress, DiagnosticSink diagnostics) {
    if (isOutdated || variants.isEmpty()) {
      return Map.of();
    }
    DiagnosticSink once =
        warning -> {
          if (told.add(warning)) {
            diagnostics.report(warning);
          }
        };
    Set<SweepPlan.Variant> earlier = Set.copyOf(tried);
    tried.addAll(variants);
    fingerprinter.requireUnchanged();
    List<Row> rows =
        new Sweep(plan, plan.runsOf(List.copyOf(tried)), folder, program, fingerprinter)
            .run(earlier, executor, progress, once);
    fingerprinter.requireUnchanged();
    rows.stream()
        .filter(row -> row.isDone() && row.figures().getOrDefault(goal.key(), 0.0) <= 0)
        .forEach(row -> leaveOut(row.run().circuit(), once));
    hasScored = true;
    return rows.stream()
        .filter(row -> !row.isDone() || !leftOut.contains(row.run().circuit()))
        .collect(
            Collectors.groupingBy(
                row -> row.run().variant(),
                Collectors.collectingAndThen(
                    Collectors.averagingDouble(
                        row ->
                            Math.log(
                                row.figures().getOrDefault(goal.key(), Double.POSITIVE_INFINITY))),
                    Math::exp)));
  }

  private void leaveOut(Path circuit, DiagnosticSink diagnostics) {
    if (!leftOut.add(circuit)) {
      return;
    }
    isOutdated = hasScored;
    String lack = "this circuit has no " + goal.noun();
    if (leftOut.size() == plan.distinctCircuits().size()) {
      throw new InputException(
          "explore.no-figure",
          Location.of(circuit),
          lack + ", and no other is left to compare the architectures by",
          "Add a circuit that has, or choose another --goal.");
    }
    diagnostics.report(
        Diagnostic.warning(
            "explore.no-figure",
            Location.of(circuit),
            lack + ", so it has no part in the scores",
            "Leave it out, or choose another --goal."));
  }
}
