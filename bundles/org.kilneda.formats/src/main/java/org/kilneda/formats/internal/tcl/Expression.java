package org.kilneda.formats.internal.tcl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;

/**
 * Parses and evaluates the argument of {@code expr} in one pass, by precedence climbing. An operand
 * that {@code &&}, {@code ||} or {@code ?:} does not need is parsed but not evaluated.
 */
final class Expression {
  /** The binary operators, from those that bind least to those that bind most. */
  private static final List<String> LEVELS =
      List.of(
          "||",
          "&&",
          "|",
          "^",
          "&",
          "== != eq ne in ni",
          "< > <= >=",
          "<< >>",
          "+ -",
          "* / %",
          "**");

  private static final Map<String, Integer> PRECEDENCE = new HashMap<>();

  static {
    for (int level = 0; level < LEVELS.size(); level++) {
      for (String operator : LEVELS.get(level).split(" ")) {
        PRECEDENCE.put(operator, level);
      }
    }
  }

  private final TclInterpreter tcl;
  private final TclValue source;
  private final TclCall caller;
  private final Scanner in;
  private final TclParser parser;
  private boolean isNeeded = true;
  private int depth;

  Expression(TclInterpreter tcl, TclValue source, TclCall caller) {
    this.tcl = tcl;
    this.source = source;
    this.caller = caller;
    in = source.scanner(caller.location());
    parser = new TclParser(in);
  }

  TclValue evaluate() {
    tcl.budget().step(1 + source.text().length() / 8);
    try {
      TclValue result = conditional();
      if (in.peek() != Scanner.END) {
        throw malformed();
      }
      return Numbers.parse(result.text()).map(Operators::valueOf).orElse(result);
    } catch (ArithmeticException e) {
      throw caller.error(
          "sdc.expression", quoted() + " divides by zero or overflows", "Check its values.");
    }
  }

  private TclValue conditional() {
    TclValue condition = binary(0);
    if (!take("?")) {
      return condition;
    }
    boolean holds = isNeeded && Numbers.truth(condition);
    TclValue first = operand(holds, this::conditional);
    expect(":");
    TclValue second = operand(!holds, this::conditional);
    return holds ? first : second;
  }

  private TclValue binary(int lowestLevel) {
    TclValue left = unary();
    for (String operator = nextOperator();
        PRECEDENCE.getOrDefault(operator, -1) >= lowestLevel;
        operator = nextOperator()) {
      in.take(operator);
      int level = PRECEDENCE.get(operator) + (operator.equals("**") ? 0 : 1);
      if (operator.equals("&&") || operator.equals("||")) {
        boolean isOr = operator.equals("||");
        boolean isDecided = !isNeeded || Numbers.truth(left) == isOr;
        TclValue right = operand(!isDecided, () -> binary(level));
        left = TclValue.of(isDecided ? isOr : Numbers.truth(right));
      } else {
        TclValue right = operand(true, () -> binary(level));
        left = isNeeded ? apply(operator, left, right) : left;
      }
    }
    return left;
  }

  private String nextOperator() {
    in.skipBlanksAndLines();
    String one = String.valueOf((char) in.peek());
    String two = one + (char) in.peek(1);
    return PRECEDENCE.containsKey(two) ? two : one;
  }

  private TclValue apply(String operator, TclValue left, TclValue right) {
    tcl.budget().scan(left.size() + right.size());
    TclValue result = Operators.apply(operator, left, right);
    if (operator.equals("/")
        && Numbers.number(left) instanceof Long dividend
        && Numbers.number(right) instanceof Long divisor
        && dividend % divisor != 0) {
      tcl.report(
          Diagnostic.warning(
              "sdc.whole-division",
              caller.location(),
              quoted() + " divides whole numbers, which drops the fraction",
              "Write one of them with a decimal point to keep it."));
    }
    return result;
  }

  private TclValue unary() {
    for (String operator : List.of("-", "+", "!", "~")) {
      if (take(operator)) {
        TclValue value = operand(true, this::unary);
        return isNeeded ? Operators.apply(operator, value) : value;
      }
    }
    if (take("(")) {
      TclValue value = operand(true, this::conditional);
      expect(")");
      return value;
    }
    return parser
        .operand()
        .map(word -> isNeeded ? tcl.valueOf(word) : TclValue.EMPTY)
        .orElseGet(this::bareWord);
  }

  /** Reads a number, a truth value or the call of a function. */
  private TclValue bareWord() {
    String word = in.takeWhile(c -> Scanner.isNameCharacter(c) || c == '.');
    if ((in.sees("-") || in.sees("+")) && word.matches("[0-9.]+[eE]")) {
      word += in.next() + in.takeWhile(Character::isDigit);
    }
    if (Numbers.parse(word).isPresent() || Numbers.parseTruth(word).isPresent()) {
      return TclValue.of(word);
    }
    expect("(");
    List<TclValue> arguments = new ArrayList<>();
    do {
      arguments.add(operand(true, this::conditional));
    } while (take(","));
    expect(")");
    return isNeeded ? MathFunctions.apply(word, arguments) : TclValue.EMPTY;
  }

  private TclValue operand(boolean counts, Supplier<TclValue> part) {
    if (++depth > TclParser.MAX_NESTING) {
      throw caller.error(
          "sdc.expression", "nests more than " + TclParser.MAX_NESTING + " deep", "Use variables.");
    }
    boolean wasNeeded = isNeeded;
    isNeeded &= counts;
    TclValue value = tcl.budget().nested(part);
    isNeeded = wasNeeded;
    depth--;
    return value;
  }

  private boolean take(String symbol) {
    in.skipBlanksAndLines();
    return in.take(symbol);
  }

  private void expect(String symbol) {
    if (!take(symbol)) {
      throw malformed();
    }
  }

  private String quoted() {
    return TclError.quote(source.text());
  }

  private InputException malformed() {
    return caller.error(
        "sdc.expression",
        "cannot work out " + quoted(),
        "Check its operators and parentheses. A string needs quotes, and a number has no unit.");
  }
}
