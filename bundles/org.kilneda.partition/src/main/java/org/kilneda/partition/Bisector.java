package org.kilneda.partition;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.kilneda.core.parallel.Workers;
import org.kilneda.partition.internal.Candidate;
import org.kilneda.partition.internal.MultilevelBisector;
import org.kilneda.partition.internal.Population;

/**
 * Cuts a hypergraph in two by a memetic search, after Andre, Schlag and Schulz (2018): independent
 * multilevel starts form a population, whose members are then recombined. The result follows from
 * the seed, at any number of threads.
 */
public final class Bisector {
  private static final int POPULATION = 24;

  /** How many are bred from one population before it changes; the threads share these. */
  private static final int BROOD = 4;

  private final Search search;
  private final Workers workers;

  public Bisector(Search search, Workers workers) {
    this.search = search;
    this.workers = workers;
  }

  /**
   * Returns the side of each vertex. Fixed vertices are always obeyed. If no bisection within the
   * capacities is found, this is the one that exceeds them least.
   */
  public byte[] bisect(BisectionProblem problem, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Population population = new Population(POPULATION);
    breed(problem, search.starts(), random, (multilevel, own) -> multilevel.start())
        .forEach(population::offer);
    for (int done = 0; done < search.offspring(); done += BROOD) {
      List<Candidate> brood =
          breed(
              problem,
              BROOD,
              random,
              (multilevel, own) ->
                  multilevel.recombine(population.pick(own), population.pick(own)));
      brood.forEach(population::offer);
    }
    return population.best().sides();
  }

  private List<Candidate> breed(
      BisectionProblem problem,
      int count,
      SplittableRandom random,
      BiFunction<MultilevelBisector, SplittableRandom, Candidate> method) {
    List<SplittableRandom> streams = Stream.generate(random::split).limit(count).toList();
    Candidate[] found = new Candidate[count];
    workers.forEach(
        count,
        "bisecting",
        () ->
            index ->
                found[index] =
                    method.apply(
                        new MultilevelBisector(problem, search, streams.get(index)),
                        streams.get(index)));
    return List.of(found);
  }
}
