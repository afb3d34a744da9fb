package org.kilneda.place.analytic;

import java.util.Arrays;

/**
 * Solves Poisson's equation on a grid whose edges let no field out, for any size of grid: a cosine
 * transform across the columns leaves one tridiagonal system along the rows for each frequency.
 */
final class PoissonSolver {

  private final int width;
  private final int height;
  private final float[][] cosines;

  /** By frequency and row: the reciprocal of the pivot in Thomas's algorithm. */
  private final float[][] pivots;

  private final float[] even;
  private final float[] odd;
  private final float[][] spectrum;

  PoissonSolver(int width, int height) {
    this.width = width;
    this.height = height;
    cosines = new float[width][width];
    pivots = new float[width][height];
    for (int k = 0; k < width; k++) {
      for (int x = 0; x < width; x++) {
        cosines[k][x] =
            (float)
                (Math.sqrt((k == 0 ? 1.0 : 2.0) / width)
                    * StrictMath.cos(Math.PI * k * (x + 0.5) / width));
      }
      double stiffness = 2 - 2 * StrictMath.cos(Math.PI * k / width);
      double pivot = 0;
      for (int y = 0; y < height; y++) {
        double diagonal = stiffness + (y > 0 ? 1 : 0) + (y < height - 1 ? 1 : 0) - pivot;
        // The constant has no pivot, and is left at zero.
        pivot = diagonal > 1e-9 ? 1 / diagonal : 0;
        pivots[k][y] = (float) pivot;
      }
    }
    even = new float[height];
    odd = new float[height];
    spectrum = new float[width][height];
  }

  /** Turns charges that add up to zero into their potential. The array is by x, then y. */
  void solve(float[][] grid) {
    int half = (width + 1) / 2;
    for (float[] wave : spectrum) {
      Arrays.fill(wave, 0);
    }
    // A cosine is even or odd about the middle, so a column and its mirror image go together.
    for (int x = 0; x < half; x++) {
      float[] mirror = grid[width - 1 - x];
      for (int y = 0; y < height; y++) {
        even[y] = grid[x][y] + (mirror == grid[x] ? 0 : mirror[y]);
        odd[y] = grid[x][y] - mirror[y];
      }
      for (int k = 0; k < width; k++) {
        addScaled(spectrum[k], cosines[k][x], k % 2 == 0 ? even : odd);
      }
    }
    for (int k = 0; k < width; k++) {
      substitute(spectrum[k], pivots[k]);
    }
    for (int x = 0; x < half; x++) {
      Arrays.fill(even, 0);
      Arrays.fill(odd, 0);
      for (int k = 0; k < width; k++) {
        addScaled(k % 2 == 0 ? even : odd, cosines[k][x], spectrum[k]);
      }
      for (int y = 0; y < height; y++) {
        grid[width - 1 - x][y] = even[y] - odd[y];
        grid[x][y] = even[y] + odd[y];
      }
    }
  }

  private static void addScaled(float[] sum, float factor, float[] column) {
    for (int y = 0; y < sum.length; y++) {
      sum[y] += factor * column[y];
    }
  }

  private static void substitute(float[] wave, float[] pivot) {
    for (int y = 1; y < wave.length; y++) {
      wave[y] += pivot[y - 1] * wave[y - 1];
    }
    float above = 0;
    for (int y = wave.length - 1; y >= 0; y--) {
      above = (wave[y] + above) * pivot[y];
      wave[y] = above;
    }
  }
}
