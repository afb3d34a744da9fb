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
import java.util.stream.Stream;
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

  /** The same while the critical path is longer than before by more than a factor. */
  private static final double MOST_MOVED_IF_LATE = 0.075;

  private static final double LATE = 1.03;

  /** An edit of up to so many atoms is tiny, and should leave the rest of the design alone. */
  private static final int FEW_EDITED = 4;

  /** The share of the unedited logic's critical path that is aimed at. */
  private static final double AIM = 0.94;

  /** The most molecules that move together from several blocks. */
  private static final int LARGEST_CONE = 10;

  private static final int SITES_TRIED = 5;
  private static final int ELEMENTS_TRIED = 3;

  /**
   * The shares of the excess that a move must save. The best moves come first, as few are allowed.
   */
  private static final double[] LEAST_GAINS = {0.16, 0.04, 0.01};

  /** The most analyses, and the most pins that they may visit together. */
  private static final int MOST_ANALYSES = 6000;

  private static final int MOST_VISITS = 60_000_000;

  private final PackingProblem problem;
  private final Circuit circuit;
  private final EarlierRun earlier;
  private final MoleculePool pool;
  private final OpenBlocks blocks;
  private final float lutNs;
  private final float[] delayNs;
  private final float[] criticality;
  private final float[] trialCriticality;
  private final GapFinder gaps;

  /** The atoms that are new or have other connections. */
  private final BitSet edited = new BitSet();

  /** The critical path if the edited connections took no time. */
  private final double unedited;

  /** By sink pin: the delay of the earlier route to it, or 0 where it must be estimated. */
  private final float[] routedNs;

  private double target;

  /** The critical path and the excess of the blocks as they are. */
  private double longest;

  private double excess;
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
    trialCriticality = new float[circuit.pinCount()];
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
    analyse();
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
    analyse();
    for (double leastGain : LEAST_GAINS) {
      boolean gains = true;
      while (gains && mayGoOn()) {
        gains = false;
        for (List<Integer> group : lateGroups()) {
          gains |= mayGoOn() && improve(group, (1 - leastGain) * excess);
        }
      }
    }
    return longest;
  }

  private boolean mayGoOn() {
    problem.progress().checkpoint(0, "shortening edited paths");
    long moved =
        IntStream.range(0, pool.size())
            .map(id -> pool.get(id).root())
            .filter(atom -> !edited.get(atom) && !isUntouched(atom, blocks.siteOf(atom)))
            .count();
    return analysesLeft > 0
        && excess > 0
        && moved <= (longest > LATE * unedited ? MOST_MOVED_IF_LATE : MOST_MOVED) * pool.size();
  }

  /**
   * Returns each molecule on a path that is too long, then those of one block together, then their
   * cones.
   */
  private List<List<Integer>> lateGroups() {
    List<List<Integer>> groups = new ArrayList<>();
    Map<Site, List<Integer>> bySite = new LinkedHashMap<>();
    List<List<Integer>> cones = new ArrayList<>();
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
              cones.addAll(conesOf(id));
            });
    bySite.values().stream().filter(group -> group.size() > 1).forEach(groups::add);
    groups.addAll(cones);
    return groups;
  }

  /**
   * Returns a molecule with ever more levels of the late logic that feeds it. Where paths
   * reconverge, moving any one of them gains nothing.
   */
  private List<List<Integer>> conesOf(int root) {
    List<List<Integer>> cones = new ArrayList<>();
    List<Integer> cone = List.of(root);
    while (true) {
      List<Integer> wider =
          Stream.concat(cone.stream(), cone.stream().flatMap(this::lateDriversOf))
              .distinct()
              .toList();
      if (wider.size() == cone.size() || wider.size() > LARGEST_CONE) {
        return cones;
      }
      cones.add(wider);
      cone = wider;
    }
  }

  private Stream<Integer> lateDriversOf(int id) {
    return Arrays.stream(pool.get(id).atoms())
        .flatMap(atom -> IntStream.range(circuit.firstPin(atom), circuit.endPin(atom)))
        .filter(pin -> criticality[pin] * longest > target)
        .mapToObj(pin -> pool.moleculeOf(circuit.atomOf(circuit.driver(circuit.netOf(pin)))))
        .filter(this::isMovable);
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

  /** Moves some molecules if that takes the excess below a bound. */
  private boolean improve(List<Integer> group, double wanted) {
    if (group.stream().anyMatch(id -> criticalityOf(id) * longest <= target)) {
      return false;
    }
    Map<Site, Double> promises = new LinkedHashMap<>();
    for (Site site : sitesFor(group)) {
      promises.put(
          site,
          excessWith(atom -> group.contains(pool.moleculeOf(atom)) ? site : blocks.siteOf(atom)));
    }
    return promises.keySet().stream()
        .filter(site -> promises.get(site) < wanted)
        .sorted(Comparator.comparing(promises::get))
        .anyMatch(site -> move(group, site, wanted));
  }

  /** Returns the best sites, and for several molecules also the best empty one. */
  private List<Site> sitesFor(List<Integer> group) {
    List<Site> ranked = gaps.ranked(group);
    Stream<Site> empty =
        ranked.stream().filter(site -> group.size() > 1 && !blocks.clusters().containsKey(site));
    return Stream.concat(ranked.stream().limit(SITES_TRIED), empty.limit(1)).distinct().toList();
  }

  /** Moves some molecules, with ever more elements making way, and undoes that unless it helps. */
  private boolean move(List<Integer> group, Site to, double wanted) {
    List<List<Integer>> elements =
        blocks.elementsOn(to).stream()
            .filter(
                element -> element.stream().allMatch(id -> isMovable(id) && !group.contains(id)))
            .sorted(
                Comparator.comparingDouble(
                    element ->
                        element.stream().mapToDouble(this::criticalityOf).max().orElseThrow()))
            .toList();
    int start = blocks.mark();
    if (group.stream().allMatch(id -> blocks.exchange(siteOf(id), List.of(id), List.of()))) {
      List<Integer> evicted = new ArrayList<>();
      int most = Math.min(elements.size(), group.size() + ELEMENTS_TRIED - 1);
      for (int count = 0; count <= most; count++) {
        if (blocks.exchange(to, evicted, group)) {
          if (evicted.stream().allMatch(gaps::fill) && excessWith(blocks::siteOf) < wanted) {
            analyse();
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

  /** Times the blocks as they are. */
  private void analyse() {
    estimate(blocks::siteOf);
    longest = problem.weights().update(delayNs, criticality);
    excess = excessOf(criticality, longest);
  }

  /** Returns the excess that there would be with the atoms on some sites. */
  private double excessWith(IntFunction<Site> siteOf) {
    analysesLeft--;
    estimate(siteOf);
    return excessOf(trialCriticality, problem.weights().update(delayNs, trialCriticality));
  }

  /** Sums how far the path through each pin is too long, squared. */
  private double excessOf(float[] criticalities, double longestNs) {
    double sum = 0;
    for (float share : criticalities) {
      double over = Math.max(0, share * longestNs - target);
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
