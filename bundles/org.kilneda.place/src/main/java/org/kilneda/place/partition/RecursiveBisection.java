package org.kilneda.place.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;
import org.kilneda.partition.Bisector;
import org.kilneda.partition.Coarsening;
import org.kilneda.partition.Search;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.construct.Targets;
import org.kilneda.place.kernel.Occupancy;

/**
 * Halves the device level by level, down to single tiles, and redoes timing after each level.
 *
 * <p>The blocks of a macro stay in one cell, that of their middle. What a cell gets beyond its
 * sites is left to legalisation.
 */
final class RecursiveBisection {
  private final PlacementProblem problem;
  private final Occupancy occupancy;
  private final SplittableRandom random;
  private final Bisector bisector;
  private final CutRegion[] cellOf;
  private final CutTiming timing;
  private final CutBuilder builder;

  /** A cell, and the first blocks of the rigid groups in it. */
  private record Tenancy(CutRegion cell, int[] leaders) {}

  RecursiveBisection(PlacementProblem problem, Occupancy occupancy, SplittableRandom random) {
    this.problem = problem;
    this.occupancy = occupancy;
    this.random = random;
    int starts =
        switch (problem.options().get(CommonOptions.EFFORT)) {
          case FAST -> 1;
          case DEFAULT -> 2;
          case HIGH -> 12;
        };
    bisector =
        new Bisector(
            new Search(Coarsening.FIRST_CHOICE, starts, 0, 3, false),
            new Workers(1, Progress.SILENT));
    cellOf = new CutRegion[occupancy.blockCount()];
    timing = new CutTiming(problem, cellOf);
    builder = new CutBuilder(problem, occupancy, cellOf, timing);
  }

  Targets run() {
    Device device = problem.device();
    CutRegion whole = new CutRegion(0, 0, device.width() - 1, device.height() - 1);
    Arrays.fill(cellOf, whole);
    List<Tenancy> level =
        List.of(
            new Tenancy(
                whole, IntStream.range(0, cellOf.length).filter(occupancy::isLeader).toArray()));
    while (!level.isEmpty()) {
      timing.refresh();
      List<Tenancy> next = new ArrayList<>();
      for (Tenancy tenancy : level) {
        problem.progress().checkpoint(0, "bisecting " + level.size() + " cells");
        split(tenancy, next);
      }
      next.sort(
          Comparator.comparingInt((Tenancy one) -> -one.cell().highY())
              .thenComparingInt(one -> one.cell().lowX()));
      level = next;
    }
    timing.refresh();
    Targets targets =
        new Targets(new float[cellOf.length], new float[cellOf.length], timing.urgencyByBlock());
    for (int block = 0; block < cellOf.length; block++) {
      targets.x()[block] = cellOf[block].lowX();
      targets.y()[block] = cellOf[block].lowY();
    }
    return targets;
  }

  private void split(Tenancy tenancy, List<Tenancy> next) {
    int[] leaders = tenancy.leaders();
    byte[] sides = bisector.bisect(builder.problemOf(tenancy.cell(), leaders), random.nextLong());
    for (int side : new int[] {0, 1}) {
      CutRegion half = tenancy.cell().half(side);
      int[] inside =
          IntStream.range(0, leaders.length)
              .filter(vertex -> sides[vertex] == side)
              .map(vertex -> leaders[vertex])
              .toArray();
      for (int leader : inside) {
        occupancy.rigidGroupOf(leader).forEach(member -> cellOf[member.block()] = half);
      }
      if (inside.length > 0 && !half.isOneTile()) {
        next.add(new Tenancy(half, inside));
      }
    }
  }
}
