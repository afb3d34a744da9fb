package org.kilneda.place.slices;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.anneal.WarmAnnealer;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.MoveKernel;
import org.kilneda.place.kernel.Occupancy;
import org.kilneda.place.kernel.WirelengthCost;

/**
 * Moves and swaps molecules between slices nearby. They share sites, so only the kernel's prices
 * are used here, and the slices say what is legal. As that takes longer than a price, it is asked
 * last.
 */
final class MoleculeAnnealer {
  private static final WarmAnnealer.Plan PLAN = new WarmAnnealer.Plan(30, 1500, 0.6, 0.1);
  private static final int RANGE = 2;
  private static final double SWAP_SHARE = 0.7;

  private final SliceFilling filling;
  private final Options options;
  private final Progress progress;
  private final SplittableRandom random;
  private final MoveKernel kernel;

  /** By site: the molecules there that may move; {@code null} until one has been. */
  private final IntList[] guests;

  MoleculeAnnealer(
      Molecules molecules,
      CellSites sites,
      SliceFilling filling,
      Options options,
      Progress progress) {
    this.filling = filling;
    this.options = options;
    this.progress = progress;
    random = new SplittableRandom(options.get(CommonOptions.SEED));
    guests = new IntList[sites.sites().count()];
    BitSet nowhere = new BitSet();
    BitSet[] allowed = new BitSet[molecules.count()];

    for (int molecule = 0; molecule < allowed.length; molecule++) {
      boolean moves =
          molecules.fixed(molecule).isEmpty()
              && molecules.design().isLogic(molecules.leader(molecule));
      allowed[molecule] = moves ? sites.usable(CellSites.SLICE) : nowhere;
      if (moves) {
        guestsAt(filling.siteOf(molecule)).add(molecule);
      }
    }
    Occupancy occupancy = new Occupancy(molecules.nets(), sites.sites(), allowed);
    occupancy.reseat(IntStream.range(0, allowed.length).map(filling::siteOf).toArray());
    kernel = new MoveKernel(occupancy, List.of(new WirelengthCost(occupancy, net -> 1)), random);
    kernel.scale(0, 1.0 / WirelengthCost.UNIT);
  }

  private IntList guestsAt(int site) {
    if (guests[site] == null) {
      guests[site] = new IntList();
    }
    return guests[site];
  }

  /** Anneals, at temperatures in tiles, and returns the number of moves priced. */
  long anneal() {
    WarmAnnealer.Plan plan = PLAN.at(options);
    Move move = new Move();
    IntList near = new IntList();
    for (int step = 0; step < plan.steps(); step++) {
      double done = step / (plan.steps() - 1.0);
      double temperature =
          done == 1 ? 0 : plan.hottest() * StrictMath.pow(plan.coolest() / plan.hottest(), done);
      progress.checkpoint(done, kernel.evaluated() + " moves");
      for (long i = 0; i < plan.movesPerBlock() / plan.steps() * kernel.movableCount(); i++) {
        if (propose(move, near) && kernel.passes(move, temperature) && filling.apply(move)) {
          kernel.make(move);
          record(move);
        }
      }
    }
    return kernel.evaluated();
  }

  private boolean propose(Move move, IntList near) {
    int molecule = kernel.generator().movable(random.nextInt(kernel.movableCount()));
    kernel.generator().sitesNear(molecule, RANGE, near);
    int from = filling.siteOf(molecule);
    int to = near.get(random.nextInt(near.size()));
    move.clear();
    move.add(molecule, from, to);
    if (!guestsAt(to).isEmpty() && random.nextDouble() < SWAP_SHARE) {
      move.add(guests[to].get(random.nextInt(guests[to].size())), to, from);
    }
    return to != from;
  }

  private void record(Move move) {
    for (int i = 0; i < move.size(); i++) {
      IntList left = guests[move.from(i)];
      left.set(left.indexOf(move.block(i)), left.get(left.size() - 1));
      left.removeLast();
      guests[move.to(i)].add(move.block(i));
    }
  }
}
