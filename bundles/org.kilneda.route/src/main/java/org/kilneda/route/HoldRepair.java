package org.kilneda.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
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
 */
public final class HoldRepair {
  private static final int MAX_ROUNDS = 8;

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

  private HoldRepair(RoutingProblem problem, Routing routing, float[] delayNs) {
    this.delayNs = delayNs;
    netlist = routing.placement().netlist();
    RoutingGraph graph = routing.graph();
    trees = new ArrayList<>(routing.trees());
    connections = new Connections(problem.on(routing.placement()), graph);
    SearchSpace space = new SearchSpace(graph, Workers.of(problem.options(), problem.progress()));
    router = new NetRouter(netlist, space, new Congestion(space), connections, 1);
    longestNs =
        space.nsPerTile()
            * Math.max(MAX_TILES, 2 * (graph.device().width() + graph.device().height()));
    trees.forEach(router.congestion()::occupy);
    router.congestion().forbidSharing();
  }

  /** Returns the routing of a problem with detours, or as it is if it meets hold. */
  public static Result of(RoutingProblem problem, Routing routing, HoldBudgets budgets) {
    float[] delayNs = WireDelays.of(routing);
    if (!budgets.isMissed(delayNs)) {
      return new Result(routing, 0);
    }
    HoldRepair repair = new HoldRepair(problem, routing, delayNs);
    for (boolean keepsWorstSlack : new boolean[] {true, false}) {
      repair.failed.clear();
      repair.blocked.clear();
      for (int round = 0, before = -1; round < MAX_ROUNDS && repair.detours > before; round++) {
        before = repair.detours;

        budgets.offer(
            delayNs,
            keepsWorstSlack,
            (terminal, neededNs, allowedNs) -> {
              problem.progress().checkpoint(1, "repairing hold");
              repair.lengthen(terminal, neededNs, allowedNs);
            });
      }
    }
    return new Result(
        new Routing(routing.placement(), routing.graph(), repair.trees),
        repair.blocked.cardinality());
  }

  /** Behind pass gates a detour slows the net's other sinks too, and is then not taken. */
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
    if (route == old) {
      failed.set(terminal);
      blocked.set(terminal, neededNs <= allowedNs);
      return;
    }
    router.measure(net, route);
    float gainNs = connections.delayNs(terminal) - oldNs;
    int[] sinks = IntStream.range(netlist.driver(net) + 1, netlist.endTerminal(net)).toArray();
    if (gainNs > 0
        && gainNs <= allowedNs
        && Arrays.stream(sinks)
            .allMatch(
                sink ->
                    sink == terminal
                        || connections.delayNs(sink) - delayNs[sink] <= LEAST_GAIN_NS)) {
      router.congestion().release(old);
      router.congestion().occupy(route);
      trees.set(net, route);
      for (int sink : sinks) {
        delayNs[sink] = connections.delayNs(sink);
      }
      detours++;
    }
  }
}
