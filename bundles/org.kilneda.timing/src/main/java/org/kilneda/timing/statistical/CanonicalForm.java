package org.kilneda.timing.statistical;

/**
 * A time in first-order canonical form: its mean plus a weighted sum of independent standard normal
 * variables.
 *
 * <p>The global variables and the principal components have a coefficient each. The local variables
 * are far too many for that, and lumping them into one would make paths that share logic or wire
 * look independent. So they are kept as a count sketch (Charikar, Chen and Farach-Colton, 2002):
 * each adds its coefficient, with a random sign, to one of a few buckets. The sketch is linear, so
 * whatever two paths share cancels exactly in their difference, however long it is; and the
 * variance of that difference, which is all that Clark's max needs, comes out unbiased. The total
 * local variance is carried beside it.
 */
final class CanonicalForm {
  static final int BUCKETS = 128;

  /** Of two times that are this many sigmas apart, the earlier is dropped. */
  static final double DECISIVE_SIGMAS = 4;

  private final int globals;
  private final float[] shared;
  private final float[] sketch = new float[BUCKETS];
  private float meanNs;
  private double localVariance;

  /** The part of the local variance that max has added, and that is in no bucket yet. */
  private double residualVariance;

  /** At least the sigma of the spatial part, and known without a loop. */
  private float spatialBoundNs;

  /** The first few of the shared variables are the global ones. */
  CanonicalForm(int width, int globals) {
    this.globals = globals;
    shared = new float[width];
  }

  /** Returns a time of exactly 0 over the same variables. */
  CanonicalForm zero() {
    return new CanonicalForm(shared.length, globals);
  }

  float meanNs() {
    return meanNs;
  }

  float[] shared() {
    return shared;
  }

  double sigmaNs() {
    return Math.sqrt(Vectors.dot(shared, shared) + localVariance);
  }

  /** Tells at a glance if this is decisively later than another plus a delay of some sigma. */
  boolean surelyExceeds(CanonicalForm other, float plusNs, float plusSigmaNs) {
    double leadNs = meanNs - (other.meanNs + plusNs);
    double variance = varianceBound(0) + other.varianceBound(plusSigmaNs);
    for (int global = 0; global < globals; global++) {
      variance += (shared[global] - other.shared[global]) * (shared[global] - other.shared[global]);
    }
    return leadNs >= 0 && leadNs * leadNs >= DECISIVE_SIGMAS * DECISIVE_SIGMAS * variance;
  }

  /** Returns the variance of the difference of two forms that have no residual. */
  double varianceFrom(CanonicalForm other) {
    return Vectors.squaredDistance(shared, other.shared)
        + Vectors.squaredDistance(sketch, other.sketch);
  }

  private double varianceBound(float addedSigmaNs) {
    double sigmaNs = spatialBoundNs + addedSigmaNs;
    return sigmaNs * sigmaNs + localVariance;
  }

  void set(CanonicalForm other, float plusNs) {
    if (other != this) {
      System.arraycopy(other.shared, 0, shared, 0, shared.length);
      System.arraycopy(other.sketch, 0, sketch, 0, BUCKETS);
    }
    meanNs = other.meanNs + plusNs;
    localVariance = other.localVariance;
    residualVariance = 0;
    spatialBoundNs = other.spatialBoundNs;
  }

  /** Adds a multiple of some coefficients, whose spatial sigma is given. */
  void addShared(float[] coefficients, float sigma, float factor) {
    Vectors.addScaled(shared, coefficients, factor);
    spatialBoundNs += Math.abs(factor) * sigma;
  }

  /** Adds a multiple of a local variable that is not in this form yet. */
  void addLocal(int variable, float sigmaNs) {
    deposit(variable, sigmaNs);
    localVariance += sigmaNs * sigmaNs;
  }

  boolean hasResidual() {
    return residualVariance > 0;
  }

  /** Makes the residual a local variable, so that all that follows from this form shares it. */
  void nameResidual(int variable) {
    deposit(variable, (float) Math.sqrt(residualVariance));
    residualVariance = 0;
  }

  /** Variables with near numbers never share a bucket, so a small circuit is exact. */
  private void deposit(int variable, float ns) {
    sketch[variable % BUCKETS] += CounterRandom.mix(variable) < 0 ? -ns : ns;
  }

  /**
   * Becomes the normal variable with the mean and variance of the greater of the two (Clark, 1961).
   * The other must have no residual.
   *
   * @return the chance that the other is the greater
   */
  float max(CanonicalForm other) {
    double localPart = Vectors.squaredDistance(sketch, other.sketch) + residualVariance;
    double variance = Vectors.squaredDistance(shared, other.shared) + localPart;
    double theta = Math.sqrt(variance);
    double leadNs = other.meanNs - meanNs;
    if (leadNs <= -DECISIVE_SIGMAS * theta) {
      return 0;
    }
    if (leadNs >= DECISIVE_SIGMAS * theta) {
      set(other, 0);
      return 1;
    }
    double alpha = leadNs / theta;
    double density = Normal.density(alpha);
    double wins = Normal.roughlyBelow(alpha, density);
    double loses = 1 - wins;
    // What the blend of the coefficients leaves unexplained of the variance of the maximum.
    double unexplained =
        variance
            * Math.max(
                0,
                wins * loses * (1 + alpha * alpha) - density * (density + alpha * (wins - loses)));
    blend(other, wins, localPart);
    complete(wins * leadNs + theta * density, unexplained);
    return (float) wins;
  }

  /** Moves the coefficients, but not the mean, a share of the way to those of another form. */
  void blend(CanonicalForm other, double share) {
    blend(other, share, Vectors.squaredDistance(sketch, other.sketch) + residualVariance);
  }

  private void blend(CanonicalForm other, double share, double localDistance) {
    double kept = 1 - share;
    Vectors.blend(shared, other.shared, (float) share);
    Vectors.blend(sketch, other.sketch, (float) share);
    localVariance =
        Math.max(
            0, kept * localVariance + share * other.localVariance - share * kept * localDistance);
    residualVariance *= kept * kept;
    spatialBoundNs = (float) (kept * spatialBoundNs + share * other.spatialBoundNs);
  }

  /** Adds what a maximum has beyond a blend: some mean, and a residual. */
  void complete(double excessNs, double unexplainedVariance) {
    meanNs += (float) excessNs;
    localVariance += unexplainedVariance;
    residualVariance += unexplainedVariance;
  }

  /** Takes off a clock's time. What launch and capture have in common cancels. */
  void capture(CanonicalForm clock, Schedule.Capture capture) {
    float checkedNs = capture.apply(meanNs, clock.meanNs);
    localVariance =
        Math.max(0, localVariance + clock.localVariance - 2 * Vectors.dot(sketch, clock.sketch));
    spatialBoundNs += clock.spatialBoundNs;
    Vectors.addScaled(shared, clock.shared, -1);
    Vectors.addScaled(sketch, clock.sketch, -1);
    if (capture.periods() != 1) {
      scale(1 / capture.periods());
    }
    meanNs = checkedNs;
  }

  /** Takes a positive factor, and a form with no residual. */
  void scale(float factor) {
    meanNs *= factor;
    Vectors.scale(shared, factor);
    Vectors.scale(sketch, factor);
    localVariance *= (double) factor * factor;
    spatialBoundNs *= factor;
  }
}
