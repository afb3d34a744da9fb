package org.kilneda.place.classic.multilevel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.place.classic.Boards;
import org.kilneda.place.classic.search.NeighbourSearch;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;

/** Clustering and its undoing. */
class HierarchyTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void clustersFollowTheNetsThatTheyCanAbsorb(int seed) {
    Board board =
        Boards.of(
            3,
            2,
            List.of(
                new int[] {0, 3}, new int[] {1, 4}, new int[] {2, 5}, new int[] {0, 1, 2, 3, 4, 5}),
            IntStream.range(0, 6).toArray(),
            0,
            Options.DEFAULTS.with(CommonOptions.SEED, seed));
    int[] clusters = new SeededClustering(board, IntStream.range(0, 6).toArray()).cluster(2);
    assertThat(Arrays.copyOf(clusters, 3))
        .doesNotHaveDuplicates()
        .isEqualTo(Arrays.copyOfRange(clusters, 3, 6));
  }

  @Test
  void theSwapsWithinClustersGainAndKeepEachClustersSites() {
    Board board = Boards.scrambledMesh(8, 1);
    int[] seats = board.occupancy().seats();
    double before = board.wirelength();
    Hierarchy.swapWithin(
        Rows.groupBy(IntStream.range(0, 64).map(block -> block / 8).toArray(), 8), board);
    assertThat(board.wirelength()).isLessThan(before);
    assertThat(Arrays.copyOf(board.occupancy().seats(), 8))
        .containsExactlyInAnyOrder(Arrays.copyOf(seats, 8));
  }

  @Test
  void aHierarchyHelpsALocalSearchOnAFullOddGrid() {
    Step search = new NeighbourSearch();
    Board board = Boards.scrambledMesh(33, 1);
    assertThat(Boards.after(Step.inTurn(new Hierarchy(search, search), search), board))
        .isLessThan(0.92 * Boards.after(search, Boards.scrambledMesh(33, 1)));
    assertThat(board.occupancy().seats()).doesNotHaveDuplicates();
  }
}
