package org.kilneda.timing.signoff;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.EndpointSlack;

/** Turns the worst violations of a check into warnings on the lines of their endpoints. */
public final class ViolationWarnings {
  private static final int MAX_WARNINGS = 5;

  private ViolationWarnings() {}

  /** Takes, by endpoint pin, why the router has left a violation. */
  public static void report(
      CheckResult result, Map<Integer, String> obstacles, DiagnosticSink diagnostics) {
    List<EndpointSlack> violations = result.violations();
    String check = result.check().name().toLowerCase(Locale.ROOT);
    for (EndpointSlack slack : violations.subList(0, Math.min(MAX_WARNINGS, violations.size()))) {
      String cause =
          String.format(
              Locale.ROOT,
              "%s is missed by %.3f ns from %s to %s",
              slack.path().checkName(),
              -slack.slackNs(),
              describe(slack.start()),
              describe(slack.end()));
      String obstacle =
          slack.check() == Check.HOLD
              ? "It is not repaired: " + obstacles.get(slack.end().pin()) + ". "
              : "";
      diagnostics.report(
          Diagnostic.warning(
                  "timing." + check, slack.end().location(), cause, obstacle + remedy(slack))
              .about(slack.end().name()));
    }
    int unlisted = violations.size() - MAX_WARNINGS;
    if (unlisted > 0) {
      diagnostics.report(
          Diagnostic.warning(
              "timing." + check,
              Location.NONE,
              check + " is missed at " + unlisted + " more endpoint" + (unlisted > 1 ? "s" : ""),
              "A run's timing report lists them all, and kiln timing as many as --paths says."));
    }
  }

  private static String describe(EndpointSlack.Point point) {
    return point.name() + " (" + point.clock() + ")";
  }

  private static String remedy(EndpointSlack slack) {
    String constraint =
        slack.constraint().file().isEmpty()
            ? "the period"
            : "the constraint at " + slack.constraint();
    return slack.check() == Check.SETUP
        ? "Shorten the path, or relax " + constraint + "."
        : "Lengthen the path, reduce the clock's skew, or check "
            + constraint
            + "."
            + (slack.path().requirement().allowanceNs() > 0
                ? " A multicycle path moves the hold edge too, unless one with -hold moves it back."
                : "");
  }
}
