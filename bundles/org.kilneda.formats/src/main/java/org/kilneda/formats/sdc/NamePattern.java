package org.kilneda.formats.sdc;

/**
 * A name in which {@code *} stands for any characters and {@code ?} for one. Brackets are literal,
 * with or without the backslashes that VPR wants before them.
 */
final class NamePattern {
  private final String text;

  NamePattern(String written) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < written.length(); i++) {
      char c = written.charAt(i);
      while ("[].$^".indexOf(c) >= 0
          && plain.length() > 0
          && plain.charAt(plain.length() - 1) == '\\') {
        plain.setLength(plain.length() - 1);
      }
      plain.append(c);
    }
    text = plain.toString();
  }

  String text() {
    return text;
  }

  boolean hasWildcard() {
    return text.indexOf('*') >= 0 || text.indexOf('?') >= 0;
  }

  /** Only the last star is ever gone back to, so the time is at most the product of the lengths. */
  boolean matches(String name) {
    int at = 0;
    int afterStar = -1;
    int starEnd = 0;
    for (int i = 0; i < name.length(); ) {
      char c = at < text.length() ? text.charAt(at) : '\0';
      if (c == '*') {
        afterStar = ++at;
        starEnd = i;
      } else if (c == '?' || c == name.charAt(i)) {
        at++;
        i++;
      } else if (afterStar >= 0) {
        at = afterStar;
        i = ++starEnd;
      } else {
        return false;
      }
    }
    while (at < text.length() && text.charAt(at) == '*') {
      at++;
    }
    return at == text.length();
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
