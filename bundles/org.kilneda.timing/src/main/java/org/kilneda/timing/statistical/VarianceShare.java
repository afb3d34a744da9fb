package org.kilneda.timing.statistical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.core.variation.VariationSource;

/**
 * The shares of the critical delay's variance that come from the global, spatial and local parts of
 * one source. All parts of all sources add up to 1, unless nothing varies.
 */
public record VarianceShare(String source, double global, double spatial, double local) {

  public double total() {
    return global + spatial + local;
  }

  static List<VarianceShare> of(VariedGraph graph, CanonicalForm delay, float[] stretchUse) {
    double[] squaresNs = squaredDelaysByKind(graph, stretchUse);
    SharedVariables components = graph.field().components();
    List<VarianceShare> variances = new ArrayList<>();
    for (VariationSource source : graph.field().model().sources()) {
      int index = variances.size();
      float[] spatial =
          Arrays.copyOfRange(delay.shared(), components.startOf(index), components.endOf(index));
      double local = 0;
      for (ElementKind kind : ElementKind.values()) {
        local +=
            squaresNs[kind.ordinal()]
                * StrictMath.pow(source.sensitivity(kind) * source.local(), 2);
      }
      double global = StrictMath.pow(delay.shared()[index], 2);
      variances.add(new VarianceShare(source.name(), global, Vectors.dot(spatial, spatial), local));
    }
    double sum =
        Math.max(Double.MIN_NORMAL, variances.stream().mapToDouble(VarianceShare::total).sum());
    return variances.stream()
        .map(
            part ->
                new VarianceShare(
                    part.source, part.global / sum, part.spatial / sum, part.local / sum))
        .toList();
  }

  private static double[] squaredDelaysByKind(VariedGraph graph, float[] stretchUse) {
    DelayElements elements = graph.elements();
    double[] squares = new double[ElementKind.values().length];
    for (int element = 0; element < elements.count(); element++) {
      double ns =
          graph.delayNs(stretchUse[graph.stretches().of(element)])
              * elements.nominalNs(element)
              * (1 + graph.field().slowdown(elements.tile(element)));
      squares[elements.kind(element).ordinal()] += ns * ns;
    }
    return squares;
  }
}
