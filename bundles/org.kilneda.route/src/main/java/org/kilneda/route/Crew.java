package org.kilneda.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.routing.RouteTree;

/**
 * Routes nets on several threads, with a result that does not depend on their number.
 *
 * <p>Nets are taken in <em>batches</em>. All nets of a batch see the congestion as it was before
 * the batch. Each thread has its own copy of the prices, which it brings up to date from a log of
 * the routes that changed. A batch is so small a share of the work in hand that its nets seldom
 * meet, and when they do, negotiation parts them as it does any others.
 */
final class Crew {

  /** A batch holds about one in so many of the sinks in hand. */
  private static final int BATCHES = 48;

  /** With fewer sinks than this in a batch, threads cost more than they save. */
  private static final int MIN_BATCH_SINKS = 24;

  /** Proposes a route for a net. */
  @FunctionalInterface
  interface Method {
    RouteTree route(NetRouter router, int net, RouteTree old);
  }

  private record Change(RouteTree before, RouteTree after) {}

  private final BlockNetlist netlist;
  private final Workers workers;
  private final RouteTree[] trees;
  private final NetRouter[] routers;
  private final List<Change> log = new ArrayList<>();

  /** By lane: how much of the log it has taken in. */
  private final int[] seen;

  Crew(
      BlockNetlist netlist,
      RoutingGraph graph,
      Connections connections,
      float astarFactor,
      Workers workers) {
    this.netlist = netlist;
    this.workers = workers;
    trees = new RouteTree[netlist.netCount()];
    Arrays.fill(trees, RouteTree.EMPTY);
    routers = new NetRouter[workers.lanes()];
    seen = new int[routers.length];
    SearchSpace[] spaces = new SearchSpace[routers.length];
    spaces[0] = new SearchSpace(graph, workers);
    for (int lane = 1; lane < spaces.length; lane++) {
      spaces[lane] = new SearchSpace(spaces[0]);
    }
    workers.run(
        routers.length,
        (any, lane) ->
            routers[lane] =
                new NetRouter(
                    netlist, spaces[lane], new Congestion(spaces[lane]), connections, astarFactor));
  }

  /** Returns the router whose congestion is always up to date. */
  NetRouter lead() {
    return routers[0];
  }

  RouteTree tree(int net) {
    return trees[net];
  }

  List<RouteTree> trees() {
    return Arrays.asList(trees);
  }

  /** Gives a net a route that was found elsewhere. */
  void adopt(int net, RouteTree route) {
    commit(net, route, false);
    lead().measure(net, route);
  }

  /** Changes the prices of every thread alike. */
  void reprice(Consumer<Congestion> change) {
    workers.run(
        routers.length,
        (any, lane) -> {
          catchUp(lane);
          change.accept(routers[lane].congestion());
        });
    log.clear();
    Arrays.fill(seen, 0);
  }

  /** Routes some nets strictly one after another. */
  void routeInTurn(int[] nets, Method method, Runnable checkpoint) {
    routeBatches(nets, 0, method, false, checkpoint);
  }

  /**
   * Routes some nets in batches.
   *
   * @param exclusive whether a route is dropped if a net before it has taken one of its nodes
   */
  void route(int[] nets, Method method, boolean exclusive, Runnable checkpoint) {
    int batchSinks = Arrays.stream(nets).map(netlist::sinkCount).sum() / BATCHES;
    routeBatches(
        nets, batchSinks < MIN_BATCH_SINKS ? 0 : batchSinks, method, exclusive, checkpoint);
  }

  private void routeBatches(
      int[] nets, int batchSinks, Method method, boolean exclusive, Runnable checkpoint) {
    for (int start = 0, end = 0; start < nets.length; start = end) {
      if (batchSinks > 0 || start % 1024 == 0) {
        checkpoint.run();
      }
      for (int sinks = 0; end < nets.length && sinks <= batchSinks; end++) {
        sinks += Math.max(1, netlist.sinkCount(nets[end]));
      }
      int[] batch = Arrays.copyOfRange(nets, start, end);
      RouteTree[] proposals = propose(batch, method);
      for (int i = 0; i < batch.length; i++) {
        commit(batch[i], proposals[i], exclusive);
      }
    }
  }

  /** Of several nets that have no path, the first is reported. */
  private RouteTree[] propose(int[] batch, Method method) {
    RouteTree[] proposals = new RouteTree[batch.length];
    InfeasibleException[] failures = new InfeasibleException[batch.length];
    workers.run(
        batch.length,
        (lane, i) -> {
          catchUp(lane);
          try {
            proposals[i] = method.route(routers[lane], batch[i], trees[batch[i]]);
          } catch (InfeasibleException noPath) {
            failures[i] = noPath;
          }
        });
    for (InfeasibleException failure : failures) {
      if (failure != null) {
        throw failure;
      }
    }
    return proposals;
  }

  private void commit(int net, RouteTree route, boolean exclusive) {
    RouteTree old = trees[net];
    if (route == old) {
      return;
    }
    Congestion congestion = lead().congestion();
    congestion.release(old);
    congestion.occupy(route);
    if (exclusive && congestion.isOverused(route)) {
      congestion.release(route);
      congestion.occupy(old);
      lead().measure(net, old);
      return;
    }
    trees[net] = route;
    log.add(new Change(old, route));
    seen[0] = log.size();
  }

  private void catchUp(int lane) {
    Congestion congestion = routers[lane].congestion();
    for (int at = seen[lane]; at < log.size(); at++) {
      congestion.release(log.get(at).before());
      congestion.occupy(log.get(at).after());
    }
    seen[lane] = log.size();
  }
}
