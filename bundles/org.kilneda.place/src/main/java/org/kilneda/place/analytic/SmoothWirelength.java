package org.kilneda.place.analytic;

import org.kilneda.core.collect.Rows;

/**
 * The gradient of the log-sum-exp half-perimeter, {@code gamma * (ln sum e^(x/gamma) + ln sum
 * e^(-x/gamma))} on each axis.
 *
 * <p>The four exponentials of a cell are the same on all its nets. They are taken once, so a pin
 * costs four additions on the way to its net and four on the way back. Both passes only gather, so
 * threads can share them.
 */
final class SmoothWirelength {

  /** An entry has four terms: of x, of -x, of y and of -y. */
  static final int TERMS = 4;

  private static final double LOG2_E = 1.4426950408889634;

  private final CellNets nets;

  /** By net: its weight over the sum of each term. */
  private final double[] shares;

  SmoothWirelength(CellNets nets) {
    this.nets = nets;
    shares = new double[TERMS * nets.netCount()];
  }

  /** Sets a cell's terms from its position, in units of gamma and below 700 in magnitude. */
  static void raise(double[] terms, int cell, double x, double y) {
    double ofX = exp(x);
    double ofY = exp(y);
    terms[TERMS * cell] = ofX;
    terms[TERMS * cell + 1] = 1 / ofX;
    terms[TERMS * cell + 2] = ofY;
    terms[TERMS * cell + 3] = 1 / ofY;
  }

  /**
   * Returns an approximate exponential. It is within 0.02 %, the same on every machine, and several
   * times as fast as the library's.
   */
  private static double exp(double value) {
    double shifted = value * LOG2_E + 1023;
    long whole = (long) shifted;
    double rest = shifted - whole;
    return Double.longBitsToDouble(whole << 52)
        * (1 + rest * (0.6954240 + rest * (0.2263077 + rest * 0.0782683)));
  }

  /** Sums the terms over each net of one of some equal parts. */
  void sum(double[] terms, int part, int parts) {
    Rows cells = nets.netCells();
    for (int net = part * nets.netCount() / parts, last = (part + 1) * nets.netCount() / parts;
        net < last;
        net++) {
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      for (int i = cells.start(net), end = cells.end(net); i < end; i++) {
        int at = TERMS * cells.item(i);
        a += terms[at];
        b += terms[at + 1];
        c += terms[at + 2];
        d += terms[at + 3];
      }
      double weight = nets.weights()[net];
      shares[TERMS * net] = weight / a;
      shares[TERMS * net + 1] = weight / b;
      shares[TERMS * net + 2] = weight / c;
      shares[TERMS * net + 3] = weight / d;
    }
  }

  /**
   * Adds how hard a cell's nets pull it to the left, to the right, down and up. The difference of a
   * pair is the gradient, and its sum over gamma bounds the curvature.
   */
  void pull(double[] terms, int cell, double[] pulls) {
    Rows rows = nets.cellNets();
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (int i = rows.start(cell), end = rows.end(cell); i < end; i++) {
      int at = TERMS * rows.item(i);
      a += shares[at];
      b += shares[at + 1];
      c += shares[at + 2];
      d += shares[at + 3];
    }
    pulls[0] += a * terms[TERMS * cell];
    pulls[1] += b * terms[TERMS * cell + 1];
    pulls[2] += c * terms[TERMS * cell + 2];
    pulls[3] += d * terms[TERMS * cell + 3];
  }
}
