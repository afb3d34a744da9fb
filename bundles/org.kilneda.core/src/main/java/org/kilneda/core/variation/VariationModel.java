package org.kilneda.core.variation;

import java.util.List;

/**
 * A model of process variation: how the delays of manufactured chips differ from the nominal ones.
 *
 * @param name the file, the preset or the three sigmas, as the user gave them
 * @param cellTiles the side of the square cells within which a spatial variable is constant
 */
public record VariationModel(
    String name, int cellTiles, List<VariationSource> sources, SpeedMap speedMap) {

  /** Returns the relative sigma of the delay that one element does not share with any other. */
  public double localSigma(ElementKind kind) {
    double variance = 0;
    for (VariationSource source : sources) {
      double sigma = source.sensitivity(kind) * source.local();
      variance += sigma * sigma;
    }
    return Math.sqrt(variance);
  }

  /** Returns the covariance of the relative delays of two different elements of one kind. */
  public double covariance(ElementKind kind, double distanceTiles) {
    double sum = 0;
    for (VariationSource source : sources) {
      double global = source.sensitivity(kind) * source.global();
      double spatial = source.sensitivity(kind) * source.spatial();
      sum += global * global + spatial * spatial * source.correlation().at(distanceTiles);
    }
    return sum;
  }
}
