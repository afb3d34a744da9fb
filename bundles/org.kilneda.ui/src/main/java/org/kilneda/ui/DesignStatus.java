package org.kilneda.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.YieldResult;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.YieldFigures;
import org.kilneda.launch.DesignFiles;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.run.RunRecord;

/**
 * One line on what a design is doing, or on why its results cannot be trusted.
 *
 * @param isWarning whether the user should act on it
 */
public record DesignStatus(String text, boolean isWarning) {
  private static final String STALE = "Stale";

  /** Returns whether it says that the results on show are outdated. */
  public boolean isStale() {
    return text.startsWith(STALE);
  }

  public static DesignStatus of(DesignSession design) {
    Optional<DesignState> state = design.state();
    if (design.isRunning()) {
      return new DesignStatus("Running\u2026", false);
    }
    // Jobs change the session, so each question is put once.
    List<Diagnostic> errors = design.errors();
    Optional<Diagnostic> runFailure = design.runFailure();
    if (runFailure.isPresent() && errors.isEmpty()) {
      return new DesignStatus("The last run has failed. " + runFailure.get().sentences(), true);
    }
    if (design.isChoosing()) {
      return new DesignStatus("Opening the run\u2026", false);
    }
    Optional<Diagnostic> choiceFailure = design.choiceFailure();
    if (choiceFailure.isPresent()) {
      return new DesignStatus(choiceFailure.get().sentences(), true);
    }
    String run = design.runOnShow().map(shown -> "run " + shown.title()).orElse("stored run");
    if (design.showsEarlierRun()) {
      return state
          .flatMap(DesignState::result)
          .map(result -> of(result).after("Kept " + run + ", as it was"))
          .orElseGet(() -> of(design));
    }
    if (!errors.isEmpty()) {
      Diagnostic first = errors.get(0);
      String place = first.location().brief();
      String stale = state.flatMap(DesignState::result).isPresent() ? STALE + ". " : "";
      return new DesignStatus(
          stale + (place.isEmpty() ? "" : place + ": ") + first.sentences(), true);
    }
    if (state.isEmpty()) {
      return new DesignStatus(design.isLoading() ? "Loading\u2026" : "Not loaded.", false);
    }
    if (design.isLoading() && state.get().result().isEmpty()) {
      return new DesignStatus("Loading the results\u2026", false);
    }
    if (state.get().isStale()) {
      String names = DesignFiles.namesOf(state.get().changedInputs());
      return new DesignStatus(
          STALE + ": " + names + " changed after the " + run + consequenceFor(design, state.get()),
          true);
    }
    return state
        .get()
        .result()
        .map(result -> of(result).after("Latest " + run))
        .orElse(new DesignStatus("Not run yet.", false));
  }

  private static String consequenceFor(DesignSession design, DesignState stale) {
    if (design.isRetimed()) {
      return ", whose routes are timed under the files as they are now.";
    }
    return stale.result().isEmpty() && design.runOnShow().filter(RunRecord::isKept).isPresent()
        ? ". The Runs view opens it as it was."
        : ".";
  }

  private DesignStatus after(String run) {
    return new DesignStatus(run + ". " + text, isWarning);
  }

  private static DesignStatus of(RunResult result) {
    if (result.routing().isEmpty()) {
      return new DesignStatus(
          result.placement().isPresent() ? "Placed, not routed." : "Packed, not placed.", false);
    }
    String path = "Critical path " + Decimals.of(result.criticalPathNs().orElseThrow(), 3) + " ns";
    int missed =
        Arrays.stream(Check.values())
            .mapToInt(check -> result.timing(check).violations().size())
            .sum();
    if (missed > 0) {
      return new DesignStatus(
          path + "; timing is missed at " + missed + " endpoint" + (missed > 1 ? "s." : "."), true);
    }
    if (result.missingChecks().isPresent()) {
      return new DesignStatus(path + "; " + result.missingChecks().get().cause() + ".", true);
    }
    Optional<YieldResult> statistics =
        result.statistics().filter(found -> found.share().isPresent());
    if (statistics.isPresent()) {
      boolean isShort = statistics.get().missesTarget();
      String share = YieldFigures.percent(statistics.get().judgedShare().getAsDouble());
      return new DesignStatus(
          path
              + "; timing is met on "
              + share
              + " of chips"
              + (isShort ? ", below the target." : "."),
          isShort);
    }
    return new DesignStatus(
        path + (result.hasTimingRequirement() ? "; timing is met." : "."), false);
  }
}
