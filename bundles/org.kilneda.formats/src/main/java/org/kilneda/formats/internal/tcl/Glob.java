package org.kilneda.formats.internal.tcl;

import java.util.Locale;
import java.util.function.Predicate;

/** A pattern of {@code string match}: stars, question marks, sets in brackets and backslashes. */
final class Glob implements Predicate<String> {
  private final String pattern;
  private final boolean ignoresCase;
  private final Budget budget;

  Glob(String pattern, boolean ignoresCase, Budget budget) {
    this.ignoresCase = ignoresCase;
    this.pattern = fold(pattern);
    this.budget = budget;
  }

  private String fold(String text) {
    return ignoresCase ? text.toLowerCase(Locale.ROOT) : text;
  }

  @Override
  public boolean test(String written) {
    String text = fold(written);
    int at = 0;
    int retryAt = -1;
    int retryFrom = 0;
    int read = 0;
    while (read < text.length() || pattern.startsWith("*", at)) {
      if (pattern.startsWith("*", at)) {
        retryAt = ++at;
        retryFrom = read;
        continue;
      }
      int after = at < pattern.length() ? pass(at, text.charAt(read)) : -1;
      if (after < 0 && retryAt < 0) {
        return false;
      }
      at = after < 0 ? retryAt : after;
      read = after < 0 ? ++retryFrom : read + 1;
      budget.scan(1);
    }
    return at == pattern.length();
  }

  /** Returns where the pattern goes on if its item at a position takes a character; else -1. */
  private int pass(int at, char c) {
    char item = pattern.charAt(at);
    if (item == '\\') {
      return pattern.startsWith(String.valueOf(c), at + 1) ? at + 2 : -1;
    }
    if (item != '[') {
      return item == '?' || item == c ? at + 1 : -1;
    }
    int close = pattern.indexOf(']', at);
    int end = close < 0 ? pattern.length() : close;
    budget.scan(end - at);
    for (int i = at + 1; i < end; i++) {
      char first = pattern.charAt(i);
      i += i + 2 < end && pattern.charAt(i + 1) == '-' ? 2 : 0;
      char last = pattern.charAt(i);
      if (c >= Math.min(first, last) && c <= Math.max(first, last)) {
        return Math.min(end + 1, pattern.length());
      }
    }
    return -1;
  }
}
