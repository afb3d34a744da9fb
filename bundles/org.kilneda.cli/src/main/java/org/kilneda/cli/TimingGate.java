package org.kilneda.cli;

import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;
import org.kilneda.flow.StoredRun;

/**
 * {@code --fail-on-timing}, which turns a violation or a missing check into an exit code once all
 * else is done.
 */
final class TimingGate {
  private static final String FLAG = "--fail-on-timing";

  private final boolean isOn;

  static void declare(Syntax syntax) {
    syntax.toggle(
        FLAG,
        "Exit with 3 if a setup or hold requirement is missed, or under statistical timing the"
            + " target yield; also if the constraints leave nothing timed or a clock unmatched.");
  }

  /** Refuses the flag for a request that ends before timing is known. */
  TimingGate(Arguments arguments, RunRequest request) {
    isOn = arguments.has(FLAG);
    if (isOn && request.options().get(FlowOptions.STOP_AFTER) != Stage.ROUTE) {
      throw new InputException(
          "usage.arguments",
          Location.NONE,
          FLAG + " needs a routed design",
          "Include the routing, or leave the flag out.");
    }
  }

  void judge(RunResult result, DiagnosticSink diagnostics) {
    if (!isOn) {
      warnOfIdlePolicy(result, diagnostics);
      return;
    }
    result.missingChecks().ifPresent(diagnostics::report);
    if (result.missesTiming()) {
      diagnostics.report(
          Diagnostic.error(
              "timing.missed", Location.NONE, "timing is missed, and " + FLAG + " is given", ""));
    }
    if (result.missesTiming() || result.missingChecks().isPresent()) {
      throw new ReportedFailure(ExitCode.TIMING_MISSED);
    }
    if (!result.hasTimingRequirement()) {
      diagnostics.report(
          Diagnostic.warning(
              "timing.unconstrained",
              Location.NONE,
              "no path has a setup requirement for " + FLAG + " to check",
              "Give the clocks a period, with --period or --sdc."));
    }
  }

  /** Judges a stored result, which cannot pass without all that its run had. */
  void judge(RunResult result, StoredRun stored, DiagnosticSink diagnostics) {
    judge(result, diagnostics);
    if (isOn && stored.lacksInput()) {
      diagnostics.report(
          Diagnostic.error(
              "timing.unchecked",
              Location.NONE,
              "the run's timing cannot be confirmed without the files and options that it had",
              ""));
      throw new ReportedFailure(ExitCode.TIMING_MISSED);
    }
  }

  private static void warnOfIdlePolicy(RunResult result, DiagnosticSink diagnostics) {
    if (result.request().options().get(FlowOptions.UNCONSTRAINED)
        == FlowOptions.UnconstrainedPolicy.FAIL) {
      diagnostics.report(
          Diagnostic.warning(
              "timing.no-gate",
              Location.NONE,
              "timing.unconstrained=fail has no effect without " + FLAG,
              "Add the flag, or leave the option out."));
    }
  }
}
