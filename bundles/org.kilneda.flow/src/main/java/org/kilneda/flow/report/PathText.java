package org.kilneda.flow.report;

import org.kilneda.core.constraint.Check;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.RunResult;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.timing.Requirement;
import org.kilneda.timing.TimingPath;

/** Writes one timing path as the text reports show it. */
final class PathText {
  private static final int ELEMENT_WIDTH = 17;
  private static final int POSITION_WIDTH = 12;

  private PathText() {}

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

  static void append(StringBuilder text, String title, RunResult result, TimingPath timed) {
    PathListing path = new PathListing(result.routing().orElseThrow(), timed);
    text.append('\n').append(title).append(": ").append(path.total()).append(" ns\n");
    text.append("  from ").append(path.startpoint()).append('\n');
    text.append("  to   ").append(path.endpoint()).append("\n\n");
    appendRow(text, "delay", "total", "element", "at", "pin, net or clock");
    path.rows().forEach(row -> appendRow(text, row));
    appendVerdict(text, timed);
    if (timed.check() == Check.HOLD && EndpointSlack.isViolation(timed.marginNs())) {
      result
          .holdObstacle(timed.endPin())
          .ifPresent(cause -> text.append("  It is not repaired: ").append(cause).append(".\n"));
    }
  }

  /** Users' names come last, so that their lengths do not move the columns. */
  private static void appendRow(
      StringBuilder text, String delay, String total, String element, String at, String detail) {
    text.append(TimingReport.padding(delay, TimingReport.NUMBER_WIDTH)).append(delay);
    text.append(TimingReport.padding(total, TimingReport.NUMBER_WIDTH))
        .append(total)
        .append("  ")
        .append(element);
    if (!detail.isEmpty()) {
      text.append(TimingReport.padding(element, ELEMENT_WIDTH))
          .append(at)
          .append(TimingReport.padding(at, POSITION_WIDTH));
    }
    text.append(detail).append('\n');
  }

  /** Adds the ways of a path's clocks, and what its delay is made of. */
  static void appendDetails(StringBuilder text, Routing routing, TimingPath path) {
    PathListing listing = new PathListing(routing, path);
    DelayShares shares = DelayShares.of(routing, path);
    double dataNs = shares.dataNs();
    text.append("\n  Data path ")
        .append(Decimals.of(dataNs, 3))
        .append(" ns: logic ")
        .append(share(shares.logicNs(), dataNs));
    text.append(", wiring in blocks ").append(share(shares.localNs(), dataNs));
    text.append(", routing ").append(share(shares.routingNs(), dataNs)).append(".\n");
    text.append("  Clock skew ").append(Decimals.of(shares.skewNs(), 3));
    text.append(" ns: capture less launch, without common pessimism.\n");
    appendClock(text, "Launch", listing, path.launch());
    appendClock(text, "Capture", listing, path.capture());
  }

  private static String share(double ns, double wholeNs) {
    return Decimals.of(ns, 3) + " (" + (wholeNs > 0 ? Math.round(100 * ns / wholeNs) : 0) + " %)";
  }

  private static void appendClock(
      StringBuilder text, String role, PathListing listing, TimingPath.Edge edge) {
    if (!edge.way().isEmpty()) {
      text.append("\n  ").append(role).append(" clock path:\n");
      listing.ofClock(edge).forEach(row -> appendRow(text, row));
    }
  }

  private static void appendRow(StringBuilder text, PathListing.Row row) {
    appendRow(
        text, row.delay(), row.total(), row.element(), row.position(), row.detailWithSource());
  }
}
