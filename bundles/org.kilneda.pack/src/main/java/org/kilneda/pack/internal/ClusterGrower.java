package org.kilneda.pack.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.packing.Cluster;
import org.kilneda.pack.internal.block.BlockFiller;

/**
 * Grows one cluster at a time: the steps from which {@link Clusterer} builds its strategies for
 * filling a block.
 */
final class ClusterGrower {
  /** A cluster is closed once this many molecules in a row have not fitted. */
  private static final int MAX_MISSES = 60;

  private final Circuit circuit;
  private final MoleculePool pool;
  private final Candidates candidates;
  private final NearestMolecule nearest;
  private final IntList members = new IntList();

  private BlockFiller filler;
  private boolean routesEach;

  ClusterGrower(Circuit circuit, MoleculePool pool, Candidates candidates) {
    this.circuit = circuit;
    this.pool = pool;
    this.candidates = candidates;
    nearest = new NearestMolecule(circuit, pool);
  }

  /**
   * Returns the first cluster that a way to fill gives: with each filler in turn, at first by
   * counting pins and then with a routing after every molecule.
   */
  static Optional<Cluster> firstOf(
      List<BlockFiller> fillers, BiFunction<BlockFiller, Boolean, Optional<Cluster>> fill) {
    for (BlockFiller filler : fillers) {
      Optional<Cluster> cluster = fill.apply(filler, false).or(() -> fill.apply(filler, true));
      if (cluster.isPresent()) {
        return cluster;
      }
    }
    return Optional.empty();
  }

  /**
   * Starts a cluster, and returns whether the seed fits.
   *
   * @param routed whether the cluster is to be routed after every molecule
   * @param admitted the molecules that may join, or {@code null} for all
   */
  boolean start(BlockFiller with, int seed, boolean routed, IntPredicate admitted) {
    filler = with;
    routesEach = routed;
    members.clear();
    candidates.startCluster(filler.model(), admitted);
    return tryAdd(seed);
  }

  /** Has every attraction multiplied by a factor for the molecule, from the next cluster on. */
  void prefer(IntToDoubleFunction factor) {
    candidates.prefer(factor);
  }

  /** Lets other molecules join from now on. Those that were tried before are offered again. */
  void admit(IntPredicate admitted) {
    candidates.startCluster(filler.model(), admitted);
    for (int i = 0; i < members.size(); i++) {
      candidates.joined(pool.get(members.get(i)));
    }
  }

  /**
   * Adds related molecules, and when those run out, those of {@code unrelated} from an index on.
   */
  void grow(int[] unrelated, int from) {
    boolean hasRoom = filler.hasRoom();
    boolean looksAround = unrelated.length > 0 && filler.model().isHard(circuit.library());
    nearest.startAt(members.get(0));
    for (int misses = 0, at = from; hasRoom && misses < MAX_MISSES; ) {
      int id = candidates.next();
      if (id == Candidates.NONE && looksAround) {
        id = nearest.next(candidates::isEligible);
      }
      for (; id == Candidates.NONE && at < unrelated.length; at++) {
        id = candidates.isEligible(unrelated[at]) ? unrelated[at] : Candidates.NONE;
      }
      if (id == Candidates.NONE) {
        break;
      }
      if (tryAdd(id)) {
        misses = 0;
        hasRoom = filler.hasRoom();
      } else {
        misses++;
      }
    }
  }

  /**
   * Adds some molecules in their order, and returns whether all are in. One that does not fit is
   * tried again, since a later one may take its nets off the block's pins.
   */
  boolean addAll(int[] molecules) {
    while (true) {
      int before = members.size();
      boolean complete = true;
      for (int id : molecules) {
        complete &= pool.isPacked(id) || candidates.isEligible(id) && tryAdd(id);
      }
      if (complete || members.size() == before) {
        return complete;
      }
    }
  }

  int size() {
    return members.size();
  }

  private boolean tryAdd(int id) {
    if (!filler.tryAdd(pool.get(id), routesEach)) {
      return false;
    }
    members.add(id);
    pool.setPacked(id, true);
    candidates.joined(pool.get(id));
    return true;
  }

  /** Returns the cluster or, if it does not route, frees its molecules. */
  Optional<Cluster> close() {
    Optional<Cluster> cluster = filler.close();
    if (cluster.isEmpty()) {
      abandon();
    }
    return cluster;
  }

  void abandon() {
    filler.discard();
    for (int i = 0; i < members.size(); i++) {
      pool.setPacked(members.get(i), false);
    }
  }
}
