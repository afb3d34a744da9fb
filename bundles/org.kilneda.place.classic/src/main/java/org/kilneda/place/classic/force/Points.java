package org.kilneda.place.classic.force;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.kernel.Occupancy;

/** The positions of a force-directed layout, in an unbounded plane. */
record Points(double[] x, double[] y) {
  Points(int count) {
    this(new double[count], new double[count]);
  }

  static Points of(Occupancy occupancy) {
    Points points = new Points(occupancy.blockCount());
    Arrays.setAll(points.x, occupancy::x);
    Arrays.setAll(points.y, occupancy::y);
    return points;
  }

  int count() {
    return x.length;
  }

  /** Returns the longer side of the box around them. */
  double extent() {
    return Math.max(spanOf(x), spanOf(y));
  }

  static double spanOf(double[] positions) {
    DoubleSummaryStatistics range = Arrays.stream(positions).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  void scale(double factor) {
    Arrays.setAll(x, i -> factor * x[i]);
    Arrays.setAll(y, i -> factor * y[i]);
  }

  Points rotated(double angle) {
    double cosine = StrictMath.cos(angle);
    double sine = StrictMath.sin(angle);
    Points turned = new Points(count());
    Arrays.setAll(turned.x, i -> cosine * x[i] - sine * y[i]);
    Arrays.setAll(turned.y, i -> sine * x[i] + cosine * y[i]);
    return turned;
  }

  double distance(int one, int other, ClassicOptions.Norm norm) {
    double dx = Math.abs(x[one] - x[other]);
    double dy = Math.abs(y[one] - y[other]);
    return switch (norm) {
      case MANHATTAN -> dx + dy;
      case EUCLIDEAN -> Math.sqrt(dx * dx + dy * dy);
      case CHEBYSHEV -> Math.max(dx, dy);
    };
  }
}
