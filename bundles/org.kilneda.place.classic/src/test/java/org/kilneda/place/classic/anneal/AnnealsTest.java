package org.kilneda.place.classic.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kilneda.core.option.Options;
import org.kilneda.place.anneal.Schedule;
import org.kilneda.place.classic.Boards;
import org.kilneda.place.compose.Board;
import org.kilneda.place.kernel.MoveKernel;

/** The rules by which the anneals start and accept. */
class AnnealsTest {
  @Test
  void afterThreeFailuresTheLeastHarmfulIsMadeUnlessAGainCameBetween() {
    // Block 1 is tied to the left end of a row, and block 2 to the right end.
    Board board =
        Boards.of(
            20,
            1,
            List.of(new int[] {0, 2}, new int[] {1, 3}),
            new int[] {0, 19, 1, 15},
            2,
            Options.DEFAULTS);
    MoveKernel kernel = board.wireKernel();
    GreedyAnnealer.Climber climber = new GreedyAnnealer.Climber(kernel);
    IntStream.of(5, 2, 7).forEach(loss -> climber.offer(Boards.move(kernel, 2, 1 + loss), 3));
    assertThat(board.occupancy().x(2)).isEqualTo(3);

    climber.offer(Boards.move(kernel, 2, 4), 3);
    climber.offer(Boards.move(kernel, 2, 9), 3);
    climber.offer(Boards.move(kernel, 3, 18), 3);
    IntStream.of(7, 5).forEach(loss -> climber.offer(Boards.move(kernel, 2, 3 + loss), 3));
    assertThat(board.occupancy().seats()).endsWith(3, 18);
    climber.offer(Boards.move(kernel, 2, 9), 3);
    assertThat(board.occupancy().x(2)).isEqualTo(8);
    assertThat(kernel.cost()).isEqualTo(board.wirelength());
  }

  @Test
  void theProbeRestoresThePlacementAndItsCost() {
    Board board = Boards.mesh(8, 1);
    int[] seats = board.occupancy().seats();
    MoveKernel kernel = board.annealer(Anneals.scheduleOf(board, 1)).kernelAt(4);
    assertThat(Anneals.probe(kernel, 4, board.random())).isBetween(1.81e-4, 4e-4);
    assertThat(board.occupancy().seats()).isEqualTo(seats);
    assertThat(kernel.cost()).isCloseTo(1, within(1e-9));
  }

  private static WarmStart startOf(Board board) {
    int[] seats = board.occupancy().seats();
    Schedule schedule = Anneals.scheduleOf(board, 1);
    WarmStart start = WarmStart.of(board, board.annealer(schedule), schedule);
    assertThat(board.occupancy().seats()).isEqualTo(seats);
    return start;
  }

  /** Returns a mesh in equilibrium at a temperature in tiles. */
  private static Board heldAt(double temperature) {
    Board board = Boards.mesh(16, 1);
    board.wireKernel().run(200_000, temperature, 16);
    return board;
  }

  @Test
  void calibrationFindsAboutTheTemperatureThatAPlacementWasHeldAt() {
    Board cool = heldAt(2);
    Board warm = heldAt(8);
    assertThat(startOf(cool).temperature() * cool.wirelength()).isBetween(1.0, 4.0);
    assertThat(startOf(warm).temperature() * warm.wirelength()).isBetween(4.0, 16.0);
    assertThat(startOf(cool).range()).isLessThan(startOf(warm).range());
  }

  @Test
  void aWarmAnnealBeatsAQuench() {
    assertThat(Boards.after(Anneals::warm, heldAt(8)))
        .isLessThan(0.9 * Boards.after(Anneals::quench, heldAt(8)));
  }

  @Test
  void theGreedyAndTheSimpleAnnealComeNearTheOptimum() {
    double optimum = Boards.mesh(8, 1).wirelength();
    assertThat(Boards.after(new GreedyAnnealer(5), Boards.scrambledMesh(8, 1)))
        .isLessThan(1.25 * optimum);
    assertThat(Boards.after(new SimpleAnnealer(), Boards.scrambledMesh(8, 1)))
        .isLessThan(1.25 * optimum);
  }
}
