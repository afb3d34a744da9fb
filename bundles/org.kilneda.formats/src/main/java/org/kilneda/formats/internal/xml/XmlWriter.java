package org.kilneda.formats.internal.xml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes XML with one element a line, indented by tabs. An element holds children or text.
 *
 * <pre>{@code
 * xml.start("port").attribute("name", "in").text("a b").end();
 * }</pre>
 *
 * <p>Output is buffered here, and is passed on in full when the root element ends. The target is
 * neither flushed nor closed, and must encode UTF-8. Its failures surface as {@link
 * UncheckedIOException}.
 */
public final class XmlWriter {
  private static final int BUFFER_SIZE = 1 << 14;
  private static final double LARGEST_PLAIN_INTEGER = 1e15;
  private static final char REPLACEMENT = 0xFFFD;

  private final Writer target;
  private final StringBuilder buffer = new StringBuilder(2 * BUFFER_SIZE);
  private final Deque<String> open = new ArrayDeque<>();
  private boolean inStartTag;
  private boolean afterText;

  public XmlWriter(Writer target) {
    this.target = target;
  }

  /** Writes the XML declaration, which is optional and must come first. */
  public XmlWriter declaration() {
    buffer.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    return this;
  }

  /** Writes a comment on a line of its own, before the root or among children. */
  public XmlWriter comment(String text) {
    beginLine();
    buffer.append("<!-- ");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '-' && i > 0 && text.charAt(i - 1) == '-') {
        buffer.append(' ');
      }
      buffer.append(isForbidden(c) ? REPLACEMENT : c);
    }
    buffer.append(" -->\n");
    return this;
  }

  public XmlWriter start(String element) {
    beginLine();
    buffer.append('<').append(element);
    open.push(element);
    inStartTag = true;
    return this;
  }

  public XmlWriter attribute(String name, String value) {
    beginAttribute(name);
    escape(value, true);
    buffer.append('"');
    return this;
  }

  public XmlWriter attribute(String name, long value) {
    beginAttribute(name).append(value).append('"');
    return this;
  }

  /** Writes enough digits to read the same {@code float} back. */
  public XmlWriter attribute(String name, float value) {
    if (isWhole(value)) {
      return attribute(name, (long) value);
    }
    beginAttribute(name).append(value).append('"');
    return this;
  }

  /** Writes enough digits to read the same {@code double} back. */
  public XmlWriter attribute(String name, double value) {
    if (isWhole(value)) {
      return attribute(name, (long) value);
    }
    beginAttribute(name).append(value).append('"');
    return this;
  }

  /** Appends to the text of the current element. */
  public XmlWriter text(CharSequence text) {
    if (inStartTag) {
      buffer.append('>');
      inStartTag = false;
    }
    escape(text, false);
    afterText = true;
    return this;
  }

  /** Ends the innermost open element. */
  public XmlWriter end() {
    String element = open.pop();
    if (inStartTag) {
      buffer.append("/>\n");
    } else {
      if (!afterText) {
        indent();
      }
      buffer.append("</").append(element).append(">\n");
    }
    inStartTag = false;
    afterText = false;
    if (open.isEmpty() || buffer.length() >= BUFFER_SIZE) {
      drain();
    }
    return this;
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) < LARGEST_PLAIN_INTEGER;
  }

  private StringBuilder beginAttribute(String name) {
    if (!inStartTag) {
      throw new IllegalStateException("attribute " + name + " follows the element's content");
    }
    return buffer.append(' ').append(name).append("=\"");
  }

  private void beginLine() {
    if (inStartTag) {
      buffer.append(">\n");
    } else if (afterText) {
      buffer.append('\n');
    }
    inStartTag = false;
    afterText = false;
    indent();
  }

  private void indent() {
    for (int level = open.size(); level > 0; level--) {
      buffer.append('\t');
    }
  }

  private void escape(CharSequence text, boolean inAttribute) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> buffer.append("&amp;");
        case '<' -> buffer.append("&lt;");
        case '>' -> buffer.append("&gt;");
        case '\r' -> buffer.append("&#13;");
        case '"' -> buffer.append(inAttribute ? "&quot;" : "\"");
        case '\n' -> buffer.append(inAttribute ? "&#10;" : "\n");
        case '\t' -> buffer.append(inAttribute ? "&#9;" : "\t");
        default -> buffer.append(isForbidden(c) ? REPLACEMENT : c);
      }
    }
  }

  /** XML 1.0 has no way to spell these characters, not even by number. */
  private static boolean isForbidden(char c) {
    return (c < ' ' && c != '\t' && c != '\n' && c != '\r') || c > REPLACEMENT;
  }

  private void drain() {
    try {
      target.append(buffer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    buffer.setLength(0);
  }
}
