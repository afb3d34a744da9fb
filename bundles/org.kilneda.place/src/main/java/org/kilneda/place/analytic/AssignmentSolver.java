package org.kilneda.place.analytic;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves the linear assignment problem, by shortest augmenting paths: gives each row of a square
 * cost matrix a column of its own, at the least total cost.
 */
final class AssignmentSolver {

  private final double[][] cost;
  private final double[] price;
  private final int[] rowOf;
  private final int[] columnOf;

  private AssignmentSolver(double[][] cost) {
    this.cost = cost;
    price = new double[cost.length];
    rowOf = new int[cost.length];
    columnOf = new int[cost.length];
    Arrays.fill(rowOf, -1);
    Arrays.fill(columnOf, -1);
  }

  /** Returns the column of each row. */
  static int[] solve(double[][] cost) {
    AssignmentSolver assignment = new AssignmentSolver(cost);
    IntStream.range(0, cost.length).forEach(assignment::add);
    return assignment.columnOf;
  }

  private void add(int newRow) {
    int size = cost.length;
    double[] distance = new double[size];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    int[] via = new int[size];
    boolean[] settled = new boolean[size];
    int nearest = -1;
    for (int row = newRow; row >= 0; row = rowOf[nearest]) {
      double base = nearest < 0 ? 0 : distance[nearest] - (cost[row][nearest] - price[nearest]);
      nearest = -1;
      for (int column = 0; column < size; column++) {
        if (!settled[column] && base + cost[row][column] - price[column] < distance[column]) {
          distance[column] = base + cost[row][column] - price[column];
          via[column] = row;
        }
        if (!settled[column] && (nearest < 0 || distance[column] < distance[nearest])) {
          nearest = column;
        }
      }
      settled[nearest] = true;
    }
    for (int column = 0; column < size; column++) {
      price[column] += settled[column] ? distance[column] - distance[nearest] : 0;
    }
    for (int column = nearest; column >= 0; ) {
      int row = via[column];
      int released = columnOf[row];
      rowOf[column] = row;
      columnOf[row] = column;
      column = released;
    }
  }
}
