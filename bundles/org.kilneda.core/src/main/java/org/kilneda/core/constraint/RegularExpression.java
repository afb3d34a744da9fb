package org.kilneda.core.constraint;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;

/** A user's regular expression, matched in linear time. RE2/J is not loaded until one is needed. */
public final class RegularExpression {
  /** RE2/J recurses over an expression, and expands counted repeats without a limit of its own. */
  private static final int MAX_LENGTH = 4000;

  private static final long MAX_REPEATS = 100_000;

  private final Pattern pattern;

  /**
   * Compiles an expression.
   *
   * @throws IllegalArgumentException with the reason, if it is not one
   */
  public RegularExpression(String expression) {
    if (expression.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("it is longer than " + MAX_LENGTH + " characters");
    }
    if (repeats(expression) > MAX_REPEATS) {
      throw new IllegalArgumentException(
          "its counted repeats multiply to more than " + MAX_REPEATS);
    }
    try {
      pattern = Pattern.compile(expression);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(e.getDescription(), e);
    }
  }

  /** Returns the product of the last numbers in braces, which bounds what nesting them makes. */
  private static double repeats(String expression) {
    double product = 1;
    double number = 0;
    for (char c : expression.toCharArray()) {
      product *= c == '}' ? Math.max(1, number) : 1;
      number = c >= '0' && c <= '9' ? 10 * number + c - '0' : c == ',' ? number / 1e9 : 0;
    }
    return product;
  }

  public boolean isFoundIn(String name) {
    return pattern.matcher(name).find();
  }

  public boolean matchesAllOf(String name) {
    return pattern.matches(name);
  }

  @Override
  public String toString() {
    return pattern.pattern();
  }
}
