package org.kilneda.place.classic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kilneda.place.classic.internal.BestOfRuns;
import org.kilneda.place.classic.internal.IndexSort;
import org.kilneda.place.compose.Board;

/** Which run is kept, and when the runs end. */
class RepetitionTest {
  /** Returns the number of runs, after checking that the cheapest is on the board. */
  private static int runsOf(BestOfRuns repetition, double... costs) {
    Board board = Boards.mesh(4, 1);
    List<int[]> seats = new ArrayList<>();
    repetition.keepBest(
        board,
        () -> {
          board.scatter();
          seats.add(board.occupancy().seats());
          return costs[seats.size() - 1];
        });
    int best = IndexSort.of(IntStream.range(0, seats.size()), run -> costs[run])[0];
    assertThat(board.occupancy().seats()).isEqualTo(seats.get(best));
    return seats.size();
  }

  @Test
  void theRunsEndWhereTheBestLeavesTheInterval() {
    // After three runs the interval at 75 % reaches down to 10.33 - 1.604 * 0.667 = 9.26.
    assertThat(runsOf(new BestOfRuns(10, Optional.of(0.75)), 11, 9, 11, 5)).isEqualTo(3);
    // At 95 % it reaches 7.46, then 8.91, then 9.49.
    assertThat(runsOf(new BestOfRuns(10, Optional.of(0.95)), 11, 9, 11, 11, 11, 5)).isEqualTo(5);
  }

  @Test
  void equalRunsEndAtTheCap() {
    assertThat(runsOf(new BestOfRuns(4, Optional.of(0.75)), 7, 7, 7, 7)).isEqualTo(4);
    assertThat(runsOf(new BestOfRuns(3, Optional.empty()), 11, 2, 11)).isEqualTo(3);
  }
}
