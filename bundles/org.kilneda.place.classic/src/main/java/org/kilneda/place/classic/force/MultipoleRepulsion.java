package org.kilneda.place.classic.force;

import java.util.stream.IntStream;

/**
 * The repulsive forces of a force-directed layout: for each point, the sum of {@code (own - other)
 * / distance^2} over all other points. Far groups of points act through the first terms of their
 * multipole expansion, in a quadtree.
 */
final class MultipoleRepulsion {
  private static final int EXACT_BELOW = 175;
  private static final int LEAF_POINTS = 12;
  private static final int MAX_DEPTH = 30;
  private static final int TERMS = 4;

  /** A square is far if its radius is less than this share of its distance. */
  private static final double OPENING = 0.7;

  private final Points points;
  private final int[] order;

  /**
   * Some points, a run of {@link #order}.
   *
   * @param moments the sums of the powers of their offsets from their centre, as complex numbers
   */
  private record Square(
      int from,
      int to,
      double x,
      double y,
      double farSquared,
      double[] moments,
      Square[] quarters) {}

  private MultipoleRepulsion(Points points) {
    this.points = points;
    order = IntStream.range(0, points.count()).toArray();
  }

  static Points of(Points points) {
    return of(points, points.count() < EXACT_BELOW ? 0 : MAX_DEPTH);
  }

  /** Returns the repulsion on each point. With no depth, the sum is exact. */
  static Points of(Points points, int depth) {
    MultipoleRepulsion tree = new MultipoleRepulsion(points);
    Square root = tree.build(0, points.count(), depth);
    Points forces = new Points(points.count());
    for (int point : tree.order) {
      tree.add(root, point, forces);
    }
    return forces;
  }

  private Square build(int from, int to, int depth) {
    double x = 0;
    double y = 0;
    for (int i = from; i < to; i++) {
      x += points.x()[order[i]] / (to - from);
      y += points.y()[order[i]] / (to - from);
    }
    double[] moments = new double[2 * TERMS];
    double radiusSquared = 0;
    for (int i = from; i < to; i++) {
      double dx = points.x()[order[i]] - x;
      double dy = points.y()[order[i]] - y;
      radiusSquared = Math.max(radiusSquared, dx * dx + dy * dy);
      double real = 1;
      double imaginary = 0;
      for (int term = 0; term < TERMS; term++) {
        moments[2 * term] += real;
        moments[2 * term + 1] += imaginary;
        double next = real * dx - imaginary * dy;
        imaginary = real * dy + imaginary * dx;
        real = next;
      }
    }
    Square[] quarters = {};
    if (to - from > LEAF_POINTS && depth > 0 && radiusSquared > 0) {
      int middle = split(from, to, points.x(), x);
      int[] borders = {
        from, split(from, middle, points.y(), y), middle, split(middle, to, points.y(), y), to
      };
      quarters =
          IntStream.range(0, 4)
              .filter(i -> borders[i] < borders[i + 1])
              .mapToObj(i -> build(borders[i], borders[i + 1], depth - 1))
              .toArray(Square[]::new);
    }
    return new Square(from, to, x, y, radiusSquared / (OPENING * OPENING), moments, quarters);
  }

  private int split(int from, int to, double[] along, double line) {
    int middle = from;
    for (int i = from; i < to; i++) {
      int point = order[i];
      if (along[point] < line) {
        order[i] = order[middle];
        order[middle++] = point;
      }
    }
    return middle;
  }

  private void add(Square square, int point, Points forces) {
    double dx = points.x()[point] - square.x;
    double dy = points.y()[point] - square.y;
    double squared = dx * dx + dy * dy;
    if (squared > square.farSquared && squared > Double.MIN_NORMAL) {
      // The force is the conjugate of the sum of moment k over z^(k + 1), here by Horner's rule.
      double inverseX = dx / squared;
      double inverseY = -dy / squared;
      double real = 0;
      double imaginary = 0;
      for (int term = TERMS - 1; term >= 0; term--) {
        double sumX = real + square.moments[2 * term];
        double sumY = imaginary + square.moments[2 * term + 1];
        real = sumX * inverseX - sumY * inverseY;
        imaginary = sumX * inverseY + sumY * inverseX;
      }
      forces.x()[point] += real;
      forces.y()[point] -= imaginary;
    } else if (square.quarters.length == 0) {
      addEach(square, point, forces);
    } else {
      for (Square quarter : square.quarters) {
        add(quarter, point, forces);
      }
    }
  }

  private void addEach(Square square, int point, Points forces) {
    for (int i = square.from; i < square.to; i++) {
      double dx = points.x()[point] - points.x()[order[i]];
      double dy = points.y()[point] - points.y()[order[i]];
      double inverse = 1 / (dx * dx + dy * dy + Float.MIN_NORMAL);
      forces.x()[point] += dx * inverse;
      forces.y()[point] += dy * inverse;
    }
  }
}
