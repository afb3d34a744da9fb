package org.kilneda.flow.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.RunResult;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.timing.Requirement;
import org.kilneda.timing.TimingPath;

/**
 * Writes {@code timing.rpt}: slack by clocks and endpoints, the worst paths in detail, and what is
 * unconstrained.
 */
public final class TimingReport {

  private static final int NUMBER_WIDTH = 9;
  private static final int ELEMENT_WIDTH = 17;
  private static final int POSITION_WIDTH = 12;

  private TimingReport() {}

  /** Writes the report of a result that has a routing. The stream stays open. */
  public static void write(RunResult result, OutputStream out) throws IOException {
    Routing routing = result.routing().orElseThrow();
    List<TimingPath> paths = result.worstPaths();
    String heading =
        "Timing of "
            + result.request().name()
            + " at channel width "
            + routing.graph().channelWidth()
            + "\n\n"
            + (paths.isEmpty()
                ? "The design has no path to time.\n"
                : "The worst path to each endpoint from each clock, least slack first. Times are in"
                    + " ns.\n");
    StringBuilder text = new StringBuilder(heading);
    Optional<UnconstrainedFigures> left = UnconstrainedFigures.of(result);
    left.ifPresent(
        figures -> text.append("Unconstrained, and listed at the end: " + figures.line() + ".\n"));
    if (!paths.isEmpty()) {
      appendTable(
          text, "The worst path between each pair of clocks", SlackTables.clockPairs(result), 1);
    }
    for (int i = 0; i < paths.size(); i++) {
      appendPath(text, "Path " + (i + 1), routing, paths.get(i));
    }
    int number = 0;
    for (TimingPath path : result.timing(Check.HOLD).worstPaths()) {
      if (path.requirement().isBinding()) {
        appendPath(text, "Hold path " + ++number, routing, path);
      }
    }
    for (Check check : Check.values()) {
      List<EndpointSlack> endpoints = result.timing(check).endpoints();
      if (!endpoints.isEmpty()) {
        String title = "The " + SlackTables.nameOf(check) + " slack of each endpoint";
        appendTable(text, title, SlackTables.endpoints(endpoints), 2);
      }
    }
    left.ifPresent(
        figures ->
            appendTable(
                text,
                "What is unconstrained",
                figures.rows(result.circuit(), Integer.MAX_VALUE),
                2));
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** The last few columns hold names, which are not aligned. */
  static void appendTable(StringBuilder text, String title, List<String[]> rows, int names) {
    text.append('\n').append(title).append(":\n");
    for (String[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        boolean isName = i >= row.length - names;
        text.append(isName ? "  " : padding(row[i], NUMBER_WIDTH)).append(row[i]);
      }
      text.append('\n');
    }
  }

  private static void appendVerdict(StringBuilder text, TimingPath path) {
    Requirement requirement = path.requirement();
    if (requirement.periods() != 1) {
      text.append("  It has ").append(Decimals.of(requirement.periods(), 2));
      text.append(" periods, so it needs a period of ");
      text.append(Decimals.of(path.periodNs(), 3)).append(" ns.\n");
    }
    if (requirement.isBinding()) {
      String bound = path.check() == Check.SETUP ? "at most" : "at least";
      int line = requirement.origin().line();
      String origin = line > 0 ? ", by line " + line + " of the constraints" : "";
      appendRow(
          text, "", Decimals.of(requirement.allowanceNs(), 3), "required", "", bound + origin);
      String verdict = EndpointSlack.isViolation(path.marginNs()) ? "VIOLATED" : "met";
      appendRow(text, "", Decimals.of(path.marginNs(), 3), "slack", "", verdict);
    }
  }

  private static void appendPath(
      StringBuilder text, String title, Routing routing, TimingPath timed) {
    PathListing path = new PathListing(routing, timed);
    text.append('\n').append(title).append(": ").append(path.total()).append(" ns\n");
    text.append("  from ").append(path.startpoint()).append('\n');
    text.append("  to   ").append(path.endpoint()).append("\n\n");
    appendRow(text, "delay", "total", "element", "at", "pin, net or clock");
    for (PathListing.Row row : path.rows()) {
      appendRow(text, row.delay(), row.total(), row.element(), row.position(), row.detail());
    }
    appendVerdict(text, timed);
  }

  /** Users' names come last, so that their lengths do not move the columns. */
  private static void appendRow(
      StringBuilder text, String delay, String total, String element, String at, String detail) {
    text.append(padding(delay, NUMBER_WIDTH)).append(delay);
    text.append(padding(total, NUMBER_WIDTH)).append(total).append("  ").append(element);
    if (!detail.isEmpty()) {
      text.append(padding(element, ELEMENT_WIDTH)).append(at).append(padding(at, POSITION_WIDTH));
    }
    text.append(detail).append('\n');
  }

  private static String padding(String cell, int width) {
    return " ".repeat(Math.max(1, width - cell.length()));
  }
}
