package org.kilneda.core.constraint;

import java.util.List;

/**
 * The {@code -from}, {@code -to} or one {@code -through} of a timing constraint: the clocks and the
 * pins at which its paths begin, end or pass. If neither is given, anywhere.
 *
 * @param transition for a clock, its edge at the source; for a pin, the signal's edge there
 */
public record PathEnd(List<Integer> clocks, List<Integer> pins, Transition transition) {
  public static final PathEnd ANYWHERE = new PathEnd(List.of(), List.of());

  public PathEnd {
    clocks = List.copyOf(clocks);
    pins = List.copyOf(pins);
  }

  /** Makes an end for rising and falling edges alike. */
  public PathEnd(List<Integer> clocks, List<Integer> pins) {
    this(clocks, pins, Transition.ANY);
  }

  public static PathEnd onClocks(List<Integer> clocks) {
    return new PathEnd(clocks, List.of());
  }

  public boolean isAnywhere() {
    return clocks.isEmpty() && pins.isEmpty();
  }

  /** Returns whether everything on a clock is included. */
  public boolean covers(int clock) {
    return isAnywhere() || clocks.contains(clock);
  }

  /** Returns whether everything on one edge of a clock is included. */
  public boolean covers(int clock, boolean falling) {
    return covers(clock) && transition.includes(falling);
  }
}
