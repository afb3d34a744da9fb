package org.kilneda.flow.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A table as CSV (RFC 4180), in which text stays text. */
public final class Csv {
  /** A spreadsheet would take a cell that starts so for a formula. */
  private static final Pattern FORMULA =
      Pattern.compile("\\s*[=+\\-@].*|[\\t\\r].*", Pattern.DOTALL);

  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");

  private final StringBuilder text = new StringBuilder();

  public Csv row(List<?> cells) {
    text.append(
        cells.stream()
            .map(cell -> cellOf(cell.toString()))
            .collect(Collectors.joining(",", "", "\r\n")));
    return this;
  }

  private static String cellOf(String text) {
    String safe =
        FORMULA.matcher(text).matches() && !NUMBER.matcher(text).matches() ? "'" + text : text;
    return safe.chars().anyMatch(c -> "\",;\t\r\n".indexOf(c) >= 0)
        ? '"' + safe.replace("\"", "\"\"") + '"'
        : safe;
  }

  public void writeTo(OutputStream out) throws IOException {
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
