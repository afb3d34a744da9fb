package org.kilneda.core.packing;

/**
 * The factor q by which a net's half-perimeter is multiplied to estimate its wirelength, since the
 * half-perimeter alone is too short for a net with many terminals. The values are from Cheng,
 * "RISA: accurate and efficient placement routability modeling", ICCAD 1994.
 */
public final class CrossingFactor {
  private static final double[] UP_TO_TEN = {
    1, 1, 1, 1, 1.0828, 1.1536, 1.2206, 1.2823, 1.3385, 1.3991, 1.4493
  };
  private static final double[] FROM_TEN_BY_FIVES = {
    1.4493, 1.6899, 1.8924, 2.0743, 2.2334, 2.3895, 2.5356, 2.6625, 2.7933
  };
  private static final double SLOPE_ABOVE_FIFTY = 0.02616;

  private CrossingFactor() {}

  /** Returns q for a net with a number of terminals. */
  public static double of(int terminals) {
    if (terminals <= 10) {
      return UP_TO_TEN[terminals];
    }
    if (terminals >= 50) {
      return FROM_TEN_BY_FIVES[8] + SLOPE_ABOVE_FIFTY * (terminals - 50);
    }
    double below = FROM_TEN_BY_FIVES[terminals / 5 - 2];
    double above = FROM_TEN_BY_FIVES[terminals / 5 - 1];
    return below + (above - below) * (terminals % 5) / 5;
  }
}
