package org.kilneda.partition.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** The population of the memetic search: good bisections that differ from each other. */
public final class Population {
  /** Two bisections that differ in less than this share of the vertices count as similar. */
  private static final double KINSHIP = 0.02;

  private final int limit;
  private final List<Candidate> bestFirst = new ArrayList<>();

  public Population(int limit) {
    this.limit = limit;
  }

  /**
   * Adds a bisection in place of worse ones that are similar to it, unless a similar one is better.
   */
  public void offer(Candidate candidate) {
    List<Candidate> kin =
        bestFirst.stream()
            .filter(member -> member.distanceTo(candidate) <= KINSHIP * candidate.sides().length)
            .toList();
    if (kin.isEmpty() || candidate.compareTo(kin.get(0)) <= 0) {
      bestFirst.removeAll(kin);
      bestFirst.add(candidate);
      Collections.sort(bestFirst);
      bestFirst.subList(Math.min(limit, bestFirst.size()), bestFirst.size()).clear();
    }
  }

  /** Returns the best of three random members: a tournament selection. */
  public Candidate pick(SplittableRandom random) {
    return bestFirst.get(random.ints(3, 0, bestFirst.size()).min().orElseThrow());
  }

  public Candidate best() {
    return bestFirst.get(0);
  }
}
