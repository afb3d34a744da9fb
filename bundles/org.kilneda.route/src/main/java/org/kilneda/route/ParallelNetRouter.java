package org.kilneda.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.graph.Joints;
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
 * meet. One that does run into an earlier net of its batch is put off, and tried again after the
 * others.
 */
final class ParallelNetRouter {

  /** A batch holds about one in so many of the sinks in hand. */
  private static final int BATCHES = 48;

  /** With fewer sinks than this in a batch, threads cost more than they save. */
  private static final int MIN_BATCH_SINKS = 24;

  private static final int NETS_PER_SELECTION = 2048;

  /** Proposes a route for a net. */
  @FunctionalInterface
  interface Method {
    RouteTree route(NetRouter router, int net, RouteTree old);
  }

  private record Change(RouteTree before, RouteTree after) {}

  private final BlockNetlist netlist;
  private final Workers workers;
  private final RouteTree[] trees;
  private final Joints joints;
  private final NetRouter[] routers;
  private final List<Change> log = new ArrayList<>();

  /** By lane: how much of the log it has taken in. */
  private final int[] seen;

  /** By node: the last batch in which a net took it. */
  private final int[] takenIn;

  private int batch;

  ParallelNetRouter(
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
    joints = graph.joints();
    takenIn = new int[graph.nodeCount()];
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
    commit(net, route);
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

  /** Filters nets in parallel, by a test that must have no side effects. */
  int[] select(int[] nets, IntPredicate wanted) {
    int[][] parts = new int[nets.length / NETS_PER_SELECTION + 1][];
    workers.run(
        parts.length,
        (lane, part) ->
            parts[part] =
                Arrays.stream(
                        nets,
                        part * NETS_PER_SELECTION,
                        Math.min(nets.length, (part + 1) * NETS_PER_SELECTION))
                    .filter(wanted)
                    .toArray());
    return Arrays.stream(parts).flatMapToInt(Arrays::stream).toArray();
  }

  /** Routes some nets strictly one after another. */
  void routeInTurn(int[] nets, Method method, Runnable checkpoint) {
    routeBatches(nets, 0, method, false, checkpoint);
  }

  /**
   * Routes some nets in batches.
   *
   * @param careful whether nets that meet are put off. While sharing is cheap, they need not be.
   */
  void route(int[] nets, Method method, boolean careful, Runnable checkpoint) {
    for (int[] left = nets; left.length > 0; ) {
      int batchSinks = Arrays.stream(left).map(netlist::routedSinkCount).sum() / BATCHES;
      left =
          routeBatches(
              left, batchSinks < MIN_BATCH_SINKS ? 0 : batchSinks, method, careful, checkpoint);
    }
  }

  /** Returns the nets that were put off. */
  private int[] routeBatches(
      int[] nets, int batchSinks, Method method, boolean careful, Runnable checkpoint) {
    IntList putOff = new IntList();
    for (int start = 0, end = 0; start < nets.length; start = end) {
      if (batchSinks > 0 || start % 1024 == 0) {
        checkpoint.run();
      }
      for (int sinks = 0; end < nets.length && sinks <= batchSinks; end++) {
        sinks += Math.max(1, netlist.routedSinkCount(nets[end]));
      }
      RouteTree[] proposals = propose(Arrays.copyOfRange(nets, start, end), method);
      batch++;
      for (int i = 0; i < proposals.length; i++) {
        int net = nets[start + i];
        if (proposals[i] == trees[net]) {
          continue;
        }
        if (careful && meetsBatch(proposals[i])) {
          lead().measure(net, trees[net]);
          putOff.add(net);
        } else {
          commit(net, proposals[i]);
        }
      }
    }
    return putOff.toArray();
  }

  private boolean meetsBatch(RouteTree route) {
    for (int node : route.nodes()) {
      if (takenIn[joints.groupOf(node)] == batch && lead().congestion().isFull(node)) {
        return true;
      }
    }
    return false;
  }

  /** Of several nets that have no path, the first is reported. */
  private RouteTree[] propose(int[] nets, Method method) {
    RouteTree[] proposals = new RouteTree[nets.length];
    InfeasibleException[] failures = new InfeasibleException[nets.length];
    workers.run(
        nets.length,
        (lane, i) -> {
          catchUp(lane);
          try {
            proposals[i] = method.route(routers[lane], nets[i], trees[nets[i]]);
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

  private void commit(int net, RouteTree route) {
    RouteTree old = trees[net];
    lead().congestion().release(old);
    lead().congestion().occupy(route);
    for (int node : route.nodes()) {
      takenIn[joints.groupOf(node)] = batch;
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
