package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * The value of a Tcl word.
 *
 * @param text a string, which may be a list of names
 * @param objects what queries such as {@code get_ports} found
 * @param isCollection whether it comes from a query, even one that found nothing
 */
record TclValue(String text, List<DesignObject> objects, boolean isCollection) {
  static final TclValue EMPTY = of("");

  static TclValue of(String text) {
    return new TclValue(text, List.of(), false);
  }

  static TclValue of(List<DesignObject> objects) {
    return new TclValue("", objects, true);
  }

  /** Returns how many characters and objects it has. */
  long size() {
    return (long) text.length() + objects.size();
  }

  /** Returns one list that has the elements of all. */
  static TclValue join(List<TclValue> values) {
    StringJoiner text = new StringJoiner(" ");
    List<DesignObject> objects = new ArrayList<>();
    boolean isCollection = false;
    for (TclValue value : values) {
      text.add(value.text);
      objects.addAll(value.objects);
      isCollection |= value.isCollection;
    }
    return new TclValue(text.toString(), objects, isCollection);
  }

  /** Returns the text's elements as a list, with nested lists flattened and backslashes kept. */
  List<String> elements() {
    List<String> elements = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      if (c == '\\' && i + 1 < text.length()) {
        i++;
      } else if (TclScript.isBlank(c) || c == '\n' || c == '{' || c == '}') {
        if (i > start) {
          elements.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return elements;
  }
}
