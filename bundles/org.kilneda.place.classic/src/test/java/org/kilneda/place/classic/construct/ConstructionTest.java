package org.kilneda.place.classic.construct;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.place.classic.Boards;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.kernel.Occupancy;

/** The constructive starts, on netlists whose result can be foreseen. */
class ConstructionTest {
  private static Board chain(int blocks) {
    Board board =
        Boards.of(
            blocks,
            1,
            IntStream.range(1, blocks).mapToObj(i -> new int[] {i - 1, i}).toList(),
            IntStream.range(0, blocks).toArray(),
            0,
            Options.DEFAULTS);
    board.scatter();
    return board;
  }

  @Test
  void aSeedGrowsAlongAChainAndTurnsBackOnce() {
    Board board = chain(30);
    new ClusterSeed().apply(board);
    assertThat(
            IntStream.range(1, 30)
                .filter(i -> Math.abs(board.occupancy().x(i) - board.occupancy().x(i - 1)) > 1)
                .count())
        .isLessThanOrEqualTo(1);
  }

  @Test
  void eachConstructionSavesMuchOfARandomPlacementsLength() {
    for (Step step :
        List.of(
            new ClusterSeed(),
            new CheapestFirst(),
            new SwapBisection(false),
            new SwapBisection(true))) {
      Board board = Boards.scrambledMesh(12, 1);
      double random = board.wirelength();
      assertThat(Boards.after(step, board)).as(step.toString()).isLessThan(0.75 * random);
      assertThat(IntStream.range(0, 144).map(board.occupancy()::blockAt).toArray())
          .containsExactlyInAnyOrder(IntStream.range(0, 144).toArray());
    }
  }

  @Test
  void theCutFollowsItsMovesAsARecountDoes() {
    Board board = Boards.scrambledMesh(6, 1);
    Occupancy occupancy = board.occupancy();
    CutCost cut = new CutCost(occupancy, board.incidence());
    cut.aim(IntStream.range(0, 36).toArray(), true, 2);
    board.kernelOf(cut, 1).run(500, 1, 6);
    Connectivity nets = board.nets();
    assertThat(cut.total())
        .isEqualTo(
            IntStream.range(0, nets.netCount())
                .filter(
                    net ->
                        occupancy.x(nets.blockOf(nets.driver(net))) > 2
                            != occupancy.x(nets.blockOf(nets.driver(net) + 1)) > 2)
                .count());
  }
}
