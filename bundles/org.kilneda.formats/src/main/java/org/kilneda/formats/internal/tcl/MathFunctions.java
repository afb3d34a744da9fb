package org.kilneda.formats.internal.tcl;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The functions of {@code expr}. */
final class MathFunctions {
  private static final Map<String, DoubleUnaryOperator> OF_ONE =
      Map.ofEntries(
          Map.entry("double", x -> x),
          Map.entry("floor", Math::floor),
          Map.entry("ceil", Math::ceil),
          Map.entry("sqrt", StrictMath::sqrt),
          Map.entry("exp", StrictMath::exp),
          Map.entry("log", StrictMath::log),
          Map.entry("log10", StrictMath::log10),
          Map.entry("sin", StrictMath::sin),
          Map.entry("cos", StrictMath::cos),
          Map.entry("tan", StrictMath::tan),
          Map.entry("asin", StrictMath::asin),
          Map.entry("acos", StrictMath::acos),
          Map.entry("atan", StrictMath::atan));
  private static final Map<String, DoubleBinaryOperator> OF_TWO =
      Map.of(
          "pow", StrictMath::pow,
          "fmod", (x, y) -> x % y,
          "hypot", StrictMath::hypot,
          "atan2", StrictMath::atan2);

  private MathFunctions() {}

  static TclValue apply(String name, List<TclValue> arguments) {
    TclValue first = arguments.get(0);
    if (name.equals("bool") && arguments.size() == 1) {
      return TclValue.of(Numbers.truth(first));
    }
    double[] x = arguments.stream().map(Numbers::number).mapToDouble(Number::doubleValue).toArray();
    if (name.equals("min") || name.equals("max")) {
      Comparator<TclValue> order = Operators::compare;
      return Collections.min(arguments, name.equals("min") ? order : order.reversed());
    }
    if (x.length == 2 && OF_TWO.containsKey(name)) {
      return Operators.valueOf(OF_TWO.get(name).applyAsDouble(x[0], x[1]));
    }
    if (x.length == 1 && OF_ONE.containsKey(name)) {
      return Operators.valueOf(OF_ONE.get(name).applyAsDouble(x[0]));
    }
    return switch (x.length == 1 ? name : "") {
      case "abs" -> Operators.apply(x[0] < 0 ? "-" : "+", first);
      case "int", "wide", "entier" -> whole(first, RoundingMode.DOWN);
      case "round" -> whole(first, RoundingMode.HALF_UP);
      default ->
          throw new TclError(
              "sdc.expression",
              "there is no function " + TclError.quote(name) + " of " + x.length + " values",
              "The manual's page on SDC lists the functions.");
    };
  }

  private static TclValue whole(TclValue value, RoundingMode mode) {
    return TclValue.of(
        new BigDecimal(Numbers.number(value).toString()).setScale(0, mode).longValueExact());
  }
}
