package org.kilneda.formats.internal.tcl;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code format}. Java's own formatter rounds a number's shortest decimal form, where Tcl and C
 * round its exact binary value, so 2.675 would become 2.68 instead of 2.67.
 */
final class FormatCommand {
  private static final Pattern FIELD =
      Pattern.compile("%([-+ 0]*+)(\\d{0,4})(?:\\.(\\d{1,2}))?l{0,2}([%sdiuxXocfeEg]?)");

  private FormatCommand() {}

  static TclValue run(TclCall call, Budget budget) {
    Iterator<TclValue> values = call.from(1).iterator();
    StringBuilder result = new StringBuilder();
    Matcher field = FIELD.matcher(call.text(0));
    while (field.find()) {
      boolean isPercent = field.group(4).equals("%");
      if (field.group(4).isEmpty() || !isPercent && !values.hasNext()) {
        throw TclError.badValue(
            call.text(0), "a format for these values, with %s, %d, %f or the like");
      }
      budget.step(1);
      field.appendReplacement(result, "");
      Budget.requireRoom(result.append(isPercent ? "%" : fill(field, values.next())).length());
    }
    return TclValue.of(field.appendTail(result).toString());
  }

  private static String fill(Matcher field, TclValue value) {
    String flags = field.group(1);
    char conversion = field.group(4).charAt(0);
    String text =
        convert(conversion, Optional.ofNullable(field.group(3)).map(Integer::valueOf), value);
    if ("difeEg".indexOf(conversion) >= 0 && !text.startsWith("-")) {
      text = (flags.contains("+") ? "+" : flags.contains(" ") ? " " : "") + text;
    }
    int missing = Math.max(0, Integer.parseInt("0" + field.group(2)) - text.length());
    if (flags.contains("-")) {
      return text + " ".repeat(missing);
    }
    return flags.contains("0") ? withZeros(text, missing) : " ".repeat(missing) + text;
  }

  /** Puts zeros before a number's digits, and after its sign. */
  private static String withZeros(String number, int count) {
    return number.replaceFirst("^[-+ ]?", "$0" + "\\0".repeat(Math.max(0, count)));
  }

  private static String convert(char conversion, Optional<Integer> precision, TclValue value) {
    return switch (conversion) {
      case 's' -> {
        int length = value.text().length();
        yield value.text().substring(0, Math.min(length, precision.orElse(length)));
      }
      case 'c' -> String.valueOf((char) Numbers.whole(value));
      case 'd', 'i', 'u' -> whole('d', precision.orElse(0), value);
      case 'x', 'X', 'o' -> whole(conversion, precision.orElse(0), value);
      default -> {
        double number = Numbers.number(value).doubleValue();
        yield (number < 0 ? "-" : "")
            + real(conversion, precision.orElse(6), new BigDecimal(number).abs());
      }
    };
  }

  private static String whole(char conversion, int leastDigits, TclValue value) {
    String text = String.format(Locale.ROOT, "%" + conversion, Numbers.whole(value));
    return withZeros(text, leastDigits - text.replace("-", "").length());
  }

  private static String real(char conversion, int digits, BigDecimal exact) {
    if (conversion == 'f') {
      return exact.setScale(digits, RoundingMode.HALF_EVEN).toPlainString();
    }
    int significant = conversion == 'g' ? Math.max(1, digits) : digits + 1;
    BigDecimal rounded =
        exact.round(new MathContext(significant, RoundingMode.HALF_EVEN)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (conversion == 'g' && exponent >= -4 && exponent < significant) {
      return rounded.toPlainString();
    }
    BigDecimal mantissa = rounded.scaleByPowerOfTen(-exponent);
    return (conversion == 'g' ? mantissa : mantissa.setScale(digits)).toPlainString()
        + String.format(Locale.ROOT, conversion == 'E' ? "E%+03d" : "e%+03d", exponent);
  }
}
