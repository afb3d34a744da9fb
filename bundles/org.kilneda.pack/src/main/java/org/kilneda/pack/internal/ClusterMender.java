package org.kilneda.pack.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.incremental.EarlierRun.Site;
import org.kilneda.core.packing.Cluster;
import org.kilneda.pack.PackingProblem;

/**
 * Packs a small edit into the blocks of an earlier run. An atom that is still there goes back on
 * its primitive, new ones fill the nearest gaps, and the paths that this has made too long are
 * shortened.
 */
final class ClusterMender {
  /**
   * If more than this share of the molecules is new, they are better off in blocks of their own.
   */
  private static final double MOST_NEW = 0.1;

  /** However small or large the design, the limit is between these numbers of molecules. */
  private static final int FEW = 20;

  private static final int MANY = 300;

  private final PackingProblem problem;
  private final EarlierRun earlier;
  private final MoleculePool pool;
  private final OpenBlocks blocks;

  ClusterMender(PackingProblem problem, MoleculePool pool, OpenBlocks blocks) {
    this.problem = problem;
    this.pool = pool;
    this.blocks = blocks;
    earlier = problem.earlier().orElseThrow();
  }

  /**
   * Returns the blocks by their sites, and marks their molecules as packed.
   *
   * @param order the molecules, the most pressing first
   * @param lutNs the delay of a LUT
   */
  Map<Site, Cluster> mend(int[] order, float lutNs) {
    Map<Site, List<Integer>> returning = new LinkedHashMap<>();
    int[] loose = unpacked(order);
    for (int id : loose) {
      earlier
          .homeOf(pool.get(id).atoms())
          .ifPresent(home -> returning.computeIfAbsent(home, any -> new ArrayList<>()).add(id));
    }
    int added = loose.length - returning.values().stream().mapToInt(List::size).sum();
    if (loose.length > 0 && added <= Math.max(FEW, Math.min(MANY, MOST_NEW * pool.size()))) {
      returning.forEach(this::reseat);
      PathShortener paths = new PathShortener(problem, pool, blocks, lutNs);
      for (int left = Integer.MAX_VALUE; unpacked(order).length < left; ) {
        left = unpacked(order).length;
        for (int id : unpacked(order)) {
          paths.gaps().fill(id);
          if (paths.gaps().farCount() > FEW) {
            // There is no room nearby, so the placer must make some.
            blocks.undoTo(0);
            return blocks.clusters();
          }
        }
      }
      paths.shorten();
    }
    return blocks.clusters();
  }

  private int[] unpacked(int[] order) {
    return IntStream.of(order).filter(id -> !pool.isPacked(id)).toArray();
  }

  /** If not all fit, the pieces of chains come first, since their place in a block is fixed. */
  private void reseat(Site site, List<Integer> ids) {
    ids.sort(
        Comparator.comparing((Integer id) -> !pool.get(id).spansBlocks())
            .thenComparing(id -> -pool.get(id).size()));
    if (!blocks.exchange(site, List.of(), ids)) {
      ids.forEach(id -> blocks.exchange(site, List.of(), List.of(id)));
    }
  }
}
