package org.kilneda.partition;

import org.kilneda.core.option.CommonOptions;

/**
 * The effort of a bisection: how many starts, recombinations and initial partitions it tries.
 *
 * @param starts independent multilevel runs
 * @param offspring V-cycles and recombinations of the best of those
 * @param seedings initial partitions tried on each coarsest graph
 * @param isThorough whether to coarsen within communities, and to refine by maximum flow
 */
public record Search(
    Coarsening coarsening, int starts, int offspring, int seedings, boolean isThorough) {

  public static Search of(CommonOptions.Effort effort, Coarsening coarsening) {
    return switch (effort) {
      case FAST -> new Search(coarsening, 2, 0, 6, false);
      case DEFAULT -> new Search(coarsening, 24, 12, 9, false);
      case HIGH -> new Search(coarsening, 120, 48, 9, true);
    };
  }
}
