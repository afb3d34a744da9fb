package org.kilneda.core.lowering.architecture;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.Layout;
import org.kilneda.model.architecture.Spec;

/**
 * Parses the integer expressions of an architecture by recursive descent. Evaluating one throws
 * {@link ArithmeticException} on a division by zero or an overflow.
 */
final class FormulaParser {
  /** Bounds the depth of recursion, both here and in evaluation. */
  private static final int MAX_LENGTH = 500;

  private static final List<String> GRID_VARIABLES = List.of("W", "H", "w", "h");
  private static final List<String> FUNCTIONS = List.of("min", "max", "gcd", "lcm");

  private record Constant(int value) implements Layout.Formula {
    @Override
    public int evaluate(int deviceWidth, int deviceHeight, int tileWidth, int tileHeight) {
      return value;
    }
  }

  private record Variable(int position) implements Layout.Formula {
    @Override
    public int evaluate(int first, int second, int third, int fourth) {
      return switch (position) {
        case 0 -> first;
        case 1 -> second;
        case 2 -> third;
        default -> fourth;
      };
    }
  }

  /** A formula for a closed range of the first variable, and another for the rest. */
  private record Piece(
      Layout.Formula low, Layout.Formula high, Layout.Formula inside, Layout.Formula rest)
      implements Layout.Formula {
    @Override
    public int evaluate(int a, int b, int c, int d) {
      if (a >= low.evaluate(a, b, c, d) && a <= high.evaluate(a, b, c, d)) {
        return inside.evaluate(a, b, c, d);
      }
      if (rest == null) {
        throw new ArithmeticException("no piece covers " + a);
      }
      return rest.evaluate(a, b, c, d);
    }
  }

  private record Operation(String operator, Layout.Formula left, Layout.Formula right)
      implements Layout.Formula {
    @Override
    public int evaluate(int deviceWidth, int deviceHeight, int tileWidth, int tileHeight) {
      int a = left.evaluate(deviceWidth, deviceHeight, tileWidth, tileHeight);
      int b = right.evaluate(deviceWidth, deviceHeight, tileWidth, tileHeight);
      return switch (operator) {
        case "+" -> Math.addExact(a, b);
        case "-" -> Math.subtractExact(a, b);
        case "*" -> Math.multiplyExact(a, b);
        case "/" -> a / b;
        case "%" -> a % b;
        case "min" -> Math.min(a, b);
        case "max" -> Math.max(a, b);
        case "gcd" -> gcd(a, b);
        default -> Math.multiplyExact(a / gcd(a, b), b);
      };
    }

    private static int gcd(int a, int b) {
      return BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).intValueExact();
    }
  }

  private final String text;
  private final List<String> variables;
  private final Spec user;
  private final ArchitectureDiagnostics problems;
  private int position;

  /** Returns a formula in the sizes of the device and of a tile. */
  static Layout.Formula ofGrid(String text, Spec user, ArchitectureDiagnostics problems) {
    return new FormulaParser(text, GRID_VARIABLES, user, problems).parse();
  }

  /** Returns a formula in the size of the device. */
  static Layout.Formula ofDevice(String text, Spec user, ArchitectureDiagnostics problems) {
    return new FormulaParser(text, GRID_VARIABLES.subList(0, 2), user, problems).parse();
  }

  /** Returns a formula in two named variables. */
  static IntBinaryOperator of(
      String text, String first, String second, Spec user, ArchitectureDiagnostics problems) {
    Layout.Formula formula =
        new FormulaParser(text, List.of(first, second), user, problems).parse();
    return (a, b) -> formula.evaluate(a, b, 0, 0);
  }

  private FormulaParser(
      String text, List<String> variables, Spec user, ArchitectureDiagnostics problems) {
    this.text = Objects.requireNonNullElse(text, "");
    this.variables = variables;
    this.user = user;
    this.problems = problems;
  }

  private Layout.Formula parse() {
    if (text.length() > MAX_LENGTH) {
      throw problems.error(
          user,
          "bad-expression",
          "an expression is longer than " + MAX_LENGTH + " characters",
          "Simplify it.");
    }
    Layout.Formula formula = acceptOneOf("{") == null ? sum() : pieces();
    skipBlanks();
    if (position < text.length()) {
      throw malformed();
    }
    return formula;
  }

  /** Parses {@code {LOW:HIGH} FORMULA; ...} from after its first brace. */
  private Layout.Formula pieces() {
    Layout.Formula low = sumUpTo(":");
    Layout.Formula high = sumUpTo("}");
    Layout.Formula inside = sum();
    acceptOneOf(";");
    return new Piece(low, high, inside, acceptOneOf("{") == null ? null : pieces());
  }

  private Layout.Formula sum() {
    Layout.Formula formula = product();
    for (String sign = acceptOneOf("+-"); sign != null; sign = acceptOneOf("+-")) {
      formula = new Operation(sign, formula, product());
    }
    return formula;
  }

  private Layout.Formula product() {
    Layout.Formula formula = operand();
    for (String sign = acceptOneOf("*/%"); sign != null; sign = acceptOneOf("*/%")) {
      formula = new Operation(sign, formula, operand());
    }
    return formula;
  }

  private Layout.Formula operand() {
    if (acceptOneOf("-") != null) {
      return new Operation("-", new Constant(0), operand());
    }
    if (acceptOneOf("(") != null) {
      return sumUpTo(")");
    }
    int start = position;
    while (position < text.length() && Character.isLetterOrDigit(text.charAt(position))) {
      position++;
    }
    String word = text.substring(start, position);
    if (variables.contains(word)) {
      return new Variable(variables.indexOf(word));
    }
    if (FUNCTIONS.contains(word) && acceptOneOf("(") != null) {
      return new Operation(word, sumUpTo(","), sumUpTo(")"));
    }
    try {
      return new Constant(Integer.parseInt(word));
    } catch (NumberFormatException e) {
      throw malformed();
    }
  }

  private Layout.Formula sumUpTo(String delimiter) {
    Layout.Formula formula = sum();
    if (acceptOneOf(delimiter) == null) {
      throw malformed();
    }
    return formula;
  }

  /** Consumes and returns the next character if it is among the given ones; else returns null. */
  private String acceptOneOf(String characters) {
    skipBlanks();
    if (position == text.length() || characters.indexOf(text.charAt(position)) < 0) {
      return null;
    }
    return String.valueOf(text.charAt(position++));
  }

  private void skipBlanks() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
  }

  private InputException malformed() {
    return problems.error(
        user,
        "bad-expression",
        "\"" + text + "\" is not an expression",
        "Use whole numbers, "
            + String.join(", ", variables)
            + ", + - * / %, parentheses, min, max, gcd and lcm.");
  }
}
