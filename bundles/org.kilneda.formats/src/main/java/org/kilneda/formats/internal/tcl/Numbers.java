package org.kilneda.formats.internal.tcl;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes numbers, truth values and indices as Tcl does. A leading 0 is not octal. */
final class Numbers {
  private static final Pattern WHOLE =
      Pattern.compile(
          "([-+]?)(?:([0-9]+)|0x(\\p{XDigit}+)|0o([0-7]+)|0b([01]+))", Pattern.CASE_INSENSITIVE);
  private static final int[] RADICES = {10, 16, 8, 2};
  private static final Pattern REAL =
      Pattern.compile("[-+]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][-+]?[0-9]++)?");
  private static final Pattern INDEX = Pattern.compile("(end|[-+]?[0-9]+)([-+][0-9]+)?");

  private Numbers() {}

  /** Returns a {@link Long} or a finite {@link Double}, if the text is either. */
  static Optional<Number> parse(String written) {
    String text = written.strip();
    Matcher whole = WHOLE.matcher(text);
    if (whole.matches()) {
      int form = 0;
      while (whole.group(form + 2) == null) {
        form++;
      }
      try {
        return Optional.of(Long.parseLong(whole.group(1) + whole.group(form + 2), RADICES[form]));
      } catch (NumberFormatException tooLong) {
        return real(text);
      }
    }
    return real(text);
  }

  private static Optional<Number> real(String text) {
    return REAL.matcher(text).matches() && Double.isFinite(Double.parseDouble(text))
        ? Optional.of(Double.parseDouble(text))
        : Optional.empty();
  }

  static Number number(TclValue value) {
    return parse(value.text()).orElseThrow(() -> TclError.badValue(value.text(), "a number"));
  }

  static long whole(TclValue value) {
    if (parse(value.text()).orElse(null) instanceof Long whole) {
      return whole;
    }
    throw TclError.badValue(value.text(), "a whole number");
  }

  static Optional<Boolean> parseTruth(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "1", "true", "yes", "on" -> Optional.of(true);
      case "0", "false", "no", "off" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  static boolean truth(TclValue value) {
    return parseTruth(value.text())
        .or(() -> parse(value.text()).map(number -> number.doubleValue() != 0))
        .orElseThrow(() -> TclError.badValue(value.text(), "true or false"));
  }

  /** Returns an index such as {@code 2} or {@code end-1}; one outside becomes -1 or the length. */
  static int index(TclValue value, int length) {
    Matcher parts = INDEX.matcher(value.text().strip());
    if (!parts.matches()) {
      throw TclError.badValue(value.text(), "an index such as 0 or end-1");
    }
    double base = parts.group(1).equals("end") ? length - 1 : Double.parseDouble(parts.group(1));
    double offset = parts.group(2) == null ? 0 : Double.parseDouble(parts.group(2));
    return (int) Math.max(-1, Math.min(length, base + offset));
  }

  /**
   * Returns the fewest digits that read back as the number, in a form that is not a whole one's.
   */
  static String format(double number) {
    if (number == 0) {
      return Double.toString(number);
    }
    BigDecimal digits = BigDecimal.valueOf(number).stripTrailingZeros();
    int exponent = digits.precision() - digits.scale() - 1;
    if (exponent < -4 || exponent > 16) {
      return digits.movePointLeft(exponent).stripTrailingZeros().toPlainString()
          + (exponent < 0 ? "e" : "e+")
          + exponent;
    }
    return digits.toPlainString() + (digits.scale() > 0 ? "" : ".0");
  }
}
