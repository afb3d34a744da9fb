package org.kilneda.pack.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.device.Sites;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.incremental.EarlierRun.Seat;
import org.kilneda.core.incremental.EarlierRun.Site;
import org.kilneda.core.packing.Cluster;
import org.kilneda.pack.PackingProblem;
import org.kilneda.pack.internal.block.BlockFiller;

/**
 * The blocks of an earlier run by their sites, which molecules can enter and leave. Every other
 * atom stays on its primitive, so that its nets keep their pins and routes. Changes can be undone.
 */
final class OpenBlocks {
  private final PackingProblem problem;
  private final Circuit circuit;
  private final EarlierRun earlier;
  private final MoleculePool pool;
  private final int[] primitivePins;
  private final Map<Site, Cluster> clusters = new LinkedHashMap<>();

  /** The sites that had a block, and the free ones for logic, each with what fills it. */
  private final Map<Site, BlockFiller> fillers = new LinkedHashMap<>();

  /** By atom: where it is or else was, or {@code null}. */
  private final Site[] siteOf;

  private final Deque<Runnable> journal = new ArrayDeque<>();

  /** Starts with the intact clusters. The fillers may use all inputs of a block. */
  OpenBlocks(PackingProblem problem, MoleculePool pool, List<BlockFiller> byType, int[] pins) {
    this.problem = problem;
    this.pool = pool;
    circuit = problem.circuit();
    earlier = problem.earlier().orElseThrow();
    primitivePins = pins;
    System.arraycopy(earlier.primitivePins(), 0, pins, 0, pins.length);
    pool.adopt(earlier.intact().keySet())
        .forEach(kept -> clusters.put(earlier.intact().get(kept), kept));
    siteOf = new Site[circuit.atomCount()];
    Arrays.setAll(siteOf, atom -> earlier.seatOf(atom).map(Seat::site).orElse(null));
    for (BlockFiller filler : byType) {
      earlier.seats().stream()
          .flatMap(Optional::stream)
          .filter(seat -> seat.type() == filler.model().type())
          .forEach(seat -> fillers.put(seat.site(), filler));
      if (isLogic(filler)) {
        problem.ground().sites().ifPresent(sites -> addFreeSites(sites, filler));
      }
    }
  }

  private boolean isLogic(BlockFiller filler) {
    return filler.model().canHold(circuit.library().lut()) && !filler.model().type().holdsPads();
  }

  boolean isLogic(Site site) {
    return isLogic(fillers.get(site));
  }

  private void addFreeSites(Sites sites, BlockFiller filler) {
    for (int site : sites.accepting(filler.model().type().index())) {
      fillers.putIfAbsent(new Site(sites.x(site), sites.y(site), sites.slot(site)), filler);
    }
  }

  Map<Site, Cluster> clusters() {
    return clusters;
  }

  Site siteOf(int atom) {
    return siteOf[atom];
  }

  /** Returns the sites whose blocks are of a type for a molecule, full or not. */
  List<Site> sitesFor(int id) {
    return fillers.keySet().stream()
        .filter(site -> fillers.get(site).model().canHold(circuit.model(pool.get(id).root())))
        .toList();
  }

  /** Returns the molecules on a site, by the child of the block that they are in. */
  Collection<List<Integer>> elementsOn(Site site) {
    Map<Integer, List<Integer>> elements = new LinkedHashMap<>();
    Cluster cluster = clusters.get(site);
    for (int i = 0; cluster != null && i < cluster.atoms().length; i++) {
      int node = cluster.atomNodes()[i];
      while (cluster.type().node(node).parent() > 0) {
        node = cluster.type().node(node).parent();
      }
      int id = pool.moleculeOf(cluster.atoms()[i]);
      if (pool.get(id).root() == cluster.atoms()[i]) {
        elements.computeIfAbsent(node, any -> new ArrayList<>()).add(id);
      }
    }
    return elements.values();
  }

  /**
   * Takes some molecules out of the block on a site and puts others in, each on its earlier
   * primitives if it can. Returns whether they fit and route; otherwise nothing has changed.
   */
  boolean exchange(Site site, List<Integer> leaving, List<Integer> entering) {
    BlockFiller filler = fillers.get(site);
    Cluster before = clusters.get(site);
    int[] old = before == null ? new int[0] : before.atoms();
    if (filler == null || !entering.stream().allMatch(id -> mayJoin(id, site, old, entering))) {
      return false;
    }
    if (before != null) {
      filler.reopen(before, atom -> !leaving.contains(pool.moleculeOf(atom)));
    }
    List<Integer> left = new ArrayList<>(entering);
    left.removeIf(id -> filler.tryAdd(pool.get(id), atom -> nodeOf(atom, site)));
    if (!left.stream().allMatch(id -> filler.tryAdd(pool.get(id), atom -> -1))) {
      filler.discard();
      return false;
    }
    int mark = mark();
    remember(site, entering);
    boolean isEmpty =
        entering.isEmpty()
            && Arrays.stream(old).allMatch(atom -> leaving.contains(pool.moleculeOf(atom)));
    Optional<Cluster> after = isEmpty ? Optional.empty() : filler.close();
    if (after.isEmpty() && !isEmpty) {
      undoTo(mark);
      return false;
    }
    clusters.compute(site, (key, any) -> after.orElse(null));
    leaving.forEach(id -> pool.setPacked(id, false));
    entering.forEach(id -> pool.setPacked(id, true));
    after.ifPresent(cluster -> Arrays.stream(cluster.atoms()).forEach(atom -> siteOf[atom] = site));
    return true;
  }

  /** The piece of a chain must be first in its block, and a newcomer of a zone that is there. */
  private boolean mayJoin(int id, Site site, int[] present, List<Integer> entering) {
    if (pool.get(id).spansBlocks()) {
      return present.length == 0 && entering.get(0) == id;
    }
    int root = pool.get(id).root();
    IntUnaryOperator zones = problem.ground().zoneOf();
    return present.length == 0
        || nodeOf(root, site) >= 0
        || Arrays.stream(present)
            .anyMatch(atom -> zones.applyAsInt(atom) == zones.applyAsInt(root));
  }

  private int nodeOf(int atom, Site site) {
    return earlier.seatOf(atom).filter(seat -> seat.site().equals(site)).map(Seat::node).orElse(-1);
  }

  private void remember(Site site, List<Integer> entering) {
    Cluster before = clusters.get(site);
    IntStream.concat(
            before == null ? IntStream.empty() : Arrays.stream(before.atoms()),
            entering.stream().flatMapToInt(id -> Arrays.stream(pool.get(id).atoms())))
        .forEach(this::remember);
    journal.push(() -> clusters.compute(site, (key, any) -> before));
  }

  private void remember(int atom) {
    Site site = siteOf[atom];
    boolean isPacked = pool.isPacked(pool.moleculeOf(atom));
    int[] pins = Arrays.copyOfRange(primitivePins, circuit.firstPin(atom), circuit.endPin(atom));
    journal.push(
        () -> {
          siteOf[atom] = site;
          pool.setPacked(pool.moleculeOf(atom), isPacked);
          System.arraycopy(pins, 0, primitivePins, circuit.firstPin(atom), pins.length);
        });
  }

  /** Returns a point that {@link #undoTo} goes back to. */
  int mark() {
    return journal.size();
  }

  void undoTo(int mark) {
    while (journal.size() > mark) {
      journal.pop().run();
    }
  }
}
