package org.kilneda.flow.report;

import java.math.BigDecimal;
import java.util.Locale;

/**
 * The declaration of one number that a run finds. The summary, a sweep's table, the console, the
 * report and the IDE's views all take it from here.
 *
 * @param key in the summary; what comes before its first dot is its group
 * @param label a few words in lower case
 */
public record Figure(String key, String label, Unit unit) {
  /** What a figure counts, and how exactly it is given. */
  public enum Unit {
    COUNT("", 0, 0),
    /** A cost, or a length in tiles. */
    NUMBER("", 1, 4),
    RATIO("", 3, 6),
    NANOSECONDS("ns", 3, 6),
    SECONDS("s", 2, 4),
    MILLIWATTS("mW", 3, 6),
    PICOJOULES("pJ", 3, 6),
    CELSIUS("\u00b0C", 2, 6),
    /** A part of one, which is shown in percent. */
    SHARE("%", 2, 6),
    /** A share of chips, of which many nines matter. */
    YIELD("%", 3, 9);

    private final String symbol;
    private final int shownDecimals;
    private final int storedDecimals;

    Unit(String symbol, int shownDecimals, int storedDecimals) {
      this.symbol = symbol;
      this.shownDecimals = shownDecimals;
      this.storedDecimals = storedDecimals;
    }

    /** Returns what follows a number, such as {@code ns}, or the empty text. */
    public String symbol() {
      return symbol;
    }

    /** Returns a number as people read it, without the symbol. */
    public String digitsOf(double number) {
      return switch (this) {
        case COUNT -> Long.toString(Math.round(number));
        case SHARE -> Decimals.of(100 * number, shownDecimals);
        case YIELD -> YieldFigures.percent(number).replace(" %", "");
        default -> Decimals.of(number, shownDecimals);
      };
    }

    /** Returns a number as the summary stores it. */
    BigDecimal stored(double number) {
      return new BigDecimal(this == COUNT ? digitsOf(number) : Decimals.of(number, storedDecimals));
    }
  }

  /** What one run has found for a figure. */
  public record Value(Figure figure, double number) {
    /** Returns the number with its unit, such as {@code 3.986 ns}. */
    public String text() {
      return (figure.unit.digitsOf(number) + " " + figure.unit.symbol).strip();
    }
  }

  public Value of(double number) {
    return new Value(this, number);
  }

  /** Returns the label as the start of a line or a heading. */
  public String title() {
    return label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1);
  }
}
