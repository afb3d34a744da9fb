package org.kilneda.place.classic.force;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.classic.Boards;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.classic.internal.BlockPairs;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.kernel.Occupancy;

/** The layout and its embedding. */
class ForceTest {
  @Test
  void multipolesAreWithinOnePercentOfTheExactSum() {
    Random random = new Random(1);
    Points points =
        new Points(random.doubles(2000).map(x -> x * x).toArray(), random.doubles(2000).toArray());
    Points fast = MultipoleRepulsion.of(points);
    double error = 0;
    double size = 0;
    for (int i = 0; i < 2000; i++) {
      double x = 0;
      double y = 0;
      for (int j = 0; j < 2000; j++) {
        double squared =
            i == j ? 1 : Math.pow(points.distance(i, j, ClassicOptions.Norm.EUCLIDEAN), 2);
        x += (points.x()[i] - points.x()[j]) / squared;
        y += (points.y()[i] - points.y()[j]) / squared;
      }
      error += Math.pow(fast.x()[i] - x, 2) + Math.pow(fast.y()[i] - y, 2);
      size += x * x + y * y;
    }
    assertThat(Math.sqrt(error / size)).isBetween(1e-9, 0.01);
  }

  private static SpringGraph graphOf(Board board) {
    return SpringGraph.of(BlockPairs.of(board.nets()), board.occupancy().blockCount());
  }

  @ParameterizedTest
  @EnumSource
  void aMeshUnfoldsWithAllItsSquaresTheSameWayRound(ClassicOptions.Norm norm) {
    Points at =
        new SpringLayout(norm, new SplittableRandom(1), Progress.SILENT)
            .draw(graphOf(Boards.mesh(16, 1)));
    assertThat(
            IntStream.range(0, 240)
                .filter(i -> i % 16 < 15)
                .mapToObj(
                    i ->
                        Math.signum(
                            (at.x()[i + 17] - at.x()[i]) * (at.y()[i + 16] - at.y()[i + 1])
                                - (at.y()[i + 17] - at.y()[i]) * (at.x()[i + 16] - at.x()[i + 1])))
                .distinct())
        .hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void everyDistributionAndNormIsLegalOnFullAndSparseGridsWithLooseBlocks(
      ClassicOptions.Distribution distribution) {
    for (ClassicOptions.Norm norm : ClassicOptions.Norm.values()) {
      for (int side : new int[] {3, 7}) {
        Board board =
            Boards.of(
                side,
                side,
                List.of(new int[] {0, 1, 2}, new int[] {2, 3}, new int[] {5, 6}),
                IntStream.range(0, 9).toArray(),
                0,
                Options.DEFAULTS
                    .with(ClassicOptions.NORM, norm)
                    .with(ClassicOptions.DISTRIBUTION, distribution));
        new FieldPlacer(Step.NONE).apply(board);
        assertThat(board.occupancy().seats())
            .doesNotHaveDuplicates()
            .doesNotContain(Occupancy.NONE);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"PACKED, 0 1 2", "EQUAL, 1 4 7", "DISTANCE, 0 2 8"})
  void aRowsFreeSitesAreSharedAsAsked(ClassicOptions.Distribution distribution, String columns) {
    Board board =
        Boards.of(
            9,
            1,
            List.of(),
            new int[] {3, 4, 5},
            0,
            Options.DEFAULTS.with(ClassicOptions.DISTRIBUTION, distribution));
    new GridEmbedding(board).embed(new Points(new double[] {0, 1, 6}, new double[3]));
    assertThat(Arrays.stream(board.occupancy().seats()).mapToObj(Integer::toString))
        .containsExactly(columns.split(" "));
  }

  @Test
  void sidesPassOnWhatTheyHaveNoRoomFor() {
    int[] loads = {177, 206, 195, 200};
    PadRing.pushOverflow(loads, new int[] {200, 200, 200, 200});
    assertThat(loads).containsExactly(178, 200, 200, 200);
  }

  @Test
  void overuseIsThatOfPathsDrawnByHand() {
    // Three connections join opposite corners of a square: two go one way round, and one the other.
    int[] diagonal = {0, 1};
    Overuse overuse =
        new Overuse(
            Boards.of(
                    2,
                    2,
                    List.of(diagonal, diagonal, diagonal),
                    new int[] {0, 3},
                    0,
                    Options.DEFAULTS)
                .occupancy());
    assertThat(LongStream.of(overuse.above(0), overuse.above(1), overuse.above(2)))
        .containsExactly(6L, 2L, 0L);
  }

  @Test
  void theSecondPhaseShortensTheLayoutAndLeavesThePads() {
    Board board = Boards.scrambledMesh(8, 1);
    SpringGraph graph = graphOf(board);
    Points at = Points.of(board.occupancy());
    double before = graph.lengthAt(at);
    new SpringLayout(ClassicOptions.Norm.MANHATTAN, new SplittableRandom(1), Progress.SILENT)
        .contract(graph, at, node -> node < 8, 100);
    assertThat(graph.lengthAt(at)).isLessThan(before / 2);
    assertThat(at.x()).startsWith(Arrays.copyOf(Points.of(board.occupancy()).x(), 8));
  }

  @Test
  void morphingMovesRestLengthsHalfwayToTheirShareOfTheSlack() {
    BlockPairs pairs =
        BlockPairs.of(
            Boards.of(3, 1, List.of(new int[] {0, 1, 2}), new int[] {0, 1, 2}, 0, Options.DEFAULTS)
                .nets());
    double[] lengths = {1, 1};
    FieldPlacer.morph(lengths, pairs, new float[] {0, 1, 0.5f});
    assertThat(lengths).containsExactly(0.5, 1.5);
  }
}
