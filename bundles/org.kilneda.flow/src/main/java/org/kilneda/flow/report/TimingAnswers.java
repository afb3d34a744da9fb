package org.kilneda.flow.report;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.flow.PathQuery;
import org.kilneda.flow.RunResult;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.PathCensus;
import org.kilneda.timing.TimingPath;
import org.kilneda.timing.Unconstrained;

/** The text with which {@code kiln timing} answers questions about a routed design. */
public final class TimingAnswers {
  private TimingAnswers() {}

  /** Returns the paths that a query selects, each with its clocks' ways and its shares. */
  public static String paths(RunResult result, PathQuery query) {
    List<TimingPath> paths = result.paths(query);
    StringBuilder text = new StringBuilder();
    if (paths.isEmpty()) {
      text.append("\nNo ").append(query.isSelective() ? "such " : "").append("path has a ");
      text.append(SlackTables.nameOf(query.check()))
          .append(" check. There is none, or it is cut or unconstrained.\n");
    }
    for (int i = 0; i < paths.size(); i++) {
      PathText.append(
          text,
          (query.check() == Check.SETUP ? "Path " : "Hold path ") + (i + 1),
          result,
          paths.get(i));
      PathText.appendDetails(text, result.routing().orElseThrow(), paths.get(i));
    }
    return text.toString();
  }

  /** Returns the table of the clocks, and that of the pairs of them that paths join. */
  public static String crossings(RunResult result) {
    List<String[]> clocks = new ArrayList<>();
    clocks.add(new String[] {"period", "rise", "fall", "clock"});
    for (Clock clock : result.clocks()) {
      String master =
          clock
              .derivation()
              .map(from -> ", generated from " + result.clocks().get(from.master()).name())
              .orElse(clock.sourcePins().isEmpty() ? ", virtual" : "");
      clocks.add(
          clock.hasPeriod()
              ? new String[] {
                Decimals.of(clock.periodNs(), 3),
                Decimals.of(clock.riseNs(), 3),
                Decimals.of(clock.fallNs(), 3),
                clock.name() + master
              }
              : new String[] {"none", "", "", clock.name() + master});
    }
    List<String[]> pairs = new ArrayList<>();
    pairs.add(new String[] {"setup", "hold", "ends", "timed", "launch -> capture"});
    for (PathCensus.Crossing crossing : result.clockCrossings()) {
      pairs.add(
          new String[] {
            slackOf(result.timing(Check.SETUP), crossing),
            slackOf(result.timing(Check.HOLD), crossing),
            Integer.toString(crossing.endpoints()),
            Integer.toString(crossing.timedEndpoints()),
            crossing.launch() + " -> " + crossing.capture()
          });
    }
    StringBuilder text = new StringBuilder();
    TimingReport.appendTable(text, "Clocks", clocks, 1);
    TimingReport.appendTable(
        text,
        "Clock crossings, with their worst slacks, their endpoints and those timed for setup",
        pairs,
        1);
    return text.toString();
  }

  /** Returns the worst slack of a crossing in one check, or "none". */
  public static String slackOf(CheckResult result, PathCensus.Crossing crossing) {
    return result.clockPairs().stream()
        .filter(
            path ->
                path.requirement().isBinding()
                    && path.launch().clock().equals(crossing.launch())
                    && path.capture().clock().equals(crossing.capture()))
        .map(path -> Decimals.of(path.marginNs(), 3))
        .findFirst()
        .orElse("none");
  }

  /** Returns the table of what each exception matches. */
  public static String exceptions(RunResult result) {
    List<PathCensus.Match> matches = result.exceptionMatches();
    if (matches.isEmpty()) {
      return "\nThere are no exceptions.\n";
    }
    List<String[]> rows = new ArrayList<>();
    rows.add(new String[] {"matched", "in force", "line", "exception"});
    for (PathCensus.Match match : matches) {
      String kind =
          switch (match.kind()) {
            case FALSE_PATH -> "false path";
            case DELAY -> "delay";
            case CAPTURE_CYCLES, LAUNCH_CYCLES -> "multicycle path";
          };
      String verdict =
          match.endpoints() == 0 ? ", matches no path" : match.decided() == 0 ? ", overridden" : "";
      rows.add(
          new String[] {
            Integer.toString(match.endpoints()),
            Integer.toString(match.decided()),
            match.line().toString(),
            kind + verdict
          });
    }
    StringBuilder text = new StringBuilder();
    TimingReport.appendTable(text, "Exceptions, with the endpoints of their paths", rows, 2);
    return text.toString();
  }

  /** Returns the check that is missing at a pin, in a word or two. */
  public static String missingAt(Unconstrained.Gap gap) {
    return UnconstrainedFigures.missingAt(gap.extent());
  }

  /** Returns why a check is missing at a pin, as a clause. */
  public static String causeOf(Unconstrained.Gap gap) {
    return UnconstrainedFigures.textOf(gap.cause());
  }
}
