package org.kilneda.pack.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.packing.Cluster;
import org.kilneda.pack.internal.block.BlockFiller;

/**
 * Fills logic blocks by a flat placement, one district at a time. A molecule attracts the less the
 * further it is from the seed, and when the related ones run out, the nearest others fill the
 * block.
 */
final class GuidedFilling {

  private final MoleculePool pool;
  private final Guidance guidance;
  private final Districts districts;
  private final List<BlockFiller> fillers;
  private final Candidates candidates;
  private final ClusterGrower grower;

  /** The fillers and the candidates are for this one thread. */
  GuidedFilling(
      Circuit circuit,
      MoleculePool pool,
      Guidance guidance,
      List<BlockFiller> fillers,
      Candidates candidates) {
    this.pool = pool;
    this.guidance = guidance;
    districts = guidance.districts();
    this.fillers = fillers;
    this.candidates = candidates;
    grower = new ClusterGrower(circuit, pool, candidates);
  }

  /**
   * Packs the molecules of a district, taking seeds in an order, but for any that no logic block
   * holds.
   */
  List<Cluster> pack(int district, int[] seeds) {
    candidates.forgetPacked();
    List<Cluster> clusters = new ArrayList<>();
    for (int seed : seeds) {
      if (districts.of(seed) == district && !pool.isPacked(seed)) {
        clusterFrom(seed).ifPresent(clusters::add);
      }
    }
    return clusters;
  }

  private Optional<Cluster> clusterFrom(int seed) {
    int district = districts.of(seed);
    grower.prefer(id -> guidance.kinship(seed, id));
    IntPredicate admitted = id -> districts.of(id) == district && guidance.isInReach(seed, id);
    int[] unrelated =
        guidance.strangersNear(seed, id -> districts.of(id) == district && !pool.isPacked(id));
    return ClusterGrower.firstOf(
        fillers,
        (filler, routeEach) -> {
          if (!grower.start(filler, seed, routeEach, admitted)) {
            return Optional.empty();
          }
          guidance.addCompanions(grower, seed, admitted);
          grower.grow(unrelated, 0);
          return grower.close();
        });
  }
}
