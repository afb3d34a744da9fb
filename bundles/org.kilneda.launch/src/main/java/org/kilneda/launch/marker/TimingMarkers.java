package org.kilneda.launch.marker;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.EndpointYield;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Sdc;
import org.kilneda.flow.YieldResult;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.YieldFigures;
import org.kilneda.launch.LaunchPlugin;
import org.kilneda.timing.EndpointSlack;

/**
 * Makes a marker of each endpoint that misses timing, on the endpoint's source line: an error if it
 * does so nominally, and a warning if only on more chips than the target yield allows.
 */
public final class TimingMarkers {
  public static final String TYPE = LaunchPlugin.ID + ".timing";

  /** The name of a {@link Check}. The marker that counts the rest has none of the next five. */
  public static final String CHECK = "check";

  public static final String SLACK_PS = "slackPs";
  public static final String CLOCK = "clock";
  public static final String START = "start";
  public static final String END = "end";

  /** The line of SDC that would drop the path. */
  public static final String FALSE_PATH = "falsePath";

  public static final int MAX_MARKERS = 50;

  private static final String RUN_MILLIS = "runMillis";
  private static final QualifiedName MARKED_RUN = new QualifiedName(LaunchPlugin.ID, "markedRun");
  private static final String STALE = "[stale] ";

  private TimingMarkers() {}

  /**
   * Replaces a design's markers with those of its latest run, unless they are that run's already.
   *
   * @param endMillis when the run's results were written, which tells it from other runs
   */
  public static void follow(
      IFile design, Optional<RunResult> result, long startMillis, long endMillis) {
    ProblemMarkers.change(
        design,
        monitor -> {
          if (!Long.toString(endMillis).equals(design.getPersistentProperty(MARKED_RUN))) {
            result.ifPresentOrElse(
                done -> replace(design, done, startMillis),
                () -> ProblemMarkers.replace(design, TYPE, List.of()));
            design.setPersistentProperty(MARKED_RUN, Long.toString(endMillis));
          }
        });
  }

  private static void replace(IFile design, RunResult result, long startMillis) {
    List<EndpointSlack> worstFirst =
        Arrays.stream(Check.values())
            .flatMap(check -> result.timing(check).violations().stream())
            .sorted(Comparator.comparingDouble(EndpointSlack::slackNs))
            .toList();
    Map<String, Object> ofRun = Map.of(RUN_MILLIS, Long.toString(startMillis));
    ProblemMarkers.replace(
        design,
        TYPE,
        monitor -> {
          for (int rank = 0; rank < Math.min(MAX_MARKERS, worstFirst.size()); rank++) {
            EndpointSlack slack = worstFirst.get(rank);
            Map<String, Object> attributes = attributesOf(slack, result.circuit());
            attributes.putAll(ofRun);
            ProblemMarkers.create(design, TYPE, problemOf(slack, rank, result), attributes);
          }
          int rest = worstFirst.size() - MAX_MARKERS;
          if (rest > 0) {
            String cause = "timing is missed at " + rest + " more endpoint" + (rest > 1 ? "s" : "");
            Diagnostic count =
                Diagnostic.warning(
                    "timing.more", Location.NONE, cause, "The Timing Paths view lists them all.");
            ProblemMarkers.create(design, TYPE, count, ofRun);
          }
          if (result.routing().isPresent()
              && result.statistics().filter(YieldResult::missesTarget).isPresent()) {
            markYield(design, result, ofRun);
          }
        });
  }

  private static void markYield(IFile design, RunResult result, Map<String, Object> ofRun)
      throws CoreException {
    YieldResult statistics = result.statistics().orElseThrow();
    List<EndpointYield> atRisk = statistics.atRisk();
    for (int rank = 0; rank < Math.min(MAX_MARKERS, atRisk.size()); rank++) {
      EndpointSlack slack = atRisk.get(rank).nominal();
      String cause =
          headline(rank, YieldFigures.percent(atRisk.get(rank).share()) + " yield", slack)
              + ", whose nominal slack is "
              + Decimals.of(slack.slackNs(), 3)
              + " ns";
      Map<String, Object> attributes = attributesOf(slack, result.circuit());
      attributes.putAll(ofRun);
      ProblemMarkers.create(
          design,
          TYPE,
          Diagnostic.warning("timing.endpoint-yield", slack.end().location(), cause, ""),
          attributes);
    }
    Diagnostic whole = YieldFigures.shortfallOf(statistics);
    String rest =
        atRisk.size() > MAX_MARKERS
            ? " The Timing Yield view lists all " + atRisk.size() + " endpoints at risk."
            : "";
    ProblemMarkers.create(
        design,
        TYPE,
        Diagnostic.warning(whole.code(), whole.location(), whole.cause(), whole.remedy() + rest),
        ofRun);
  }

  /** Returns the yield at an endpoint and its nominal path as a clause. */
  public static String describe(EndpointYield endpoint) {
    return "met on "
        + YieldFigures.percent(endpoint.share())
        + " of chips, though the nominal "
        + describe(endpoint.nominal());
  }

  /**
   * Returns the start of a message. The Problems view sorts by message and shows some 40 characters
   * of it, so the rank comes first, and then the figure and the endpoint.
   */
  private static String headline(int rank, String figure, EndpointSlack slack) {
    return String.format(
        Locale.ROOT,
        "%02d: %s at %s, on the %s path of %s from %s",
        rank + 1,
        figure,
        slack.end().name(),
        slack.check().name().toLowerCase(Locale.ROOT),
        clocksOf(slack),
        slack.start().name());
  }

  private static Diagnostic problemOf(EndpointSlack slack, int rank, RunResult result) {
    String cause = headline(rank, Decimals.of(slack.slackNs(), 3) + " ns", slack);
    String obstacle =
        result
            .holdObstacle(slack.end().pin())
            .filter(any -> slack.check() == Check.HOLD)
            .map(why -> "It is not repaired: " + why + ".")
            .orElse("");
    return Diagnostic.error("timing.violation", slack.end().location(), cause, obstacle);
  }

  /** Returns the slack, clock, start and end of a path as a clause. */
  public static String describe(EndpointSlack slack) {
    return "%s slack is %s ns on %s, from %s to %s"
        .formatted(
            slack.check().name().toLowerCase(Locale.ROOT),
            Decimals.of(slack.slackNs(), 3),
            clocksOf(slack),
            slack.start().name(),
            slack.end().name());
  }

  private static String clocksOf(EndpointSlack slack) {
    String launch = slack.start().clock();
    return launch.equals(slack.end().clock()) ? launch : launch + " \u2192 " + slack.end().clock();
  }

  private static Map<String, Object> attributesOf(EndpointSlack slack, Circuit circuit) {
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(CHECK, slack.check().name());
    attributes.put(SLACK_PS, (int) Math.round(slack.slackNs() * 1000));
    attributes.put(CLOCK, clocksOf(slack));
    attributes.put(START, slack.start().name());
    attributes.put(END, slack.end().name());
    // The Quick Fix dialog tells markers apart by this alone.
    attributes.put(
        IMarker.LOCATION, slack.end().name() + ", line " + slack.end().location().line());
    attributes.put(FALSE_PATH, Sdc.falsePath(circuit, slack.path()));
    return attributes;
  }

  /** Returns whether a marker stands for one path. */
  public static boolean isPath(IMarker marker) {
    return marker.getAttribute(END, null) != null;
  }

  /** Returns the check that a path's marker is about. */
  public static Check checkOf(IMarker marker) {
    return marker.getAttribute(CHECK, "").equals(Check.HOLD.name()) ? Check.HOLD : Check.SETUP;
  }

  /** Returns the endpoint that a marker is about, if a result has it. */
  public static Optional<EndpointSlack> endpointOf(IMarker marker, RunResult result) {

    String end = marker.getAttribute(END, "");
    return result.timing(checkOf(marker)).endpoints().stream()
        .filter(slack -> slack.end().name().equals(end))
        .findFirst();
  }

  /** Says so in the message of each marker whose run, known by its start, has been outdated. */
  public static void flagStale(IFile design, LongPredicate isOutdated) {
    ProblemMarkers.change(
        design,
        monitor -> {
          List<IMarker> markers = ProblemMarkers.ownedBy(design, TYPE);
          if (markers.isEmpty()
              || !isOutdated.test(Long.parseLong(markers.get(0).getAttribute(RUN_MILLIS, "0")))) {
            return;
          }
          for (IMarker marker : markers) {
            String message = marker.getAttribute(IMarker.MESSAGE, "");
            if (!message.startsWith(STALE)) {
              marker.setAttribute(IMarker.MESSAGE, STALE + message);
            }
          }
        });
  }
}
