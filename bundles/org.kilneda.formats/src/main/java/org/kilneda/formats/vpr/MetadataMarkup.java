package org.kilneda.formats.vpr;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.kilneda.formats.internal.xml.XmlCursor;
import org.kilneda.formats.internal.xml.XmlWriter;

/** The {@code <metadata>} of a node or an edge of a routing graph. */
final class MetadataMarkup {
  private MetadataMarkup() {}

  /**
   * Consumes the element, and returns its entries by name. Those of one name are joined as lines.
   */
  static Map<String, String> read(XmlCursor xml) {
    Map<String, String> entries = new HashMap<>();
    while (xml.nextChild("meta")) {
      entries.merge(xml.string("name").intern(), xml.text(), (one, two) -> one + "\n" + two);
    }
    return Map.copyOf(entries);
  }

  static void write(Map<String, String> entries, XmlWriter xml) {
    if (!entries.isEmpty()) {
      xml.start("metadata");
      new TreeMap<>(entries)
          .forEach((name, text) -> xml.start("meta").attribute("name", name).text(text).end());
      xml.end();
    }
  }
}
