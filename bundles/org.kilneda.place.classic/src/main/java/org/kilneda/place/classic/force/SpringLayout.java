package org.kilneda.place.classic.force;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.classic.ClassicOptions;

/**
 * Feld's extension of FM³. All nodes repel each other, and a spring of rest length l draws with
 * {@code d^2 * log(d / l)} at a distance d in some norm. Coarser graphs are drawn first, and
 * components apart.
 *
 * <p>The thesis leaves the steps to a library. Here each level starts at the size at which the two
 * forces balance as a whole, and a node's step is its force over its stiffness, with momentum,
 * under a cap that falls.
 */
final class SpringLayout {
  private static final int COARSEST_NODES = 25;
  private static final int FINE_ITERATIONS = 60;
  private static final int COARSE_ITERATIONS = 600;
  private static final int TIGHTENING_ITERATIONS = 5;
  private static final double TIGHT_REPULSION = 0.5;
  private static final double MOMENTUM = 0.8;
  private static final double FIRST_CAP = 0.2;
  private static final double LAST_CAP = 0.005;
  private static final int ANGLES = 10;
  private static final int BISECTIONS = 20;

  private final ClassicOptions.Norm norm;
  private final SplittableRandom random;
  private final Progress progress;

  SpringLayout(ClassicOptions.Norm norm, SplittableRandom random, Progress progress) {
    this.norm = norm;
    this.random = random;
    this.progress = progress;
  }

  /** Draws the components, and packs them in columns as high as the largest. */
  Points draw(SpringGraph graph) {
    Points all = new Points(graph.nodeCount());
    double left = 0;
    double right = 0;
    double bottom = 0;
    double top = Math.sqrt(graph.nodeCount());
    for (int[] nodes : graph.components()) {
      Points part = nodes.length == 1 ? new Points(1) : drawConnected(graph.within(nodes));
      double height = Points.spanOf(part.y()) + 1;
      top = Math.max(top, height);
      if (bottom + height > top) {
        left = right;
        bottom = 0;
      }
      double shiftX = left - Arrays.stream(part.x()).min().orElseThrow();
      double shiftY = bottom - Arrays.stream(part.y()).min().orElseThrow();
      for (int i = 0; i < nodes.length; i++) {
        all.x()[nodes[i]] = part.x()[i] + shiftX;
        all.y()[nodes[i]] = part.y()[i] + shiftY;
      }
      right = Math.max(right, left + Points.spanOf(part.x()) + 1);
      bottom += height;
    }
    return all;
  }

  private Points drawConnected(SpringGraph graph) {
    List<SpringGraph> graphs = new ArrayList<>(List.of(graph));
    List<SolarSystems> systems = new ArrayList<>();
    while (graphs.get(systems.size()).nodeCount() > COARSEST_NODES) {
      systems.add(new SolarSystems(graphs.get(systems.size()), random));
      graphs.add(systems.get(systems.size() - 1).coarse());
    }
    int top = systems.size();
    int count = graphs.get(top).nodeCount();
    Points points = new Points(random.doubles(count).toArray(), random.doubles(count).toArray());
    for (int level = top; level >= 0; level--) {
      points = level == top ? points : systems.get(level).reinsert(points, random);
      points.scale(balancedScale(graphs.get(level), points));
      int iterations =
          top == 0
              ? COARSE_ITERATIONS
              : FINE_ITERATIONS + (COARSE_ITERATIONS - FINE_ITERATIONS) * level / top;
      relax(graphs.get(level), points, node -> false, 1, iterations, FIRST_CAP);
    }
    relax(graph, points, node -> false, TIGHT_REPULSION, TIGHTENING_ITERATIONS, LAST_CAP);
    return turned(graph, points);
  }

  /** Has the springs alone draw on all nodes but some. */
  void contract(SpringGraph graph, Points points, IntPredicate isFixed, int iterations) {
    relax(graph, points, isFixed, 0, iterations, FIRST_CAP);
  }

  /**
   * Growing by a small share gains that share for each pair of nodes, and costs force times length
   * for each spring.
   */
  private double balancedScale(SpringGraph graph, Points points) {
    double cubes = 0;
    double weightedLogs = 0;
    for (int spring = 0; spring < graph.restLengths().length; spring++) {
      double length =
          points.distance(graph.ends()[2 * spring], graph.ends()[2 * spring + 1], norm)
              + Float.MIN_NORMAL;
      cubes += length * length * length;
      weightedLogs +=
          length * length * length * StrictMath.log(length / graph.restLengths()[spring]);
    }
    double pairs = graph.nodeCount() * (graph.nodeCount() - 1.0) / 2;
    double low = 1e-4;
    double high = 1e4;
    for (int i = 0; i < BISECTIONS; i++) {
      double scale = Math.sqrt(low * high);
      if (scale * scale * scale * (weightedLogs + cubes * StrictMath.log(scale)) > pairs) {
        high = scale;
      } else {
        low = scale;
      }
    }
    return cubes > 0 ? high : 1;
  }

  private void relax(
      SpringGraph graph,
      Points points,
      IntPredicate isFixed,
      double repulsion,
      int iterations,
      double firstCap) {
    int count = graph.nodeCount();
    Points speed = new Points(count);
    double extent = Math.max(1, points.extent());
    for (int iteration = 0; iteration < iterations; iteration++) {
      progress.checkpoint((double) iteration / iterations, "laying out " + count + " nodes");
      double cap =
          extent * firstCap * StrictMath.pow(LAST_CAP / firstCap, (double) iteration / iterations);
      Points forces = repulsion > 0 ? MultipoleRepulsion.of(points) : new Points(count);
      forces.scale(repulsion);
      double[] stiffness = attract(graph, points, forces);
      for (int node = 0; node < count; node++) {
        double dx = MOMENTUM * speed.x()[node] + forces.x()[node] / stiffness[node];
        double dy = MOMENTUM * speed.y()[node] + forces.y()[node] / stiffness[node];
        double share = isFixed.test(node) ? 0 : Math.min(1, cap / Math.sqrt(dx * dx + dy * dy));
        speed.x()[node] = share * dx;
        speed.y()[node] = share * dy;
        points.x()[node] += share * dx;
        points.y()[node] += share * dy;
      }
    }
  }

  /** Adds the springs' forces, and returns a bound on how fast each node's changes as it moves. */
  private double[] attract(SpringGraph graph, Points points, Points forces) {
    double[] stiffness = new double[graph.nodeCount()];
    Arrays.fill(stiffness, 1);
    for (int spring = 0; spring < graph.restLengths().length; spring++) {
      int one = graph.ends()[2 * spring];
      int other = graph.ends()[2 * spring + 1];
      double length = points.distance(one, other, norm) + Float.MIN_NORMAL;
      double pull = length * StrictMath.log(length / graph.restLengths()[spring]);
      double dx = pull * (points.x()[other] - points.x()[one]);
      double dy = pull * (points.y()[other] - points.y()[one]);
      forces.x()[one] += dx;
      forces.y()[one] += dy;
      forces.x()[other] -= dx;
      forces.y()[other] -= dy;
      stiffness[one] += 2 * Math.abs(pull) + length;
      stiffness[other] += 2 * Math.abs(pull) + length;
    }
    return stiffness;
  }

  /** The Manhattan norm draws a diamond, and the Euclidean one leaves the angle open. */
  private Points turned(SpringGraph graph, Points points) {
    return switch (norm) {
      case MANHATTAN -> points.rotated(Math.PI / 4);
      case EUCLIDEAN ->
          IntStream.range(0, ANGLES)
              .mapToObj(i -> points.rotated(i * Math.PI / 2 / ANGLES))
              .min(Comparator.comparingDouble(graph::lengthAt))
              .orElseThrow();
      case CHEBYSHEV -> points;
    };
  }
}
