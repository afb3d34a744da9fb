package org.kilneda.flow.internal.postroute;

import java.math.BigDecimal;

/** Writes numbers without an exponent or trailing zeros, the same in every locale. */
final class Numerals {
  private Numerals() {}

  /** Writes a delay to the femtosecond, so that rounding does not add up along a carry chain. */
  static String ofDelay(double ns) {
    return rounded(ns, 6);
  }

  /** Writes a constraint with eight decimals, so that three thirds of a period still make one. */
  static String ofConstraint(double value) {
    return rounded(value, 8);
  }

  private static String rounded(double value, int digits) {
    long scaled = Math.round(value * Math.pow(10, digits));
    return BigDecimal.valueOf(scaled, digits).stripTrailingZeros().toPlainString();
  }
}
