package org.kilneda.flow.internal;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Builds HTML and SVG, keeping our own markup apart from text, which is always escaped. */
public final class Markup {
  private static final int REPLACEMENT_CHARACTER = 0xFFFD;

  private final StringBuilder out = new StringBuilder(1 << 15);

  /** Appends markup as it is. */
  public Markup raw(String markup) {
    out.append(markup);
    return this;
  }

  public Markup number(long value) {
    out.append(value);
    return this;
  }

  /** Appends a colour of the form {@code 0xRRGGBB}. */
  public Markup colour(int colour) {
    return raw("#").raw(HexFormat.of().toHexDigits(colour, 6));
  }

  public Markup text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        default -> out.appendCodePoint(Character.isISOControl(c) ? REPLACEMENT_CHARACTER : c);
      }
    }
    return this;
  }

  /** Appends an element that holds only text. */
  public Markup element(String tag, String text) {
    return raw("<").raw(tag).raw(">").text(text).raw("</").raw(tag).raw(">");
  }

  /** Appends a table's row of {@code td} or {@code th} cells. */
  public Markup row(String tag, String... cells) {
    raw("<tr>");
    for (String cell : cells) {
      element(tag, cell);
    }
    return raw("</tr>\n");
  }

  public byte[] toBytes() {
    return out.toString().getBytes(StandardCharsets.UTF_8);
  }
}
