package org.kilneda.partition.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.core.hypergraph.HypergraphBuilder;
import org.kilneda.partition.BisectionProblem;
import org.kilneda.partition.Partition;

/** Refinement and contraction keep their books, and flows find what single moves cannot. */
class RefinementTest {
  private static final int VERTICES = 200;

  /** Returns a ring in which each vertex shares nets with some of the next few. */
  private static BisectionProblem ring(SplittableRandom random) {
    HypergraphBuilder builder = new HypergraphBuilder(VERTICES, 1);
    for (int net = 0; net < 3 * VERTICES; net++) {
      int first = net % VERTICES;
      builder.addWeight(first, 0, net < VERTICES ? 1 : 0);
      builder.addPin(first);
      random.ints(2, 1, 5).forEach(step -> builder.addPin((first + step) % VERTICES));
      builder.endNet(random.nextInt(1, 9));
    }
    byte[] fixed = new byte[VERTICES];
    Arrays.fill(fixed, BisectionProblem.FREE);
    return new BisectionProblem(builder.build(), fixed, new long[] {110, 110});
  }

  private static byte[] halves() {
    byte[] sides = new byte[VERTICES];
    Arrays.fill(sides, VERTICES / 2, VERTICES, (byte) 1);
    return sides;
  }

  private static long recount(Hypergraph graph, byte[] sides) {
    return new Partition(
            graph, 2, IntStream.range(0, sides.length).map(vertex -> sides[vertex]).toArray())
        .cost(Partition.Objective.CUT);
  }

  @Test
  void neitherRefinerEverMakesABisectionWorse() {
    int improvedByFlow = 0;
    for (int seed = 0; seed < 50; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BisectionProblem problem = ring(random);
      Bisection bisection = new Bisection(problem, halves());
      long first = bisection.cut();

      boolean improved = new FlowRefiner(bisection, random).improve();
      long second = bisection.cut();
      assertThat(second)
          .isEqualTo(recount(problem.graph(), bisection.finish().sides()))
          .isLessThanOrEqualTo(improved ? first - 1 : first);
      assertThat(bisection.excess()).isZero();
      new FmRefiner(problem, random).refine(bisection);

      assertThat(bisection.cut())
          .isEqualTo(recount(problem.graph(), bisection.finish().sides()))
          .isLessThanOrEqualTo(second);
      assertThat(bisection.excess()).isZero();
      improvedByFlow += improved ? 1 : 0;
    }
    assertThat(improvedByFlow).isGreaterThan(40);
  }

  @Test
  void aContractionMergesIdenticalNetsAndKeepsEveryCut() {
    SplittableRandom random = new SplittableRandom(1);
    Hypergraph fine = ring(random).graph();
    Contraction coarse =
        Contraction.of(fine, IntStream.range(0, VERTICES).map(vertex -> vertex / 5).toArray());

    assertThat(coarse.graph().netCount())
        .as("one between each two neighbours")
        .isEqualTo(VERTICES / 5);
    assertThat(coarse.graph().totalWeight(0)).isEqualTo(VERTICES);
    for (int round = 0; round < 20; round++) {
      byte[] sides = new byte[VERTICES / 5];
      IntStream.range(0, sides.length).forEach(vertex -> sides[vertex] = (byte) random.nextInt(2));
      assertThat(recount(coarse.graph(), sides)).isEqualTo(recount(fine, coarse.up(sides)));
    }
  }
}
