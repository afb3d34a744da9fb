package org.kilneda.place.classic.force;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kilneda.core.collect.RandomOrder;

/**
 * The coarsening of FM³ (Hachul and Jünger, Graph Drawing 2004). Suns are at least three springs
 * apart, their neighbours are planets, and the other nodes are moons of a nearest planet. Each
 * system becomes one node.
 */
final class SolarSystems {
  private final SpringGraph fine;
  private final int[] systemOf;

  /** By node: the rest length of its path to its sun. */
  private final double[] orbit;

  private int count;

  SolarSystems(SpringGraph fine, SplittableRandom random) {
    this.fine = fine;
    systemOf = new int[fine.nodeCount()];
    orbit = new double[systemOf.length];
    Arrays.fill(orbit, Double.POSITIVE_INFINITY);
    BitSet inner = new BitSet();
    for (int sun : RandomOrder.of(IntStream.range(0, systemOf.length).toArray(), random)) {
      if (orbit[sun] == Double.POSITIVE_INFINITY) {
        systemOf[sun] = count++;
        orbit[sun] = 0;
        inner.set(sun);
        int[] planets = Arrays.stream(fine.byNode().row(sun)).map(this::capture).toArray();
        Arrays.stream(planets).forEach(inner::set);
        Arrays.stream(planets)
            .flatMap(planet -> Arrays.stream(fine.byNode().row(planet)))
            .filter(end -> isNearer(end, inner))
            .forEach(this::capture);
      }
    }
  }

  private boolean isNearer(int end, BitSet inner) {
    int node = fine.ends()[end ^ 1];
    return !inner.get(node) && orbit[fine.ends()[end]] + fine.restLengths()[end / 2] < orbit[node];
  }

  /** Takes the node at the far end of a spring into the system of the near one, and returns it. */
  private int capture(int end) {
    int node = fine.ends()[end ^ 1];
    systemOf[node] = systemOf[fine.ends()[end]];
    orbit[node] = orbit[fine.ends()[end]] + fine.restLengths()[end / 2];
    return node;
  }

  /** A spring between two systems is as long as the paths between their suns are on average. */
  SpringGraph coarse() {
    Map<Long, DoubleSummaryStatistics> paths = new TreeMap<>();
    for (int spring = 0; spring < fine.restLengths().length; spring++) {
      int one = fine.ends()[2 * spring];
      int other = fine.ends()[2 * spring + 1];
      if (systemOf[one] != systemOf[other]) {
        long key =
            (long) Math.min(systemOf[one], systemOf[other]) * count
                + Math.max(systemOf[one], systemOf[other]);
        paths.computeIfAbsent(key, any -> new DoubleSummaryStatistics()).accept(pathOver(spring));
      }
    }
    return new SpringGraph(
        count,
        paths.keySet().stream()
            .flatMapToInt(key -> IntStream.of((int) (key / count), (int) (key % count)))
            .toArray(),
        paths.values().stream().mapToDouble(DoubleSummaryStatistics::getAverage).toArray());
  }

  private double pathOver(int spring) {
    return orbit[fine.ends()[2 * spring]]
        + fine.restLengths()[spring]
        + orbit[fine.ends()[2 * spring + 1]];
  }

  /** Puts each node near its sun, on the way to the systems that it has springs to. */
  Points reinsert(Points suns, SplittableRandom random) {
    Points points = new Points(systemOf.length);
    double jitter = 0.1 * Math.max(1, suns.extent()) / Math.sqrt(count);
    for (int node = 0; node < systemOf.length; node++) {
      int own = systemOf[node];
      points.x()[node] = suns.x()[own] + jitter * random.nextDouble(-1, 1);
      points.y()[node] = suns.y()[own] + jitter * random.nextDouble(-1, 1);
      for (int end : fine.byNode().row(node)) {
        int other = systemOf[fine.ends()[end ^ 1]];
        double share = orbit[node] / pathOver(end / 2) / fine.byNode().size(node);
        points.x()[node] += share * (suns.x()[other] - suns.x()[own]);
        points.y()[node] += share * (suns.y()[other] - suns.y()[own]);
      }
    }
    return points;
  }
}
