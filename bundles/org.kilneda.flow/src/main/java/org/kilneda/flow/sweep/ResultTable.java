package org.kilneda.flow.sweep;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** The rows of a sweep as CSV (RFC 4180), with a column for each number that any summary has. */
final class ResultTable {
  /** A spreadsheet would take a cell that starts so for a formula. */
  private static final Pattern FORMULA =
      Pattern.compile("\\s*[=+\\-@].*|[\\t\\r].*", Pattern.DOTALL);

  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");

  private ResultTable() {}

  static String of(Collection<String> varied, List<Row> rows) {
    Set<String> keys = new LinkedHashSet<>();
    rows.forEach(row -> keys.addAll(row.figures().keySet()));
    StringBuilder table = new StringBuilder();
    add(
        table,
        List.of("circuit", "architecture", "seed"),
        varied,
        List.of("status"),
        keys,
        List.of("cause", "folder"));
    for (Row row : rows) {
      add(
          table,
          List.of(row.run().name(), row.architecture(), Integer.toString(row.run().seed())),
          row.run().variant().settings().values(),
          List.of(row.isDone() ? "done" : "failed"),
          keys.stream()
              .map(
                  key ->
                      row.figures().containsKey(key)
                          ? BigDecimal.valueOf(row.figures().get(key))
                              .stripTrailingZeros()
                              .toPlainString()
                          : "")
              .toList(),
          List.of(row.cause(), row.folder()));
    }
    return table.toString();
  }

  @SafeVarargs
  private static void add(StringBuilder table, Collection<String>... groups) {
    StringJoiner line = new StringJoiner(",", "", "\r\n");
    for (Collection<String> cells : groups) {
      cells.forEach(cell -> line.add(cellOf(cell)));
    }
    table.append(line);
  }

  static String cellOf(String text) {
    String safe =
        FORMULA.matcher(text).matches() && !NUMBER.matcher(text).matches() ? "'" + text : text;
    return safe.chars().anyMatch(c -> "\",;\t\r\n".indexOf(c) >= 0)
        ? '"' + safe.replace("\"", "\"\"") + '"'
        : safe;
  }
}
