package org.kilneda.timing.statistical;

import java.util.Arrays;
import java.util.List;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.core.variation.VariationSource;

/**
 * The variables that canonical forms share: the global variable of each source, and then each
 * source's strongest principal components. The components of all sources compete for a place, so a
 * source that moves delays little keeps few.
 */
final class SharedVariables {
  private static final double VARIANCE_KEPT = 0.99;

  private final int[] start;

  /** The length of a vector of coefficients, which is padded to a multiple of 4. */
  private final int width;

  private final float[][] bySite;
  private final float[] siteSigma;
  private final float[] spatialSigma;

  SharedVariables(VariationField field) {
    List<VariationSource> sources = field.model().sources();
    List<double[]> strengths = sources.stream().map(source -> strengthsOf(source, field)).toList();
    double weakest =
        weakestKept(
            strengths,
            field.cellCount()
                * sources.stream().mapToDouble(source -> weightOf(source, source.global())).sum());
    start = new int[sources.size() + 1];
    start[0] = sources.size();
    for (int index = 0; index < sources.size(); index++) {
      long kept =
          Arrays.stream(strengths.get(index)).filter(strength -> strength >= weakest).count();
      start[index + 1] = start[index] + (int) kept;
    }
    width = (start[sources.size()] + 3) / 4 * 4;
    bySite = new float[field.siteCount()][];
    siteSigma = new float[bySite.length];
    spatialSigma = new float[bySite.length];
    for (int site = 0; site < bySite.length; site++) {
      bySite[site] = coefficientsOf(site, field);
      siteSigma[site] = (float) Math.sqrt(Vectors.dot(bySite[site], bySite[site]));
      float[] spatial = Arrays.copyOfRange(bySite[site], globalCount(), width);
      spatialSigma[site] = (float) Math.sqrt(Vectors.dot(spatial, spatial));
    }
  }

  private static double[] strengthsOf(VariationSource source, VariationField field) {
    double weight = weightOf(source, source.spatial());
    return Arrays.stream(field.componentVariances(source))
        .map(variance -> weight * variance)
        .toArray();
  }

  private static double weightOf(VariationSource source, double sigma) {
    return Arrays.stream(ElementKind.values())
        .mapToDouble(kind -> StrictMath.pow(sigma * source.sensitivity(kind), 2))
        .sum();
  }

  private static double weakestKept(List<double[]> strengths, double globalStrength) {
    double[] rising = strengths.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
    double spare = (1 - VARIANCE_KEPT) * (globalStrength + Arrays.stream(rising).sum());
    for (double strength : rising) {
      spare -= strength;
      if (spare < 0) {
        return strength;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private float[] coefficientsOf(int site, VariationField field) {
    float[] coefficients = new float[width];
    for (int index = 0; index < start.length - 1; index++) {
      VariationSource source = field.model().sources().get(index);
      double sensitivity = field.sensitivity(source, site);
      float[] loadings = field.loadings(source, field.cellOfSite(site));
      coefficients[index] = (float) (sensitivity * source.global());
      for (int at = startOf(index); at < endOf(index); at++) {
        coefficients[at] = (float) (sensitivity * source.spatial() * loadings[at - startOf(index)]);
      }
    }
    return coefficients;
  }

  int globalCount() {
    return start[0];
  }

  /** Returns the place of a source's first principal component. */
  int startOf(int source) {
    return start[source];
  }

  int endOf(int source) {
    return start[source + 1];
  }

  /** Returns the coefficients of a delay of 1 ns at a site. */
  float[] at(int site) {
    return bySite[site];
  }

  CanonicalForm zero() {
    return new CanonicalForm(width, globalCount());
  }

  float spatialSigmaAt(int site) {
    return spatialSigma[site];
  }

  float sigmaAt(int site) {
    return siteSigma[site];
  }
}
