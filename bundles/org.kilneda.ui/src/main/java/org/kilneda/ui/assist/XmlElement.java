package org.kilneda.ui.assist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An element of an XML text that may be unfinished, from {@code start} up to {@code end}.
 *
 * @param tag its start tag as written
 */
record XmlElement(String name, String tag, int start, int end, List<XmlElement> children) {
  /** An attribute: its name, and its value with the quotes. The closing one may be missing. */
  private static final Pattern ATTRIBUTE =
      Pattern.compile("([\\w:-]++)\\s*+=\\s*+(\"[^\"<]*+\"?|'[^'<]*+'?)");

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)<!--.*?(?:-->|\\z)|<\\?[^<>]*+>?|<(/?)([\\w:-]*+)(?:\"[^\"<]*+\"?|'[^'<]*+'?|[^<>\"']++)*+>?");
  private static final int MOST_NESTING = 100;

  /** Returns the elements at the top of a text. One that is not closed runs to its end. */
  static List<XmlElement> scan(String text) {
    Deque<XmlElement> open =
        new ArrayDeque<>(List.of(new XmlElement("", "", 0, 0, new ArrayList<>())));
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String tag = token.group();
      if ("".equals(token.group(1))) {
        open.push(
            new XmlElement(token.group(2), tag, token.start(), token.end(), new ArrayList<>()));
        if (tag.endsWith("/>") || !tag.endsWith(">") || open.size() > MOST_NESTING) {
          close(open, token.end());
        }
      } else if (token.group(1) != null && open.size() > 1) {
        close(open, token.end());
      }
    }
    while (open.size() > 1) {
      close(open, text.length());
    }
    return open.peek().children;
  }

  private static void close(Deque<XmlElement> open, int end) {
    XmlElement last = open.pop();
    open.peek().children.add(new XmlElement(last.name, last.tag, last.start, end, last.children));
  }

  /** Returns the elements that hold an offset, the outermost first. */
  static List<XmlElement> pathTo(List<XmlElement> elements, int offset) {
    return elements.stream()
        .filter(element -> element.start <= offset && offset < element.end)
        .flatMap(
            element -> Stream.concat(Stream.of(element), pathTo(element.children, offset).stream()))
        .toList();
  }

  /** Returns this element and all within it. */
  Stream<XmlElement> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(XmlElement::all));
  }

  boolean hasInTag(int offset) {
    return offset < start + tag.length();
  }

  /**
   * Returns the attribute at an offset of the text; the match's own offsets count from the tag's
   * start.
   */
  Optional<MatchResult> attributeAt(int offset) {
    return ATTRIBUTE
        .matcher(tag)
        .results()
        .filter(found -> found.start() <= offset - start && offset - start < found.end())
        .findFirst();
  }

  Optional<String> valueOf(String attribute) {
    return ATTRIBUTE
        .matcher(tag)
        .results()
        .filter(found -> found.group(1).equals(attribute))
        .findFirst()
        .map(found -> unescape(found.group(2).replaceAll("^(.)(.*?)\\1?$", "$2")));
  }

  static String escape(String value) {
    return value
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace("\"", "&quot;")
        .replace("'", "&apos;");
  }

  static String unescape(String written) {
    return written
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&apos;", "'")
        .replace("&amp;", "&");
  }
}
