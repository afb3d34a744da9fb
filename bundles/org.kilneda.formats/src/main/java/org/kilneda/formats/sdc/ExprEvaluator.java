package org.kilneda.formats.sdc;

import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;

/** Evaluates the argument of {@code expr}. As in Tcl, whole numbers divide to a whole number. */
final class ExprEvaluator {
  private final String text;
  private final TclCommand command;
  private final DiagnosticSink diagnostics;
  private int at;
  private int depth;

  private record Term(double value, boolean isWhole) {}

  ExprEvaluator(String text, TclCommand command, DiagnosticSink diagnostics) {
    this.text = text;
    this.command = command;
    this.diagnostics = diagnostics;
  }

  String evaluate() {
    Term result = sum();
    if (!text.substring(at).isBlank()) {
      throw malformed();
    }
    boolean fitsLong = result.isWhole() && Math.abs(result.value()) < Long.MAX_VALUE;
    return fitsLong ? Long.toString((long) result.value()) : Double.toString(result.value());
  }

  private Term sum() {
    Term left = product();
    while (true) {
      int sign = take("+") ? 1 : take("-") ? -1 : 0;
      if (sign == 0) {
        return left;
      }
      Term right = product();
      left = combine(left.value() + sign * right.value(), left, right);
    }
  }

  private Term product() {
    Term left = power();
    while (true) {
      if (take("*")) {
        Term right = power();
        left = combine(left.value() * right.value(), left, right);
      } else if (take("/")) {
        left = divide(left, power());
      } else if (take("%")) {
        Term right = power();
        double multiple = Math.floor(left.value() / right.value()) * right.value();
        left = combine(left.value() - multiple, left, right);
      } else {
        return left;
      }
    }
  }

  private Term divide(Term left, Term right) {
    double exact = left.value() / right.value();
    Term quotient = combine(exact, left, right);
    if (quotient.value() != exact) {
      diagnostics.report(
          Diagnostic.warning(
              "sdc.whole-division",
              command.location(),
              "\"" + text + "\" divides whole numbers, which drops the fraction",
              "Write one of them with a decimal point to keep it."));
    }
    return quotient;
  }

  private Term power() {
    Term base = factor();
    if (!take("**")) {
      return base;
    }
    descend();
    Term exponent = power();
    depth--;
    return combine(Math.pow(base.value(), exponent.value()), base, exponent);
  }

  private Term factor() {
    descend();
    Term result;
    if (take("-")) {
      Term operand = factor();
      result = new Term(-operand.value(), operand.isWhole());
    } else if (take("+")) {
      result = factor();
    } else if (take("(")) {
      result = sum();
      expect(")");
    } else {
      result = at < text.length() && Character.isLetter(text.charAt(at)) ? call() : number();
    }
    depth--;
    return result;
  }

  private Term call() {
    int start = at;
    while (at < text.length() && Character.isLetter(text.charAt(at))) {
      at++;
    }
    String name = text.substring(start, at);
    expect("(");
    Term result = sum();
    while ((name.equals("min") || name.equals("max")) && take(",")) {
      Term other = sum();
      result = other.value() < result.value() == name.equals("min") ? other : result;
    }
    expect(")");
    double value = result.value();
    return switch (name) {
      case "min", "max" -> result;
      case "abs" -> new Term(Math.abs(value), result.isWhole());
      case "double" -> new Term(value, false);
      case "floor" -> new Term(Math.floor(value), false);
      case "ceil" -> new Term(Math.ceil(value), false);
      case "int" -> new Term((long) value, true);
      case "round" -> new Term(Math.signum(value) * Math.round(Math.abs(value)), true);
      default -> throw malformed();
    };
  }

  private Term number() {
    int start = at;
    boolean isWhole = true;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean inExponent = at > start && "eE".indexOf(text.charAt(at - 1)) >= 0;
      if (".eE".indexOf(c) >= 0 || (inExponent && (c == '-' || c == '+'))) {
        isWhole = false;
      } else if (c < '0' || c > '9') {
        break;
      }
    }
    try {
      Term term = new Term(Double.parseDouble(text.substring(start, at)), isWhole);
      return combine(term.value(), term, term);
    } catch (NumberFormatException e) {
      throw malformed();
    }
  }

  private Term combine(double value, Term left, Term right) {
    if (!Double.isFinite(value)) {
      throw command.error(
          "sdc.expression", "\"" + text + "\" divides by zero or overflows", "Check its values.");
    }
    boolean isWhole = left.isWhole() && right.isWhole();
    return new Term(isWhole ? Math.floor(value) : value, isWhole);
  }

  private void descend() {
    if (++depth > TclScript.MAX_NESTING) {
      throw command.error(
          "sdc.expression", "nests more than " + TclScript.MAX_NESTING + " deep", "Use variables.");
    }
  }

  private boolean take(String symbol) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean found = text.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  private void expect(String symbol) {
    if (!take(symbol)) {
      throw malformed();
    }
  }

  private InputException malformed() {
    return command.error(
        "sdc.expression",
        "cannot work out \"" + text + "\"",
        "Use numbers, + - * / % **, parentheses, abs, ceil, double, floor, int, max, min, round.");
  }
}
