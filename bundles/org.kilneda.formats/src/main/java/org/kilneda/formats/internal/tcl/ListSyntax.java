package org.kilneda.formats.internal.tcl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.kilneda.core.diagnostic.Location;

/** Reads a string as a list, and writes a list as the string that reads back as it. */
final class ListSyntax {
  private static final String SPECIAL = "[]$;\"\\{}";

  private ListSyntax() {}

  static List<TclValue> parse(Scanner in) {
    List<TclValue> elements = new ArrayList<>();
    for (in.skipBlanksAndLines(); in.peek() != Scanner.END; in.skipBlanksAndLines()) {
      elements.add(in.take("{") ? in.braced().orElseThrow(ListSyntax::malformed) : unbraced(in));
      Budget.requireRoom((long) elements.size() * TclValue.ELEMENT_SIZE);
      if (!in.seesGap()) {
        throw malformed();
      }
    }
    return Collections.unmodifiableList(elements);
  }

  private static TclValue unbraced(Scanner in) {
    boolean isQuoted = in.take("\"");
    StringBuilder element = new StringBuilder();
    while (isQuoted ? !in.take("\"") : !in.seesGap()) {
      if (in.peek() == Scanner.END) {
        throw malformed();
      }
      element.append(in.nextUnescaped());
    }
    return TclValue.of(element.toString());
  }

  private static TclError malformed() {
    return new TclError(
        "sdc.syntax",
        "a list has a brace or quote that is not closed, or that touches the next element",
        "Close it, and put a space after it.");
  }

  static String format(List<TclValue> elements) {
    StringJoiner text = new StringJoiner(" ");
    for (TclValue element : elements) {
      text.add(quote(element.text(), text.length() == 0));
      Budget.requireRoom(text.length());
    }
    return text.toString();
  }

  private static String quote(String element, boolean isFirst) {
    boolean isComment = isFirst && element.startsWith("#");
    if (!element.isEmpty() && !isComment && element.chars().noneMatch(ListSyntax::isSpecial)) {
      return element;
    }
    if (fitsInBraces(element)) {
      return "{" + element + "}";
    }
    StringBuilder escaped = new StringBuilder(isComment ? "\\" : "");
    for (char c : element.toCharArray()) {
      escaped.append(isSpecial(c) ? "\\" : "").append(c == '\n' ? 'n' : c);
    }
    return escaped.toString();
  }

  private static boolean isSpecial(int c) {
    return c == '\n' || Scanner.isBlank(c) || SPECIAL.indexOf(c) >= 0;
  }

  private static boolean fitsInBraces(String element) {
    Scanner in = new Scanner(element + "}", Location.NONE, false);
    return in.braced().filter(read -> read.text().equals(element)).isPresent();
  }
}
