package org.kilneda.flow.sweep;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.kilneda.formats.results.Csv;

/** The rows of a sweep, with a column for each number that any summary has. */
final class ResultTable {
  private ResultTable() {}

  static Csv of(Collection<String> varied, List<Row> rows) {
    Set<String> keys = new LinkedHashSet<>();
    rows.forEach(row -> keys.addAll(row.figures().keySet()));
    Csv table =
        new Csv()
            .row(
                joined(
                    List.of(
                        List.of("circuit", "architecture", "seed"),
                        varied,
                        List.of("status"),
                        keys,
                        List.of("cause", "folder"))));
    for (Row row : rows) {
      table.row(
          joined(
              List.of(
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
                  List.of(row.cause(), row.folder()))));
    }
    return table;
  }

  private static List<String> joined(List<Collection<String>> groups) {
    return groups.stream().flatMap(Collection::stream).toList();
  }
}
