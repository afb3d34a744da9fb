package org.kilneda.place.classic.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.kilneda.core.collect.RandomOrder;
import org.kilneda.place.classic.internal.MoveBudget;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.construct.Cohort;
import org.kilneda.place.kernel.MoveKernel;
import org.kilneda.place.kernel.Occupancy;

/**
 * Bao's genetic algorithm (MSc thesis, Guelph 2004). Two parents, each the winner of a tournament,
 * have two children by order crossover, and the best two of the four take the parents' places. The
 * given placement is one of the first generation, and the others are random.
 */
public final class Evolution implements Step {
  private static final int POPULATION = 50;
  private static final int GENERATIONS = 200;
  private static final double CROSSOVER_RATE = 0.99;
  private static final double MUTATION_RATE = 0.012;

  /**
   * A placement.
   *
   * @param genes for each {@link Cohort}, by site: the number of the block there, or a higher one
   *     for none
   */
  private record Individual(int[][] genes, double cost) {}

  @Override
  public void apply(Board board) {
    Habitat habitat = new Habitat(board);
    SplittableRandom random = board.random();
    Individual[] population = new Individual[POPULATION];
    population[0] = habitat.judge(habitat.present());
    for (int i = 1; i < POPULATION; i++) {
      population[i] =
          habitat.judge(
              Arrays.stream(population[0].genes)
                  .map(genes -> RandomOrder.of(genes.clone(), random))
                  .toArray(int[][]::new));
    }
    double generations = MoveBudget.factor(board.options()) * GENERATIONS;
    for (int generation = 0; generation < generations; generation++) {
      board.progress().checkpoint(generation / generations, "generation " + generation);
      for (int pair = 0; pair < POPULATION / 2; pair++) {
        int mother = winner(population, random);
        int father = winner(population, random);
        Individual[] family = {
          population[mother],
          population[father],
          habitat.judge(childOf(population[mother], population[father], random)),
          habitat.judge(childOf(population[father], population[mother], random))
        };
        Arrays.sort(family, Comparator.comparingDouble(Individual::cost));
        population[father] = family[1];
        population[mother] = family[0];
      }
    }
    habitat.judge(
        Collections.min(List.of(population), Comparator.comparingDouble(Individual::cost)).genes);
  }

  private static int winner(Individual[] population, SplittableRandom random) {
    int one = random.nextInt(population.length);
    int other = random.nextInt(population.length);
    return population[one].cost <= population[other].cost ? one : other;
  }

  private static int[][] childOf(Individual first, Individual second, SplittableRandom random) {
    boolean crosses = random.nextDouble() < CROSSOVER_RATE;
    int[][] child = new int[first.genes.length][];
    for (int cohort = 0; cohort < child.length; cohort++) {
      int length = first.genes[cohort].length;
      int[] genes =
          crossed(
              first.genes[cohort], second.genes[cohort], crosses ? random.nextInt(length) : length);
      if (random.nextDouble() < MUTATION_RATE) {
        int one = random.nextInt(length);
        int other = random.nextInt(length);
        int gene = genes[one];
        genes[one] = genes[other];
        genes[other] = gene;
      }
      child[cohort] = genes;
    }
    return child;
  }

  /**
   * Returns the start of one permutation, and then the other numbers in the order that they have in
   * another.
   */
  static int[] crossed(int[] first, int[] second, int prefix) {
    int[] child = first.clone();
    boolean[] taken = new boolean[first.length];
    Arrays.stream(first, 0, prefix).forEach(gene -> taken[gene] = true);
    int next = prefix;
    for (int gene : second) {
      if (!taken[gene]) {
        child[next++] = gene;
      }
    }
    return child;
  }

  /** Turns genes into placements and back. */
  private static final class Habitat {
    private final MoveKernel kernel;
    private final List<Cohort> cohorts;
    private final int[][] sites;

    Habitat(Board board) {
      kernel = board.wireKernel();
      cohorts = Cohort.all(board.occupancy());
      sites =
          cohorts.stream().map(cohort -> cohort.sites().stream().toArray()).toArray(int[][]::new);
    }

    int[][] present() {
      int[][] genes = new int[sites.length][];
      for (int cohort = 0; cohort < sites.length; cohort++) {
        int[] blocks = cohorts.get(cohort).blocks();
        genes[cohort] = new int[sites[cohort].length];
        for (int i = 0, empty = blocks.length; i < sites[cohort].length; i++) {
          int block = kernel.occupancy().blockAt(sites[cohort][i]);
          genes[cohort][i] = block == Occupancy.NONE ? empty++ : Arrays.binarySearch(blocks, block);
        }
      }
      return genes;
    }

    /** Leaves the placement on the board. */
    Individual judge(int[][] genes) {
      int[] seats = kernel.occupancy().seats();
      for (int cohort = 0; cohort < sites.length; cohort++) {
        int[] blocks = cohorts.get(cohort).blocks();
        for (int i = 0; i < sites[cohort].length; i++) {
          if (genes[cohort][i] < blocks.length) {
            seats[blocks[genes[cohort][i]]] = sites[cohort][i];
          }
        }
      }
      kernel.reseat(seats);
      return new Individual(genes, kernel.cost());
    }
  }
}
