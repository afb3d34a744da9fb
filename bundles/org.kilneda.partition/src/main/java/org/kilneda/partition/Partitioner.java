package org.kilneda.partition;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.parallel.Workers;

/** Cuts a hypergraph into any number of parts, by bisecting breadth first. */
public final class Partitioner {
  /** In place of a part, for a vertex that may go anywhere. */
  public static final int FREE = -1;

  private final Bisector bisector;
  private final Balance balance;
  private final Partition.Objective objective;

  /** Lets the weights of the nets follow the cuts as they are made. */
  public interface Steering {
    Steering NONE = (piece, parts) -> piece.graph();

    /** Returns a piece's graph with the weights for its bisection on the way to some parts. */
    Hypergraph weigh(Subgraph piece, int parts);

    /** Is called with the sides of a piece once it has been bisected. */
    default void bisected(Subgraph piece, int parts, byte[] sides) {}

    /** Shows the result, if vertices had to move after the last bisection to keep the balance. */
    default void repaired(Partition partition) {}
  }

  /** What is to become the parts from {@code first} on. */
  private record Task(Subgraph piece, int first, int parts) {
    int partsOn(int side) {
      return (parts + side) / 2;
    }
  }

  public Partitioner(Bisector bisector, Balance balance, Partition.Objective objective) {
    this.bisector = bisector;
    this.balance = balance;
    this.objective = objective;
  }

  /**
   * Returns the part of each vertex in a quick partition, whose parts are within a share of their
   * mean size.
   */
  public static int[] evenly(
      Hypergraph graph, int parts, double spread, long seed, Workers workers) {
    int[] free = new int[graph.vertexCount()];
    Arrays.fill(free, FREE);
    Search search = Search.of(CommonOptions.Effort.FAST, Coarsening.FIRST_CHOICE);
    return new Partitioner(
            new Bisector(search, workers),
            new Balance(parts, spread / parts),
            Partition.Objective.CUT)
        .partition(graph, free, Steering.NONE, seed)
        .partOf();
  }

  /**
   * Returns a partition within the balance.
   *
   * @param fixed by vertex: its part, or {@link #FREE}
   * @throws InfeasibleException if there can be none, or none is found
   */
  public Partition partition(Hypergraph graph, int[] fixed, Steering steering, long seed) {
    BalanceCheck.before(graph, fixed, balance);
    int[] partOf = new int[graph.vertexCount()];
    SplittableRandom random = new SplittableRandom(seed);
    Deque<Task> tasks =
        new ArrayDeque<>(List.of(new Task(Subgraph.whole(graph), 0, balance.parts())));
    while (!tasks.isEmpty()) {
      Task task = tasks.poll();
      Subgraph piece = task.piece();
      if (task.parts() == 1) {
        Arrays.stream(piece.vertices()).forEach(vertex -> partOf[vertex] = task.first());
        continue;
      }
      BisectionProblem problem =
          new BisectionProblem(
              steering.weigh(piece, task.parts()),
              fixedSides(task, fixed),
              capacities(task, graph));
      byte[] sides = bisector.bisect(problem, random.nextLong());
      steering.bisected(piece, task.parts(), sides);
      for (int side = 0; side < 2; side++) {
        Subgraph half = piece.side(sides, side, objective == Partition.Objective.CONNECTIVITY);
        tasks.add(new Task(half, task.first() + side * task.partsOn(0), task.partsOn(side)));
      }
    }
    Partition partition = new Partition(graph, balance.parts(), partOf);
    if (Rebalancer.repair(partition, fixed, balance, objective, random)) {
      steering.repaired(partition);
    }
    BalanceCheck.after(partition, balance);
    return partition;
  }

  private static byte[] fixedSides(Task task, int[] fixed) {
    int[] vertices = task.piece().vertices();
    byte[] sides = new byte[vertices.length];
    for (int vertex = 0; vertex < sides.length; vertex++) {
      int part = fixed[vertices[vertex]];
      sides[vertex] =
          part == FREE
              ? BisectionProblem.FREE
              : (byte) (part < task.first() + task.partsOn(0) ? 0 : 1);
    }
    return sides;
  }

  /**
   * Each level of bisection that is still to come gets an equal share of the slack that is left.
   */
  private long[] capacities(Task task, Hypergraph whole) {
    int resources = whole.resourceCount();
    int levels = Integer.SIZE - Integer.numberOfLeadingZeros(task.parts() - 1);
    long[] capacities = new long[2 * resources];
    for (int store = 0; store < capacities.length; store++) {
      int own = task.partsOn(store / resources);
      long total = whole.totalWeight(store % resources);
      long held = task.piece().graph().totalWeight(store % resources);
      long fair = (held * own + task.parts() - 1) / task.parts();
      long most =
          Math.min(own * balance.most(total), held - (task.parts() - own) * balance.least(total));
      capacities[store] = fair + Math.max(0, most - fair) / levels;
    }
    return capacities;
  }
}
