package org.kilneda.route;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.parallel.Workers;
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

  /** New routes should go around those that are kept, rather than push them aside. */
  private static final float INHERITED_PRESENT_FACTOR = 1.5f;

  private static final float MAX_PRESENT_FACTOR = 1000;
  // When the price of sharing rises this slowly, the history has time to sort the nets out.
  private static final int PATIENT_ITERATIONS = 400;
  private static final double PATIENT_GROWTH = 1.03;

  private static final int CRITICAL_POLISH_PASSES = 1;
  private static final int CARELESS_ROUNDS = 2;
  private static final int MIN_BATCHED_NETS = 300;

  /** A thread's copy of the prices pays for itself from about this many terminals on. */
  private static final int TERMINALS_PER_THREAD = 2000;

  private final RoutingProblem problem;
  private final BlockNetlist netlist;
  private final RoutingGraph graph;
  private final boolean ripsUpEverything;
  private final Connections connections;
  private final ParallelNetRouter crew;
  private final int[] order;

  private Router(RoutingProblem problem, RoutingGraph graph) {
    this.problem = problem;
    this.graph = graph;
    netlist = problem.placement().netlist();
    ripsUpEverything = RouteOptions.isTextbook(problem.options());
    ClockSearch.requireEntries(netlist, graph);
    connections = new Connections(problem, graph);
    float astarFactor =
        problem.options().find(RouteOptions.ASTAR_FACTOR).orElse(isFast() ? 1.8 : 1.2).floatValue();
    Workers workers =
        Workers.of(problem.options(), problem.progress())
            .atMost(isBatched() ? netlist.terminalCount() / TERMINALS_PER_THREAD : 1);
    crew = new ParallelNetRouter(netlist, graph, connections, astarFactor, workers);
    order = largestFirst();
  }

  private boolean isFast() {
    return !ripsUpEverything
        && problem.options().get(CommonOptions.EFFORT) == CommonOptions.Effort.FAST;
  }

  private boolean isBatched() {
    return !ripsUpEverything && problem.options().get(RouteOptions.BATCHES);
  }

  /** The nets of a bus have like sizes and numbers. Scrambling keeps them out of one batch. */
  private int[] largestFirst() {
    int scramble = isBatched() ? 0x9E3779B9 : 1;
    return IntStream.range(0, netlist.netCount())
        .filter(net -> !netlist.isGlobal(net))
        .boxed()
        .sorted(
            Comparator.comparingInt((Integer net) -> -netlist.routedSinkCount(net))
                .thenComparingInt(net -> net * scramble))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Routes a legal placement on a graph of its device. */
  public static RoutingOutcome route(RoutingProblem problem, RoutingGraph graph) {
    return route(problem, graph, List.of());
  }

  /**
   * Routes a placement, and keeps what is still valid of some earlier routes on this graph.
   *
   * @param earlier by net of the circuit, or none
   */
  public static RoutingOutcome route(
      RoutingProblem problem, RoutingGraph graph, List<RouteTree> earlier) {
    RoutingAttempt first = routeOnce(problem, graph, earlier);
    if (first.isRouted()
        || !(first.isNearMiss() ? mayPersist(problem.options()) : isPatient(problem.options()))) {
      return first.outcome();
    }
    Options patient =
        Options.DEFAULTS
            .with(RouteOptions.MAX_ITERATIONS, PATIENT_ITERATIONS)
            .with(RouteOptions.PRESENT_GROWTH, PATIENT_GROWTH)
            .overriddenBy(problem.options());
    return routeOnce(
            new RoutingProblem(
                problem.placement(),
                problem.weights(),
                patient,
                problem.progress(),
                problem.relocator()),
            graph,
            earlier)
        .outcome();
  }

  /**
   * Returns whether a width that fails gets a second, much longer try, even if it is no near miss.
   */
  static boolean isPatient(Options options) {
    return options.get(CommonOptions.EFFORT) == CommonOptions.Effort.HIGH && mayPersist(options);
  }

  private static boolean mayPersist(Options options) {
    return !RouteOptions.isTextbook(options) && !options.isSet(RouteOptions.MAX_ITERATIONS);
  }

  static RoutingAttempt routeOnce(
      RoutingProblem problem, RoutingGraph graph, List<RouteTree> earlier) {
    return RoutingAttempt.withRelocation(problem, graph, placed -> attempt(placed, graph, earlier));
  }

  private static RoutingAttempt attempt(
      RoutingProblem problem, RoutingGraph graph, List<RouteTree> earlier) {
    try {
      Router router = new Router(problem, graph);
      RoutingOutcome outcome = router.negotiate(earlier);
      Congestion congestion = router.crew.lead().congestion();
      int[] congestedNets =
          outcome instanceof RoutingOutcome.Routed
              ? new int[0]
              : router.crew.select(
                  router.order, net -> congestion.isOverused(router.crew.tree(net)));
      return new RoutingAttempt(problem.placement(), outcome, congestedNets);
    } catch (InfeasibleException unreachable) {
      return new RoutingAttempt(
          problem.placement(),
          new RoutingOutcome.Failed(unreachable.diagnostics().get(0)),
          new int[0]);
    }
  }

  /** Returns the routes that the nets start with. */
  private List<RouteTree> inherit(List<RouteTree> earlier) {
    if (!earlier.isEmpty() && !ripsUpEverything) {
      for (int net : order) {
        crew.adopt(
            net,
            RouteSalvager.of(
                earlier.get(netlist.circuitNet(net)), netlist, net, connections, graph));
      }
      connections.analyse();
      Arrays.stream(order).forEach(net -> connections.inherit(net, crew.tree(net)));
    }
    return List.copyOf(crew.trees());
  }

  private RoutingOutcome negotiate(List<RouteTree> earlier) {
    int maxIterations = problem.options().get(RouteOptions.MAX_ITERATIONS);
    ConvergencePredictor convergence = new ConvergencePredictor(maxIterations);
    float growth = problem.options().get(RouteOptions.PRESENT_GROWTH).floatValue();

    Congestion congestion = crew.lead().congestion();
    connections.estimate(crew.lead()::expectedDelayNs);
    List<RouteTree> inherited = inherit(earlier);
    float presentFactor = earlier.isEmpty() ? FIRST_PRESENT_FACTOR : INHERITED_PRESENT_FACTOR;
    float opening = earlier.isEmpty() ? OPENING_PRESENT_FACTOR : presentFactor;
    crew.reprice(prices -> prices.setPresentFactor(ripsUpEverything ? 0 : opening));
    for (int iteration = 1; ; iteration++) {
      round(iteration, convergence);
      int overused = congestion.overusedCount();
      if (overused == 0) {
        if (!ripsUpEverything) {
          polish(net -> crew.tree(net) != inherited.get(net));
        }
        return new RoutingOutcome.Routed(routing(), iteration);
      }
      convergence.record(overused, congestion.wireUtilization());
      if (convergence.isHopeless()) {
        return new RoutingOutcome.Failed(
            CongestionReport.of(congestion, graph, iteration, iteration == maxIterations));
      }
      float factor = presentFactor;
      crew.reprice(
          prices -> {
            prices.rememberOveruse();
            prices.setPresentFactor(factor);
          });
      presentFactor = Math.min(MAX_PRESENT_FACTOR, presentFactor * growth);
      connections.analyse();
    }
  }

  private void round(int iteration, ConvergencePredictor convergence) {
    ParallelNetRouter.Method method =
        (router, net, old) -> router.reroute(net, old, ripsUpEverything, iteration);
    Runnable checkpoint =
        () -> problem.progress().checkpoint(convergence.fraction(), status(iteration, convergence));
    // Late in a negotiation, a net that is pushed aside should answer within the same round.
    int[] unsound =
        isBatched()
            ? crew.select(order, net -> !crew.lead().isSound(net, crew.tree(net)))
            : new int[0];
    if (unsound.length >= MIN_BATCHED_NETS) {
      crew.route(unsound, method, iteration > CARELESS_ROUNDS, checkpoint);
    } else {
      crew.routeInTurn(order, method, checkpoint);
    }
  }

  private String status(int iteration, ConvergencePredictor convergence) {
    String status = "width " + graph.channelWidth() + ", round " + iteration;
    return iteration == 1 ? status : status + ", " + convergence.overused() + " overused";
  }

  /**
   * Negotiation leaves detours around congestion that has since gone. With history forgotten and
   * sharing forbidden, each net tries once more, and keeps the new route only if it is better. The
   * nets that are critical then try again.
   */
  private void polish(IntPredicate isNew) {
    crew.reprice(Congestion::forbidSharing);
    if (!isFast()) {
      improve(isNew);
    }
    for (int pass = 0; pass < CRITICAL_POLISH_PASSES; pass++) {
      improve(isNew.and(net -> crew.lead().criticalDelayNs(net) > 0));
    }
  }

  private void improve(IntPredicate wanted) {
    connections.analyse();
    Runnable checkpoint =
        () -> problem.progress().checkpoint(1, "width " + graph.channelWidth() + ", shortening");
    int[] nets = crew.select(order, wanted);
    if (isBatched()) {
      crew.route(nets, NetRouter::improve, true, checkpoint);
    } else {
      crew.routeInTurn(nets, NetRouter::improve, checkpoint);
    }
  }

  private Routing routing() {
    return new Routing(problem.placement(), graph, crew.trees());
  }
}
