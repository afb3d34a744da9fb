package org.kilneda.core.variation;

/**
 * The spatial correlation of a source of variation, as a function of distance.
 *
 * @param lengthTiles the distance that the shape takes as its unit
 * @param floor the correlation that is left far away
 */
public record Correlation(Shape shape, double lengthTiles, double floor) {

  /** A function that falls from 1 to 0 with the distance {@code r}. */
  public enum Shape {
    /** {@code exp(-r)}. */
    EXPONENTIAL,
    /** {@code exp(-r * r)}. */
    GAUSSIAN,
    /** {@code 1 - r}, down to 0. On a plane this need not be a valid correlation. */
    LINEAR
  }

  public double at(double distanceTiles) {
    double r = distanceTiles / lengthTiles;
    double fall =
        switch (shape) {
          case EXPONENTIAL -> StrictMath.exp(-r);
          case GAUSSIAN -> StrictMath.exp(-r * r);
          case LINEAR -> Math.max(0, 1 - r);
        };
    return floor + (1 - floor) * fall;
  }
}
