package org.kilneda.place.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mathematics of analytic placement, against plain statements of it. */
class NumericsTest {

  private final SplittableRandom random = new SplittableRandom(3);

  @ParameterizedTest
  @CsvSource({"2, 2", "7, 4", "8, 13"})
  void thePotentialHasTheChargesAsItsLaplacian(int width, int height) {
    float[][] charge = new float[width][height];
    for (int i = 0; i < 50; i++) {
      charge[random.nextInt(width)][random.nextInt(height)]++;
      charge[random.nextInt(width)][random.nextInt(height)]--;
    }
    float[][] potential = Arrays.stream(charge).map(float[]::clone).toArray(float[][]::new);
    new PoissonSolver(width, height).solve(potential);

    for (int x = 0; x < width; x++) {
      for (int y = 0; y < height; y++) {
        float around =
            potential[Math.max(0, x - 1)][y]
                + potential[Math.min(width - 1, x + 1)][y]
                + potential[x][Math.max(0, y - 1)]
                + potential[x][Math.min(height - 1, y + 1)];
        assertThat(4 * potential[x][y] - around).isCloseTo(charge[x][y], within(1e-3f));
      }
    }
  }

  @Test
  void pullsAreTheFiniteDifferencesOfLogSumExp() {
    double[] x = random.doubles(12, -5, 5).toArray();
    CellNets.Builder builder = new CellNets.Builder(x.length);
    for (int net = 0; net < 20; net++) {
      random.ints(2 + net % 5, 0, x.length).forEach(builder::add);
      builder.close(1 + net % 3);
    }
    CellNets nets = builder.build();
    double[] terms = new double[SmoothWirelength.TERMS * x.length];
    IntStream.range(0, x.length)
        .forEach(cell -> SmoothWirelength.raise(terms, cell, x[cell], -x[cell]));
    SmoothWirelength wire = new SmoothWirelength(nets);
    IntStream.range(0, 3).forEach(part -> wire.sum(terms, part, 3));

    for (int cell = 0; cell < x.length; cell++) {
      double[] pulls = new double[SmoothWirelength.TERMS];
      wire.pull(terms, cell, pulls);
      double[] nudged = x.clone();
      nudged[cell] += 1e-6;
      double slope = (logSumExp(nets, nudged) - logSumExp(nets, x)) / 1e-6;
      assertThat(pulls[0] - pulls[1]).isCloseTo(slope, within(2e-3));
      assertThat(pulls[2] - pulls[3]).isCloseTo(-slope, within(2e-3));
    }
  }

  private static double logSumExp(CellNets nets, double[] x) {
    double sum = 0;
    for (int net = 0; net < nets.netCount(); net++) {
      for (int sign : new int[] {1, -1}) {
        sum +=
            nets.weights()[net]
                * Math.log(
                    Arrays.stream(nets.netCells().row(net))
                        .mapToDouble(cell -> Math.exp(sign * x[cell]))
                        .sum());
      }
    }
    return sum;
  }

  @Test
  void anAssignmentIsAsCheapAsTheBestPermutation() {
    for (int trial = 0; trial < 100; trial++) {
      int size = 1 + trial % 6;
      double[][] cost =
          IntStream.range(0, size)
              .mapToObj(row -> random.ints(size, -9, 10).asDoubleStream().toArray())
              .toArray(double[][]::new);
      int[] columns = AssignmentSolver.solve(cost);

      assertThat(columns).doesNotHaveDuplicates();
      assertThat(IntStream.range(0, size).mapToDouble(row -> cost[row][columns[row]]).sum())
          .isCloseTo(cheapest(cost, 0, 0), within(1e-9));
    }
  }

  private static double cheapest(double[][] cost, int row, int taken) {
    return IntStream.range(0, cost.length)
        .filter(column -> (taken >> column & 1) == 0)
        .mapToDouble(column -> cost[row][column] + cheapest(cost, row + 1, taken | 1 << column))
        .min()
        .orElse(0);
  }
}
