package org.kilneda.readers;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** A way in which editors and other systems save a text without changing what it says. */
enum SavedForm {
  BYTE_ORDER_MARK(StandardCharsets.UTF_8, text -> "\ufeff" + text),
  UTF_16_LITTLE_ENDIAN(StandardCharsets.UTF_16LE, text -> "\ufeff" + text.replace("\n", "\r\n")),
  UTF_16_BIG_ENDIAN(StandardCharsets.UTF_16BE, text -> "\ufeff" + text),
  UTF_16_UNMARKED(StandardCharsets.UTF_16LE, text -> text),
  LATIN_1(StandardCharsets.ISO_8859_1, text -> text),
  CRLF(StandardCharsets.UTF_8, text -> text.replace("\n", "\r\n")),
  CR(StandardCharsets.UTF_8, text -> text.replace("\n", "\r")),
  TRAILING_BLANKS(StandardCharsets.UTF_8, text -> text.replace("\n", " \t \n")),
  NO_FINAL_NEWLINE(StandardCharsets.UTF_8, String::stripTrailing),
  EMPTY_LINES_AT_THE_END(StandardCharsets.UTF_8, text -> text + "\n\n"),
  /** Blanks in quotes, comments and metadata are part of what is said. */
  TABS(
      StandardCharsets.UTF_8,
      text ->
          Pattern.compile("(\"[^\"\n]*\"|<!--.*|<meta.*)| ")
              .matcher(text)
              .replaceAll(found -> found.group(1) == null ? "\t" : "$1"));

  private final Charset charset;
  private final UnaryOperator<String> change;

  SavedForm(Charset charset, UnaryOperator<String> change) {
    this.charset = charset;
    this.change = change;
  }

  byte[] bytesOf(String text) {
    return change.apply(text).getBytes(charset);
  }
}
