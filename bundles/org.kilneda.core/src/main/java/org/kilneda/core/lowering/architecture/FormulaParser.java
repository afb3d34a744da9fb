package org.kilneda.core.lowering.architecture;

import java.math.BigInteger;
import java.util.List;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.Layout;
import org.kilneda.model.architecture.Spec;

/**
 * Parses the integer expressions of grid rules by recursive descent. Evaluating one throws {@link
 * ArithmeticException} on a division by zero or an overflow.
 */
final class FormulaParser {
  /** Bounds the depth of recursion, both here and in evaluation. */
  private static final int MAX_LENGTH = 500;

  private static final String VARIABLES = "WHwh";
  private static final List<String> FUNCTIONS = List.of("min", "max", "gcd", "lcm");

  private record Constant(int value) implements Layout.Formula {
    @Override
    public int evaluate(int deviceWidth, int deviceHeight, int tileWidth, int tileHeight) {
      return value;
    }
  }

  private record Variable(char name) implements Layout.Formula {
    @Override
    public int evaluate(int deviceWidth, int deviceHeight, int tileWidth, int tileHeight) {
      return switch (name) {
        case 'W' -> deviceWidth;
        case 'H' -> deviceHeight;
        case 'w' -> tileWidth;
        default -> tileHeight;
      };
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
  private final Spec user;
  private final ArchitectureDiagnostics problems;
  private int position;

  FormulaParser(String text, Spec user, ArchitectureDiagnostics problems) {
    this.text = text;
    this.user = user;
    this.problems = problems;
  }

  Layout.Formula parse() {
    if (text.length() > MAX_LENGTH) {
      throw problems.error(
          user,
          "bad-expression",
          "an expression is longer than " + MAX_LENGTH + " characters",
          "Simplify it.");
    }
    Layout.Formula formula = sum();
    skipBlanks();
    if (position < text.length()) {
      throw malformed();
    }
    return formula;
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
    if (word.length() == 1 && VARIABLES.contains(word)) {
      return new Variable(word.charAt(0));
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
        "Use whole numbers, W, H, w, h, + - * / %, parentheses, min, max, gcd and lcm.");
  }
}
