package org.kilneda.benchmarks.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The random choices of a generator. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Returns a number between two bounds, both included. */
  int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  /** Returns a time in nanoseconds, between two bounds in picoseconds. */
  double time(int leastPs, int mostPs) {
    return between(leastPs, mostPs) / 1000.0;
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String any(String... choices) {
    return any(List.of(choices));
  }

  /** Returns so many different choices, or all if there are fewer. */
  <T> List<T> some(int count, List<T> choices) {
    List<T> rest = new ArrayList<>(choices);
    return Stream.generate(() -> rest.remove(random.nextInt(rest.size())))
        .limit(Math.min(count, choices.size()))
        .toList();
  }

  void repeat(int least, int most, Runnable action) {
    IntStream.range(0, between(least, most)).forEach(any -> action.run());
  }
}
