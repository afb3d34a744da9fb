package org.kilneda.route;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;
import org.kilneda.timing.HoldBudgets;
import org.kilneda.timing.WireDelays;

/**
 * Mends hold violations in a legal routing, by giving connections detours over wires that no net
 * uses. A first phase leaves the worst setup slack as it is. A second may spend any setup slack,
 * but takes none below zero.
 *
 * <p>Early detours may take the last wires into a pin that a later one needs. The repair then
 * starts again, and serves first the connections that went without.
 */
public final class HoldRepair {
  private static final int MAX_ROUNDS = 8;
  private static final int MAX_RESTARTS = 3;

  /** The share of the room that a detour aims for at most, since wires come in whole steps. */
  private static final float AIM = 0.8f;

  /** No detour is longer than so many tiles, or than the way around the device. */
  private static final int MAX_TILES = 256;

  /** Less than this is within the rounding of a slack. */
  private static final float LEAST_GAIN_NS = 0.001f;

  private final BlockNetlist netlist;

  private final List<RouteTree> trees;
  private final float[] delayNs;
  private final Connections connections;
  private final RoutingProblem problem;
  private final NetRouter router;
  private final float longestNs;
  private int detours;

  /** The connections for which a search has failed in this phase. Wires only get fewer. */
  private final BitSet failed = new BitSet();

  /** The connections whose detours setup had room for, but the free wires did not. */
  private final BitSet blocked = new BitSet();

  /**
   * A routing after repair.
   *
   * @param blocked how many connections lack a detour only for want of free wires
   */
  public record Result(Routing routing, int blocked) {}

  private HoldRepair(RoutingProblem problem, Routing routing, SearchSpace space, float[] wiresNs) {
    this.problem = problem;
    delayNs = wiresNs.clone();
    netlist = routing.placement().netlist();
    RoutingGraph graph = routing.graph();
    trees = new ArrayList<>(routing.trees());
    connections = new Connections(problem.on(routing.placement()), graph);

    router = new NetRouter(netlist, space, new Congestion(space), connections, 1);
    longestNs =
        space.nsPerTile()
            * Math.max(MAX_TILES, 2 * (graph.device().width() + graph.device().height()));
    trees.forEach(router.congestion()::occupy);
    router.congestion().forbidSharing();
  }

  /** Returns the routing of a problem with detours, or as it is if it meets hold. */
  public static Result of(RoutingProblem problem, Routing routing, HoldBudgets budgets) {
    float[] wiresNs = WireDelays.of(routing);
    if (!budgets.isMissed(wiresNs)) {
      return new Result(routing, 0);
    }
    SearchSpace space =
        new SearchSpace(routing.graph(), Workers.of(problem.options(), problem.progress()));
    BitSet urgent = new BitSet();
    HoldRepair best = new HoldRepair(problem, routing, space, wiresNs).repair(budgets, urgent);
    HoldRepair last = best;
    for (int restarts = 0;
        restarts < MAX_RESTARTS && !last.blocked.stream().allMatch(urgent::get);
        restarts++) {
      urgent.or(last.blocked);
      last = new HoldRepair(problem, routing, space, wiresNs).repair(budgets, urgent);
      best = last.blocked.cardinality() < best.blocked.cardinality() ? last : best;
    }
    return new Result(
        new Routing(routing.placement(), routing.graph(), best.trees), best.blocked.cardinality());
  }

  private HoldRepair repair(HoldBudgets budgets, BitSet urgent) {
    if (!urgent.isEmpty()) {
      phase(budgets, true, urgent::get);
    }
    phase(budgets, true, terminal -> true);
    phase(budgets, false, terminal -> true);
    return this;
  }

  /** Offers detours to some connections, round after round, until no more is taken. */
  private void phase(HoldBudgets budgets, boolean keepsWorstSlack, IntPredicate isServed) {
    failed.clear();
    blocked.clear();
    for (int round = 0, before = -1; round < MAX_ROUNDS && detours > before; round++) {
      before = detours;
      budgets.offer(
          delayNs,
          keepsWorstSlack,
          (terminal, neededNs, allowedNs) -> {
            problem.progress().checkpoint(1, "repairing hold");
            if (isServed.test(terminal)) {
              lengthen(terminal, neededNs, allowedNs);
            }
          });
    }
  }

  private void lengthen(int terminal, float neededNs, float allowedNs) {
    if (netlist.isIdeal(terminal)
        || failed.get(terminal)
        || allowedNs < LEAST_GAIN_NS
        || neededNs > longestNs) {
      return;
    }
    int net = netlist.netOf(terminal);
    RouteTree old = trees.get(net);
    float oldNs = delayNs[terminal];
    RouteTree route =
        router.detour(
            net, old, terminal, oldNs + Math.min(neededNs, AIM * allowedNs), oldNs + allowedNs);
    if (route == old || !slowsOnly(terminal, route, allowedNs)) {
      failed.set(terminal);
      blocked.set(terminal, neededNs <= allowedNs);
      return;
    }
    router.congestion().release(old);
    router.congestion().occupy(route);
    trees.set(net, route);
    sinksOf(net).forEach(sink -> delayNs[sink] = connections.delayNs(sink));
    detours++;
  }

  /** Measures a route. Behind pass gates a detour slows the net's other sinks too. */
  private boolean slowsOnly(int terminal, RouteTree route, float allowedNs) {
    int net = netlist.netOf(terminal);
    router.measure(net, route);
    float gainNs = connections.delayNs(terminal) - delayNs[terminal];
    return gainNs > 0
        && gainNs <= allowedNs
        && sinksOf(net)
            .allMatch(
                sink ->
                    sink == terminal || connections.delayNs(sink) - delayNs[sink] <= LEAST_GAIN_NS);
  }

  private IntStream sinksOf(int net) {
    return IntStream.range(netlist.driver(net) + 1, netlist.endTerminal(net));
  }
}
