package org.kilneda.flow.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.RunResult;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.timing.TimingPath;

/**
 * Writes {@code timing.rpt}: slack by clocks and endpoints, the worst paths in detail, and what is
 * unconstrained.
 */
public final class TimingReport {

  static final int NUMBER_WIDTH = 9;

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
      PathText.append(text, "Path " + (i + 1), result, paths.get(i));
    }
    int number = 0;
    for (TimingPath path : result.timing(Check.HOLD).worstPaths()) {
      if (path.requirement().isBinding()) {
        PathText.append(text, "Hold path " + ++number, result, path);
      }
    }
    for (Check check : Check.values()) {
      List<EndpointSlack> endpoints = result.timing(check).endpoints();
      if (!endpoints.isEmpty()) {
        String title = "The " + SlackTables.nameOf(check) + " slack of each endpoint";
        appendTable(text, title, SlackTables.endpoints(result.circuit(), endpoints), 2);
      }
    }
    if (!result.timing(Check.HOLD).violations().isEmpty()) {
      appendTable(text, "Why hold is not repaired", SlackTables.holdObstacles(result), 2);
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
    int[] widths = new int[rows.get(0).length];
    Arrays.setAll(
        widths,
        i ->
            Math.max(
                NUMBER_WIDTH,
                1 + rows.stream().mapToInt(row -> row[i].length()).max().orElseThrow()));
    for (String[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        boolean isName = i >= row.length - names;
        text.append(isName ? "  " : padding(row[i], widths[i])).append(row[i]);
      }
      text.append('\n');
    }
  }

  static String padding(String cell, int width) {
    return " ".repeat(Math.max(1, width - cell.length()));
  }
}
