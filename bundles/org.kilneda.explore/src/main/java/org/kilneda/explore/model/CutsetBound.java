package org.kilneda.explore.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Shanthikumar's upper bound (1988) on the chance that a grid of unreliable edges, each leading
 * right or down, joins its first corner to its last. It asks that no run of consecutive nodes be
 * cut off.
 */
final class CutsetBound {
  private CutsetBound() {}

  /** Takes, by row and column, the chance that an edge out of a node works. */
  static double of(double[][] works, int rows, int columns) {
    List<int[]> nodes = new ArrayList<>();
    int[][] number = new int[rows][columns];
    for (int diagonal = 0; diagonal < rows + columns - 1; diagonal++) {
      for (int row = Math.max(0, diagonal - columns + 1);
          row <= Math.min(diagonal, rows - 1);
          row++) {
        number[row][diagonal - row] = nodes.size();
        nodes.add(new int[] {row, diagonal - row});
      }
    }
    // By s: the chance that all edges from the first s nodes to the others, up to the one in hand,
    // fail.
    double[] allFail = new double[nodes.size()];
    Arrays.fill(allFail, 1);
    double[] cut = new double[nodes.size()];
    for (int t = 1; t < nodes.size(); t++) {
      int row = nodes.get(t)[0];
      int column = nodes.get(t)[1];
      for (int s = 1; s <= t; s++) {
        allFail[s] *= row > 0 && number[row - 1][column] < s ? 1 - works[row - 1][column] : 1;
        allFail[s] *= column > 0 && number[row][column - 1] < s ? 1 - works[row][column - 1] : 1;
        cut[t] += (1 - cut[s - 1]) * allFail[s];
      }
    }
    return 1 - cut[nodes.size() - 1];
  }
}
