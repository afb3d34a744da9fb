package org.kilneda.flow.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.IdleReason;
import org.kilneda.core.option.Option;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.internal.run.RequestPlan;

/**
 * Warns of the options that have no effect in any run of a sweep that sets them. One that is varied
 * to no effect would pass for one that does not matter.
 */
final class IdleSettings {
  private static final String IGNORED = " is ignored";

  /** By subject, such as "option arch.k". */
  private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();

  /** Warns of what the runs' requests show. */
  void reportAhead(Collection<SweepRun> runs, DiagnosticSink diagnostics) {
    report(runs, IdleSettings::warningsOf, diagnostics);
  }

  private static List<Diagnostic> warningsOf(SweepRun run) {
    List<Diagnostic> warnings = new ArrayList<>(new RequestPlan(run.request()).warnings());
    new IdleReason("a sweep counts the seeds from 1, whatever a design file says", "Give --seeds")
        .report(
            RunRequest.of(run.circuit(), DiagnosticSink.IGNORE).options(),
            warnings::add,
            CommonOptions.SEED);
    return warnings;
  }

  /** Warns of what the runs have found out only from their circuits and architectures. */
  void reportLogged(
      Collection<SweepRun> done, Function<SweepRun, Job> jobs, DiagnosticSink diagnostics) {
    report(
        done,
        run -> jobs.apply(run).warnings().stream().filter(IdleSettings::isAboutOne).toList(),
        diagnostics);
  }

  /** Returns whether a warning says that an option or a flag has no effect. */
  static boolean isAboutOne(Diagnostic warning) {
    return warning.cause().matches("(option |--)\\S+" + IGNORED + ".*");
  }

  Collection<Diagnostic> warnings() {
    return warnings.values();
  }

  private void report(
      Collection<SweepRun> runs,
      Function<SweepRun, List<Diagnostic>> warningsOf,
      DiagnosticSink diagnostics) {
    Map<String, Diagnostic> candidates = new LinkedHashMap<>();
    Map<RunRequest, Set<String>> idle = new HashMap<>();
    for (SweepRun run : runs.stream().filter(run -> run.seed() == 1).toList()) {
      try {
        Map<String, Diagnostic> own = new LinkedHashMap<>();
        warningsOf
            .apply(run)
            .forEach(warning -> own.putIfAbsent(warning.cause().split(IGNORED)[0], warning));
        own.forEach(candidates::putIfAbsent);
        idle.put(run.request(), own.keySet());
      } catch (InputException wrongDesign) {
        // Its run fails, and says why.
      }
    }
    candidates.forEach(
        (subject, warning) -> {
          Optional<Option<?>> option =
              FlowOptions.all().stream()
                  .filter(known -> subject.equals("option " + known.key()))
                  .findAny();
          boolean hasEffect =
              idle.entrySet().stream()
                  .filter(run -> option.map(run.getKey().options()::isChanged).orElse(true))
                  .anyMatch(run -> !run.getValue().contains(subject));
          if (!hasEffect && warnings.putIfAbsent(subject, warning) == null) {
            diagnostics.report(warning);
          }
        });
  }
}
