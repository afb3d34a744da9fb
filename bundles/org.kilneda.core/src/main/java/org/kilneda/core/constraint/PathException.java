package org.kilneda.core.constraint;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.diagnostic.Location;

/**
 * A timing exception: a false path, a maximum or minimum delay, or a multicycle path.
 *
 * @param value nanoseconds for {@link Kind#DELAY}, and a count for cycles
 * @param through see {@link PathSet#through}
 * @param isDatapathOnly whether a delay leaves out the latencies of the clocks
 */
public record PathException(
    Kind kind,
    Check check,
    PathEnd from,
    PathEnd to,
    double value,
    Location location,
    List<PathEnd> through,
    boolean isDatapathOnly) {

  /** What becomes of the paths. A false path overrides a delay, and a delay overrides cycles. */
  public enum Kind {
    FALSE_PATH,
    /** A maximum delay for setup, or a minimum delay for hold. */
    DELAY,
    /** A multicycle path, counted in periods of the capturing clock. */
    CAPTURE_CYCLES,
    /** A multicycle path, counted in periods of the launching clock. */
    LAUNCH_CYCLES
  }

  public PathException {
    through = List.copyOf(through);
  }

  /** Makes an exception on all paths between two ends. */
  public PathException(
      Kind kind, Check check, PathEnd from, PathEnd to, double value, Location location) {
    this(kind, check, from, to, value, location, List.of(), false);
  }

  public PathSet paths() {
    return new PathSet(from, through, to);
  }

  /** Returns the exceptions that cut all paths, both ways, between two groups of clocks. */
  public static List<PathException> between(
      List<Integer> group, List<Integer> other, Location location) {
    PathEnd one = PathEnd.onClocks(group);
    PathEnd two = PathEnd.onClocks(other);
    List<PathException> cuts = new ArrayList<>();
    if (!group.isEmpty() && !other.isEmpty()) {
      for (Check check : Check.values()) {
        cuts.add(new PathException(Kind.FALSE_PATH, check, one, two, 0, location));
        cuts.add(new PathException(Kind.FALSE_PATH, check, two, one, 0, location));
      }
    }
    return cuts;
  }
}
