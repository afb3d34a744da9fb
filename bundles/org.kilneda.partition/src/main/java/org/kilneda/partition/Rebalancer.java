package org.kilneda.partition;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.kilneda.core.hypergraph.Hypergraph;

/**
 * Repairs the balance of a partition after recursive bisection. A bisection sees only the total
 * weight of each side, so it can leave a side with vertices that do not divide into its parts, or
 * with too few.
 *
 * <p>For each resource, the heavy vertices are repacked, and the light ones then even out the loads
 * at the least cost. Each empty part gets a vertex. Last, moves that keep the balance win back some
 * of the cut.
 */
final class Rebalancer {
  /**
   * The size of the largest net that is priced. A larger net is cut anyway, and would take long to
   * price.
   */
  private static final int LARGEST_NET = 1000;

  private static final int REFINING_PASSES = 4;

  private final Hypergraph graph;
  private final int[] partOf;
  private final int[] free;
  private final Partition.Objective objective;
  private final int[] sizes;

  // By resource, and the loads then by part.
  private final BinPackingAnnealer.Bounds[] bounds;
  private final long[][] loads;

  private Rebalancer(
      Partition partition, int[] fixed, Balance balance, Partition.Objective objective) {
    this.objective = objective;
    graph = partition.graph();
    partOf = partition.partOf();
    free =
        IntStream.range(0, fixed.length)
            .filter(vertex -> fixed[vertex] == Partitioner.FREE)
            .toArray();
    sizes = new int[partition.parts()];
    Arrays.stream(partOf).forEach(part -> sizes[part]++);
    bounds =
        IntStream.range(0, graph.resourceCount())
            .mapToLong(graph::totalWeight)
            .mapToObj(
                total ->
                    new BinPackingAnnealer.Bounds(balance.leastShare(total), balance.most(total)))
            .toArray(BinPackingAnnealer.Bounds[]::new);
    loads = IntStream.range(0, bounds.length).mapToObj(partition::loads).toArray(long[][]::new);
  }

  /** Changes a partition in place, as far as it can, and returns whether it was out of balance. */
  static boolean repair(
      Partition partition,
      int[] fixed,
      Balance balance,
      Partition.Objective objective,
      SplittableRandom random) {
    Rebalancer state = new Rebalancer(partition, fixed, balance, objective);
    int[] uneven = IntStream.range(0, state.bounds.length).filter(state::isUneven).toArray();
    if (uneven.length == 0 && Arrays.stream(state.sizes).allMatch(size -> size > 0)) {
      return false;
    }
    for (int resource : uneven) {
      BinPackingAnnealer.Bounds allowed = state.bounds[resource];
      state.even(resource, Math.max(1, (allowed.most() - allowed.least()) / 2), random);
      if (state.isUneven(resource)) {
        state.even(resource, 0, random);
      }
    }
    state.fillEmptyParts();
    for (int pass = 0; pass < REFINING_PASSES; pass++) {
      Arrays.stream(state.free).forEach(state::improve);
    }
    return true;
  }

  private boolean isUneven(int resource) {
    return Arrays.stream(loads[resource]).anyMatch(load -> bounds[resource].excess(load) > 0);
  }

  /** Repacks the vertices above a weight, and evens out the loads with the others. */
  private void even(int resource, long lightWeight, SplittableRandom random) {
    int[] heavy =
        sorted(
            Arrays.stream(free).filter(vertex -> graph.weight(vertex, resource) > lightWeight),
            vertex -> graph.weight(vertex, resource));
    int[] light =
        Arrays.stream(free)
            .filter(vertex -> graph.weight(vertex, resource) > 0)
            .filter(vertex -> graph.weight(vertex, resource) <= lightWeight)
            .toArray();
    long[] withoutLight = loads[resource].clone();
    Arrays.stream(light)
        .forEach(vertex -> withoutLight[partOf[vertex]] -= graph.weight(vertex, resource));
    int[] repacked =
        new BinPackingAnnealer(
                Arrays.stream(heavy).map(vertex -> graph.weight(vertex, resource)).toArray(),
                Arrays.stream(heavy).map(vertex -> partOf[vertex]).toArray(),
                withoutLight,
                Arrays.stream(light).mapToLong(vertex -> graph.weight(vertex, resource)).sum(),
                bounds[resource])
            .search(random);
    IntStream.range(0, heavy.length).forEach(i -> move(heavy[i], repacked[i]));
    boolean hasMoved = true;
    while (hasMoved && isUneven(resource)) {
      hasMoved = pour(resource, light);
    }
  }

  /** Moves vertices to the lightest part from the heaviest that has any, and says if one moved. */
  private boolean pour(int resource, int[] light) {
    long[] load = loads[resource];
    Comparator<Integer> byLoad = Comparator.comparingLong(part -> load[part]);
    int to = IntStream.range(0, load.length).boxed().min(byLoad).orElseThrow();
    int from = Arrays.stream(light).mapToObj(vertex -> partOf[vertex]).max(byLoad).orElse(to);
    boolean hasMoved = false;
    for (int vertex :
        sorted(
            Arrays.stream(light).filter(each -> partOf[each] == from),
            each -> costIn(each, to) - costIn(each, from))) {
      if (bounds[resource].change(load[from], load[to], graph.weight(vertex, resource)) < 0) {
        move(vertex, to);
        hasMoved = true;
      }
    }
    return hasMoved;
  }

  private void fillEmptyParts() {
    int[] empty = IntStream.range(0, sizes.length).filter(part -> sizes[part] == 0).toArray();
    if (empty.length == 0) {
      return;
    }
    int filled = 0;
    for (int vertex :
        sorted(Arrays.stream(free), each -> costIn(each, empty[0]) - costIn(each, partOf[each]))) {
      if (filled < empty.length && mayMove(vertex, empty[filled])) {
        move(vertex, empty[filled++]);
      }
    }
  }

  private static int[] sorted(IntStream vertices, IntToLongFunction cost) {
    return vertices
        .mapToObj(vertex -> Map.entry(vertex, cost.applyAsLong(vertex)))
        .sorted(Map.Entry.comparingByValue())
        .mapToInt(Map.Entry::getKey)
        .toArray();
  }

  /** Moves a vertex to the part of a neighbour, if that costs less. */
  private void improve(int vertex) {
    int[] near = netsOf(vertex).flatMap(net -> partsBeside(vertex, net)).distinct().toArray();
    for (int part : near) {
      if (part != partOf[vertex]
          && mayMove(vertex, part)
          && costIn(vertex, part) < costIn(vertex, partOf[vertex])) {
        move(vertex, part);
      }
    }
  }

  private boolean mayMove(int vertex, int to) {
    int from = partOf[vertex];
    return sizes[from] > 1
        && IntStream.range(0, bounds.length)
            .allMatch(
                resource ->
                    bounds[resource].change(
                            loads[resource][from],
                            loads[resource][to],
                            graph.weight(vertex, resource))
                        <= 0);
  }

  private void move(int vertex, int to) {
    for (int resource = 0; resource < loads.length; resource++) {
      loads[resource][partOf[vertex]] -= graph.weight(vertex, resource);
      loads[resource][to] += graph.weight(vertex, resource);
    }
    sizes[partOf[vertex]]--;
    sizes[to]++;
    partOf[vertex] = to;
  }

  /** Returns what the nets of a vertex would cost with it in a part, but for a constant. */
  private long costIn(int vertex, int part) {
    return netsOf(vertex)
        .filter(
            net ->
                objective == Partition.Objective.CUT
                    ? partsBeside(vertex, net).anyMatch(other -> other != part)
                    : partsBeside(vertex, net).noneMatch(other -> other == part))
        .mapToLong(graph::netWeight)
        .sum();
  }

  private IntStream netsOf(int vertex) {
    return IntStream.range(graph.firstNet(vertex), graph.endNet(vertex))
        .map(graph::netAt)
        .filter(net -> graph.size(net) <= LARGEST_NET);
  }

  /** Returns the part of each other vertex of a net. */
  private IntStream partsBeside(int vertex, int net) {
    return IntStream.range(graph.firstPin(net), graph.endPin(net))
        .map(graph::vertexOf)
        .filter(other -> other != vertex)
        .map(other -> partOf[other]);
  }
}
