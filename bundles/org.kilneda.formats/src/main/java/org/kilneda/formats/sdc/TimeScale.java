package org.kilneda.formats.sdc;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The unit of the times in a file, and the reading of numbers that have a unit of their own. */
final class TimeScale {
  private static final Pattern QUANTITY =
      Pattern.compile("(?i)([-+.\\d]*+(?:e[-+]?\\d{1,3})?) *+([munpf]?s|[kmg]?hz)?");
  private static final List<String> TIMES = List.of("fs", "ps", "ns", "us", "ms", "s");
  private static final List<String> RATES = List.of("hz", "khz", "mhz", "ghz");
  private static final int MAX_LENGTH = 100;

  private BigDecimal unitNs = BigDecimal.ONE;

  /** Takes a unit such as {@code ps} or {@code 100ps}, and returns whether it is one. */
  boolean set(String unit) {
    boolean hasNumber = unit.chars().anyMatch(Character::isDigit);
    Optional<BigDecimal> ns =
        parse(hasNumber ? unit : "1" + unit, new BigDecimal("1e9"), false)
            .filter(size -> size.doubleValue() >= 1e-6 && size.doubleValue() <= 1e9);
    unitNs = ns.orElse(unitNs);
    return ns.isPresent();
  }

  /** Returns the nanoseconds that a text means. For a period, that may be a frequency. */
  Optional<Double> toNs(String text, boolean isPeriod) {
    return parse(text, unitNs, isPeriod).map(BigDecimal::doubleValue);
  }

  /** Returns the number that a text is, if it has no unit. */
  static Optional<Double> plainNumber(String text) {
    return parse(text, BigDecimal.ONE, false)
        .filter(any -> text.strip().matches(".*[.\\d]"))
        .map(BigDecimal::doubleValue);
  }

  double fromNs(double ns) {
    return BigDecimal.valueOf(ns).divide(unitNs, MathContext.DECIMAL64).doubleValue();
  }

  private static Optional<BigDecimal> parse(String text, BigDecimal bareNs, boolean isPeriod) {
    Matcher parts = QUANTITY.matcher(text.strip());
    if (text.strip().length() > MAX_LENGTH || !parts.matches()) {
      return Optional.empty();
    }
    try {
      BigDecimal number = new BigDecimal(parts.group(1));
      if (parts.group(2) == null) {
        return Optional.of(number.multiply(bareNs));
      }
      String unit = parts.group(2).toLowerCase(Locale.ROOT);
      if (TIMES.contains(unit)) {
        return Optional.of(number.scaleByPowerOfTen(3 * TIMES.indexOf(unit) - 6));
      }
      BigDecimal periodOfOneNs = BigDecimal.TEN.pow(9 - 3 * RATES.indexOf(unit));
      return Optional.of(periodOfOneNs.divide(number, MathContext.DECIMAL128))
          .filter(ns -> isPeriod);
    } catch (NumberFormatException | ArithmeticException e) {
      return Optional.empty();
    }
  }
}
