package org.kilneda.flow.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.RunResult;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.timing.TimingPath;

/** The tables of slack that the text and HTML reports share. The first row is the heading. */
final class SlackTables {
  private SlackTables() {}

  static List<String[]> clockPairs(RunResult result) {
    List<String[]> rows = new ArrayList<>();
    rows.add(new String[] {"slack", "delay", "allowed", "check", "launch -> capture"});
    for (Check check : Check.values()) {
      for (TimingPath path : result.timing(check).clockPairs()) {
        boolean isBinding = path.requirement().isBinding();
        rows.add(
            new String[] {
              isBinding ? Decimals.of(path.marginNs(), 3) : "none",
              Decimals.of(isBinding ? path.delayNs() : path.periodNs(), 3),
              isBinding ? Decimals.of(path.requirement().allowanceNs(), 3) : "any",
              nameOf(check),
              path.launch().clock() + " -> " + path.capture().clock()
            });
      }
    }
    return rows;
  }

  /**
   * Returns the line of a place, with its file if the circuit is synthesised and so may have
   * several.
   */
  static String lineOf(Circuit circuit, Location place) {
    return circuit.isSynthesized() ? place.brief() : Integer.toString(place.line());
  }

  static List<String[]> endpoints(Circuit circuit, List<EndpointSlack> slacks) {
    List<String[]> rows = new ArrayList<>();
    rows.add(new String[] {"slack", "check", "line", "endpoint", "from"});
    for (EndpointSlack slack : slacks) {
      rows.add(
          new String[] {
            Decimals.of(slack.slackNs(), 3),
            slack.path().checkName(),
            lineOf(circuit, slack.end().location()),
            slack.end().name() + " (" + slack.end().clock() + ")",
            slack.start().name() + " (" + slack.start().clock() + ")"
          });
    }
    return rows;
  }

  static List<String[]> holdObstacles(RunResult result) {
    List<String[]> rows = new ArrayList<>();
    rows.add(new String[] {"slack", "endpoint", "cause"});
    for (EndpointSlack slack : result.timing(Check.HOLD).violations()) {
      rows.add(
          new String[] {
            Decimals.of(slack.slackNs(), 3),
            slack.end().name(),
            "(" + result.holdObstacle(slack.end().pin()).orElseThrow() + ")"
          });
    }
    return rows;
  }

  static String nameOf(Check check) {
    return check.name().toLowerCase(Locale.ROOT);
  }
}
