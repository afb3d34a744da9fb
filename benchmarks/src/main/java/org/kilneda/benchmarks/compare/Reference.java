package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A row of the table of VPR's results.
 *
 * @param width the channel width to compare at
 * @param figures those that do not depend on the machine
 */
record Reference(String circuit, int width, Figures figures) {
  /**
   * Reads a suite's rows.
   *
   * @param circuits those to return, in this order; if empty, all
   */
  static List<Reference> read(Path table, Suite suite, List<String> circuits)
      throws IOException, BenchmarkFailure {
    List<String> lines = Files.readAllLines(table);
    Map<String, Reference> rows = new LinkedHashMap<>();
    for (int i = 1; i < lines.size(); i++) {
      Map<String, String> cells = cells(lines.get(0), lines.get(i));
      if (suite.key().equals(cells.get("suite"))) {
        Reference row = parse(cells, table + ":" + (i + 1));
        rows.put(row.circuit(), row);
      }
    }
    if (rows.isEmpty()) {
      throw new BenchmarkFailure(table + " has no row of suite " + suite.key());
    }
    for (String circuit : circuits) {
      if (!rows.containsKey(circuit)) {
        throw new BenchmarkFailure(
            suite.key()
                + " has no circuit \""
                + circuit
                + "\", only "
                + String.join(", ", rows.keySet()));
      }
    }
    return circuits.isEmpty()
        ? List.copyOf(rows.values())
        : circuits.stream().map(rows::get).toList();
  }

  private static Map<String, String> cells(String header, String line) {
    String[] names = header.split("\t");
    String[] values = line.split("\t");
    Map<String, String> cells = new HashMap<>();
    for (int i = 0; i < Math.min(names.length, values.length); i++) {
      cells.put(names[i], values[i]);
    }
    return cells;
  }

  private static Reference parse(Map<String, String> cells, String where) throws BenchmarkFailure {
    try {
      Figures figures = new Figures();
      for (Metric metric : Metric.values()) {
        String cell = cells.getOrDefault(metric.column(), "-");
        if (!metric.dependsOnMachine() && !cell.equals("-")) {
          figures.set(metric, Double.parseDouble(cell));
        }
      }
      return new Reference(cells.get("circuit"), Integer.parseInt(cells.get("width")), figures);
    } catch (NumberFormatException e) {
      throw new BenchmarkFailure(where + ": a figure is missing or is not a number");
    }
  }
}
