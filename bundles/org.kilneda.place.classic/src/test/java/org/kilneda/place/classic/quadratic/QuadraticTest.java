package org.kilneda.place.classic.quadratic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.option.Options;
import org.kilneda.place.classic.Boards;
import org.kilneda.place.compose.Board;
import org.kilneda.place.construct.Springs;
import org.kilneda.place.construct.Targets;
import org.kilneda.place.kernel.Occupancy;

/** The solvers and legalisers, on cases that can be worked by hand. */
class QuadraticTest {
  private static final double FIXED = Springs.FIXED;

  @Test
  void aBlockBetweenThreePadsRestsAtTheirMeanAndIsAdjustedToTheirMedian() {
    Springs springs = new Springs.Builder(4).join(3, 0, 1).join(3, 1, 1).join(3, 2, 1).build();
    assertThat(springs.balance(new float[] {0, 0, 9, 7}, new double[] {FIXED, FIXED, FIXED, 0}))
        .containsExactly(new float[] {0, 0, 9, 3}, within(1e-4f));
    Board board =
        Boards.of(
            10,
            3,
            List.of(new int[] {0, 3}, new int[] {1, 3}, new int[] {2, 3}),
            new int[] {0, 2, 28, 10},
            3,
            Options.DEFAULTS);
    assertThat(LinearAdjustment.targets(board).x()).containsExactly(0, 0, 9, 0);
  }

  @Test
  void aStarPullsAsItsCliqueDoes() {
    Springs.Builder clique = new Springs.Builder(7).join(2, 6, 3);
    IntStream.range(0, 36).filter(i -> i / 6 < i % 6).forEach(i -> clique.join(i / 6, i % 6, 0.4));
    Springs star =
        new Springs.Builder(7).join(2, 6, 3).joinAll(new int[] {0, 1, 2, 3, 4, 5}, 0.4).build();
    float[] anchors = {0, 4, 1, 9, 3, 3, 20};
    double[] holds = {FIXED, FIXED, 0, 1, 0, 0, FIXED};
    assertThat(star.balance(anchors, holds))
        .containsExactly(clique.build().balance(anchors, holds), within(1e-3f));
  }

  @Test
  void aChainBetweenTwoPadsIsEvenlySpaced() {
    Springs springs = new Springs.Builder(4).join(0, 1, 1).join(1, 2, 1).join(2, 3, 1).build();
    assertThat(
            new RegionSolver(springs, block -> block % 3 == 0)
                .solve(new double[] {1, 0, 9, 3}, List.of()))
        .containsExactly(new double[] {1, 5 / 3.0, 7 / 3.0, 3}, within(2e-3));
  }

  @ParameterizedTest
  @CsvSource({"8, 1", "15, 1", "16, 2"})
  void theLastLevelLeavesUpToFourBlocksInARegion(int blocks, int level) {
    assertThat(RegionQuadratic.lastLevel(blocks)).isEqualTo(level);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 16})
  void bandsKeepTheirMeansAndBoundsAndNoShiftWithinOneGains(int count) {
    Random random = new Random(count);
    Springs.Builder builder = new Springs.Builder(50);
    IntStream.range(0, 150)
        .forEach(i -> builder.join(i % 47, random.nextInt(47), random.nextDouble()));
    Springs springs = builder.join(0, 48, 9).join(1, 49, 9).build();
    int size = 48 / count;
    List<RegionSolver.Band> bands =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new RegionSolver.Band(
                        IntStream.range(i * size, (i + 1) * size).toArray(), 3 * i, 3 * i + 3))
            .toList();
    double[] at =
        new RegionSolver(springs, block -> block >= 48)
            .solve(random.doubles(50, -20, 60).toArray(), bands);
    for (RegionSolver.Band band : bands) {
      assertThat(Arrays.stream(band.blocks()).mapToDouble(block -> at[block]).boxed())
          .allMatch(x -> x >= band.low() && x <= band.high());
      assertThat(
              Arrays.stream(band.blocks()).mapToDouble(block -> at[block]).average().orElseThrow())
          .isCloseTo(band.low() + 1.5, within(1e-6));
      double steepestDown =
          Arrays.stream(band.blocks())
              .filter(block -> at[block] > band.low())
              .mapToDouble(block -> springs.slope(at, block))
              .max()
              .orElseThrow();
      double steepestUp =
          Arrays.stream(band.blocks())
              .filter(block -> at[block] < band.high())
              .mapToDouble(block -> springs.slope(at, block))
              .min()
              .orElseThrow();
      assertThat(steepestDown - steepestUp).isLessThan(0.02);
    }
  }

  @Test
  void mappingKeepsALegalPlacementAndSpreadsOnePointOverAFullOddArray() {
    Board board = Boards.scrambledMesh(5, 1);
    int[] seats = board.occupancy().seats();
    board.legalize(board.positions());
    assertThat(board.occupancy().seats()).isEqualTo(seats);
    board.legalize(new Targets(new float[25], new float[25], new float[25]));
    assertThat(board.occupancy().seats()).containsExactlyInAnyOrder(seats);
  }

  @Test
  void onAFullArrayEachCrowdedTileKeepsItsMostCriticalBlock() {
    Board board = Boards.mesh(19, 1);
    Targets targets = board.positions();
    for (int block = 0; block < 361; block++) {
      targets.x()[block] = 5 * (block % 3);
      targets.y()[block] = 9;
      targets.urgency()[block] = block;
    }
    new SpiralLegalizer().legalize(board, targets);
    assertThat(board.occupancy().seats())
        .doesNotHaveDuplicates()
        .doesNotContain(Occupancy.NONE)
        .endsWith(5 * 19 + 9, 10 * 19 + 9, 9);
  }

  @Test
  void evictedBlocksGoRoundAnticlockwise() {
    Board board = Boards.of(3, 3, List.of(), new int[] {0, 1, 2, 3, 4}, 0, Options.DEFAULTS);
    float[] middle = {1, 1, 1, 1, 1};
    new SpiralLegalizer().legalize(board, new Targets(middle, middle, new float[] {5, 4, 3, 2, 1}));
    assertThat(board.occupancy().seats()).containsExactly(4, 7, 8, 5, 2);
  }
}
