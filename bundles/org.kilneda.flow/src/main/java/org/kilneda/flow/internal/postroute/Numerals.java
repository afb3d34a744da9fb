package org.kilneda.flow.internal.postroute;

import java.math.BigDecimal;

/** Writes numbers without an exponent or trailing zeros, the same in every locale. */
final class Numerals {
  private Numerals() {}

  /** A delay has femtoseconds, so that rounding adds up to nothing along a carry chain. */
  static String ofDelay(double ns) {
    return rounded(ns, 6);
  }

  /** A constraint has more digits, so that three thirds of a period still make one. */
  static String ofConstraint(double value) {
    return rounded(value, 8);
  }

  private static String rounded(double value, int digits) {
    long scaled = Math.round(value * Math.pow(10, digits));
    return BigDecimal.valueOf(scaled, digits).stripTrailingZeros().toPlainString();
  }
}
