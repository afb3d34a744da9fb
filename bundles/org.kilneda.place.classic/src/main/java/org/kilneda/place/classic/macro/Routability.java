package org.kilneda.place.classic.macro;

/** The routability of a placement, as Frontier's predictor classifies it. */
public enum Routability {
  LOW_STRESS,
  DIFFICULT,
  UNROUTABLE;

  /**
   * Returns the tracks that a wirelength needs, if a share of the two channels at each site can be
   * used.
   */
  public static int estimatedWidth(double wirelength, int sites, double trackUse) {
    return (int) Math.ceil(wirelength / (2 * Math.max(1, sites) * trackUse));
  }

  public static Routability of(int estimatedWidth, int tracks) {
    if (tracks < estimatedWidth) {
      return UNROUTABLE;
    }
    return 10 * tracks > 11 * estimatedWidth ? LOW_STRESS : DIFFICULT;
  }
}
