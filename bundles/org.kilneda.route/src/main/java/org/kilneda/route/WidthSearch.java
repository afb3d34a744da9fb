package org.kilneda.route;

import java.util.BitSet;
import java.util.List;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.placement.BoundingBoxCost;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.Routing;

/** Routes at a channel width that it finds by trial, starting from the placement's wirelength. */
public final class WidthSearch {
  /** The widest channel that is tried. */
  public static final int MAX_WIDTH = GraphGenerator.MAX_WIDTH;

  /** The share of all tracks that the bounding-box cost typically amounts to at the limit. */
  private static final double TYPICAL_UTILIZATION = 0.45;

  private static final double COMFORTABLE_MARGIN = 1.3;

  private final RoutingProblem problem;
  private final Device device;
  private final int step;

  public WidthSearch(RoutingProblem problem) {
    this.problem = problem;
    device = problem.placement().device();
    step = device.fabric().channelWidthStep();
  }

  /**
   * Routes at a width with room to spare.
   *
   * @throws InfeasibleException if even the widest channel fails
   */
  public Routing comfortable() {
    return atLeast(COMFORTABLE_MARGIN * estimate());
  }

  /** Routes at a given width, or at a larger one if that fails. */
  public Routing atLeast(double width) {
    return widenUntilRouted(round(width), new IntList());
  }

  /**
   * Routes at a width that works when the next two narrower ones do not. One failure is not enough,
   * because some widths suit the lengths of the wires better than their neighbours.
   *
   * @throws InfeasibleException if even the widest channel fails
   */
  public Routing minimum() {
    IntList failures = new IntList();
    failures.add(0);
    Routing best = widenUntilRouted(round(estimate()), failures);
    int failed = failures.removeLast();
    while (best.graph().channelWidth() - failed > step) {
      int routed = best.graph().channelWidth();
      // Failures cost more than successes, so the first one is approached in short strides.
      double next = failed == 0 ? 0.85 * routed : (failed + routed) / 2.0;
      int width = Math.min(routed - step, round(next));
      if (attempt(width) instanceof RoutingOutcome.Routed success) {
        best = success.routing();
      } else {
        failed = width;
      }
    }
    for (int width = failed - step;
        width > 0 && best.graph().channelWidth() - width <= 2 * step;
        width -= step) {
      if (attempt(width) instanceof RoutingOutcome.Routed success) {
        best = success.routing();
      }
    }
    return Router.isPatient(problem.options()) ? narrowPatiently(best) : best;
  }

  /** A patient failure takes long, so there is only one. */
  private Routing narrowPatiently(Routing best) {
    int width = best.graph().channelWidth() - step;
    return width > 0
            && Router.route(problem, GraphGenerator.generate(device, width))
                instanceof RoutingOutcome.Routed success
        ? narrowPatiently(success.routing())
        : best;
  }

  private Routing widenUntilRouted(int first, IntList failures) {
    for (int width = first; ; width = round(COMFORTABLE_MARGIN * width)) {
      RoutingOutcome outcome = attempt(width);
      if (outcome instanceof RoutingOutcome.Routed success) {
        return success.routing();
      }
      if (width == MAX_WIDTH && outcome instanceof RoutingOutcome.Failed failed) {
        throw new InfeasibleException(
            failed.reason().code(),
            failed.reason().cause(),
            problem.options().isSet(RouteOptions.MAX_ITERATIONS)
                ? "No width helps. Raise route.max-iterations."
                : "No width helps. Check the architecture's Fc values and switch patterns, and its"
                    + " file of edits if it has one.");
      }
      failures.add(width);
    }
  }

  private RoutingOutcome attempt(int width) {
    return Router.routeOnce(problem, GraphGenerator.generate(device, width), List.of()).outcome();
  }

  /** Returns a guess at the smallest width. Long wires overshoot, and need some tracks more. */
  private double estimate() {
    Placement placement = problem.placement();
    BitSet usedTiles = new BitSet();
    for (int block = 0; block < placement.netlist().blockCount(); block++) {
      usedTiles.set(device.index(placement.x(block), placement.y(block)));
    }
    double perChannel =
        BoundingBoxCost.of(placement) / (2.0 * Math.max(1, usedTiles.cardinality()));
    int shortest = Integer.MAX_VALUE;
    for (SegmentType segment : device.fabric().segments()) {
      shortest = Math.min(shortest, Math.max(1, segment.length()));
    }
    return perChannel / TYPICAL_UTILIZATION + step * shortest;
  }

  private int round(double width) {
    return (int) Math.min(MAX_WIDTH, Math.ceil(width / step) * step);
  }
}
