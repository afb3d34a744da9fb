package org.kilneda.timing.statistical;

/** A figure from samples, with the ends of its 95 % confidence interval. */
public record Estimate(double value, double low, double high) {
  static final double SIGMAS = 1.959964;

  static Estimate of(double value, double standardError) {
    return new Estimate(value, value - SIGMAS * standardError, value + SIGMAS * standardError);
  }

  /** Wilson's interval, which stays sound when nearly all trials succeed. */
  static Estimate ofShare(long successes, int trials) {
    double share = (double) successes / trials;
    double pull = SIGMAS * SIGMAS / trials;
    double centre = (share + pull / 2) / (1 + pull);
    double reach = Math.sqrt(pull * share * (1 - share) + pull * pull / 4) / (1 + pull);
    return new Estimate(share, Math.max(0, centre - reach), Math.min(1, centre + reach));
  }
}
