package org.kilneda.timing.statistical;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.kilneda.core.variation.VariationSource;

/**
 * The sampled process variables of a batch of chips, for Monte Carlo. They follow from the seed and
 * the batch's number alone, so setup and hold see the same chips, on whichever thread.
 */
final class ChipBatch {
  static final int PER_BATCH = 256;

  private static final int QUANTILE_BITS = 16;
  private static final int QUANTILE_MASK = (1 << QUANTILE_BITS) - 1;
  private static final int DRAWS_PER_LONG = Long.SIZE / QUANTILE_BITS;

  private final VariationField field;
  private final MonteCarlo.Draws draws;
  private final float[] quantiles;
  private final float[][] bySite;
  private long localSeed;

  /**
   * Equally likely values of a local variable. Looking one up is several times faster than drawing
   * it, and the normal ones reach 4.3 sigma.
   */
  private static final class Quantiles {
    static final float[] GAUSSIAN = new float[1 << QUANTILE_BITS];
    static final float[] UNIFORM = new float[1 << QUANTILE_BITS];

    static {
      double x = 0;
      for (int i = GAUSSIAN.length / 2; i < GAUSSIAN.length; i++) {
        double share = (i + 0.5) / GAUSSIAN.length;
        x = Normal.quantile(share, x);
        GAUSSIAN[i] = (float) x;
        GAUSSIAN[QUANTILE_MASK - i] = -GAUSSIAN[i];
        UNIFORM[i] = uniformAt(share);
        UNIFORM[QUANTILE_MASK - i] = -UNIFORM[i];
      }
    }

    private Quantiles() {}
  }

  ChipBatch(VariationField field, MonteCarlo.Draws draws) {
    this.field = field;
    this.draws = draws;
    quantiles = draws == MonteCarlo.Draws.GAUSSIAN ? Quantiles.GAUSSIAN : Quantiles.UNIFORM;
    bySite = new float[field.siteCount()][PER_BATCH];
  }

  private static float uniformAt(double share) {
    return (float) (AffineAnalysis.BOUND_SIGMAS * (2 * share - 1));
  }

  /** Draws the variables of another batch, in place of the present ones. */
  void draw(long seed, int batch) {
    SplittableRandom random =
        new SplittableRandom(CounterRandom.mix(CounterRandom.mix(seed) + batch));
    localSeed = random.nextLong();
    for (float[] site : bySite) {
      Arrays.fill(site, 0);
    }
    for (VariationSource source : field.model().sources()) {
      float[] global = shaped(normals(random));
      float[][] spatial = spatial(source, random);
      for (int site = 0; site < bySite.length; site++) {
        double sensitivity = field.sensitivity(source, site);
        Vectors.addScaled(bySite[site], global, (float) (sensitivity * source.global()));
        Vectors.addScaled(
            bySite[site],
            spatial[field.cellOfSite(site)],
            (float) (sensitivity * source.spatial()));
      }
    }
  }

  /** Returns a source's standard variable in each cell, with the whole of its correlation. */
  private float[][] spatial(VariationSource source, SplittableRandom random) {
    float[][] independent = new float[field.loadings(source, 0).length][];
    Arrays.setAll(independent, component -> normals(random));
    float[][] byCell = new float[field.cellCount()][PER_BATCH];
    for (int cell = 0; cell < byCell.length; cell++) {
      float[] loadings = field.loadings(source, cell);
      for (int component = 0; component < loadings.length; component++) {
        Vectors.addScaled(byCell[cell], independent[component], loadings[component]);
      }
      shaped(byCell[cell]);
    }
    return byCell;
  }

  private static float[] normals(SplittableRandom random) {
    float[] values = new float[PER_BATCH];
    for (int chip = 0; chip < PER_BATCH; chip++) {
      values[chip] = (float) random.nextGaussian();
    }
    return values;
  }

  private float[] shaped(float[] normals) {
    for (int chip = 0; draws == MonteCarlo.Draws.UNIFORM && chip < PER_BATCH; chip++) {
      normals[chip] = uniformAt(Normal.below(normals[chip]));
    }
    return normals;
  }

  /** Returns the relative deviation that the elements of a site share on one chip. */
  float deviationAt(int site, int chip) {
    return bySite[site][chip];
  }

  /** Writes how far a stretch's delay is from its mean on each chip. */
  void deviation(Stretches stretches, int stretch, float[] ns) {
    float sigmaNs = stretches.localSigmaNs(stretch);
    if (sigmaNs == 0) {
      Arrays.fill(ns, 0);
    } else {
      drawLocal(stretch, sigmaNs, ns);
    }
    for (int term = stretches.firstTerm(stretch); term < stretches.endTerm(stretch); term++) {
      Vectors.addScaled(ns, bySite[stretches.site(term)], stretches.termNs(term));
    }
  }

  private void drawLocal(int stretch, float sigmaNs, float[] ns) {
    long counter = localSeed + (long) stretch * PER_BATCH;
    for (int chip = 0; chip < PER_BATCH; chip += DRAWS_PER_LONG) {
      long bits = CounterRandom.mix(counter++);
      ns[chip] = sigmaNs * quantiles[(int) bits & QUANTILE_MASK];
      ns[chip + 1] = sigmaNs * quantiles[(int) (bits >>> QUANTILE_BITS) & QUANTILE_MASK];
      ns[chip + 2] = sigmaNs * quantiles[(int) (bits >>> 2 * QUANTILE_BITS) & QUANTILE_MASK];
      ns[chip + 3] = sigmaNs * quantiles[(int) (bits >>> 3 * QUANTILE_BITS)];
    }
  }
}
