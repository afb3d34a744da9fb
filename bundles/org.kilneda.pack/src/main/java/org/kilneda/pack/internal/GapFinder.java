package org.kilneda.pack.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.incremental.EarlierRun.Site;

/** Ranks the sites for molecules by the length of their connections, weighted by criticality. */
final class GapFinder {
  /** Leaving a block at all costs as much as going so many tiles further. */
  static final float EXIT_TILES = 9;

  private static final int FAR_TILES = 10;
  private static final double CRITICAL_WEIGHT = 20;
  private static final int CRITICALITY_EXPONENT = 8;

  private final Circuit circuit;
  private final MoleculePool pool;
  private final OpenBlocks blocks;
  private final float[] criticality;
  private int farCount;

  /** Reads the criticality of each sink pin as it is when asked. */
  GapFinder(Circuit circuit, MoleculePool pool, OpenBlocks blocks, float[] criticality) {
    this.circuit = circuit;
    this.pool = pool;
    this.blocks = blocks;
    this.criticality = criticality;
  }

  static int distance(Site one, Site other) {
    return Math.abs(one.x() - other.x()) + Math.abs(one.y() - other.y());
  }

  /** Puts a molecule into the best block with room, and returns whether there is one. */
  boolean fill(int id) {
    List<Site> sites = pool.get(id).spansBlocks() ? List.of() : ranked(List.of(id));
    Optional<Site> taken =
        sites.stream().filter(site -> blocks.exchange(site, List.of(), List.of(id))).findFirst();
    farCount += taken.filter(site -> distance(site, sites.get(0)) > FAR_TILES).isPresent() ? 1 : 0;
    return taken.isPresent();
  }

  /** Returns how often the only room has been far from the best site. */
  int farCount() {
    return farCount;
  }

  /** Returns the sites for some molecules together, the best first; none if nothing pulls them. */
  List<Site> ranked(List<Integer> ids) {
    Map<Site, Double> pulls = new LinkedHashMap<>();
    for (int id : ids) {
      for (int atom : pool.get(id).atoms()) {
        for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
          addPulls(pin, ids, pulls);
        }
      }
    }
    Map<Site, Double> costs = new HashMap<>();
    return blocks.sitesFor(ids.get(0)).stream()
        .filter(site -> !pulls.isEmpty())
        .sorted(Comparator.comparing(site -> costs.computeIfAbsent(site, at -> costAt(at, pulls))))
        .toList();
  }

  /** A net of many sinks pulls little, unless it is critical. */
  private void addPulls(int pin, List<Integer> ids, Map<Site, Double> pulls) {
    int net = circuit.netOf(pin);
    if (circuit.isConstant(net) || circuit.kindOf(pin) == PortKind.CLOCK) {
      return;
    }
    boolean drives = circuit.isDriver(pin);
    for (int i = 0; i < (drives ? circuit.sinkCount(net) : 1); i++) {
      int sink = drives ? circuit.sink(net, i) : pin;
      int other = circuit.atomOf(drives ? sink : circuit.driver(net));
      if (blocks.siteOf(other) != null && !ids.contains(pool.moleculeOf(other))) {
        double urgency = CRITICAL_WEIGHT * StrictMath.pow(criticality[sink], CRITICALITY_EXPONENT);
        pulls.merge(blocks.siteOf(other), 1.0 / circuit.sinkCount(net) + urgency, Double::sum);
      }
    }
  }

  private static double costAt(Site site, Map<Site, Double> pulls) {
    return pulls.entrySet().stream()
        .filter(pull -> !pull.getKey().equals(site))
        .mapToDouble(pull -> pull.getValue() * (EXIT_TILES + distance(site, pull.getKey())))
        .sum();
  }
}
