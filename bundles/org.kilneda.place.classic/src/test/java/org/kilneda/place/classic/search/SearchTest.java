package org.kilneda.place.classic.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.option.Options;
import org.kilneda.place.classic.Boards;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.kernel.MoveKernel;

/** The searches on meshes, whose optimum is known, and against all swaps. */
class SearchTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void noSearchRaisesTheCost(int seed) {
    Board board = Boards.scrambledMesh(6, seed);
    for (Step step :
        List.<Step>of(
            new Evolution(),
            RandomSearch.EVERYWHERE,
            RandomSearch.SHRINKING,
            new NeighbourSearch(),
            new Evolution(),
            TabuSearches::amongNeighbours,
            TabuSearches::inWindow,
            new ThresholdAcceptance())) {
      double before = board.wirelength();
      assertThat(Boards.after(step, board)).isLessThanOrEqualTo(before);
      assertThat(board.occupancy().seats()).doesNotHaveDuplicates();
    }
  }

  @Test
  void aSearchLeavesNoSwapOfItsKindThatGains() {
    Board board = Boards.scrambledMesh(7, 1);
    assertThat(Boards.bestSwap(board, 1)).isNegative();
    new NeighbourSearch().apply(board);
    assertThat(Boards.bestSwap(board, 1)).isZero();
    for (PairSearch search : PairSearch.values()) {
      board.scatter();
      search.apply(board);
      assertThat(Boards.bestSwap(board, 7)).isZero();
    }
  }

  @Test
  void theBestImprovementUndoesOneSwapExactly() {
    Board board = Boards.mesh(8, 1);
    int[] seats = board.occupancy().seats();
    board.occupancy().apply(Boards.move(board.wireKernel(), 10, 45));
    PairSearch.BEST.apply(board);
    assertThat(board.occupancy().seats()).isEqualTo(seats);
  }

  @Test
  void iteratedTabuBeatsTabuWhichBeatsLocalSearch() {
    ToDoubleFunction<Step> total =
        step ->
            IntStream.rangeClosed(1, 3)
                .mapToDouble(seed -> Boards.after(step, Boards.scrambledMesh(7, seed)))
                .sum();
    double tabu = total.applyAsDouble(TabuSearches::sampled);
    assertThat(tabu).isLessThan(total.applyAsDouble(PairSearch.BEST));
    assertThat(total.applyAsDouble(TabuSearches::iterated)).isLessThan(tabu);
  }

  @Test
  void tabuClimbsWillNotStepBackAndMakesAnExceptionForANewBest() {
    Board board =
        Boards.of(20, 1, List.of(new int[] {0, 1}), new int[] {0, 5}, 1, Options.DEFAULTS);
    MoveKernel kernel = board.wireKernel();
    TabuSearch search =
        new TabuSearch(
            board, kernel, new TabuSearches.RecentBlocks(2, 3, ClassicOptions.TabuRule.EITHER));
    IntUnaryOperator offered =
        site -> {
          search.step(candidate -> candidate.accept(Boards.move(kernel, 1, site)));
          return board.occupancy().x(1);
        };
    assertThat(IntStream.of(9, 5, 4).map(offered).toArray()).containsExactly(9, 9, 4);
  }

  @Test
  void theLooserRuleForbidsOnlyASwapOfTwoListedBlocks() {
    MoveKernel kernel = Boards.mesh(3, 1).wireKernel();
    for (ClassicOptions.TabuRule rule : ClassicOptions.TabuRule.values()) {
      TabuSearch.Memory memory = new TabuSearches.RecentBlocks(9, 1, rule);
      memory.add(Boards.move(kernel, 0, 1));
      assertThat(memory.forbids(Boards.move(kernel, 1, 0))).isTrue();
      assertThat(memory.forbids(Boards.move(kernel, 1, 2)))
          .isEqualTo(rule == ClassicOptions.TabuRule.EITHER);
      memory.add(Boards.move(kernel, 7, 8));
      assertThat(memory.forbids(Boards.move(kernel, 1, 0))).isFalse();
    }
  }

  @Test
  void aChildKeepsAPrefixAndTheOtherParentsOrder() {
    assertThat(Evolution.crossed(new int[] {2, 0, 4, 1, 3}, new int[] {3, 2, 1, 0, 4}, 2))
        .containsExactly(2, 0, 3, 1, 4);
  }
}
