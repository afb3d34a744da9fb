package org.kilneda.explore.heat;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Power that grows as T squared times exp(-b / T), and the straight line that fits it best from 40
 * to 122 degrees Celsius.
 */
public final class Leakage {
  private static final double ZERO_CELSIUS = 273.15;
  private static final double REFERENCE = ZERO_CELSIUS + 85;
  private static final double ACTIVATION = 1500;
  private static final int[] FITTED_CELSIUS = IntStream.rangeClosed(40, 122).toArray();

  private final double[] watts;
  private final double ambient;
  private final double slope;
  private final double atAmbient;

  /** Takes the leakage of each block at 85 degrees. */
  public Leakage(double[] watts, double ambientCelsius) {
    this.watts = watts;
    ambient = ZERO_CELSIUS + ambientCelsius;
    double middle = Arrays.stream(FITTED_CELSIUS).average().orElseThrow();
    slope =
        Arrays.stream(FITTED_CELSIUS)
                .mapToDouble(celsius -> (celsius - middle) * factorAt(ZERO_CELSIUS + celsius))
                .sum()
            / Arrays.stream(FITTED_CELSIUS)
                .mapToDouble(celsius -> (celsius - middle) * celsius)
                .sum();
    atAmbient =
        Arrays.stream(FITTED_CELSIUS)
                .mapToDouble(celsius -> factorAt(ZERO_CELSIUS + celsius))
                .average()
                .orElseThrow()
            + slope * (ambientCelsius - middle);
  }

  private static double factorAt(double kelvin) {
    return kelvin
        * kelvin
        / (REFERENCE * REFERENCE)
        * Math.exp(ACTIVATION * (1 / REFERENCE - 1 / kelvin));
  }

  double exactWatts(int block, double rise) {
    return watts[block] == 0 ? 0 : watts[block] * factorAt(ambient + rise);
  }

  /** Returns the line's value at the ambient temperature. */
  double fittedWatts(int block) {
    return watts[block] * atAmbient;
  }

  /** Returns the line's slope, which is 0 for a node that is no block. */
  double slope(int node) {
    return node < watts.length ? watts[node] * slope : 0;
  }
}
