package org.kilneda.core.constraint;

import java.util.List;

/**
 * The timing paths that {@code -from}, {@code -through} and {@code -to} select.
 *
 * @param through a path must pass a pin of each of these, in this order
 */
public record PathSet(PathEnd from, List<PathEnd> through, PathEnd to) {
  public static final PathSet ALL = new PathSet(PathEnd.ANYWHERE, List.of(), PathEnd.ANYWHERE);

  public PathSet {
    through = List.copyOf(through);
  }
}
