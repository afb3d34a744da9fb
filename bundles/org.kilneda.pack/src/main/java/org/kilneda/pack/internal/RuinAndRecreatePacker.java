package org.kilneda.pack.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.floorplan.Zoning;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.progress.Progress;
import org.kilneda.pack.PackOptions;
import org.kilneda.pack.PackingProblem;

/**
 * Repacks the blocks of an overfull region into one block fewer, by ruin and recreate (Schrimpf et
 * al., J. Comput. Phys. 2000): the emptiest block and a few others are taken apart, and filled
 * again from other seeds. The result stays unless the load is spread more evenly than before, so
 * the emptiest block drains until it is gone.
 *
 * <p>Only molecules that have nowhere else to go count as load. Those that merely filled a block up
 * may be left unpacked.
 */
final class RuinAndRecreatePacker {
  /** The search ends once this many rounds in a row have gained nothing. */
  private static final int PATIENCE = 150;

  private static final int MAX_PARTNERS = 3;

  private final Circuit circuit;
  private final MoleculePool pool;
  private final DirectiveGroups groups;
  private final DirectedFilling directed;
  private final IntFunction<Optional<Cluster>> builder;
  private final int[] primitivePins;
  private final Progress progress;
  private final Random random;

  /** The groups whose molecules count as load. */
  private final Set<DirectiveGroup> confined = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * Prepares to repack the clusters of a problem.
   *
   * @param builder makes a cluster around a seed
   * @param primitivePins where the builder notes the pins that it has chosen
   */
  RuinAndRecreatePacker(
      PackingProblem problem,
      MoleculePool pool,
      DirectiveGroups groups,
      DirectedFilling directed,
      IntFunction<Optional<Cluster>> builder,
      int[] primitivePins) {
    circuit = problem.circuit();
    progress = problem.progress();
    random = new Random(PackOptions.seedOf(problem.options()));
    this.pool = pool;
    this.groups = groups;
    this.directed = directed;
    this.builder = builder;
    this.primitivePins = primitivePins;
  }

  /** Packs the clusters of a list again, in place, and returns whether they have become fewer. */
  boolean saveOne(List<Cluster> clusters) {
    int count = clusters.size();
    findConfined(clusters);
    if (clusters.stream().anyMatch(cluster -> load(cluster) == 0)) {
      return false;
    }
    for (int idle = 0; idle < PATIENCE && clusters.size() == count && count > 1; idle++) {
      progress.checkpoint(1, "tightening " + count + " blocks");
      Collections.shuffle(clusters, random);
      Cluster emptiest = Collections.min(clusters, Comparator.comparingLong(this::load));
      Collections.swap(clusters, 0, clusters.indexOf(emptiest));
      List<Cluster> ruined = clusters.subList(0, Math.min(count, 2 + random.nextInt(MAX_PARTNERS)));
      long before = unevenness(ruined);
      Optional<List<Cluster>> rebuilt = rebuild(ruined, before);
      if (rebuilt.isPresent()) {
        idle = unevenness(rebuilt.get()) > before ? 0 : idle;
        ruined.clear();
        clusters.addAll(rebuilt.get());
      }
    }
    return clusters.size() < count;
  }

  private void findConfined(List<Cluster> clusters) {
    BitSet area = new BitSet();
    confined.clear();
    for (Cluster cluster : clusters) {
      DirectiveGroup owner = directed.ownerOf(cluster);
      confined.add(owner);
      if (owner.floating() == Zoning.NOT_FLOATING) {
        area.or(groups.usable(owner, cluster.type()));
      }
    }
    for (Cluster cluster : clusters) {
      atomsOf(List.of(cluster))
          .mapToObj(atom -> groups.of(pool.moleculeOf(atom)))
          .filter(
              guest ->
                  guest.floating() != Zoning.NOT_FLOATING
                      || groups.usable(guest, cluster.type()).stream().allMatch(area::get))
          .forEach(confined::add);
    }
    confined.removeIf(group -> group.binding() == DirectiveGroup.Binding.FREE);
  }

  /** Returns clusters that are no worse than some others, or else leaves those as they were. */
  private Optional<List<Cluster>> rebuild(List<Cluster> old, long oldUnevenness) {
    int[] pins =
        atomsOf(old)
            .flatMap(atom -> IntStream.range(circuit.firstPin(atom), circuit.endPin(atom)))
            .toArray();
    int[] oldPins = Arrays.stream(pins).map(pin -> primitivePins[pin]).toArray();
    old.forEach(directed::dissolve);

    List<Cluster> rebuilt = new ArrayList<>();
    List<Integer> seeds = seedsOf(old);
    for (int seed : seeds) {
      if (!pool.isPacked(seed) && rebuilt.size() < old.size()) {
        builder.apply(seed).ifPresent(rebuilt::add);
      }
    }
    if (seeds.stream().allMatch(pool::isPacked)
        && (rebuilt.size() < old.size() || unevenness(rebuilt) >= oldUnevenness)) {
      return Optional.of(rebuilt);
    }
    rebuilt.forEach(directed::dissolve);
    old.forEach(directed::restore);
    for (int i = 0; i < pins.length; i++) {
      primitivePins[pins[i]] = oldPins[i];
    }
    return Optional.empty();
  }

  /** Returns the confined molecules: those with the least choice first, and otherwise at random. */
  private List<Integer> seedsOf(List<Cluster> clusters) {
    List<Integer> seeds = new ArrayList<>(confinedIn(clusters).boxed().toList());
    Collections.shuffle(seeds, random);
    seeds.sort(
        Comparator.comparing(groups::of, DirectiveGroups.LEAST_CHOICE_FIRST)
            .thenComparing(id -> !pool.get(id).spansBlocks()));
    return seeds;
  }

  private long unevenness(List<Cluster> clusters) {
    return clusters.stream().mapToLong(this::load).map(load -> load * load).sum();
  }

  private long load(Cluster cluster) {
    return confinedIn(List.of(cluster)).map(pool::pinCount).sum();
  }

  private IntStream confinedIn(List<Cluster> clusters) {
    return atomsOf(clusters)
        .map(pool::moleculeOf)
        .distinct()
        .filter(id -> confined.contains(groups.of(id)));
  }

  private static IntStream atomsOf(List<Cluster> clusters) {
    return clusters.stream().flatMapToInt(cluster -> Arrays.stream(cluster.atoms()));
  }
}
