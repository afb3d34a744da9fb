package org.kilneda.flow.report;

/** Numbers with a fixed count of decimals, the same in every locale and cheap at start-up. */
public final class Decimals {
  private Decimals() {}

  /** Returns a number rounded to some decimals, without the zeros that they end in. */
  public static String upTo(double value, int decimals) {
    return of(value, decimals).replaceFirst("\\.?0*$", "");
  }

  /** Returns a number rounded to at least one decimal, such as {@code -0.050}. */
  public static String of(double value, int decimals) {
    long unit = 1;
    for (int i = 0; i < decimals; i++) {
      unit *= 10;
    }
    long units = Math.round(Math.abs(value) * unit);
    String fraction = Long.toString(unit + units % unit).substring(1);
    return (value < 0 && units > 0 ? "-" : "") + units / unit + "." + fraction;
  }
}
