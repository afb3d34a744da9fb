package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.ScopeTree;

/**
 * A name in which {@code *} stands for any characters and {@code ?} for one. Brackets are literal,
 * with or without the backslashes that VPR wants before them. A backslash makes any other
 * punctuation or blank literal too, and stands for itself before a letter, a digit or {@code _}, as
 * in Yosys's names. The separators of the hierarchy, {@code /}, {@code .} and {@code |}, are all
 * alike.
 */
final class NamePattern {
  private static final String SPECIAL = "*?\\{}\"";

  private final String text;
  private final boolean ignoresCase;

  /** The positions of the wildcards in the text. */
  private final BitSet wild = new BitSet();

  NamePattern(String written) {
    this(written, false);
  }

  NamePattern(String written, boolean ignoresCase) {
    this.ignoresCase = ignoresCase;
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < written.length(); i++) {
      char c = written.charAt(i);
      if (c == '\\'
          && i + 1 < written.length()
          && written.charAt(i + 1) != '_'
          && !Character.isLetterOrDigit(written.charAt(i + 1))) {
        c = written.charAt(++i);
      } else if (c == '*' || c == '?') {
        wild.set(plain.length());
      }
      plain.append(c);
    }
    text = plain.toString();
  }

  /** Returns the list element, fit to stand in braces, that means this name and no other. */
  static String escape(String name) {
    StringBuilder written = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean startsOption = i == 0 && Character.getType(c) == Character.DASH_PUNCTUATION;
      if (startsOption || SPECIAL.indexOf(c) >= 0 || isBlank(c)) {
        written.append('\\');
      }
      written.append(c);
    }
    return written.toString();
  }

  /** Returns the names in a string, with nested lists flattened and backslashes kept. */
  static List<String> split(String text) {
    List<String> names = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      if (c == '\\' && i + 1 < text.length()) {
        i++;
      } else if (isBlank(c) || c == '{' || c == '}') {
        if (i > start) {
          names.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return names;
  }

  /** Returns whether a pattern has no wildcard, except perhaps for the bits of one bus. */
  static boolean spellsOutBus(String written) {
    int open = written.indexOf('[', ScopeTree.prefixOf(written).length());
    return !new NamePattern(open < 0 ? written : written.substring(0, open)).hasWildcard()
        && (open < 0 || written.endsWith("]"));
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  /** Returns the one character that stands for all separators, and any other as it is. */
  static char unify(char c) {
    return c == '/' || c == '|' ? '.' : c;
  }

  String text() {
    return text;
  }

  boolean hasWildcard() {
    return !wild.isEmpty();
  }

  /** Returns texts that are in every name which it matches, or which is a bit of it. */
  List<String> literals() {
    int open = text.lastIndexOf('[');
    int end = open >= 0 && text.indexOf(':', open) >= 0 ? open : text.length();
    return List.of(text.substring(0, end).split("[*?]"));
  }

  /** Returns whether it matches a name, or a bus or slice of which the name is a bit. */
  boolean covers(String name) {
    return matches(name) || includesBit(name);
  }

  private boolean isSame(char one, char other) {
    return unify(one) == unify(other)
        || ignoresCase && Character.toLowerCase(one) == Character.toLowerCase(other);
  }

  /**
   * Returns whether it matches a whole name. It backtracks only to the last star, so the time is at
   * most the product of the lengths.
   */
  boolean matches(String name) {
    int at = 0;
    int afterStar = -1;
    int starEnd = 0;
    for (int i = 0; i < name.length(); ) {
      if (isStar(at)) {
        afterStar = ++at;
        starEnd = i;
      } else if (wild.get(at) || (at < text.length() && isSame(text.charAt(at), name.charAt(i)))) {
        at++;
        i++;
      } else if (afterStar >= 0) {
        at = afterStar;
        i = ++starEnd;
      } else {
        return false;
      }
    }
    while (isStar(at)) {
      at++;
    }
    return at == text.length();
  }

  private boolean isStar(int at) {
    return wild.get(at) && text.charAt(at) == '*';
  }

  /** Returns whether a name is a bit of the bus {@code a}, or of the slice {@code a[7:4]}. */
  private boolean includesBit(String name) {
    int open = name.lastIndexOf('[');
    if (open <= 0
        || !name.endsWith("]")
        || text.length() < open
        || !IntStream.range(0, open).allMatch(i -> isSame(text.charAt(i), name.charAt(i)))) {
      return false;
    }
    if (text.length() == open) {
      return true;
    }
    int colon = text.indexOf(':', open);
    if (colon < 0 || text.charAt(open) != '[' || !text.endsWith("]")) {
      return false;
    }
    try {
      int bit = Integer.parseInt(name, open + 1, name.length() - 1, 10);
      int first = Integer.parseInt(text, open + 1, colon, 10);
      int last = Integer.parseInt(text, colon + 1, text.length() - 1, 10);
      return bit >= Math.min(first, last) && bit <= Math.max(first, last);
    } catch (NumberFormatException notNumbered) {
      return false;
    }
  }
}
