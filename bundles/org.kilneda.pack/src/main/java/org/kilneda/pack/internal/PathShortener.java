package org.kilneda.pack.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.incremental.EarlierRun.Site;
import org.kilneda.pack.PackingProblem;

/**
 * Shortens the longest paths after an edit. Their molecules move to better blocks, from which
 * uncritical ones make way, for as long as that helps. Each move costs routes, so only a few of the
 * untouched molecules may move.
 *
 * <p>It first aims below the critical path of the unedited logic, which is often a few stragglers.
 * If that is out of reach, or the edit is tiny, it shortens only what the edit has made longer.
 */
final class PathShortener {
  // Estimates of a connection's delay, as multiples of a LUT's.
  private static final float WITHIN_BLOCK = 0.4f;
  private static final float PER_TILE = 0.12f;

  /** A new route must go around those that are kept, and is about this much longer. */
  private static final int DETOUR_TILES = 3;

  /** The share of the molecules that may move although they are not edited. */
  private static final double MOST_MOVED = 0.025;

  /** An edit of up to so many atoms is tiny, and should leave the rest of the design alone. */
  private static final int FEW_EDITED = 4;

  /** The share of the unedited logic's critical path that is aimed at. */
  private static final double AIM = 0.94;

  private static final int SITES_TRIED = 5;
  private static final int ELEMENTS_TRIED = 3;
  private static final double LEAST_GAIN = 0.01;

  /** The most analyses, and the most pins that they may visit together. */
  private static final int MOST_ANALYSES = 3000;

  private static final int MOST_VISITS = 30_000_000;

  private final PackingProblem problem;
  private final Circuit circuit;
  private final EarlierRun earlier;
  private final MoleculePool pool;
  private final OpenBlocks blocks;
  private final float lutNs;
  private final float[] delayNs;
  private final float[] criticality;
  private final GapFinder gaps;

  /** The atoms that are new or have other connections. */
  private final BitSet edited = new BitSet();

  /** The critical path if the edited connections took no time. */
  private final double unedited;

  /** By sink pin: the delay of the earlier route to it, or 0 where it must be estimated. */
  private final float[] routedNs;

  private double target;
  private double longest;
  private int analysesLeft;

  PathShortener(PackingProblem problem, MoleculePool pool, OpenBlocks blocks, float lutNs) {
    this.problem = problem;
    this.pool = pool;
    this.blocks = blocks;
    this.lutNs = lutNs;
    circuit = problem.circuit();
    earlier = problem.earlier().orElseThrow();
    delayNs = new float[circuit.pinCount()];
    criticality = new float[circuit.pinCount()];
    gaps = new GapFinder(circuit, pool, blocks, criticality);
    IntStream.range(0, circuit.atomCount())
        .filter(atom -> earlier.seatOf(atom).map(EarlierRun.Seat::isRewired).orElse(true))
        .forEach(edited::set);
    routedNs =
        problem
            .ground()
            .routedNs()
            .filter(any -> !isTiny())
            .map(Supplier::get)
            .orElseGet(() -> new float[circuit.pinCount()]);
    estimate(blocks::siteOf);
    edited.stream()
        .forEach(atom -> Arrays.fill(delayNs, circuit.firstPin(atom), circuit.endPin(atom), 0));
    unedited = problem.weights().update(delayNs, criticality);
    excess(blocks::siteOf);
  }

  GapFinder gaps() {
    return gaps;
  }

  private boolean isTiny() {
    return edited.cardinality() <= FEW_EDITED;
  }

  void shorten() {
    int start = blocks.mark();
    if (isTiny() || shortenTo(AIM * unedited) >= unedited) {
      blocks.undoTo(start);
      shortenTo(unedited);
    }
  }

  /** Returns the critical path that is reached. */
  private double shortenTo(double wanted) {
    target = wanted;
    analysesLeft = Math.min(MOST_ANALYSES, MOST_VISITS / Math.max(1, circuit.pinCount()));
    boolean gains = true;
    while (gains && excess(blocks::siteOf) > 0) {
      gains = false;
      for (List<Integer> group : lateGroups()) {
        gains |= mayGoOn() && improve(group);
      }
    }
    excess(blocks::siteOf);
    return longest;
  }

  private boolean mayGoOn() {
    problem.progress().checkpoint(0, "shortening edited paths");
    long moved =
        IntStream.range(0, pool.size())
            .map(id -> pool.get(id).root())
            .filter(atom -> !edited.get(atom) && !isUntouched(atom, blocks.siteOf(atom)))
            .count();
    return analysesLeft > 0 && moved <= MOST_MOVED * pool.size();
  }

  /** Returns each molecule on a path that is too long, then those of one block together. */
  private List<List<Integer>> lateGroups() {
    List<List<Integer>> groups = new ArrayList<>();
    Map<Site, List<Integer>> bySite = new LinkedHashMap<>();
    IntStream.range(0, pool.size())
        .filter(id -> isMovable(id) && criticalityOf(id) * longest > target)
        .boxed()
        .sorted(
            Comparator.comparing((Integer id) -> !edited.get(pool.get(id).root()))
                .thenComparingDouble(id -> -criticalityOf(id)))
        .forEach(
            id -> {
              groups.add(List.of(id));
              bySite.computeIfAbsent(siteOf(id), any -> new ArrayList<>()).add(id);
            });
    bySite.values().stream().filter(group -> group.size() > 1).forEach(groups::add);
    return groups;
  }

  /** Pads stay, and so does whatever is chained to others or shares pins with them. */
  private boolean isMovable(int id) {
    return pool.isPacked(id)
        && !pool.get(id).spansBlocks()
        && pool.get(id).size() <= 2
        && blocks.isLogic(siteOf(id));
  }

  private Site siteOf(int id) {
    return blocks.siteOf(pool.get(id).root());
  }

  private double criticalityOf(int id) {
    float most = 0;
    for (int atom : pool.get(id).atoms()) {
      for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
        int net = circuit.netOf(pin);
        for (int i = 0; circuit.isDriver(pin) && i < circuit.sinkCount(net); i++) {
          most = Math.max(most, criticality[circuit.sink(net, i)]);
        }
        most = Math.max(most, criticality[pin]);
      }
    }
    return most;
  }

  private boolean improve(List<Integer> group) {
    double wanted = (1 - LEAST_GAIN) * excess(blocks::siteOf);
    Site from = siteOf(group.get(0));
    if (group.stream()
        .anyMatch(id -> !siteOf(id).equals(from) || criticalityOf(id) * longest <= target)) {
      return false;
    }
    Map<Site, Double> promises = new LinkedHashMap<>();
    for (Site site : gaps.ranked(group).stream().limit(SITES_TRIED).toList()) {
      promises.put(
          site, excess(atom -> group.contains(pool.moleculeOf(atom)) ? site : blocks.siteOf(atom)));
    }
    return promises.keySet().stream()
        .filter(site -> promises.get(site) < wanted)
        .sorted(Comparator.comparing(promises::get))
        .anyMatch(site -> move(group, from, site, wanted));
  }

  /** Moves some molecules, with ever more elements making way, and undoes that unless it helps. */
  private boolean move(List<Integer> group, Site from, Site to, double wanted) {
    excess(blocks::siteOf);
    List<List<Integer>> elements =
        blocks.elementsOn(to).stream()
            .filter(element -> element.stream().allMatch(this::isMovable))
            .sorted(
                Comparator.comparingDouble(
                    element ->
                        element.stream().mapToDouble(this::criticalityOf).max().orElseThrow()))
            .toList();
    int start = blocks.mark();
    if (blocks.exchange(from, group, List.of())) {
      List<Integer> evicted = new ArrayList<>();
      int most = Math.min(elements.size(), group.size() + ELEMENTS_TRIED - 1);
      for (int count = 0; count <= most; count++) {
        if (blocks.exchange(to, evicted, group)) {
          if (evicted.stream().allMatch(gaps::fill) && excess(blocks::siteOf) < wanted) {
            return true;
          }
          break;
        }
        evicted.addAll(count < most ? elements.get(count) : List.of());
      }
    }
    blocks.undoTo(start);
    return false;
  }

  /** Analyses the design, and sums how far the path through each pin is too long, squared. */
  private double excess(IntFunction<Site> siteOf) {
    analysesLeft--;
    estimate(siteOf);
    longest = problem.weights().update(delayNs, criticality);
    double sum = 0;
    for (float share : criticality) {
      double over = Math.max(0, share * longest - target);
      sum += over * over;
    }
    return sum;
  }

  private void estimate(IntFunction<Site> siteOf) {
    for (int pin = 0; pin < delayNs.length; pin++) {
      int sink = circuit.atomOf(pin);
      int driver = circuit.atomOf(circuit.driver(circuit.netOf(pin)));
      Site from = siteOf.apply(driver);
      Site to = siteOf.apply(sink);
      int tiles = from == null || to == null ? 1 : GapFinder.distance(from, to);
      int detour = isUntouched(driver, from) && isUntouched(sink, to) ? 0 : DETOUR_TILES;
      float wiresNs =
          routedNs[pin] > 0 && isAtHome(driver, from) && isAtHome(sink, to)
              ? routedNs[pin]
              : lutNs * PER_TILE * (GapFinder.EXIT_TILES + tiles + detour);
      delayNs[pin] = isLinked(driver, sink) ? 0 : lutNs * WITHIN_BLOCK + (tiles == 0 ? 0 : wiresNs);
    }
  }

  private boolean isUntouched(int atom, Site site) {
    return !edited.get(atom) && isAtHome(atom, site);
  }

  private boolean isAtHome(int atom, Site site) {
    return earlier.seatOf(atom).filter(seat -> seat.site().equals(site)).isPresent();
  }

  /** Returns whether a wire of their own joins two atoms, within a molecule or along a chain. */
  private boolean isLinked(int driver, int sink) {
    int from = pool.moleculeOf(driver);
    int to = pool.moleculeOf(sink);
    return from == to
        || from + 1 == to
            && pool.get(to).spansBlocks()
            && pool.get(to).root() == sink
            && pool.get(from).spansBlocks();
  }
}
