package org.kilneda.timing;

import java.util.List;

/**
 * The data paths that a {@link CheckPlan} checks: a tagged graph, with the vertices at which data
 * departs and those at which it is checked. An analysis makes one forward pass over it.
 *
 * @param checks in the order of the launching edge, the capturing edge and the endpoint
 */
public record CheckedPaths(TaggedGraph graph, List<Departure> departures, List<PathCheck> checks) {
  /** A startpoint, and the vertex at which its data departs. */
  public record Departure(int vertex, TimedTerminal start) {}

  /**
   * The check of the paths that arrive at one vertex, against one clock edge.
   *
   * @param like one of the startpoints that are on the clock edge that launches them
   * @param sharedLatencyNs the spread between early and late source latency that is given back,
   *     because both ends have it in common
   */
  public record PathCheck(
      int vertex,
      TimedTerminal like,
      TimedTerminal end,
      Requirement requirement,
      float sharedLatencyNs) {}

  /** Returns, by vertex, whether it leads to one of some checks. */
  boolean[] leadingTo(List<PathCheck> some) {
    boolean[] leads = new boolean[graph.vertexCount()];
    some.forEach(check -> leads[check.vertex()] = true);
    graph.spreadBackward(leads);
    return leads;
  }
}
