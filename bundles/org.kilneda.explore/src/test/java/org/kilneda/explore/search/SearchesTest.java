package org.kilneda.explore.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The searches, on objectives whose answer is known. */
class SearchesTest {
  private static final List<Integer> SIZES = List.of(9, 4, 15, 6, 6);
  private static final List<Integer> START = List.of(2, 2, 5, 2, 2);
  private static final List<Integer> BEST = List.of(5, 0, 14, 2, 1);

  private static Trials trialsOf(ToDoubleFunction<List<Integer>> objective) {
    Set<List<Integer>> seen = new HashSet<>();
    return new Trials(
        SIZES,
        points -> {
          assertThat(points).allMatch(seen::add, "is measured once");
          return points.stream().map(objective::applyAsDouble).toList();
        });
  }

  private static double bowl(List<Integer> point) {
    return IntStream.range(0, 5).mapToDouble(i -> Math.pow(point.get(i) - BEST.get(i), 2)).sum();
  }

  @Test
  void bothSearchesFindTheBottomOfABowl() {
    Trials sequential = trialsOf(SearchesTest::bowl);
    Trials designed = trialsOf(SearchesTest::bowl);

    Searches.sequential(sequential, START);
    Searches.byExperiments(designed, START);

    assertThat(sequential.best()).isEqualTo(BEST);
    assertThat(sequential.scores()).hasSize(36);
    assertThat(designed.best()).isEqualTo(BEST);
  }

  @Test
  void measuringTheFinalistsMendsAModelThatIsOff() {
    Trials trials = trialsOf(point -> 100 + bowl(point));

    Searches.pruned(trials, point -> 2 * (100 + bowl(point) + 4 * point.get(0)), 10);

    assertThat(trials.allPoints()).hasSize(19_440);
    assertThat(trials.scores().values()).hasSize(10).first().matches(first -> first >= 104);
    assertThat(bowl(trials.best())).isLessThan(3);
  }

  @Test
  void anyPlantedInteractionRanksFirst() {
    for (int code = 0; code < 25; code++) {
      int first = code / 5;
      int second = code % 5;
      if (first < second) {
        List<Searches.Pair> pairs =
            Searches.interactions(
                trialsOf(point -> bowl(point) + 0.3 * point.get(first) * point.get(second)));

        assertThat(List.of(pairs.get(0).first(), pairs.get(0).second()))
            .containsExactly(first, second);
        assertThat(pairs.get(1).weight()).isCloseTo(0, within(1e-4));
      }
    }
  }
}
