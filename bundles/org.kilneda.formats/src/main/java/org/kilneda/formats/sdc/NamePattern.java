package org.kilneda.formats.sdc;

import java.util.BitSet;

/**
 * A name in which {@code *} stands for any characters and {@code ?} for one. Brackets are literal,
 * with or without the backslashes that VPR wants before them. A backslash makes any other
 * punctuation or blank literal too, and stands for itself before a letter, a digit or {@code _}, as
 * in Yosys's names.
 */
final class NamePattern {
  private static final String SPECIAL = "*?\\{}\"";

  private final String text;

  /** The positions of the wildcards in the text. */
  private final BitSet wild = new BitSet();

  NamePattern(String written) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < written.length(); i++) {
      char c = written.charAt(i);
      if (c == '\\'
          && i + 1 < written.length()
          && !TclScript.isNameCharacter(written.charAt(i + 1))) {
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
      if (startsOption || SPECIAL.indexOf(c) >= 0 || TclScript.isBlank(c)) {
        written.append('\\');
      }
      written.append(c);
    }
    return written.toString();
  }

  /** Returns the reading in which, as in VPR's manual, {@code \\[} is a bracket alone. */
  static NamePattern withDoubledEscapes(String written) {
    return new NamePattern(written.replace("\\\\[", "[").replace("\\\\]", "]"));
  }

  String text() {
    return text;
  }

  boolean hasWildcard() {
    return !wild.isEmpty();
  }

  /** Returns what every name starts with that it matches, or that is a bit of it. */
  String prefix() {
    int end = hasWildcard() ? wild.nextSetBit(0) : text.length();
    int slice = text.indexOf(':', text.indexOf('[') + 1);
    int open = slice < 0 ? -1 : text.lastIndexOf('[');
    return text.substring(0, open < 0 ? end : Math.min(end, open));
  }

  /** Only the last star is ever gone back to, so the time is at most the product of the lengths. */
  boolean matches(String name) {
    int at = 0;
    int afterStar = -1;
    int starEnd = 0;
    for (int i = 0; i < name.length(); ) {
      if (isStar(at)) {
        afterStar = ++at;
        starEnd = i;
      } else if (wild.get(at) || (at < text.length() && text.charAt(at) == name.charAt(i))) {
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
  boolean includesBit(String name) {
    int open = name.lastIndexOf('[');
    if (open <= 0 || !name.endsWith("]") || !text.regionMatches(0, name, 0, open)) {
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
