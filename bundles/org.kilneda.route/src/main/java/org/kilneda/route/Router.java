package org.kilneda.route;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;

/**
 * Timing-driven PathFinder (McMurchie and Ebeling, FPGA 1995).
 *
 * <p>Nets may share a node at first. Round after round, sharing costs more, and nodes that have
 * been shared stay dearer, until the nets with the least to lose have gone elsewhere. A connection
 * pays for delay in proportion to its criticality, and for congestion with the rest.
 *
 * <p>The paper reroutes every net in every round, and so does the textbook flow. The default flow
 * follows CRoute (Vercruyce, Vansteenkiste and Stroobandt, FCCM 2019) in rerouting only the
 * connections that are congested, or that are critical and slower than they have been.
 */
public final class Router {
  private static final float FIRST_PRESENT_FACTOR = 0.5f;

  /** The paper ignores congestion in the first round. Noticing it a little saves rounds later. */
  private static final float OPENING_PRESENT_FACTOR = 0.1f;

  private static final float MAX_PRESENT_FACTOR = 1000;
  private static final int CRITICAL_POLISH_PASSES = 1;

  private final RoutingProblem problem;
  private final BlockNetlist netlist;
  private final RoutingGraph graph;
  private final boolean ripsUpEverything;
  private final Congestion congestion;
  private final Connections connections;
  private final NetRouter netRouter;
  private final RouteTree[] trees;
  private final int[] order;

  private Router(RoutingProblem problem, RoutingGraph graph) {
    this.problem = problem;
    this.graph = graph;
    netlist = problem.placement().netlist();
    ripsUpEverything = problem.options().get(CommonOptions.FLOW) == CommonOptions.Flow.TEXTBOOK;
    SearchSpace space = new SearchSpace(graph);
    congestion = new Congestion(space);
    connections = new Connections(problem, graph);
    float astarFactor = problem.options().get(RouteOptions.ASTAR_FACTOR).floatValue();
    netRouter = new NetRouter(netlist, space, congestion, connections, astarFactor);
    trees = new RouteTree[netlist.netCount()];
    Arrays.fill(trees, RouteTree.EMPTY);
    order =
        IntStream.range(0, trees.length)
            .filter(net -> !netlist.isGlobal(net))
            .boxed()
            .sorted(Comparator.comparingInt(net -> -netlist.sinkCount(net)))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Routes a legal placement on a graph of its device. */
  public static RoutingOutcome route(RoutingProblem problem, RoutingGraph graph) {
    try {
      return new Router(problem, graph).negotiate();
    } catch (InfeasibleException unreachable) {
      return new RoutingOutcome.Failed(unreachable.diagnostics().get(0));
    }
  }

  private RoutingOutcome negotiate() {
    int maxIterations = problem.options().get(RouteOptions.MAX_ITERATIONS);
    Convergence convergence = new Convergence(maxIterations);
    float growth = problem.options().get(RouteOptions.PRESENT_GROWTH).floatValue();
    float presentFactor = FIRST_PRESENT_FACTOR;
    connections.estimate(netRouter::expectedDelayNs);
    congestion.setPresentFactor(ripsUpEverything ? 0 : OPENING_PRESENT_FACTOR);
    for (int iteration = 1; ; iteration++) {
      for (int i = 0; i < order.length; i++) {
        if (i % 4096 == 0) {
          problem.progress().checkpoint(convergence.fraction(), status(iteration, convergence));
        }
        int net = order[i];
        trees[net] = netRouter.reroute(net, trees[net], ripsUpEverything, iteration);
      }
      int overused = congestion.overusedCount();
      if (overused == 0) {
        if (!ripsUpEverything) {
          polish();
        }
        return new RoutingOutcome.Routed(routing(), iteration);
      }
      convergence.record(overused, congestion.wireUtilization());
      if (convergence.isHopeless()) {
        return new RoutingOutcome.Failed(
            CongestionReport.of(congestion, graph, iteration, iteration == maxIterations));
      }
      congestion.rememberOveruse();
      congestion.setPresentFactor(presentFactor);
      presentFactor = Math.min(MAX_PRESENT_FACTOR, presentFactor * growth);
      connections.analyse();
    }
  }

  private String status(int iteration, Convergence convergence) {
    String status = "width " + graph.channelWidth() + ", round " + iteration;
    return iteration == 1 ? status : status + ", " + convergence.overused() + " overused";
  }

  /**
   * Negotiation leaves detours around congestion that has since gone. With history forgotten and
   * sharing forbidden, each net tries once more, and keeps the new route only if it is better. The
   * nets that are critical then try again.
   */
  private void polish() {
    congestion.forbidSharing();

    problem.progress().checkpoint(1, "width " + graph.channelWidth() + ", shortening");
    connections.analyse();
    for (int net : order) {
      trees[net] = netRouter.improve(net, trees[net]);
    }
    for (int pass = 0; pass < CRITICAL_POLISH_PASSES; pass++) {
      connections.analyse();
      for (int net : order) {
        if (netRouter.criticalDelayNs(net) > 0) {
          trees[net] = netRouter.improve(net, trees[net]);
        }
      }
    }
  }

  private Routing routing() {
    return new Routing(problem.placement(), graph, Arrays.asList(trees));
  }
}
