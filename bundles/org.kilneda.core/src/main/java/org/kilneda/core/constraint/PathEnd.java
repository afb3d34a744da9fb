package org.kilneda.core.constraint;

import java.util.List;

/**
 * The {@code -from} or {@code -to} part of a timing constraint: the clocks and the pins at which
 * its paths begin, or at which they end. If neither is given, anywhere.
 */
public record PathEnd(List<Integer> clocks, List<Integer> pins) {
  public static final PathEnd ANYWHERE = new PathEnd(List.of(), List.of());

  public PathEnd {
    clocks = List.copyOf(clocks);
    pins = List.copyOf(pins);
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
}
