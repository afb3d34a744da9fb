package org.kilneda.timing.statistical;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Clark's max for several forms at once. Past two there is no closed form, so the chance of each to
 * be the greatest is integrated over a fixed set of points. Those chances blend the coefficients,
 * as they do for two, which leaves little to the points: the mean's excess, and the variance that
 * the blend does not explain.
 */
final class ManyWayMax {
  static final int MOST_FORMS = 48;

  private static final int POINTS = 4096;

  /** By variable and point. The points come in opposite pairs. */
  private static final float[][] NORMALS = new float[MOST_FORMS][POINTS];

  static {
    SplittableRandom random = new SplittableRandom(1);
    for (float[] variable : NORMALS) {
      for (int point = 0; point < POINTS; point += 2) {
        variable[point] = (float) random.nextGaussian();
        variable[point + 1] = -variable[point];
      }
      Vectors.scale(variable, (float) Math.sqrt(POINTS / Vectors.dot(variable, variable)));
    }
  }

  private ManyWayMax() {}

  /** Turns the first of some forms, none of which has a residual, into the greatest. */
  static void intoFirst(List<CanonicalForm> forms) {
    float[][] leadsNs = leadsOverFirst(forms);
    float[] greatestNs = new float[POINTS];
    int[] winners = new int[POINTS];
    for (int form = 1; form < forms.size(); form++) {
      float meanLeadNs = forms.get(form).meanNs() - forms.get(0).meanNs();
      for (int point = 0; point < POINTS; point++) {
        if (meanLeadNs + leadsNs[form][point] > greatestNs[point]) {
          greatestNs[point] = meanLeadNs + leadsNs[form][point];
          winners[point] = form;
        }
      }
    }
    int[] wins = new int[forms.size()];
    Arrays.stream(winners).forEach(form -> wins[form]++);
    int blended = wins[0];
    for (int form = 1; form < forms.size(); form++) {
      if (wins[form] > 0) {
        blended += wins[form];
        forms.get(0).blend(forms.get(form), (double) wins[form] / blended);
        Vectors.addScaled(greatestNs, leadsNs[form], (float) -wins[form] / POINTS);
      }
    }
    double excessNs =
        IntStream.range(0, POINTS).mapToDouble(point -> greatestNs[point]).sum() / POINTS;
    forms
        .get(0)
        .complete(
            excessNs,
            Math.max(0, Vectors.dot(greatestNs, greatestNs) / POINTS - excessNs * excessNs));
  }

  /**
   * Returns the random part of each form less the first, at each point, by Cholesky's method. It
   * skips a pivot that is only rounding, since forms are often linearly dependent.
   */
  private static float[][] leadsOverFirst(List<CanonicalForm> forms) {
    double[] fromFirst = forms.stream().mapToDouble(forms.get(0)::varianceFrom).toArray();
    double[][] factor = new double[forms.size()][forms.size()];
    float[][] leadsNs = new float[forms.size()][POINTS];
    for (int row = 1; row < forms.size(); row++) {
      for (int column = 1; column <= row; column++) {
        double rest =
            (fromFirst[row] + fromFirst[column] - forms.get(row).varianceFrom(forms.get(column)))
                / 2;
        for (int earlier = 1; earlier < column; earlier++) {
          rest -= factor[row][earlier] * factor[column][earlier];
        }
        if (column == row) {
          factor[row][row] = rest > 1e-4 * fromFirst[row] ? Math.sqrt(rest) : 0;
        } else if (factor[column][column] > 0) {
          factor[row][column] = rest / factor[column][column];
        }
        Vectors.addScaled(leadsNs[row], NORMALS[column], (float) factor[row][column]);
      }
    }
    return leadsNs;
  }
}
