package org.kilneda.pack.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.incremental.EarlierRun.Seat;
import org.kilneda.core.incremental.EarlierRun.Site;
import org.kilneda.core.packing.Cluster;
import org.kilneda.pack.internal.block.BlockFiller;
import org.kilneda.pack.internal.block.Molecule;

/**
 * Packs a small edit into the blocks of an earlier run. An atom that is still there goes back on
 * its primitive, so that its nets keep their pins and routes. New ones fill the gaps that are
 * nearest to their connections, weighted by criticality.
 */
final class ClusterMender {
  /** If more than this share of the molecules is new, it is better off in blocks of its own. */
  private static final double MOST_NEW = 0.15;

  private static final int FEW = 20;

  /** How many tiles from its best place a molecule may go, unless blocks must be few. */
  private static final int REACH = 4;

  /** Leaving a block at all costs as much as going so many tiles further. */
  private static final double EXIT_TILES = 3;

  private static final double CRITICAL_WEIGHT = 10;
  private static final int CRITICALITY_EXPONENT = 6;

  private final Circuit circuit;
  private final MoleculePool pool;
  private final List<BlockFiller> fillers;
  private final float[] criticality;
  private final int[] primitivePins;
  private final EarlierRun earlier;
  private final Map<Site, Cluster> blocks = new LinkedHashMap<>();

  /** By atom: where it is or else was, or {@code null}. */
  private final Site[] siteOf;

  /** Takes fillers that may use all inputs of a block. */
  ClusterMender(
      Circuit circuit,
      MoleculePool pool,
      List<BlockFiller> fillers,
      float[] criticality,
      int[] primitivePins,
      EarlierRun earlier) {
    this.circuit = circuit;
    this.pool = pool;
    this.fillers = fillers;
    this.criticality = criticality;
    this.primitivePins = primitivePins;
    this.earlier = earlier;
    siteOf = new Site[circuit.atomCount()];
    Arrays.setAll(siteOf, atom -> earlier.seatOf(atom).map(Seat::site).orElse(null));
  }

  /**
   * Returns the earlier blocks, kept or mended, and marks their molecules as packed.
   *
   * @param order the molecules, the most pressing first
   */
  List<Cluster> mend(int[] order, boolean isTight) {
    System.arraycopy(earlier.primitivePins(), 0, primitivePins, 0, primitivePins.length);
    pool.adopt(earlier.intact().keySet())
        .forEach(cluster -> blocks.put(earlier.intact().get(cluster), cluster));
    Map<Site, List<Integer>> returning = new LinkedHashMap<>();
    for (int id : unpacked(order)) {
      homeOf(id)
          .ifPresent(home -> returning.computeIfAbsent(home, any -> new ArrayList<>()).add(id));
    }
    long known = pool.size() - unpacked(order).length;
    known += returning.values().stream().mapToInt(List::size).sum();
    if (pool.size() - known <= Math.max(FEW, MOST_NEW * pool.size())) {
      returning.forEach(this::reseat);
      for (int left = Integer.MAX_VALUE; unpacked(order).length < left; ) {
        left = unpacked(order).length;
        Arrays.stream(unpacked(order)).forEach(id -> fillGap(id, isTight));
      }
    }
    return List.copyOf(blocks.values());
  }

  private int[] unpacked(int[] order) {
    return Arrays.stream(order).filter(id -> !pool.isPacked(id)).toArray();
  }

  /** Returns the site that most of a molecule was on. */
  private Optional<Site> homeOf(int id) {
    return earlier.homeOf(pool.get(id).atoms());
  }

  /** Pieces of chains come first, since their place in the block is fixed. */
  private void reseat(Site site, List<Integer> ids) {
    ids.sort(
        Comparator.comparing((Integer id) -> !pool.get(id).spansBlocks())
            .thenComparing(id -> -pool.get(id).size()));
    Seat seat =
        Arrays.stream(pool.get(ids.get(0)).atoms())
            .mapToObj(earlier::seatOf)
            .flatMap(Optional::stream)
            .filter(one -> one.site().equals(site))
            .findFirst()
            .orElseThrow();
    for (BlockFiller filler : fillers) {
      if (filler.model().type() == seat.type() && !add(ids, site, filler)) {
        ids.forEach(id -> add(List.of(id), site, filler));
      }
    }
  }

  private void fillGap(int id, boolean isTight) {
    Molecule molecule = pool.get(id);
    Map<Site, Double> pulls = pullsOn(molecule);
    if (molecule.spansBlocks() || pulls.isEmpty()) {
      return;
    }
    for (BlockFiller filler : fillers) {
      if (!filler.model().canHold(circuit.model(molecule.root()))) {
        continue;
      }
      Map<Site, Double> costs = new LinkedHashMap<>();
      blocks.forEach(
          (site, cluster) ->
              costs.compute(
                  site,
                  (key, none) ->
                      cluster.type() == filler.model().type() ? costAt(site, pulls) : null));
      List<Site> sites = costs.keySet().stream().sorted(Comparator.comparing(costs::get)).toList();
      for (Site site : sites) {
        if ((isTight || distance(site, sites.get(0)) <= REACH) && add(List.of(id), site, filler)) {
          return;
        }
      }
    }
  }

  /** Returns how strongly a molecule is tied to each site. A net of many sinks pulls little. */
  private Map<Site, Double> pullsOn(Molecule molecule) {
    Map<Site, Double> pulls = new LinkedHashMap<>();
    for (int atom : molecule.atoms()) {
      for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
        int net = circuit.netOf(pin);
        if (circuit.isConstant(net) || circuit.kindOf(pin) == PortKind.CLOCK) {
          continue;
        }
        boolean drives = circuit.isDriver(pin);
        for (int i = 0; i < (drives ? circuit.sinkCount(net) : 1); i++) {
          int sink = drives ? circuit.sink(net, i) : pin;
          int other = circuit.atomOf(drives ? sink : circuit.driver(net));
          if (siteOf[other] != null && pool.moleculeOf(other) != pool.moleculeOf(atom)) {
            double urgency = StrictMath.pow(criticality[sink], CRITICALITY_EXPONENT);
            pulls.merge(
                siteOf[other],
                1.0 / circuit.sinkCount(net) + CRITICAL_WEIGHT * urgency,
                Double::sum);
          }
        }
      }
    }
    return pulls;
  }

  private static double costAt(Site site, Map<Site, Double> pulls) {
    return pulls.entrySet().stream()
        .filter(pull -> !pull.getKey().equals(site))
        .mapToDouble(pull -> pull.getValue() * (EXIT_TILES + distance(site, pull.getKey())))
        .sum();
  }

  private static int distance(Site one, Site other) {
    return Math.abs(one.x() - other.x()) + Math.abs(one.y() - other.y());
  }

  /**
   * Adds those of some molecules that fit to the block on a site, whose atoms stay where they are.
   * Returns whether any did, and the block routes.
   */
  private boolean add(List<Integer> ids, Site site, BlockFiller filler) {
    Optional<Cluster> before = Optional.ofNullable(blocks.get(site));
    before.ifPresent(filler::reopen);
    List<Integer> fitted = new ArrayList<>();
    for (boolean isSeated : new boolean[] {true, false}) {
      for (int id : ids) {
        boolean mayJoin = !pool.get(id).spansBlocks() || before.isEmpty() && id == ids.get(0);
        if (mayJoin
            && !fitted.contains(id)
            && filler.tryAdd(pool.get(id), atom -> isSeated ? nodeOf(atom, site) : -1)) {
          fitted.add(id);
        }
      }
    }
    if (fitted.isEmpty()) {
      filler.discard();
      return false;
    }
    int[] pins = before.map(this::pinsOf).orElse(new int[0]);
    int[] saved = Arrays.stream(pins).map(pin -> primitivePins[pin]).toArray();
    Optional<Cluster> mended = filler.close();
    if (mended.isEmpty()) {
      IntStream.range(0, pins.length).forEach(i -> primitivePins[pins[i]] = saved[i]);
      return false;
    }
    blocks.put(site, mended.get());
    fitted.forEach(id -> pool.setPacked(id, true));
    Arrays.stream(mended.get().atoms()).forEach(atom -> siteOf[atom] = site);
    return true;
  }

  private int nodeOf(int atom, Site site) {
    return earlier.seatOf(atom).filter(seat -> seat.site().equals(site)).map(Seat::node).orElse(-1);
  }

  private int[] pinsOf(Cluster cluster) {
    return Arrays.stream(cluster.atoms())
        .flatMap(atom -> IntStream.range(circuit.firstPin(atom), circuit.endPin(atom)))
        .toArray();
  }
}
