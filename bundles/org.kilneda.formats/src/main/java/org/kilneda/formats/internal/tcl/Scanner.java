package org.kilneda.formats.internal.tcl;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.kilneda.core.diagnostic.Location;

/** A position in a text, with Tcl's rules for blanks, continuations, braces and backslashes. */
final class Scanner {
  static final int END = -1;

  private static final String ESCAPES = "abfnrtv";
  private static final String ESCAPED = "\007\b\f\n\r\t\013";

  private final String text;
  private final Location start;
  private final boolean countsLines;
  private int at;
  private int line;

  Scanner(String text, Location start, boolean countsLines) {
    this.text = text;
    this.start = start;
    this.countsLines = countsLines;
    line = start.line();
  }

  static boolean isBlank(int c) {
    return c != '\n' && c != END && (Character.isWhitespace(c) || Character.isSpaceChar(c));
  }

  static boolean isNameCharacter(int c) {
    return c == '_' || c != END && Character.isLetterOrDigit(c);
  }

  Location location() {
    return start.atLine(line);
  }

  int peek() {
    return peek(0);
  }

  int peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : END;
  }

  /** Passes a character, which must be there. */
  char next() {
    char c = text.charAt(at++);
    line += c == '\n' && countsLines ? 1 : 0;
    return c;
  }

  boolean sees(String symbol) {
    return text.startsWith(symbol, at);
  }

  /** Passes a symbol that has no line feed, if it comes next. */
  boolean take(String symbol) {
    boolean found = sees(symbol);
    at += found ? symbol.length() : 0;
    return found;
  }

  String takeWhile(IntPredicate belongs) {
    int first = at;
    while (peek() != END && belongs.test(peek())) {
      next();
    }
    return text.substring(first, at);
  }

  void skipBlanks() {
    do {
      while (isBlank(peek())) {
        next();
      }
    } while (skipContinuation());
  }

  void skipBlanksAndLines() {
    for (skipBlanks(); peek() == '\n'; skipBlanks()) {
      next();
    }
  }

  /** Passes the rest of a line and its continuations, since in Tcl these extend a comment too. */
  void skipLine() {
    while (peek() != '\n' && peek() != END) {
      if (!skipContinuation()) {
        next();
      }
    }
  }

  /** Returns whether a blank, a line feed, a continuation or the end comes next. */
  boolean seesGap() {
    return peek() == END || peek() == '\n' || isBlank(peek()) || continuationEnd() >= 0;
  }

  private boolean skipContinuation() {
    int end = continuationEnd();
    while (at < end || end >= 0 && isBlank(peek())) {
      next();
    }
    return end >= 0;
  }

  /** Returns where a backslash that ends its line, but for blanks, is over; else -1. */
  private int continuationEnd() {
    if (peek() != '\\') {
      return -1;
    }
    int ahead = 1;
    while (isBlank(peek(ahead))) {
      ahead++;
    }
    return peek(ahead) == END ? at + ahead : peek(ahead) == '\n' ? at + ahead + 1 : -1;
  }

  /** Passes a character or a backslash sequence, and returns the character that it stands for. */
  char nextUnescaped() {
    if (skipContinuation()) {
      return ' ';
    }
    if (!take("\\")) {
      return next();
    }
    if (Character.digit(peek(), 8) >= 0) {
      return coded(8, 3);
    }
    char c = next();
    if ((c == 'x' || c == 'u') && Character.digit(peek(), 16) >= 0) {
      return coded(16, c == 'x' ? 2 : 4);
    }
    return ESCAPES.indexOf(c) >= 0 ? ESCAPED.charAt(ESCAPES.indexOf(c)) : c;
  }

  private char coded(int radix, int mostDigits) {
    int code = 0;
    for (int i = 0; i < mostDigits && Character.digit(peek(), radix) >= 0; i++) {
      code = code * radix + Character.digit(next(), radix);
    }
    return (char) code;
  }

  /** Reads up to the brace that closes one which was just passed; empty if there is none. */
  Optional<TclValue> braced() {
    Location opening = location();
    int first = at;
    StringBuilder word = new StringBuilder();
    for (int open = 1; peek() != END; ) {
      if (skipContinuation()) {
        word.append(' ');
        continue;
      }
      char c = next();
      open += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (open == 0) {
        TclValue.Origin origin = new TclValue.Origin(text.substring(first, at - 1), opening);
        return Optional.of(TclValue.braced(word.toString(), countsLines ? origin : null));
      }
      word.append(c);
      if (c == '\\') {
        word.append(next());
      }
    }
    return Optional.empty();
  }
}
