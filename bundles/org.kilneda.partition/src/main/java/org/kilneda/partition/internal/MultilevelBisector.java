package org.kilneda.partition.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.partition.BisectionProblem;
import org.kilneda.partition.Search;

/**
 * One multilevel bisection: coarsens the hypergraph, bisects the coarsest graph, and refines while
 * uncoarsening.
 */
public final class MultilevelBisector {
  /** Coarsening stops at about this many vertices; each start draws its own from the range. */
  private static final int FEWEST_COARSE = 60;

  private static final int MOST_COARSE = 300;

  /** A cluster may weigh this many times the average of the coarsest graph. */
  private static final double BULK = 2.5;

  private static final double STALLED = 0.97;

  private final BisectionProblem problem;
  private final Search search;
  private final SplittableRandom random;
  private final int coarsest;
  private final long[] heaviest;

  public MultilevelBisector(BisectionProblem problem, Search search, SplittableRandom random) {
    this.problem = problem;
    this.search = search;
    this.random = random;
    coarsest = random.nextInt(FEWEST_COARSE, MOST_COARSE);
    Hypergraph graph = problem.graph();
    heaviest = new long[graph.resourceCount()];
    Arrays.setAll(
        heaviest, resource -> (long) Math.ceil(BULK * graph.totalWeight(resource) / coarsest));
  }

  /** Makes a bisection from scratch. */
  public Candidate start() {
    int vertices = problem.graph().vertexCount();
    boolean heedsCommunities = search.isThorough() && vertices > coarsest && random.nextBoolean();
    int[] groups =
        heedsCommunities
            ? Communities.of(problem.graph(), random.nextDouble(0.5, 4), random)
            : new int[vertices];
    return solve(problem, apartIfFixed(groups), null);
  }

  /**
   * Coarsens without joining what either of two bisections parts, and refines the better. It can
   * then adopt any region of the other in one move. With one bisection twice, this is a V-cycle.
   */
  public Candidate recombine(Candidate one, Candidate other) {
    int[] groups = new int[one.sides().length];
    Arrays.setAll(groups, vertex -> 2 * one.sides()[vertex] + other.sides()[vertex]);
    return solve(
        problem, apartIfFixed(groups), (one.compareTo(other) <= 0 ? one : other).sides().clone());
  }

  private int[] apartIfFixed(int[] groups) {
    byte[] fixed = problem.fixed();
    Arrays.setAll(
        groups,
        vertex -> fixed[vertex] == BisectionProblem.FREE ? groups[vertex] : -1 - fixed[vertex]);
    return groups;
  }

  /** Runs the multilevel cycle from given sides, or from scratch if they are {@code null}. */
  private Candidate solve(BisectionProblem level, int[] groups, byte[] given) {
    Hypergraph graph = level.graph();
    byte[] sides = given;
    if (graph.vertexCount() > coarsest) {
      Contraction coarse =
          Contraction.of(
              graph, new Clustering(graph, groups, heaviest, random).by(search.coarsening()));
      if (coarse.graph().vertexCount() < STALLED * graph.vertexCount()) {
        BisectionProblem below =
            new BisectionProblem(coarse.graph(), coarse.down(level.fixed()), level.capacities());
        sides =
            coarse.up(
                solve(below, coarse.down(groups), given == null ? null : coarse.down(given))
                    .sides());
      }
    }
    if (sides == null) {
      return new InitialBisector(level, random).best(search.seedings());
    }
    Bisection bisection = new Bisection(level, sides);
    FmRefiner refiner = new FmRefiner(level, random);
    refiner.refine(bisection);
    while (search.isThorough()
        && given != null
        && level == problem
        && new FlowRefiner(bisection, random).improve()) {
      refiner.refine(bisection);
    }
    return bisection.finish();
  }
}
