package org.kilneda.timing.skew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kilneda.core.clock.ClockRibs;
import org.kilneda.timing.skew.SkewProgram.Link;

/** The solver's optimum is that of trying every assignment. */
class SkewProgramTest {
  private static final ClockRibs RIBS = new ClockRibs(4, 2, 2, 3, 0.15);
  private static final double SLOW_BLOCK_NS = 0.18;

  private static List<Link> links(Random random, int count, double lowNs, double highNs) {
    return Stream.generate(
            () ->
                new Link(
                    random.nextInt(RIBS.count()),
                    random.nextInt(RIBS.count()),
                    random.nextDouble(lowNs, highNs),
                    random.nextDouble()))
        .limit(count)
        .toList();
  }

  private static Stream<List<Integer>> assignments() {
    return IntStream.range(0, 1 << 2 * RIBS.count())
        .mapToObj(
            code -> IntStream.range(0, RIBS.count()).mapToObj(rib -> code >> 2 * rib & 3).toList());
  }

  private static double latenessNs(Link setup, List<Integer> levels) {
    return setup.latenessNs()
        + (levels.get(setup.from()) - levels.get(setup.to())) * RIBS.blockNs();
  }

  private static double worstNs(List<Link> setups, List<Integer> levels) {
    return setups.stream().mapToDouble(setup -> latenessNs(setup, levels)).max().orElseThrow();
  }

  private static boolean keeps(List<Link> holds, List<Integer> levels) {
    return holds.stream()
        .allMatch(
            hold ->
                (levels.get(hold.to()) - levels.get(hold.from())) * SLOW_BLOCK_NS
                    <= Math.max(0, -hold.latenessNs()));
  }

  private static double marginNs(List<Link> setups, List<Integer> levels, double trialNs) {
    return setups.stream()
        .filter(setup -> setup.from() != setup.to())
        .mapToDouble(setup -> (trialNs - latenessNs(setup, levels)) / setup.criticality())
        .reduce(RIBS.blocks() * RIBS.blockNs(), Math::min);
  }

  @Test
  void thePeriodAndTheMarginAreThoseOfExhaustiveSearch() {
    Random random = new Random(1);
    int improved = 0;
    for (int round = 0; round < 200; round++) {
      List<Link> setups = links(random, 1 + random.nextInt(9), 4, 5);
      List<Link> holds = links(random, random.nextInt(8), -0.6, 0.1);
      List<List<Integer>> safe = assignments().filter(levels -> keeps(holds, levels)).toList();
      double leastNs =
          safe.stream().mapToDouble(levels -> worstNs(setups, levels)).min().orElseThrow();
      double trialNs = leastNs + SkewProgram.TOLERANCE * RIBS.blockNs();

      SkewProgram.Solution found = new SkewProgram(RIBS, setups, holds, SLOW_BLOCK_NS).solve();

      assertThat(found.latenessNs()).isCloseTo(leastNs, within(1e-9));
      assertThat(keeps(holds, found.levels())).isTrue();
      assertThat(worstNs(setups, found.levels())).isLessThanOrEqualTo(trialNs);
      assertThat(marginNs(setups, found.levels(), trialNs))
          .isCloseTo(
              safe.stream()
                  .mapToDouble(levels -> marginNs(setups, levels, trialNs))
                  .max()
                  .orElseThrow(),
              within(2e-4));
      improved += leastNs < worstNs(setups, safe.get(0)) ? 1 : 0;
    }
    assertThat(improved).isGreaterThan(100);
  }

  @Test
  void usesNoBlockThatItDoesNotNeed() {
    List<Link> setups = List.of(new Link(0, 1, 5, 0), new Link(1, 0, 4.7, 0), new Link(2, 3, 1, 0));
    assertThat(new SkewProgram(RIBS, setups, List.of(), SLOW_BLOCK_NS).solve().levels())
        .containsExactly(0, 1, 0, 0, 0);
  }
}
