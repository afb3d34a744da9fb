package org.kilneda.place.classic.macro;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.place.classic.Boards;

/** The worked values of the clustering and the predictor. */
class FrontierTest {
  @Test
  void theScoreFavoursSmallAndLikeClusters() {
    assertThat(MacroClustering.score(300, 10, 20, 4)).isEqualTo(20);
  }

  @Test
  void thePairWithTheMostNetsMergesFirstAndStrangersLast() {
    List<FloorplanMacro> parts =
        IntStream.range(0, 4)
            .mapToObj(i -> new FloorplanMacro(new int[] {i}, Optional.empty()))
            .toList();
    Connectivity nets =
        Boards.of(
                2,
                2,
                List.of(new int[] {0, 1}, new int[] {1, 2}, new int[] {2, 1}),
                new int[] {0, 1, 2, 3},
                0,
                Options.DEFAULTS)
            .nets();
    assertThat(
            FloorplanMacro.indexByBlock(
                MacroClustering.cluster(parts, nets, cluster -> cluster.size() <= 2), 4))
        .containsExactly(1, 0, 0, 1);
  }

  @ParameterizedTest
  @CsvSource({"27, LOW_STRESS", "31, DIFFICULT", "32, DIFFICULT", "36, UNROUTABLE"})
  void thePredictorSortsWidthsIntoClasses(int estimate, Routability expected) {
    assertThat(Routability.of(Routability.estimatedWidth(estimate * 120 - 1, 100, 0.6), 32))
        .isEqualTo(expected);
  }
}
