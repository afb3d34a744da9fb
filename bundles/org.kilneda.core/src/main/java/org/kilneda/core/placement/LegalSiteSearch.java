package org.kilneda.core.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.BlockMatching.Domain;
import org.kilneda.core.placement.Seating.Failure;
import org.kilneda.core.placement.Seating.Obstacle;
import org.kilneda.core.placement.Seating.Outcome;

/**
 * Finds a legal site for every block, however tight the constraints are, or reports which blocks
 * lack sites.
 *
 * <p>Regions alone are a bipartite matching, which is exact. Macros and floating groups make the
 * problem NP-hard. They are positioned one by one, each only where the matching of all other blocks
 * survives. When one finds no position the round starts again with that one first, as in "squeaky
 * wheel" optimisation (Joslin and Clements, JAIR 1999). The result depends on no seed, so what a
 * check has found possible is possible for every placer.
 */
public final class LegalSiteSearch {
  private static final int MAX_ROUNDS = 400;
  private static final long MAX_WORK = 200_000_000;

  /** What is positioned in one step: a floating group and then its macros, or a macro alone. */
  private record Unit(FloatingGroup group, List<Macro> macros) {}

  private final Sites sites;
  private final PlacementConstraints constraints;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Domain[] domains;
  private final Map<Macro, int[]> leaderSites = new IdentityHashMap<>();
  private BlockMatching matching;
  private long work;

  /** Whether a unit has failed with no other in its way. */
  private boolean isHopeless;

  private LegalSiteSearch(BlockNetlist netlist, Sites sites, PlacementConstraints constraints) {
    this.sites = sites;
    this.constraints = constraints;
    domains = new Domain[netlist.blockCount()];
    BitSet[] allowed = constraints.allowedSites(netlist, sites);
    Map<BitSet, Domain> shared = new HashMap<>();
    Arrays.setAll(
        domains,
        block ->
            shared.computeIfAbsent(
                allowed[block], set -> new Domain(shuffled(set.stream().toArray()))));
  }

  /** Returns a legal site for each block, or else the blocks that could not all be given one. */
  public static Outcome find(BlockNetlist netlist, Sites sites, PlacementConstraints constraints) {
    return new LegalSiteSearch(netlist, sites, constraints).search();
  }

  private Outcome search() {
    int[] all = IntStream.range(0, domains.length).toArray();
    matching = new BlockMatching(domains, sites.count());
    Failure first = matching.matchAll(all);
    if (first != null) {
      return new Outcome(null, first);
    }
    List<Unit> units = unitsHardestFirst();
    first = pinMacros();
    if (first != null) {
      return new Outcome(null, first);
    }
    for (int round = 0; round < MAX_ROUNDS && work + matching.work() < MAX_WORK; round++) {
      Failure failure = positionAll(units, round);
      if (failure == null) {
        return new Outcome(matching.sites(), null);
      }
      if (isHopeless) {
        return new Outcome(null, failure);
      }
      first = first == null ? failure : first;
      matching.restrict(all, domains);
    }
    return new Outcome(null, first);
  }

  private List<Unit> unitsHardestFirst() {
    List<Macro> macros = new ArrayList<>(constraints.macros());
    for (Macro macro : macros) {
      int[] candidates = domains[macro.members().get(0).block()].sites;
      leaderSites.put(
          macro, Arrays.stream(candidates).filter(site -> suits(macro, site)).sorted().toArray());
    }
    macros.sort(
        Comparator.comparingInt(macro -> leaderSites.get(macro).length / macro.members().size()));
    List<Unit> units = new ArrayList<>();
    Unit[] unitOf = new Unit[domains.length];
    for (FloatingGroup group : constraints.floating()) {
      units.add(new Unit(group, new ArrayList<>()));
      for (int block : group.blocks()) {
        unitOf[block] = units.get(units.size() - 1);
      }
    }
    for (Macro macro : macros) {
      Optional<Unit> host =
          macro.members().stream()
              .map(member -> unitOf[member.block()])
              .filter(Objects::nonNull)
              .findFirst();
      host.ifPresentOrElse(
          unit -> unit.macros.add(macro), () -> units.add(new Unit(null, List.of(macro))));
    }
    return units;
  }

  /**
   * Puts the macros that have just one position there for good, before anything gets in the way.
   */
  private Failure pinMacros() {
    for (Macro macro : constraints.macros()) {
      if (leaderSites.get(macro).length <= 1) {
        Failure failure = position(macro, false);
        if (failure != null) {
          return failure;
        }
        macro
            .members()
            .forEach(member -> domains[member.block()] = matching.domainOf(member.block()));
      }
    }
    return null;
  }

  /** Even rounds scatter the units, and odd ones stack them from a corner, which leaves no gaps. */
  private Failure positionAll(List<Unit> units, int round) {
    boolean scatters = round % 2 == 0;
    for (int i = 0; i < units.size(); i++) {
      Unit unit = units.get(i);
      Failure failure = unit.group == null ? null : position(unit.group, round % 4 != 1);
      for (int m = 0; failure == null && m < unit.macros.size(); m++) {
        failure = position(unit.macros.get(m), scatters);
        if (failure != null && !scatters) {
          promote(unit.macros, m);
        }
      }
      if (failure != null) {
        isHopeless = i == 0 && (unit.group == null || failure.obstacle() == Obstacle.FLOATING);
        if (!scatters) {
          promote(units, i);
        }
        return failure;
      }
    }
    return null;
  }

  /** Going only part of the way to the front, at times, keeps the order from cycling. */
  private void promote(List<?> order, int index) {
    if (index > 0) {
      Collections.rotate(
          order.subList(random.nextBoolean() ? 0 : random.nextInt(index), index + 1), 1);
    }
  }

  private Failure position(Macro macro, boolean scatters) {
    int[] blocks = macro.members().stream().mapToInt(Macro.Member::block).toArray();
    Domain[] pinned = new Domain[blocks.length];
    for (int site : scatters ? shuffled(leaderSites.get(macro)) : leaderSites.get(macro)) {
      if (suits(macro, site)) {
        Arrays.setAll(pinned, i -> new Domain(siteOf(macro.members().get(i), site)));
        if (matching.restrict(blocks, pinned) == null) {
          return null;
        }
      }
    }
    return new Failure(Obstacle.MACRO, blocks, 0);
  }

  private boolean suits(Macro macro, int leaderSite) {
    work++;
    for (Macro.Member member : macro.members()) {
      if (!matching.domainOf(member.block()).has(siteOf(member, leaderSite))) {
        return false;
      }
    }
    return true;
  }

  private int siteOf(Macro.Member member, int leaderSite) {
    return sites.shifted(leaderSite, member.dx(), member.dy(), member.slotOffset());
  }

  private Failure position(FloatingGroup group, boolean scatters) {
    int width = Math.min(group.width(), sites.device().width());
    int height = Math.min(group.height(), sites.device().height());
    int rows = sites.device().height() - height + 1;
    int[] corners = IntStream.range(0, (sites.device().width() - width + 1) * rows).toArray();
    Failure closest = null;
    for (int corner : scatters ? shuffled(corners) : corners) {
      int x = corner / rows;
      int y = corner % rows;
      BitSet box = sites.within(Region.box(x, y, x + width - 1, y + height - 1));
      Failure failure = matching.restrict(group.blocks(), narrowed(group.blocks(), box));
      if (failure == null) {
        return null;
      }
      closest = closest == null || isCloser(failure, closest) ? failure : closest;
    }
    return new Failure(Obstacle.FLOATING, closest.blocks(), closest.available());
  }

  /** A search stops at the first shortage, so the one that got furthest tells most. */
  private static boolean isCloser(Failure one, Failure other) {
    return one.available() != other.available()
        ? one.available() > other.available()
        : one.blocks().length < other.blocks().length;
  }

  private Domain[] narrowed(int[] blocks, BitSet box) {
    Map<Domain, Domain> shared = new IdentityHashMap<>();
    Domain[] narrowed = new Domain[blocks.length];
    for (int i = 0; i < blocks.length; i++) {
      narrowed[i] =
          shared.computeIfAbsent(
              matching.domainOf(blocks[i]),
              old -> new Domain(shuffled(box.stream().filter(old::has).toArray())));
    }
    // Setting up a box costs about as much as a few dozen steps of a search.
    work += 32L * (shared.size() + 1) + (long) shared.size() * box.cardinality();
    return narrowed;
  }

  private int[] shuffled(int[] items) {
    int[] order = new int[items.length];
    for (int i = 0; i < items.length; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = items[i];
    }
    work += items.length;
    return order;
  }
}
