package org.kilneda.formats.internal.tcl;

/**
 * The operators of {@code expr}. As in Tcl, whole numbers give a whole number. A result that does
 * not fit is an {@link ArithmeticException}.
 */
final class Operators {
  private Operators() {}

  static TclValue valueOf(Number number) {
    if (!Double.isFinite(number.doubleValue())) {
      throw new ArithmeticException();
    }
    return number instanceof Long whole
        ? TclValue.of(whole.longValue())
        : TclValue.of(number.doubleValue());
  }

  static TclValue apply(String operator, TclValue operand) {
    return switch (operator) {
      case "!" -> TclValue.of(!Numbers.truth(operand));
      case "~" -> TclValue.of(~Numbers.whole(operand));
      default -> apply("*", TclValue.of(operator + "1"), operand);
    };
  }

  static TclValue apply(String operator, TclValue left, TclValue right) {
    return switch (operator) {
      case "eq", "ne" -> TclValue.of(left.text().equals(right.text()) == operator.equals("eq"));
      case "in", "ni" ->
          TclValue.of(
              right.elements().stream().anyMatch(element -> element.text().equals(left.text()))
                  == operator.equals("in"));
      case "==" -> TclValue.of(compare(left, right) == 0);
      case "!=" -> TclValue.of(compare(left, right) != 0);
      case "<" -> TclValue.of(compare(left, right) < 0);
      case "<=" -> TclValue.of(compare(left, right) <= 0);
      case ">" -> TclValue.of(compare(left, right) > 0);
      case ">=" -> TclValue.of(compare(left, right) >= 0);
      case "&", "|", "^", "<<", ">>" ->
          TclValue.of(bitwise(operator, Numbers.whole(left), Numbers.whole(right)));
      default -> arithmetic(operator, Numbers.number(left), Numbers.number(right));
    };
  }

  /** Compares two values as numbers if both are, and otherwise as strings. */
  static int compare(TclValue left, TclValue right) {
    Number one = Numbers.parse(left.text()).orElse(null);
    Number other = Numbers.parse(right.text()).orElse(null);
    if (one == null || other == null) {
      return left.text().compareTo(right.text());
    }
    return one instanceof Long first && other instanceof Long second
        ? first.compareTo(second)
        : (int) Math.signum(one.doubleValue() - other.doubleValue());
  }

  private static long bitwise(String operator, long left, long right) {
    return switch (operator) {
      case "&" -> left & right;
      case "|" -> left | right;
      case "^" -> left ^ right;
      default -> {
        if (right < 0) {
          throw TclError.badValue(Long.toString(right), "a number of places to shift by");
        }
        yield operator.equals("<<")
            ? Math.multiplyExact(left, power(2, right))
            : left >> Math.min(right, Long.SIZE - 1);
      }
    };
  }

  private static TclValue arithmetic(String operator, Number left, Number right) {
    if (left instanceof Long one && right instanceof Long other) {
      return TclValue.of(
          switch (operator) {
            case "+" -> Math.addExact(one, other);
            case "-" -> Math.subtractExact(one, other);
            case "*" -> Math.multiplyExact(one, other);
            case "/" -> Math.floorDiv(one, other);
            case "%" -> Math.floorMod(one, other);
            default -> power(one, other);
          });
    }
    double one = left.doubleValue();
    double other = right.doubleValue();
    return valueOf(
        switch (operator) {
          case "+" -> one + other;
          case "-" -> one - other;
          case "*" -> one * other;
          case "/" -> one / other;
          case "%" -> one - Math.floor(one / other) * other;
          default -> Math.pow(one, other);
        });
  }

  private static long power(long base, long exponent) {
    if (exponent < 0) {
      return power(1 / base, 2 - (exponent & 1));
    }
    long half = exponent < 2 ? 1 : power(base, exponent / 2);
    return Math.multiplyExact(Math.multiplyExact(half, half), exponent % 2 == 0 ? 1 : base);
  }
}
