package org.kilneda.benchmarks.statistics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.core.variation.VariationSource;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.StaticTimer;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.statistical.DelayElements;
import org.kilneda.timing.statistical.VariationField;
import org.kilneda.timing.statistical.VariedGraph;

/**
 * Monte Carlo as one would first write it: for one chip at a time, draw every element, add up every
 * arc's delay, and run the static timer. It shares no sampling or propagation with the analyses, so
 * it is their oracle as well as the baseline for their speed.
 */
final class NaiveMonteCarlo {
  private static final ElementKind[] KINDS = ElementKind.values();

  private final DelayElements elements;
  private final VariationField field;
  private final TimingGraph graph;
  private final SplittableRandom random;
  private final DelayModel chip;
  private final StaticTimer timer;
  private final double[] localSigmas;
  private final int[] cells;

  /** By element: the delay from the root of its tree to its end. */
  private final float[] reachNs;

  NaiveMonteCarlo(VariedGraph varied, CheckPlan plan, long seed) {
    elements = varied.elements();
    field = varied.field();
    graph = varied.graph();
    random = new SplittableRandom(seed);
    int[] noConnections = new int[graph.arcCount()];
    Arrays.fill(noConnections, -1);
    chip =
        new DelayModel(
            graph,
            new float[graph.arcCount()],
            noConnections,
            new float[graph.startpoints().size()],
            new float[graph.endpoints().size()]);
    timer = new StaticTimer(chip, plan);
    localSigmas = Arrays.stream(KINDS).mapToDouble(field.model()::localSigma).toArray();
    cells =
        IntStream.range(0, elements.count())
            .map(element -> field.cellOf(elements.tile(element)))
            .toArray();
    reachNs = new float[elements.count()];
  }

  double nextDelayNs() {
    double[][] shared = drawShared();
    for (int element = 0; element < reachNs.length; element++) {
      int kind = elements.kind(element).ordinal();
      int parent = elements.parent(element);
      double factor = 1 + shared[cells[element]][kind] + localSigmas[kind] * random.nextGaussian();
      double ns =
          elements.nominalNs(element) * (1 + field.slowdown(elements.tile(element))) * factor;
      reachNs[element] = (float) ns + (parent == DelayElements.NONE ? 0 : reachNs[parent]);
    }
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int last = elements.into(graph.to(arc));
      float ns = last == DelayElements.NONE ? 0 : reachNs[last];
      chip.arcNs()[arc] = graph.isConnection(arc) ? ns : ns * elements.arcNs(arc);
    }
    for (int start = 0; start < chip.clockToOutputNs().length; start++) {
      chip.clockToOutputNs()[start] = reachNs[elements.atStartpoint(start)];
    }
    for (int end = 0; end < chip.guardNs().length; end++) {
      chip.guardNs()[end] = reachNs[elements.atEndpoint(end)];
    }
    return timer.update(new float[0], new float[0]);
  }

  /** Returns the relative deviation by cell and kind. */
  private double[][] drawShared() {
    double[][] shared = new double[field.cellCount()][KINDS.length];
    for (VariationSource source : field.model().sources()) {
      double global = source.global() * random.nextGaussian();
      double[] independent =
          DoubleStream.generate(random::nextGaussian)
              .limit(field.loadings(source, 0).length)
              .toArray();
      for (int cell = 0; cell < shared.length; cell++) {
        float[] loadings = field.loadings(source, cell);
        double spatial = 0;
        for (int component = 0; component < loadings.length; component++) {
          spatial += loadings[component] * independent[component];
        }
        for (ElementKind kind : KINDS) {
          shared[cell][kind.ordinal()] +=
              source.sensitivity(kind) * (global + source.spatial() * spatial);
        }
      }
    }
    return shared;
  }
}
