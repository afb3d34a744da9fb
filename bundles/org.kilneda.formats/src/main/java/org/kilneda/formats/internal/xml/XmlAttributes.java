package org.kilneda.formats.internal.xml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/**
 * The half of {@link XmlCursor} that reads the attributes of the current start tag, by type, and
 * remembers which were asked for. A method without a fallback makes its attribute mandatory.
 */
public abstract sealed class XmlAttributes permits XmlCursor {
  /** One bit of {@link #unread} for each. */
  static final int MAX_ATTRIBUTES = Long.SIZE - 1;

  private static final int MAX_QUOTED_LENGTH = 60;

  final XMLStreamReader2 reader;
  private final String file;
  private int count;
  private long unread;

  XmlAttributes(String file, XMLStreamReader2 reader) {
    this.file = file;
    this.reader = reader;
  }

  /** Returns the name of the current element. */
  public abstract String name();

  public final String file() {
    return file;
  }

  /** Returns the line on which the tag that was read last begins. */
  public final int line() {
    return reader.getLocation().getLineNumber();
  }

  public final Location location() {
    return new Location(file, line());
  }

  /** Returns an error at the tag that was read last. */
  public final InputException error(String code, String cause, String remedy) {
    return new InputException(code, location(), cause, remedy);
  }

  /** Tells whether an attribute is present, which does not count as reading it. */
  public final boolean has(String attribute) {
    return indexOf(attribute) >= 0;
  }

  public final String string(String attribute) {
    return reader.getAttributeValue(require(attribute));
  }

  public final String string(String attribute, String fallback) {
    return has(attribute) ? string(attribute) : fallback;
  }

  public final int integer(String attribute) {
    try {
      return reader.getAttributeAsInt(require(attribute));
    } catch (XMLStreamException | IllegalArgumentException e) {
      throw invalid(attribute, "a whole number");
    }
  }

  public final int integer(String attribute, int fallback) {
    return has(attribute) ? integer(attribute) : fallback;
  }

  /** Returns a finite number. */
  public final double number(String attribute) {
    double value = parseNumber(string(attribute));
    if (Double.isNaN(value)) {
      throw invalid(attribute, "a number such as 0.25 or 1.5e-10");
    }
    return value;
  }

  public final double number(String attribute, double fallback) {
    return has(attribute) ? number(attribute) : fallback;
  }

  /** Returns the finite decimal number that a text spells, or NaN if it spells none. */
  public static double parseNumber(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > '9' && c != 'e' && c != 'E') {
        return Double.NaN;
      }
    }
    try {
      double value = Double.parseDouble(text);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  public final boolean flag(String attribute, boolean fallback) {
    if (!has(attribute)) {
      return fallback;
    }
    return switch (string(attribute).strip().toLowerCase(Locale.ROOT)) {
      case "true", "1", "yes" -> true;
      case "false", "0", "no" -> false;
      default -> throw invalid(attribute, "true or false");
    };
  }

  /** Returns the one of several choices whose {@code toString()} is the attribute's value. */
  public final <T> T choice(String attribute, List<T> choices) {
    String value = string(attribute);
    for (T choice : choices) {
      if (choice.toString().equals(value)) {
        return choice;
      }
    }
    throw invalid(attribute, "one of " + choices);
  }

  public final <T> T choice(String attribute, List<T> choices, T fallback) {
    return has(attribute) ? choice(attribute, choices) : fallback;
  }

  /** Returns the attributes that have not been read, in file order, and counts them as read. */
  public final Map<String, String> otherAttributes() {
    Map<String, String> others = new LinkedHashMap<>();
    for (; unread != 0; unread &= unread - 1) {
      int index = Long.numberOfTrailingZeros(unread);
      others.put(reader.getAttributeLocalName(index), reader.getAttributeValue(index));
    }
    return others;
  }

  /** Declares that these attributes, if present, do not matter. */
  public final void ignore(String... attributes) {
    for (String attribute : attributes) {
      int index = indexOf(attribute);
      if (index >= 0) {
        unread &= ~(1L << index);
      }
    }
  }

  /** Declares that the attributes not yet read do not matter. */
  public final void ignoreOtherAttributes() {
    unread = 0;
  }

  /** Returns the error for an attribute that is present but is not {@code expected}. */
  public final InputException invalid(String attribute, String expected) {
    return error(
        "xml.bad-value",
        attribute + "=" + quote(string(attribute)) + " is not valid in <" + name() + ">",
        "Write " + expected + ".");
  }

  final void enterStartTag() {
    count = reader.getAttributeCount();
    if (count > MAX_ATTRIBUTES) {
      throw error(
          "xml.too-many-attributes",
          "<" + name() + "> has more than " + MAX_ATTRIBUTES + " attributes",
          "Remove those that are not needed.");
    }
    unread = (1L << count) - 1;
  }

  final void leaveStartTag() {
    for (; unread != 0; unread &= unread - 1) {
      String attribute = reader.getAttributeLocalName(Long.numberOfTrailingZeros(unread));
      if (!attribute.startsWith("xmlns") && !attribute.startsWith("xsi:")) {
        throw error(
            "xml.unknown-attribute",
            "the attribute " + attribute + " is not known in <" + name() + ">",
            "Correct its spelling, or remove it.");
      }
    }
    count = 0;
  }

  static String quote(String text) {
    boolean cut = text.length() > MAX_QUOTED_LENGTH;
    return '"' + (cut ? text.substring(0, MAX_QUOTED_LENGTH) + "..." : text) + '"';
  }

  private int require(String attribute) {
    int index = indexOf(attribute);
    if (index < 0) {
      throw error(
          "xml.missing-attribute",
          "<" + name() + "> lacks the attribute " + attribute,
          "Add " + attribute + "=\"...\" to it.");
    }
    unread &= ~(1L << index);
    return index;
  }

  private int indexOf(String attribute) {
    for (int i = 0; i < count; i++) {
      if (attribute.equals(reader.getAttributeLocalName(i))) {
        return i;
      }
    }
    return -1;
  }
}
