package org.kilneda.flow.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.RunResult;
import org.kilneda.timing.TimingPath;

/** Writes {@code timing.rpt}: the worst paths of a routed design, element by element. */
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
                : "The worst path to each endpoint from each clock, longest first. Times are in"
                    + " ns.\n");
    out.write(heading.getBytes(StandardCharsets.UTF_8));
    for (int i = 0; i < paths.size(); i++) {
      out.write(
          describe(i + 1, new PathListing(routing, paths.get(i))).getBytes(StandardCharsets.UTF_8));
    }
  }

  private static String describe(int number, PathListing path) {
    StringBuilder text = new StringBuilder();
    text.append("\nPath ").append(number).append(": ").append(path.total()).append(" ns\n");
    text.append("  from ").append(path.startpoint()).append('\n');
    text.append("  to   ").append(path.endpoint()).append("\n\n");
    appendRow(text, "delay", "total", "element", "at", "pin, net or clock");
    for (PathListing.Row row : path.rows()) {
      appendRow(text, row.delay(), row.total(), row.element(), row.position(), row.detail());
    }
    return text.toString();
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
