package org.kilneda.pack.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntPredicate;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.packing.Cluster;
import org.kilneda.pack.PackOptions;
import org.kilneda.pack.PackingProblem;
import org.kilneda.pack.internal.block.BlockFiller;

/**
 * Fills blocks under directives. A block belongs to the {@link DirectiveGroup} of its seed. It
 * takes that group's molecules first, and then those that may go wherever it may. Only as a last
 * resort do groups mix that merely overlap. With a {@link Guidance}, the nearest come first at each
 * step.
 */
final class DirectedFilling {
  /** How many orders are tried for molecules that must share a block. */
  private static final int MAX_ORDERS = 48;

  private static final int[] NOTHING = {};

  private final MoleculePool pool;
  private final DirectiveGroups groups;
  private final ClusterGrower grower;
  private final int[] crowded;
  private final int mixing;
  private final Random random;

  /** By group and block type, how many blocks have been made. */
  private final Map<DirectiveGroup, Map<BlockType, Integer>> made = new IdentityHashMap<>();

  /** The flat placement of the molecules, or {@code null} while there is none. */
  private Guidance guidance;

  DirectedFilling(
      MoleculePool pool, DirectiveGroups groups, ClusterGrower grower, PackingProblem problem) {
    mixing = problem.directives().orElseThrow().mixing();
    random = new Random((PackOptions.seedOf(problem.options()) - 1L << 8) + mixing);
    this.pool = pool;
    this.groups = groups;
    this.grower = grower;
    crowded = Arrays.stream(groups.seedOrder()).filter(this::isCrowded).toArray();
  }

  /** Fills by a flat placement from the next block on, or by nets alone for {@code null}. */
  void guideBy(Guidance positions) {
    guidance = positions;
    grower.prefer(id -> 1);
  }

  private boolean isCrowded(int molecule) {
    return groups.of(molecule).binding() == DirectiveGroup.Binding.CROWDED;
  }

  /** Puts first the block types that a seed's group has sites left for, and last those it lacks. */
  List<BlockFiller> byRoom(List<BlockFiller> fillers, int seed) {
    DirectiveGroup group = groups.of(seed);
    List<BlockFiller> order = new ArrayList<>(fillers);
    order.sort(
        Comparator.comparingInt(
            filler -> {
              BlockType type = filler.model().type();
              int sites = groups.usable(group, type).cardinality();
              return sites == 0 ? 2 : sites > madeIn(group).getOrDefault(type, 0) ? 0 : 1;
            }));
    return order;
  }

  private Map<BlockType, Integer> madeIn(DirectiveGroup group) {
    return made.computeIfAbsent(group, key -> new IdentityHashMap<>());
  }

  /** Takes a cluster apart. */
  void dissolve(Cluster cluster) {
    setPacked(cluster, false);
  }

  /** Undoes {@link #dissolve}. */
  void restore(Cluster cluster) {
    setPacked(cluster, true);
  }

  private void setPacked(Cluster cluster, boolean packed) {
    for (int atom : cluster.atoms()) {
      pool.setPacked(pool.moleculeOf(atom), packed);
    }
    madeIn(ownerOf(cluster)).merge(cluster.type(), packed ? 1 : -1, Integer::sum);
  }

  /** Returns the group of a cluster's seed. */
  DirectiveGroup ownerOf(Cluster cluster) {
    return groups.of(pool.moleculeOf(cluster.atoms()[0]));
  }

  /** Takes note that the blocks of a type have been taken apart. */
  void forget(BlockType type) {
    made.values().forEach(counts -> counts.remove(type));
  }

  /**
   * Makes a cluster around a seed, unless it does not fit or does not route.
   *
   * @param unrelated what may fill the block up, from the index {@code from} on
   */
  Optional<Cluster> fill(BlockFiller filler, int seed, boolean routed, int[] unrelated, int from) {
    DirectiveGroup group = groups.of(seed);
    boolean isCrowded = isCrowded(seed);
    boolean isOneBlock = group.binding() == DirectiveGroup.Binding.ONE_BLOCK;
    IntPredicate guests = guestsOf(group, filler.model().type());
    IntPredicate own =
        group.binding() == DirectiveGroup.Binding.FREE ? guests : id -> groups.of(id) == group;
    if (guidance != null) {
      grower.prefer(id -> guidance.kinship(seed, id));
      own = isCrowded || isOneBlock ? own : inReach(seed, own);
    }
    filler.useAllInputs(isCrowded || isOneBlock);
    if (!(isOneBlock
        ? gather(filler, group, routed, own)
        : grower.start(filler, seed, routed, own))) {
      return Optional.empty();
    }
    if (!isOneBlock) {
      addSeated(group, own);
    }
    if (guidance != null && !isOneBlock) {
      guidance.addCompanions(grower, seed, own);
      growByPosition(seed);
    }
    if (!isOneBlock && group.binding() != DirectiveGroup.Binding.FREE) {
      grower.grow(isCrowded || unrelated.length > 0 ? group.members() : NOTHING, 0);
    }
    if (mixing > 0) {
      guests =
          guestsOf(
              mix(filler, group, isOneBlock || pool.get(seed).spansBlocks()),
              filler.model().type());
    }
    if (crowded.length > 0 && group.binding() != DirectiveGroup.Binding.FREE) {
      grower.admit(guests.and(this::isCrowded));
      grower.grow(crowded, 0);
    }
    filler.useAllInputs(false);
    if (guidance != null) {
      grower.admit(inReach(seed, guests));
      growByPosition(seed);
    }
    if (guidance == null || unrelated.length > 0) {
      grower.admit(guests);
      grower.grow(unrelated, from);
    }
    Optional<Cluster> cluster = grower.close();
    cluster.ifPresent(done -> madeIn(group).merge(done.type(), 1, Integer::sum));
    return cluster;
  }

  /**
   * Adds what it can of a group's molecules that have seats of their own, before others take these.
   */
  private void addSeated(DirectiveGroup group, IntPredicate own) {
    if (groups.isSeated(group.members()[0])) {
      grower.addAll(Arrays.stream(group.members()).takeWhile(groups::isSeated).toArray());
      grower.admit(own);
    }
  }

  private IntPredicate inReach(int seed, IntPredicate admitted) {
    return admitted.and(id -> guidance.isInReach(seed, id));
  }

  private void growByPosition(int seed) {
    grower.grow(guidance.strangersNear(seed, id -> !pool.isPacked(id)), 0);
  }

  /**
   * Fills a block up from the crowded groups that overlap its own, and returns what binds it then.
   * That is a gamble, so each attempt differs: the even ones let a guest tie a rigid block down,
   * and the later ones pass some guests over.
   */
  private DirectiveGroup mix(BlockFiller filler, DirectiveGroup group, boolean isRigid) {
    DirectiveGroup host = group;
    for (DirectiveGroup guest : groups.all()) {
      if (guest.binding() != DirectiveGroup.Binding.CROWDED || !filler.hasRoom()) {
        continue;
      }
      BitSet usable = groups.usable(host, filler.model().type());
      boolean gambles = (!isRigid || mixing % 2 == 0) && (mixing <= 2 || random.nextBoolean());
      if (guest.canJoin(host, usable) || gambles && guest.mayMeet(host, usable)) {
        int before = grower.size();
        grower.admit(id -> groups.of(id) == guest);
        grower.grow(guest.members(), 0);
        host = grower.size() > before ? host.narrowedBy(guest) : host;
      }
    }
    return host;
  }

  private IntPredicate guestsOf(DirectiveGroup host, BlockType type) {
    BitSet usable = groups.usable(host, type);
    Map<DirectiveGroup, Boolean> known = new IdentityHashMap<>(Map.of(host, true));
    return id -> known.computeIfAbsent(groups.of(id), guest -> guest.canJoin(host, usable));
  }

  /**
   * Starts a cluster with all of a group. Which molecules pair up in an element depends on their
   * order, so it tries growing from each, and then orders drawn at random.
   */
  private boolean gather(
      BlockFiller filler, DirectiveGroup group, boolean routed, IntPredicate own) {
    int[] order = group.members().clone();
    OptionalInt piece = Arrays.stream(order).filter(id -> pool.get(id).spansBlocks()).findFirst();

    for (int attempt = 0; attempt < Math.min(MAX_ORDERS, order.length * order.length); attempt++) {
      boolean byAttraction = attempt % 2 == 0;
      int seed = byAttraction ? group.members()[attempt / 2 % order.length] : order[0];
      if (grower.start(filler, piece.orElse(seed), routed, own)) {
        addSeated(group, own);
        if (byAttraction) {
          grower.grow(NOTHING, 0);
        }
        if (grower.addAll(order)) {
          return true;
        }
        grower.abandon();
      }
      for (int i = order.length - 1; i > 0; i--) {
        int other = random.nextInt(i + 1);
        int id = order[i];
        order[i] = order[other];
        order[other] = id;
      }
    }
    return false;
  }

  /**
   * Throws if a seed found no block because of the other molecules that must share its block.
   *
   * @throws InputException if it has any
   */
  void requireAlone(int seed) {
    DirectiveGroup group = groups.of(seed);
    if (group.binding() == DirectiveGroup.Binding.ONE_BLOCK && group.members().length > 1) {
      throw groups.overfull(group);
    }
  }
}
