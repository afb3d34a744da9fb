package org.kilneda.flow.internal.steps;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.kilneda.core.check.RoutingCheck;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.Stage;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.flow.internal.store.RoutingFile;
import org.kilneda.place.construct.Relocation;
import org.kilneda.place.sites.Siting;
import org.kilneda.route.HoldRepair;
import org.kilneda.route.Relocator;
import org.kilneda.route.RouteOptions;
import org.kilneda.route.Router;
import org.kilneda.route.RoutingOutcome;
import org.kilneda.route.RoutingProblem;
import org.kilneda.route.WidthSearch;
import org.kilneda.timing.HoldBudgets;
import org.kilneda.timing.signoff.ConstrainedGraph;

/**
 * Routes the placement, on the graph that the request fixes or at a width that it finds, and
 * repairs hold; or reads its routing. If this run has placed the blocks, the router may move some
 * to relieve congestion.
 */
final class Route extends Step {
  private static final double WIDENING = 1.5;
  private static final int MAX_WIDENINGS = 8;

  /** Beyond so many tracks, a widening that does not help is the last. */
  private static final int AMPLE_WIDTH = 200;

  private record Routed(Routing routing, Optional<Integer> minimumWidth) {}

  Route() {
    super(
        Stage.ROUTE,
        plan -> plan.reaches(Stage.ROUTE),
        Set.of(
            Keys.PLAN,
            Keys.PLACEMENT,
            Keys.PLACEMENT_FILE,
            Keys.SITING,
            Keys.GRAPH,
            Keys.GIVEN_GRAPH,
            Keys.TIMING,
            Keys.BLOCK_DELAYS,
            Keys.FIELD,
            Keys.EARLIER_RUN,
            Keys.SAVED),
        Set.of(Keys.ROUTING, Keys.PLACEMENT, Keys.MINIMUM_WIDTH));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    Placement placement = state.get(Keys.PLACEMENT);
    RequestPlan plan = state.get(Keys.PLAN);
    if (state.find(Keys.SAVED).isPresent()) {
      return state.with(Keys.ROUTING, state.get(Keys.SAVED));
    }
    if (plan.has(InputRole.ROUTING)) {
      return state.with(
          Keys.ROUTING,
          RoutingFile.read(
              plan.request(),
              placement,
              state.find(Keys.PLACEMENT_FILE),
              state.find(Keys.GRAPH),
              monitor.diagnostics()));
    }
    RoutingProblem problem =
        new RoutingProblem(
            placement,
            state
                .get(Keys.TIMING)
                .weights()
                .forRouting(
                    state.get(Keys.BLOCK_DELAYS), placement.device(), state.get(Keys.FIELD)),
            state.options(),
            monitor.progress(),
            state.find(Keys.SITING).map(Route::relocatorOf).orElse(Relocator.NONE));
    Routed routed = routed(problem, state, monitor);
    ConstrainedGraph checks = state.get(Keys.TIMING).checks();
    boolean repairsHold =
        state.options().get(RouteOptions.HOLD) == RouteOptions.Hold.REPAIR
            && checks.hold().constraints().setsRequirements();
    Routing routing =
        repairsHold
            ? withHoldRepaired(
                routed.routing(), problem, checks.holdBudgets(state.get(Keys.BLOCK_DELAYS)), state)
            : routed.routing();
    return state
        .with(Keys.ROUTING, routing)
        .with(Keys.PLACEMENT, routing.placement())
        .withAny(Keys.MINIMUM_WIDTH, routed.minimumWidth());
  }

  /** A run that picks its own width widens the channel while detours lack wires. */
  private static Routing withHoldRepaired(
      Routing routing, RoutingProblem problem, HoldBudgets budgets, RunState state) {
    boolean picksWidth =
        state.find(Keys.GRAPH).isEmpty() && !state.options().isSet(FlowOptions.CHANNEL_WIDTH);
    HoldRepair.Result best = HoldRepair.of(problem, routing, budgets);
    double width = routing.graph().channelWidth();
    for (int tries = 0; picksWidth && best.blocked() > 0 && tries < MAX_WIDENINGS; tries++) {
      width *= WIDENING;
      HoldRepair.Result next =
          HoldRepair.of(problem, new WidthSearch(problem).atLeast(width), budgets);
      if (next.blocked() < best.blocked()) {
        best = next;
      } else if (width > AMPLE_WIDTH) {
        break;
      }
    }
    return best.routing();
  }

  private static Routed routed(RoutingProblem problem, RunState state, Monitor monitor) {
    Optional<Supplier<RoutingGraph>> graph = state.find(Keys.GRAPH);
    if (graph.isPresent()) {
      return new Routed(routeOn(graph.get().get(), problem, state).orThrow(), Optional.empty());
    }
    WidthSearch search = new WidthSearch(problem);
    if (!state.options().isSet(FlowOptions.CHANNEL_WIDTH)) {
      return new Routed(
          reviewed(atEarlierWidth(problem, state).orElseGet(search::comfortable), monitor),
          Optional.empty());
    }
    Routing tightest = search.minimum();
    int least = tightest.graph().channelWidth();
    double margin = state.options().get(FlowOptions.WIDTH_MARGIN);
    Routing routing = margin == 1 ? tightest : new WidthSearch(problem).atLeast(margin * least);
    return new Routed(reviewed(routing, monitor), Optional.of(least));
  }

  @Override
  protected List<Diagnostic> faultsIn(RunState result) {
    List<Diagnostic> faults = RoutingCheck.check(result.get(Keys.ROUTING));
    return faults.isEmpty()
        ? result.get(Keys.DIRECTIVES).check(result.get(Keys.PLACEMENT))
        : faults;
  }

  /** Returns what moves blocks, within their constraints, when their placement does not route. */
  private static Relocator relocatorOf(Siting siting) {
    return (placement, graph, congestedNets, seed) ->
        new Relocation(placement, siting.constraints(), graph, seed).relieve(congestedNets);
  }

  /** Warns of wires that get no track at the width that was found. */
  private static Routing reviewed(Routing routing, Monitor monitor) {
    RoutingGraph graph = routing.graph();
    GraphGenerator.reviewWidth(
        graph.device().fabric(), graph.channelWidth(), monitor.diagnostics());
    return routing;
  }

  /** Starts from the earlier routes if they were on this graph, and without them if that fails. */
  private static RoutingOutcome routeOn(
      RoutingGraph graph, RoutingProblem problem, RunState state) {
    return state
        .find(Keys.EARLIER_RUN)
        .filter(
            run ->
                state.find(Keys.GIVEN_GRAPH).isEmpty()
                    && graph.device().fabric().irregularity().isNone()
                    && run.wasOn(graph.device())
                    && run.channelWidth() == graph.channelWidth())
        .map(run -> Router.route(problem, graph, run.routes()))
        .filter(RoutingOutcome.Routed.class::isInstance)
        .orElseGet(() -> Router.route(problem, graph));
  }

  private static Optional<Routing> atEarlierWidth(RoutingProblem problem, RunState state) {
    return state
        .find(Keys.EARLIER_RUN)
        .filter(run -> run.channelWidth() > 0)
        .map(run -> GraphGenerator.generate(problem.placement().device(), run.channelWidth()))
        .map(graph -> routeOn(graph, problem, state))
        .filter(RoutingOutcome.Routed.class::isInstance)
        .map(RoutingOutcome::orThrow);
  }
}
